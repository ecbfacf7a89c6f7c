//! Which names `#[tchar]` supplies, and which it leaves alone.

use tchar::tchar;

#[tchar]
type Path = [TCHAR; MAX_PATH];

#[tchar]
static TITLE: &TStr = TEXT("title");

#[tchar]
#[derive(Clone, Debug, PartialEq)]
struct Record {
    name: [TCHAR; 4],
    _tcslen: usize,
}

#[tchar]
impl Record {
    fn _tcslen(&self) -> usize {
        _tcslen(&self.name) + self._tcslen
    }

    fn lstrcpy<Other>(&mut self, _: Other)
    where
        TCHAR: Copy,
    {
        lstrcpy(&mut self.name, _T("ab"));
    }
}

#[test]
#[tchar]
fn items_of_every_kind_take_c_spelling() {
    let path: Path = text_buf!("C:", MAX_PATH);
    assert_eq!(_tcslen(&path[..MAX_PATH]) + _tcslen(TITLE), 7);
    let mut record = Record { name: [0; 4], _tcslen: 10 };
    record.lstrcpy(());
    assert_eq!(record._tcslen(), 12);
    assert_eq!(Record::_tcslen(&record), 12);
}

#[test]
#[tchar]
fn characters_are_patterns() {
    let classify = |unit: TCHAR| match unit {
        _T('\\') | TEXT('/') => 1,
        _ if matches!(unit, _T('0')..=_T('9')) => 2,
        _ => 3,
    };
    assert_eq!([_T('/'), _T('5'), _T('x')].map(classify), [1, 2, 3]);
}

#[test]
#[tchar(mbcs)]
fn a_rust_format_string_captures_constants() {
    #![allow(clippy::uninlined_format_args)]
    assert_eq!(format!("{MODE:?} {MAX_PATH} {}", MAX_PATH), "Mbcs 260 260");
}

#[derive(PartialEq, Debug)]
enum Mode {
    Fast,
}

struct Locale(u8);

fn text(number: u8) -> u8 {
    number + 1
}

fn remove(number: u8) -> u8 {
    number - 1
}

fn _tcsclen(_: &str) -> &'static str {
    "mine"
}

#[test]
#[tchar]
fn everyday_words_and_paths_are_the_users() {
    assert_eq!((Mode::Fast, Locale(1).0, text(1), remove(1)), (Mode::Fast, 1, 2, 0));
    assert_eq!(self::_tcsclen("abc"), "mine");
    assert_eq!(_tcsclen(text!("abc")), 3);
}

#[test]
#[tchar]
#[allow(non_camel_case_types, clippy::upper_case_acronyms)]
fn declared_names_hide_ours() {
    const MAX_PATH: usize = 7;
    enum Code {
        ERANGE = 5,
    }
    fn twice(lstrlen: usize) -> usize {
        lstrlen * 2
    }
    let _tcscmp = |number: usize| number + 1;
    assert_eq!((MAX_PATH, _tcscmp(1), twice(2)), (7, 2, 4));
    assert_eq!((Code::ERANGE as i32, ERANGE.code()), (5, 34));
}

#[tchar(unicode)]
mod wide {
    pub const UNIT: usize = size_of::<TCHAR>();

    #[tchar(sbcs)]
    pub const fn narrow_unit() -> usize {
        size_of::<TCHAR>()
    }

    #[tchar]
    pub const INHERITED: usize = { size_of::<TCHAR>() } + size_of::<TCHAR>();

    pub fn is_wide() -> bool {
        MODE == tchar::Mode::Unicode && match_mode! { unicode => true, _ => false }
    }
}

#[test]
fn an_inner_attribute_inherits_the_mode_or_pins_its_own() {
    assert_eq!((wide::UNIT, wide::narrow_unit(), wide::INHERITED), (2, 1, 4));
    assert!(wide::is_wide());
}

#[tchar::mbcs::tchar]
const PINNED_BY_MODULE: tchar::Mode = MODE;

mod renamed {
    pub use ::tchar as generic_text;
}

#[tchar(crate = renamed::generic_text, unicode)]
fn through_another_path() -> usize {
    _sctprintf(_T("%d"), 100) as usize + size_of::<TCHAR>()
}

#[test]
fn the_attribute_follows_its_module_and_crate() {
    assert_eq!(PINNED_BY_MODULE, tchar::Mode::Mbcs);
    assert_eq!(through_another_path(), 5);
}

#[test]
#[tchar]
fn c_spelling_works_in_a_macros_definition() {
    macro_rules! print_into {
        ($buffer:expr, $($rest:tt)*) => { _stprintf_s(&mut $buffer, _countof(&$buffer), $($rest)*) };
    }
    let mut line: [TCHAR; 8] = [0; 8];
    assert_eq!(print_into!(line, _T("%d-%s"), 1, _T("a")), Ok(3));
    assert_eq!(format!("{}", TStr::from_buffer(&line).unwrap()), "1-a");
}

#[tchar(both)]
fn IsDot(text: &TStr) -> bool {
    let text_buf = text_buf!(".");
    text == text!(".") && _tcscmp(text, &text_buf) == 0
}

#[test]
fn a_variable_does_not_hide_a_macro() {
    assert!(IsDotA(tchar::mbcs::text!(".")) && IsDotW(tchar::unicode::text!(".")));
}

#[test]
#[tchar]
fn the_patterns_of_a_let_declare_nothing() {
    let mut rest = _T(" \ta");
    while let _T(' ') | _T('\t') = rest[0] {
        rest = &rest[1..];
    }
    let _T('a') = rest[0] else { panic!("{rest} starts with `a`") };
    if let ERANGE = EINVAL {
        panic!("the constant became a variable");
    }
}

#[test]
#[tchar]
fn a_variable_hides_a_name_only_after_its_statement() {
    let before = lstrlen(_T("a"));
    let lstrlen = if before == 1 { lstrlen(_T("ab")) } else { 0 };
    assert_eq!(lstrlen, 2);
}

const FILE: &str = "a.txt";

#[test]
#[tchar]
fn c_types_with_everyday_names_are_supplied_only_as_types() {
    let none: Option<&mut FILE> = None;
    assert_eq!((none.is_none(), FILE.len(), FILE), (true, 5, "a.txt"));
    assert_eq!([2].map(|tm| tm * size_of::<tm>()), [2 * size_of::<tchar::tm>()]);
}

#[test]
#[tchar]
fn stringify_sees_what_was_written() {
    assert_eq!(_T(stringify!(MAX_PATH)), _T("MAX_PATH"));
}

#[tchar(both)]
mod importing {
    #[allow(unused_imports)]
    use tchar::{_T, _sctprintf, TCHAR};

    pub fn size() -> usize {
        _sctprintf(_T("%d"), 10) as usize * size_of::<TCHAR>()
    }
}

#[test]
fn importing_our_names_changes_nothing() {
    assert_eq!((importing_a::size(), importing_w::size()), (2, 4));
}

#[tchar]
mod short_paths {
    const MAX_PATH: usize = 4;

    #[tchar(both)]
    pub fn path_bytes() -> usize {
        size_of::<[TCHAR; MAX_PATH]>()
    }
}

#[test]
fn an_inner_attribute_knows_the_names_declared_around_it() {
    assert_eq!((short_paths::path_bytes_a(), short_paths::path_bytes_w()), (4, 8));
}
