//! `#[tchar(all)]`.

#![deny(warnings)]

use std::cell::RefCell;

use tchar::*;

use crate::common::in_page;

const SEPARATOR: char = '\\';

#[tchar(all)]
pub mod leaves {
    //! It has docs of its own.
    #![allow(clippy::needless_return)]

    use super::*;

    pub(super) const OWN_MODE: Mode = MODE;
    pub const FIXED: &TStr = _T("表", cp = 932);

    pub fn leaf(path: &TStr) -> &TStr {
        return &path[_tcsrchr(path, SEPARATOR).map_or(0, |slash| slash + 1)..];
    }

    pub fn degrees(number: i32) -> TString {
        text_format!("%d°", number) + _T("表")
    }

    pub fn icon() -> LPCTSTR {
        MAKEINTRESOURCE(7)
    }

    pub mod inner {
        pub(super) const SEPARATOR: char = super::super::SEPARATOR;
        pub const OWN_MODE: tchar::Mode = super::OWN_MODE;

        #[tchar::tchar]
        pub fn by_whole_path(path: &TStr) -> &TStr {
            assert_eq!(SEPARATOR, '\\');
            crate::all_modes::leaves::leaf(path)
        }
    }

    #[test]
    fn a_test_inside_runs_in_each_mode() {
        assert!(module_path!().ends_with(&format!("{MODE:?}").to_lowercase()));
    }
}

#[tchar(all)]
mod users {
    use super::leaves::{self, OWN_MODE as BY_NAME, inner::*};
    use super::{leaves as renamed, leaves::unicode::OWN_MODE as WIDE};

    pub fn modes() -> [tchar::Mode; 6] {
        assert_eq!(WIDE, tchar::Mode::Unicode);
        [
            BY_NAME,
            OWN_MODE,
            leaves::OWN_MODE,
            renamed::OWN_MODE,
            super::leaves::OWN_MODE,
            tchar::this_mode::MODE,
        ]
    }
}

#[test]
fn a_module_has_every_mode_and_the_builds() {
    in_page(932, || {
        assert_eq!(leaves::mbcs::leaf(mbcs::text!("a\\表", cp = 932)), "表");
        assert_eq!(leaves::sbcs::leaf(sbcs::text!("a\\表", cp = 932)), "");
        assert_eq!(leaves::unicode::inner::by_whole_path(unicode::text!("a\\表")), "表");
    });
    assert_eq!(leaves::OWN_MODE, MODE);
}

#[test]
fn modules_that_use_each_other_keep_to_one_mode() {
    assert_eq!(users::sbcs::modes(), [Mode::Sbcs; 6]);
    assert_eq!(users::mbcs::modes(), [Mode::Mbcs; 6]);
    assert_eq!(users::unicode::modes(), [Mode::Unicode; 6]);
}

#[tchar(all)]
#[test]
fn a_test_beside_a_module_gets_its_own_copy() {
    assert_eq!((leaves::OWN_MODE, super::all_modes::leaves::inner::OWN_MODE), (MODE, MODE));
    let icon: LPCTSTR = leaves::icon();
    assert_eq!((icon.addr(), leaves::inner::by_whole_path(_T("a\\b"))), (7, _T("b")));
    in_page(932, || assert_eq!(leaves::FIXED, "表"));
}

#[tchar(all)]
#[test]
fn literals_take_the_active_page() {
    for page in [932, 936, 65001] {
        in_page(page, || assert_eq!(leaves::degrees(7), "7°表"));
    }
}

#[tchar(all)]
#[test]
#[should_panic(expected = "in each")]
fn a_tests_attributes_are_kept() {
    panic!("in each");
}

#[test]
fn a_pair_and_a_pinned_item_get_their_own_copy() {
    #[tchar(both)]
    fn mode() -> Mode {
        leaves::OWN_MODE
    }
    #[tchar(sbcs)]
    fn pinned() -> Mode {
        use leaves::OWN_MODE;
        OWN_MODE
    }
    assert_eq!([pinned(), mode_a(), mode_w()], [Mode::Sbcs, Mode::Mbcs, Mode::Unicode]);
}

#[test]
fn any_other_function_runs_once_in_each_mode() {
    thread_local!(static SEEN: RefCell<Vec<Mode>> = const { RefCell::new(Vec::new()) });

    #[tchar(all)]
    fn note() {
        SEEN.with_borrow_mut(|seen| seen.push(MODE));
    }
    #[tchar(all)]
    fn stop() -> Result<(), Mode> {
        if MODE == Mode::Sbcs { Ok(()) } else { Err(MODE) }
    }
    note();
    assert_eq!(
        (SEEN.take(), stop()),
        (vec![Mode::Sbcs, Mode::Mbcs, Mode::Unicode], Err(Mode::Mbcs))
    );
}

#[tchar(all)]
mod shadows {
    use crate::all_modes::leaves::{self, OWN_MODE, unicode};

    pub fn modes() -> [tchar::Mode; 4] {
        assert_eq!(unicode::OWN_MODE, tchar::Mode::Unicode);
        [OWN_MODE, tchar::MODE, child::mode(), super::shadows::beside_a_variable(0)]
    }

    pub fn beside_a_variable(users: usize) -> tchar::Mode {
        use super::*;

        users::modes()[users]
    }

    mod child {
        pub fn mode() -> tchar::Mode {
            super::leaves::OWN_MODE
        }
    }
}

#[test]
fn a_path_gets_its_mode_once_whatever_else_has_the_name() {
    assert_eq!(
        [shadows::mbcs::modes(), shadows::unicode::modes()],
        [[Mode::Mbcs; 4], [Mode::Unicode; 4]]
    );
}
