//! The page that the `TCHAR_CODEPAGE` environment variable declares at build time.

use super::CodePage;

/// What `TCHAR_CODEPAGE` says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Declared {
    /// It is not set, or it is empty.
    Undeclared,
    Page(CodePage),
    /// Text that names no built-in page. The macros report it.
    Invalid(&'static str),
}

/// Cargo tracks the variable, so changing it rebuilds this crate and all that depend on it.
pub(crate) const DECLARED: Declared = Declared::parse(option_env!("TCHAR_CODEPAGE"));

impl Declared {
    const fn parse(variable: Option<&'static str>) -> Self {
        let Some(text) = variable else { return Self::Undeclared };
        match CodePage::built_in_named(text.trim_ascii()) {
            Some(page) => Self::Page(page),
            None if text.trim_ascii().is_empty() => Self::Undeclared,
            None => Self::Invalid(text),
        }
    }
}

impl CodePage {
    /// The built-in page that a decimal number, `utf8` or `utf-8` stands for.
    pub(crate) const fn built_in_named(name: &str) -> Option<Self> {
        match u32::from_str_radix(name, 10) {
            Ok(number) => Self::built_in(number),
            Err(_) if name.eq_ignore_ascii_case("utf8") || name.eq_ignore_ascii_case("utf-8") => {
                Some(Self::UTF8)
            }
            Err(_) => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_absent_valid_and_invalid_text_apart() {
        assert_eq!(Declared::parse(None), Declared::Undeclared);
        assert_eq!(Declared::parse(Some("")), Declared::Undeclared);
        assert_eq!(Declared::parse(Some(" 932 ")), Declared::Page(CodePage::new(932).unwrap()));
        assert_eq!(Declared::parse(Some("UTF-8")), Declared::Page(CodePage::UTF8));
        for text in ["sjis", "0", "933", "-932", "66468", "99999999999"] {
            assert_eq!(Declared::parse(Some(text)), Declared::Invalid(text));
        }
    }
}
