//! What another macro puts into an item that has a mode of its own.

#![deny(warnings)]

use tchar::*;

/// The mode, the unit's size, and where the last backslash of `\表` is in page 932.
type Seen = (Mode, usize, Option<usize>);

const SBCS: Seen = (Mode::Sbcs, 1, Some(2));
const MBCS: Seen = (Mode::Mbcs, 1, Some(0));
const UNICODE: Seen = (Mode::Unicode, 2, Some(0));

macro_rules! seen {
    () => {{
        let path: &TStr = text!("\\表", cp = 932);
        assert_eq!(_sctprintf!("%s", path) as usize, path.len());
        (
            MODE,
            size_of::<TCHAR>(),
            Locale::for_code_page(932).unwrap().scope(|| _tcsrchr(path, '\\')),
        )
    }};
}

macro_rules! body {
    () => {
        pub fn seen() -> Seen {
            seen!()
        }
    };
}

#[tchar(mbcs)]
mod by_parent {
    use super::*;

    body!();

    pub mod inner {
        use super::*;

        body!();
    }
}

#[tchar(unicode)]
mod by_two_globs {
    #[cfg(any())]
    use super::missing::*;
    use crate::scope::*;
    use tchar::*;

    include!("scope/included.rs");
}

#[tchar(unicode)]
mod by_nothing {
    use super::{Locale, Seen};

    body!();
}

#[tchar(both)]
mod halves {
    use super::{Seen, *};

    body!();
}

#[tchar(unicode)]
mod by_name {
    use tchar::{_sctprintf, _tcsrchr, Locale, MODE, TCHAR, TStr, text};

    use super::Seen;

    pub struct Owner;

    impl Owner {
        body!();
    }
}

#[test]
fn a_module_gives_its_mode_to_macros_and_included_files() {
    assert_eq!([by_parent::seen(), by_parent::inner::seen(), halves_a::seen()], [MBCS; 3]);
    assert_eq!([by_two_globs::seen(), by_nothing::seen(), halves_w::seen()], [UNICODE; 3]);
    assert_eq!((by_two_globs::own_unit(), by_name::Owner::seen()), (2, UNICODE));
}

#[tchar(all)]
#[test]
fn so_does_a_test_for_all_modes() {
    assert_eq!(seen!(), [SBCS, MBCS, UNICODE][MODE as usize]);
}

#[test]
#[allow(deprecated, reason = "the macro means the build's mode")]
fn a_macro_in_a_function_keeps_the_builds_mode() {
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
        trace!("abc")
    }
    assert_eq!([traced_a(), traced_w()], [3, 3]);
}

mod with_own_names {
    #![forbid(unused_imports)]

    use tchar::*;

    fn lstrlen() -> &'static str {
        "own"
    }

    macro_rules! declares {
        () => {
            use tchar::unicode::TCHAR;

            pub fn _tcslen() -> usize {
                size_of::<TCHAR>()
            }
        };
    }

    #[tchar(mbcs)]
    mod pinned {
        use super::*;

        declares!();

        pub fn own() -> &'static str {
            self::lstrlen()
        }
    }

    #[test]
    fn the_users_own_names_stay_theirs() {
        assert_eq!((pinned::_tcslen(), pinned::own()), (2, "own"));
    }
}
