//! Mistakes in code that is compiled three times.

#![allow(dead_code)]

use tchar::tchar;

#[tchar(all)]
mod paths {
    pub struct Leaf(usize);

    pub fn unknown(path: &TStr) -> usize {
        _tcslen(pth)
        //~ error: cannot find value `pth`
    }

    pub fn mismatched() -> usize {
        "four"
        //~ error: mismatched types
    }

    pub fn own_type() -> usize {
        Leaf(4)
        //~ error: mismatched types
    }

    pub fn format(line: &mut [TCHAR]) {
        _ = _stprintf_s(line, _T("%d %d"), 1);
        //~ error: the format takes 2 arguments
        _ = _stprintf_s(line, _T("%d"), 1.5);
        //~ error: the format has an integer here
    }

    pub fn unported() {
        _tsystem(_T("dir"));
        //~ error: tchar has no `_tsystem`
    }

    pub fn habit(path: &TStr) -> bool {
        !_tcscmp(path, _T("a")) != 0
        //~ warning: == 0
    }

    pub fn narrow_only() -> TCHAR {
        _T('表')
        //~ error: takes 3 units here
    }

    /// This is another error in each width.
    pub fn str_for_text() -> usize {
        _tcslen("four")
        //~ error: is not text made of `u8`
        //~ error: is not text made of `u16`
    }
}

#[tchar(all)]
#[test]
fn absent_without_cfg_test() {}

#[tchar(all)]
mod exports {
    #[tchar::tchar(both, export)]
    //~ error: this can exist only once
    pub fn Clear(_: &TStr) {}
}

#[tchar(all)]
//~ error: `all` is for a `mod name { .. }`
struct Entry(TCHAR);

const LATE: &tchar::TStr = tchar::text!("é", cp = active);
//~ error: cannot call non-const function

fn main() {
    tchar::text!('é', cp = active);
    //~ error: only a string literal in `text!` can take the active page
    tchar::text_buf!("é", 4, cp = active);
    //~ error: a buffer's text is fixed at compile time
}
