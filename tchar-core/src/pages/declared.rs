//! The page that is declared at build time, by the `TCHAR_CODEPAGE` environment variable or by a feature.

use super::built_in_named;

/// What the build declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Declared {
    /// No feature is on, and the variable is not set or is empty.
    Undeclared,
    Page(u16),
    /// Text that names no built-in page. The macros report it.
    Invalid(&'static str),
}

/// Cargo tracks the variable, so changing it rebuilds this crate and all that depend on it.
/// The variable wins, since it is set by whoever builds the program.
pub const DECLARED: Declared = match (Declared::parse(option_env!("TCHAR_CODEPAGE")), BY_FEATURE) {
    (Declared::Undeclared, Some(page)) => Declared::Page(page),
    (declared, _) => declared,
};

/// The page of the one `cp` feature that is on.
pub const BY_FEATURE: Option<u16> = only_one(&[
    (874, cfg!(feature = "cp874")),
    (932, cfg!(feature = "cp932")),
    (936, cfg!(feature = "cp936")),
    (949, cfg!(feature = "cp949")),
    (950, cfg!(feature = "cp950")),
    (1250, cfg!(feature = "cp1250")),
    (1251, cfg!(feature = "cp1251")),
    (1252, cfg!(feature = "cp1252")),
    (1253, cfg!(feature = "cp1253")),
    (1254, cfg!(feature = "cp1254")),
    (1255, cfg!(feature = "cp1255")),
    (1256, cfg!(feature = "cp1256")),
    (1257, cfg!(feature = "cp1257")),
    (1258, cfg!(feature = "cp1258")),
    (65001, cfg!(feature = "cp65001")),
]);

/// With `--all-features` every one is on, which declares nothing.
const fn only_one(features: &[(u16, bool)]) -> Option<u16> {
    let mut rest = features;
    let mut chosen = None;
    let mut count = 0;
    while let [(page, is_on), others @ ..] = rest {
        if *is_on {
            chosen = Some(*page);
            count += 1;
        }
        rest = others;
    }
    assert!(
        count <= 1 || count == features.len(),
        "two of tchar's `cp` features are on, and a build has one declared page. `cargo tree -e features \
         -i tchar` shows who asks for each: a library must not, and programs for different pages are \
         built apart, with `cargo build -p NAME`"
    );
    if count == 1 { chosen } else { None }
}

impl Declared {
    const fn parse(variable: Option<&'static str>) -> Self {
        let Some(text) = variable else { return Self::Undeclared };
        match built_in_named(text.trim_ascii()) {
            Some(page) => Self::Page(page),
            None if text.trim_ascii().is_empty() => Self::Undeclared,
            None => Self::Invalid(text),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_feature_declares_a_page_and_all_of_them_none() {
        let features = |on: [bool; 3]| only_one(&[(874, on[0]), (932, on[1]), (936, on[2])]);
        assert_eq!(
            [[false; 3], [false, true, false], [true; 3]].map(features),
            [None, Some(932), None]
        );
    }

    #[test]
    fn tells_absent_valid_and_invalid_text_apart() {
        assert_eq!(Declared::parse(None), Declared::Undeclared);
        assert_eq!(Declared::parse(Some("")), Declared::Undeclared);
        assert_eq!(Declared::parse(Some(" 932 ")), Declared::Page(932));
        assert_eq!(Declared::parse(Some("UTF-8")), Declared::Page(65001));
        for text in ["sjis", "0", "933", "-932", "66468", "99999999999"] {
            assert_eq!(Declared::parse(Some(text)), Declared::Invalid(text));
        }
    }
}
