//! The names of locales, as `setlocale` reads them.

use core::fmt;

use tchar_core::pages::{UTF8, built_in_named};

use super::catalog::Entry;
use crate::encoding::{CodePage, UnknownCodePage};
use crate::sys;

/// The parts of a locale that `setlocale` chooses apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Category {
    Collate,
    Ctype,
    Monetary,
    Numeric,
    Time,
}

impl Category {
    /// In the order of C's numbers.
    pub(crate) const ALL: [Self; 5] =
        [Self::Collate, Self::Ctype, Self::Monetary, Self::Numeric, Self::Time];

    /// C's name for it, which is also that of its environment variable.
    pub(crate) fn name(self) -> &'static str {
        ["LC_COLLATE", "LC_CTYPE", "LC_MONETARY", "LC_NUMERIC", "LC_TIME"][self as usize]
    }
}

/// The locale of each [`Category`], where `None` is "C".
pub(crate) type Names = [Option<Name>; 5];

/// What the name of a locale other than "C" says.
#[derive(Clone, Copy)]
pub(crate) struct Name {
    pub(crate) entry: Entry,
    pub(crate) page: CodePage,
    /// Whether it was a language tag, and not words.
    #[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only `setlocale` asks"))]
    pub(crate) is_tag: bool,
}

impl Name {
    /// What `text` means for each category. Only the user's locale can differ between them.
    pub(crate) fn parse(text: &str) -> Result<Names, UnknownLocale> {
        let (place, page) = text.split_once('.').unwrap_or((text, ""));
        match text {
            "C" => Ok([None; 5]),
            "." => Err(UnknownLocale(None)),
            _ if place.is_empty() => {
                let mut names = [None; 5];
                for category in Category::ALL {
                    let of_user = |chosen: &str| Self::of_user(chosen, category, page);
                    names[category as usize] = sys::with_user_locale(category.name(), of_user)?;
                }
                Ok(names)
            }
            _ => {
                let in_words = Entry::with_words(place);
                let entry =
                    in_words.or_else(|| Entry::with_tag(place)).ok_or(UnknownLocale(None))?;
                let page = page_named(page, entry)?;
                Ok([Some(Self { entry, page, is_tag: in_words.is_none() }); 5])
            }
        }
    }

    /// The locale that the user has `chosen` for `category`, or `en-US` if Windows has no such one.
    fn of_user(
        chosen: &str,
        category: Category,
        page: &str,
    ) -> Result<Option<Self>, UnknownLocale> {
        // `sr_RS.UTF-8@latin` has a place, a character set and a modifier.
        let place = chosen.split(['.', '@']).next().unwrap_or_default();
        // `C.UTF-8` has Unicode's case and classes, as every named locale does.
        let has_unicode_letters = place == "C" && chosen != place && category == Category::Ctype;
        // "C" cannot have a page.
        if matches!(place, "C" | "POSIX") && !has_unicode_letters && page.is_empty() {
            return Ok(None);
        }
        let language = place.split('_').next().unwrap_or_default();
        let entry = [place, language, "en-US"].into_iter().find_map(Entry::with_tag);
        let entry = entry.ok_or(UnknownLocale(None))?;
        let page = match page {
            "" => CodePage::at_start(),
            _ => page_named(page, entry)?,
        };
        Ok(Some(Self { entry, page, is_tag: false }))
    }
}

/// The page that `text`, the part of a name after the dot, asks for in the locale `entry`.
fn page_named(text: &str, entry: Entry) -> Result<CodePage, UnknownLocale> {
    let own = |page| built_in_named(page).unwrap_or(UTF8).into();
    let number = match (text, text.parse()) {
        ("" | "ACP", _) => own(entry.facts().ansi_page),
        ("OCP", _) => own(entry.facts().oem_page),
        (_, Ok(number)) => number,
        _ => built_in_named(text).ok_or(UnknownLocale(None))?.into(),
    };
    CodePage::for_locale(number).map_err(|page| UnknownLocale(Some(page)))
}

/// A name that is no locale's, or that asks for a page that this build cannot convert.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnknownLocale(Option<UnknownCodePage>);

impl fmt::Display for UnknownLocale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(page) => page.fmt(f),
            None => f.write_str(
                "no locale has this name; write one like \"ja-JP\", \"ja-JP.utf8\" or \
                 \"Japanese_Japan.932\"",
            ),
        }
    }
}

impl core::error::Error for UnknownLocale {}
