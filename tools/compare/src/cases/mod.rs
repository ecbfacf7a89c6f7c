//! The cases, a module for each area.

#![allow(clippy::useless_conversion, clippy::unnecessary_cast, reason = "a case has both widths")]

use crate::suite::Suite;

/// A group of routines with a recording of its own.
pub struct Area {
    pub name: &'static str,
    pub run: fn(&mut Suite),
}

macro_rules! areas {
    ($($module:ident $name:literal)+) => {
        pub const AREAS: &[Area] =
            &[$(#[cfg(feature = $name)] Area { name: $name, run: $module::run }),+];

        #[cfg(test)]
        mod replay {$(
            #[cfg(feature = $name)]
            #[test]
            fn $module() {
                let test = || crate::replay::assert_as_recorded($name, super::$module::run);
                crate::replay::alone(concat!("cases::replay::", $name), test);
            }
        )+}
    };
}

#[cfg(any(feature = "process", feature = "streams"))]
mod disk;
#[cfg(feature = "format")]
mod format;
#[cfg(feature = "interop")]
mod interop;
#[cfg(feature = "number")]
mod number;
#[cfg(any(feature = "format", feature = "number", feature = "scan"))]
#[cfg_attr(not(feature = "all"), allow(dead_code, reason = "each area uses a part"))]
mod numerals;
#[cfg(feature = "pages")]
mod pages;
#[cfg(feature = "process")]
mod process;
#[cfg(feature = "scan")]
mod scan;
#[cfg(feature = "search")]
mod search;
#[cfg(feature = "streams")]
mod streams;
#[cfg(feature = "strings")]
mod strings;
#[cfg(feature = "strsafe")]
mod strsafe;
#[cfg(feature = "win32")]
mod win32;

areas! {
    format "format"
    interop "interop"
    number "number"
    pages "pages"
    process "process"
    scan "scan"
    search "search"
    streams "streams"
    strings "strings"
    strsafe "strsafe"
    win32 "win32"
}
