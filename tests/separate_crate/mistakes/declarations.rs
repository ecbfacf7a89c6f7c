//! However a name is declared, it gets the warnings that fit it, and no others.

#![allow(dead_code, non_snake_case)]

use tchar::*;

const MAX_PATH: usize = 1024;

#[tchar]
mod bound_by_let {
    fn names_with_capitals(pStart: &TStr, pEnd: &TStr) -> usize {
        let pStart = pStart.len();
        let pEnd = pEnd.len();
        let TRUE = 1;
        pStart - pEnd + TRUE
    }

    fn bound_by_reference() {
        let ref mut stdout = std::io::stdout();
        _ = _fputts(_T("a"), stdout);
    }
}

#[tchar]
mod declared_after_its_use {
    fn is_at_end() -> bool {
        unsafe { EOF }
    }

    static mut EOF: bool = false;
}

macro_rules! pattern_and_literal {
    ($pattern:pat, $literal:literal) => {
        #[tchar]
        fn pattern_and_literal() -> &'static TStr {
            let $pattern = 1;
            _T($literal)
        }
    };
}

pattern_and_literal!(_, "a");

macro_rules! entry {
    ($key:literal: $value:expr) => {
        ($key, $value)
    };
}

#[tchar]
fn literal_as_key() -> (&'static str, &'static TStr) {
    entry!("a": _T("a"))
}

macro_rules! with_body {
    ($text:ident $body:block) => {
        #[tchar]
        fn with_body($text: &TStr) -> TString $body
    };
}

with_body!(s { s + 1 });
//~ warning: text plus an integer appends

#[tchar]
mod imported_macros {
    use super::{_T, TString, text_format};

    fn sums() -> [TString; 2] {
        let literal = _T!("a");
        let formatted = text_format!("a");
        let first = literal + 1;
        //~ warning: text plus an integer appends
        let second = formatted + 1;
        //~ warning: text plus an integer appends
        [first, second]
    }
}

#[tchar]
trait WithoutBody {
    fn fill(path: &mut [TCHAR; MAX_PATH]);
}

#[tchar]
fn imports_a_function() {
    unsafe extern "C" {
        fn Fill(path: *mut [TCHAR; MAX_PATH]);
    }
}

#[tchar]
type Callback = fn([TCHAR; MAX_PATH]);
//~ warning: this module's own has another value

macro_rules! before_a_function {
    ($item:item) => {
        #[tchar]
        impl Limits {
            $item

            #[cfg(any())]
            fn absent() {}
        }
    };
}

struct Limits;

fn main() {
    #![allow(non_local_definitions)]
    before_a_function! { const PATH: usize = MAX_PATH; }
    //~ warning: this module's own has another value
}
