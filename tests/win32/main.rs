//! The Win32 and shell helpers, and linguistic order.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

/// A buffer of `MAX_PATH` units that starts with `$before`, holds `$after` once `$edit` has run on
/// it, and gives that result.
macro_rules! edits {
    ($edit:ident($before:literal $(, $argument:expr)*) == $result:expr, $after:literal) => {{
        let mut buffer = text_buf!($before, MAX_PATH, cp = 932);
        let result = crate::in_page(932, || $edit(&mut buffer $(, $argument)*));
        assert_eq!((result, TStr::from_buffer(&buffer).unwrap()), ($result, japanese!($after)));
    }};
}

macro_rules! japanese {
    ($text:literal) => {
        text!($text, cp = 932)
    };
}

mod characters;
mod order;
mod paths;
mod properties;
mod roots;
mod slashes;
mod strings;
#[cfg(all(windows, feature = "windows"))]
mod system;

use common::in_page;
