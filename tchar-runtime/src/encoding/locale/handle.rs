//! The handle to a locale.

use super::catalog::Entry;
use super::name::{Category, Name, Names, UnknownLocale};
use crate::encoding::{CodePage, Layout, UnknownCodePage};

/// The code page in which narrow text is read, with the rules for case, character classes, order,
/// the decimal point and dates: what `_setmbcp` and `setlocale` choose between them in C.
///
/// Pass one to an `_l` routine, or put it in force for a closure with [`scope`](Self::scope).
///
/// ```
/// use tchar::*;
///
/// let path = mbcs::text!("表\\a", cp = 932);
/// let japanese = Locale::for_code_page(932)?;
/// assert_eq!(japanese.scope(|| mbcs::_tcschr(path, '\\')), Some(2));
/// assert_eq!(unicode::_totupper_l('é', japanese), 'é');
/// assert_eq!(unicode::_totupper_l('é', Locale::named("fr-FR")?), 'É');
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Locale {
    pub(crate) multibyte: Multibyte,
    pub(crate) rules: Rules,
    pub(crate) time: TimeRules,
}

/// What `_setmbcp` chooses, in a word that is never 0: the page, and flags above it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Multibyte(pub(crate) u32);

/// What `setlocale` chooses, in a word that is 0 for "C": the page of `LC_CTYPE`, the entry of
/// `LC_COLLATE` above it, and a flag for `LC_NUMERIC`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Rules(pub(crate) u32);

/// What `setlocale` chooses for `LC_TIME`, in a word that is 0 for "C": the page, and the entry above it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct TimeRules(pub(crate) u32);

impl Multibyte {
    const PLAIN_BYTES: u32 = 1 << 16;
    pub(super) const OVERRULES_CTYPE: u32 = 1 << 17;

    pub(crate) const fn of(page: CodePage) -> Self {
        Self(page.number())
    }

    /// A page that is chosen after `LC_CTYPE` has been given another.
    pub(crate) const fn overruling_ctype(page: CodePage) -> Self {
        Self(page.number() | Self::OVERRULES_CTYPE)
    }

    /// `_MB_CP_SBCS`: bytes convert as in this single-byte page, but only ASCII ones have case.
    pub(crate) const fn plain_bytes(page: CodePage) -> Self {
        Self(page.number() | Self::PLAIN_BYTES)
    }

    #[inline]
    pub(crate) const fn page(self) -> CodePage {
        CodePage::from_checked(self.0 as u16)
    }
}

impl Rules {
    pub(crate) const C: Self = Self(0);
    const DECIMAL_COMMA: u32 = 1 << 31;

    pub(crate) fn of(names: &Names) -> Self {
        let [collate, ctype, _, numeric, _] = *names;
        let comma = numeric.is_some_and(|name| name.entry.facts().decimal_point == ",");
        Self(pack(ctype, collate) | if comma { Self::DECIMAL_COMMA } else { 0 })
    }
}

impl TimeRules {
    pub(crate) const C: Self = Self(0);

    pub(crate) fn of(names: &Names) -> Self {
        let name = names[Category::Time as usize];
        Self(pack(name, name))
    }
}

/// The page of one name, and above it the entry of another.
fn pack(page_of: Option<Name>, entry_of: Option<Name>) -> u32 {
    let page = page_of.map_or(0, |name| name.page.number());
    page | Entry::pack(entry_of.map(|name| name.entry)) << 16
}

impl Locale {
    /// The "C" locale, with narrow text read in this page.
    ///
    /// # Errors
    ///
    /// As [`CodePage::new`], and for the pages of the `all-pages` feature.
    pub fn for_code_page(number: u32) -> Result<Self, UnknownCodePage> {
        let multibyte = Multibyte::of(CodePage::for_locale(number)?);
        Ok(Self { multibyte, rules: Rules::C, time: TimeRules::C })
    }

    /// The locale with this name. Narrow text is read in its ANSI page (UTF-8 if it has none),
    /// unless the name gives another.
    ///
    /// | Name | Means |
    /// |---|---|
    /// | `ja-JP`, `ja_JP`, `ja` | a language tag |
    /// | `Japanese_Japan`, `Japanese`, `JPN` | a language and a country in English, or Windows' abbreviations |
    /// | `ja-JP.utf8`, `German.850`, `German.OCP` | the same with another page; `OCP` is its OEM page |
    /// | the empty name, `.932` | the user's locale, with the page that the process started with or with another |
    /// | `.ACP`, `.OCP` | the user's locale, with its own ANSI or OEM page, whatever the system's is |
    /// | `C` | the "C" locale, with the page that the process started with |
    ///
    /// Off Windows each category of the user's locale is that of `LC_ALL`, else of its own variable
    /// such as `LC_NUMERIC`, else of `LANG`, else `en-US`.
    ///
    /// # Errors
    ///
    /// If Windows has no such locale, or the page is not one that [`for_code_page`](Self::for_code_page)
    /// takes.
    pub fn named(name: &str) -> Result<Self, UnknownLocale> {
        let names = Name::parse(name)?;
        let page =
            names[Category::Ctype as usize].map_or_else(CodePage::at_start, |name| name.page);
        let multibyte = Multibyte::of(page);
        Ok(Self { multibyte, rules: Rules::of(&names), time: TimeRules::of(&names) })
    }

    /// The page in which narrow text is read.
    #[inline]
    pub const fn code_page(self) -> CodePage {
        self.multibyte.page()
    }

    #[inline]
    pub(crate) const fn layout(self) -> Layout {
        self.code_page().layout()
    }

    /// The page whose letters have case for the `_mbs` routines.
    #[inline]
    pub(crate) const fn multibyte_case_page(self) -> Option<CodePage> {
        if self.multibyte.0 & Multibyte::PLAIN_BYTES == 0 { Some(self.code_page()) } else { None }
    }

    /// The page of `LC_CTYPE`, unless that is "C".
    #[inline]
    pub(crate) const fn ctype_page(self) -> Option<CodePage> {
        if self.is_c() { None } else { Some(CodePage::from_checked(self.rules.0 as u16)) }
    }

    /// Whether the active page is not that of `LC_CTYPE`, and was chosen after it.
    #[cfg(feature = "std")]
    pub(crate) const fn page_overrules_ctype(self) -> bool {
        self.multibyte.0 & Multibyte::OVERRULES_CTYPE != 0
    }

    /// Whether `LC_CTYPE` is "C".
    #[inline]
    pub(crate) const fn is_c(self) -> bool {
        self.rules.0 as u16 == 0
    }

    /// The language tag of `LC_COLLATE`, unless that is "C".
    pub(crate) fn collation_tag(self) -> Option<&'static str> {
        Entry::unpack((self.rules.0 & !Rules::DECIMAL_COMMA) >> 16).map(Entry::tag)
    }

    /// The locale of `LC_TIME`, unless that is "C".
    #[inline]
    pub(crate) fn time_entry(self) -> Option<Entry> {
        Entry::unpack(self.time.0 >> 16)
    }

    /// The page of narrow dates: that of `LC_TIME` if it is named, as in C.
    #[inline]
    pub(crate) fn time_page(self) -> CodePage {
        match self.time {
            TimeRules::C => self.conversion_page(),
            TimeRules(word) => CodePage::from_checked(word as u16),
        }
    }

    #[inline]
    pub(crate) const fn decimal_point(self) -> u8 {
        if self.rules.0 & Rules::DECIMAL_COMMA == 0 { b'.' } else { b',' }
    }

    /// The page through which the C library converts between the widths: that of `LC_CTYPE`, or
    /// in the "C" locale the active one.
    #[inline]
    pub(crate) const fn conversion_page(self) -> CodePage {
        match self.ctype_page() {
            Some(page) => page,
            None => self.code_page(),
        }
    }
}

impl core::fmt::Debug for Locale {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Locale")
            .field("code_page", &self.code_page().number())
            .field("ctype_page", &self.ctype_page().map(CodePage::number))
            .field("collation", &self.collation_tag().unwrap_or("C"))
            .field("decimal_point", &char::from(self.decimal_point()))
            .field("time", &self.time_entry().map_or("C", Entry::tag))
            .finish()
    }
}
