//! The port of `c/ported.c` and `c/replaced.c`.

use tchar::tchar;

#[tchar(export, on_error = -1)]
extern "C" fn Ported() -> i32 {
    5
}

#[tchar(export, on_error = -1)]
extern "C" fn Replaced() -> i32 {
    6
}

#[tchar(export, hidden, on_error = -1)]
fn PortedAndListed(number: i32) -> i32 {
    number + 7
}

#[tchar(export, hidden, on_error = -1)]
fn PortedStdcall(number: i32) -> i32 {
    number + 8
}

/// The tests link without this, so they must not be given the C that calls it.
#[cfg(not(test))]
#[tchar(export, hidden, on_error = -1)]
extern "C" fn Twice(number: i32) -> i32 {
    2 * number
}

/// In 32 bits its symbols count the bytes of parameters of three sizes.
#[tchar(both, export, hidden, on_error = -1)]
fn Sum(text: &TStr, small: u8, large: i64) -> i32 {
    text.len() as i32 + i32::from(small) + (large >> 32) as i32
}

#[cfg(test)]
mod tests {
    unsafe extern "C" {
        safe fn Events() -> i32;
    }

    #[test]
    fn a_program_gets_only_the_c_that_it_uses() {
        assert_eq!(Events(), 0);
    }
}
