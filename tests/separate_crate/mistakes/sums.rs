//! C's `s + 1` among a routine's arguments, whatever else stands in or around the call.

use tchar::*;

fn count<A, B>() -> usize {
    size_of::<(A, B)>()
}

#[tchar]
fn beside_angle_brackets(s: &TStr, pair: (&TStr, usize)) {
    _ = _tcsncmp(s + 1, s, count::<u8, u8>());
    //~ error: for C's `s + 1` write `&s[1..]`
    _ = _tcsncmp(s + 1, s, pair.1 << 1);
    //~ error: for C's `s + 1` write `&s[1..]`
    _ = _tcsncmp(&(pair.0 + 1), s, if pair.1 > 1 { 1 } else { 2 });
    //~ warning: text plus an integer appends
    _ = _tcsncmp(s, s, pair.1 + count::<u8, u8>() + pair.1);
}

#[tchar]
fn beside_a_repetition(s: &TStr) {
    macro_rules! compare {
        ($($rest:expr),+) => {
            _tcsncmp(s + 1, $($rest),+)
            //~ error: for C's `s + 1` write `&s[1..]`
        };
    }
    _ = compare!(s, 1);
}

#[tchar]
fn with_a_const_parameter<const N: usize>(s: &TStr) -> usize {
    _tcslen(s + 1) + N
    //~ error: for C's `s + 1` write `&s[1..]`
}

#[tchar]
static IN_A_STATIC: fn(&TStr) -> usize = |s| _tcslen(s + 1);
//~ error: for C's `s + 1` write `&s[1..]`

#[tchar]
mod with_an_imported_macro {
    use super::_T;

    fn fill() {
        let mut name: [TCHAR; 4] = _T!("a");
        //~ warning: a literal is no array
        name = _T!("b");
        //~ warning: a buffer is not assigned to
    }
}

fn main() {}
