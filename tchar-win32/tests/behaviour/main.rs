//! Each function as a C programmer would use it, each refusal, and each owner, in both widths.
#![cfg(windows)]
#![allow(clippy::duplicate_mod, reason = "the one source of both widths")]

#[path = "../common/mod.rs"]
mod common;
mod one_form;

#[path = "."]
mod ansi {
    use tchar::mbcs as mode;
    use tchar_win32::ansi as form;

    #[path = "families.rs"]
    mod families;
}

#[path = "."]
mod wide {
    use tchar::unicode as mode;
    use tchar_win32::wide as form;

    #[path = "families.rs"]
    mod families;
}
