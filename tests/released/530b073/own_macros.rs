//! The program's own macros and names, in items that have a mode of their own.

#![allow(deprecated, reason = "a later release may warn that such a macro keeps the build's mode")]

use tchar::*;

mod settings {
    pub mod this_mode {
        pub const NUMBER: usize = 7;
    }
}

fn log(text: &TStr) -> usize {
    text.len()
}

macro_rules! trace {
    ($text:literal) => {
        log(text!($text))
    };
}

#[tchar(both)]
fn traced() -> usize {
    trace!("abc") + settings::this_mode::NUMBER
}

#[tchar(unicode)]
mod wide {
    use super::*;

    thread_local!(static CALLS: usize = const { 1 });

    pub fn traced() -> usize {
        trace!("abc") + CALLS.with(|calls| *calls)
    }
}

#[cfg(not(windows))]
#[tchar(both)]
fn units() -> &'static [&'static TStr] {
    &[_T("°C"), _T("°F")]
}

fn main() {
    #[cfg(not(windows))]
    assert_eq!(units_a()[0], "°C");
    assert_eq!([traced_a(), traced_w(), wide::traced()], [10, 10, 4]);
}
