//! `setlocale`.
//!
//! C reports a locale by a name that depends on how it was asked for: `German` comes back as
//! `German_Germany.1252`, but `de-DE` as `de-DE`. So this file keeps each category's name beside its
//! locale, in [`CHOICES`]. The routines see only the rules that it hands to `encoding::locale::current`.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use std::sync::{Mutex, PoisonError};

use super::spelling;
use crate::encoding::locale::current;
use crate::encoding::locale::handle::{Rules, TimeRules};
use crate::encoding::locale::name::{Category, Name};
use crate::encoding::{CodePage, Unit};
use crate::text::UnitString;

/// For `_tsetlocale`: every category.
pub const LC_ALL: i32 = 0;
/// For `_tsetlocale`: the order of `_tcscoll`.
pub const LC_COLLATE: i32 = 1;
/// For `_tsetlocale`: case, character classes, and the page of `mbstowcs` and its kin.
pub const LC_CTYPE: i32 = 2;
/// For `_tsetlocale`: money, which no routine here formats.
pub const LC_MONETARY: i32 = 3;
/// For `_tsetlocale`: the decimal point.
pub const LC_NUMERIC: i32 = 4;
/// For `_tsetlocale`: the names and layouts of `_tcsftime`.
pub const LC_TIME: i32 = 5;

/// A category's locale, and the name that is reported for it.
#[derive(Clone)]
struct Choice {
    name: Option<Name>,
    spelling: Cow<'static, str>,
}

impl Choice {
    const C: Self = Self { name: None, spelling: Cow::Borrowed("C") };

    /// What `text` chooses for each category.
    fn parse(text: &str) -> Option<[Self; 5]> {
        let names = Name::parse(text).ok()?;
        // After a language tag, C takes no page but `utf8`.
        let page = text.split_once('.').map_or("", |(_, page)| page);
        let is_tag = names[0].is_some_and(|name| name.is_tag);
        if is_tag && !page.is_empty() && !page.starts_with(['u', 'U']) {
            return None;
        }
        Some(names.map(|name| name.map_or(Self::C, |name| Self::named(name, text))))
    }

    fn named(name: Name, text: &str) -> Self {
        let facts = name.entry.facts();
        let page = match name.page {
            CodePage::UTF8 => "utf8".into(),
            page => page.number().to_string(),
        };
        let words = format!("{}_{}", facts.language, facts.country);
        let spelling = if name.is_tag {
            text.into()
        } else if !words.contains('.') && spelling::fits(&words, name.page) {
            format!("{words}.{page}")
        } else {
            // A later call could not read the full words back, so the caller's own are kept.
            format!("{}.{page}", text.split('.').next().unwrap_or_default())
        };
        Self { name: Some(name), spelling: spelling.into() }
    }
}

/// The choice for each category, in the order of `Category::ALL`.
static CHOICES: Mutex<[Choice; 5]> = Mutex::new([Choice::C; 5]);

entry_points! {
    /// Chooses the process's locale for one `LC_` category or for all, and returns its name, which
    /// a later call takes back. With `None` for the name it only reports. The result is `None`, and
    /// nothing changes, if the category or the name is unknown.
    ///
    /// [`Locale::named`](crate::Locale::named) lists the forms of a name; here, as in C, the only
    /// page that may follow a language tag is `utf8`. Also as in C, the page of the multibyte
    /// routines stays as it is until `_setmbcp(_MB_CP_LOCALE)`. A thread inside
    /// [`Locale::scope`](crate::Locale::scope) sees the change when it leaves.
    ///
    /// A narrow name beyond ASCII, such as `Norwegian Bokmål_Norway`, is in UTF-8 or in page 1252.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(_tsetlocale(LC_ALL, None).unwrap(), text!("C"));
    /// assert_eq!(_tsetlocale(LC_ALL, text!("German")).unwrap(), text!("German_Germany.1252"));
    /// assert_eq!(_totupper('ü'), 'Ü');
    /// assert_eq!(_tsetlocale(LC_ALL, text!("Elvish")), None);
    /// ```
    pub fn setlocale | _wsetlocale (
        category: i32, name: impl LocaleName<Unit>,
    ) -> Option<UnitString<Unit>> {
        set_locale(category, sealed::Name::units(&name))
    }
}

/// The second argument of `_tsetlocale`: a reference to any source string, or `None` for C's null.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the name of a locale in text made of `{U}`",
    label = "write `text!(\"...\")`, a reference to other text, or `None` to ask for the name"
)]
pub trait LocaleName<U: Unit>: sealed::Name<U> {}

impl<U: Unit, T: sealed::Name<U>> LocaleName<U> for T {}

mod sealed {
    use crate::encoding::Unit;
    use crate::text::{Text, UnitStr};

    pub trait Name<U> {
        fn units(&self) -> Option<&[U]>;
    }

    impl<U: Unit, T: Text<U> + ?Sized> Name<U> for &T {
        fn units(&self) -> Option<&[U]> {
            Some(self.source().text())
        }
    }

    impl<U: Unit> Name<U> for Option<&UnitStr<U>> {
        fn units(&self) -> Option<&[U]> {
            self.map(UnitStr::as_slice)
        }
    }
}

fn set_locale<U: Unit>(category: i32, name: Option<&[U]>) -> Option<UnitString<U>> {
    // The categories that the call is about, as indices of `CHOICES`.
    let chosen = match category {
        LC_ALL => 0..Category::ALL.len(),
        LC_COLLATE..=LC_TIME => category as usize - 1..category as usize,
        _ => return None,
    };
    let mut choices = CHOICES.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(name) = name {
        let name = spelling::read(name)?;
        if category == LC_ALL && name.starts_with("LC_") {
            set_each(&mut *choices, &name)?;
        } else {
            choices[chosen.clone()].clone_from_slice(&Choice::parse(&name)?[chosen.clone()]);
        }
        let names = choices.each_ref().map(|choice| choice.name);
        current::set_rules(Rules::of(&names), TimeRules::of(&names));
    }
    let page = choices[Category::Ctype as usize].name.map(|name| name.page);
    Some(UnitString::from_units(&spelling::write(&report(&choices[chosen]), page)))
}

/// The one name that all of `choices` have, or else a list of every category.
fn report(choices: &[Choice]) -> String {
    if choices.iter().all(|choice| choice.spelling == choices[0].spelling) {
        return choices[0].spelling.to_string();
    }
    let pairs = Category::ALL.iter().zip(choices);
    let pairs = pairs.map(|(category, choice)| format!("{}={}", category.name(), choice.spelling));
    pairs.collect::<Vec<_>>().join(";")
}

/// Takes a list such as `LC_CTYPE=ja-JP;LC_TIME=C`. As in C, it succeeds if any of it does.
fn set_each(choices: &mut [Choice], list: &str) -> Option<()> {
    let mut pairs = Vec::new();
    for pair in list.split_terminator(';') {
        // A pair without a name fails the whole list, before anything has changed.
        pairs.push(pair.split_once('=').filter(|(_, name)| !name.is_empty())?);
    }
    let mut outcome = None;
    for (category, name) in pairs {
        if let Some(index) = Category::ALL.iter().position(|known| known.name() == category)
            && let Some(parsed) = Choice::parse(name)
        {
            choices[index] = parsed[index].clone();
            outcome = Some(());
        }
    }
    outcome
}
