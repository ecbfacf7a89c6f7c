//! What the narrow half of a `#[tchar(thunk)]` calls: it widens its inputs, lends the body an
//! [`Output`] for each buffer and a [`Narrowing`] for each `OutText`, converts the lengths that the body
//! reports, and answers a [`Failure`] to convert.

mod failure;
mod length;
mod narrowing;
mod output;

use alloc::{borrow::Cow, vec::Vec};

pub use self::failure::{Failure, Panic};
pub use self::length::convert_input_length;
pub use self::narrowing::Narrowing;
pub use self::output::Output;
use super::boundary::Fault;
use crate::encoding::{CodePage, Locale, OnLoss, TextError};
use crate::interop::NameOrId;
use crate::text::{MultiStr, MultiString, TStrA, TStrW, UnitString};

pub fn widen(text: Option<&TStrA>) -> Result<Option<Cow<'_, TStrW>>, TextError> {
    text.map(widened_string).transpose()
}

pub fn widen_counted(text: Option<&[u8]>) -> Result<Option<Vec<u16>>, TextError> {
    text.map(widened).transpose()
}

pub fn widen_list(list: Option<&MultiStr<u8>>) -> Result<Option<MultiString<u16>>, TextError> {
    list.map(|list| widened(list.as_units()).map(MultiString::from_vec)).transpose()
}

/// A [`NameOrId`] that holds its wide text.
pub enum WideName<'a> {
    Name(Cow<'a, TStrW>),
    Id(u16),
}

impl WideName<'_> {
    pub fn borrowed(&self) -> NameOrId<'_, u16> {
        match self {
            Self::Name(name) => NameOrId::Name(name),
            Self::Id(id) => NameOrId::Id(*id),
        }
    }
}

pub fn widen_name(name: Option<NameOrId<'_, u8>>) -> Result<Option<WideName<'_>>, TextError> {
    Ok(match name {
        Some(NameOrId::Name(name)) => Some(WideName::Name(widened_string(name)?)),
        Some(NameOrId::Id(id)) => Some(WideName::Id(id)),
        None => None,
    })
}

/// # Safety
///
/// As [`NameOrId::from_ptr`].
pub unsafe fn widen_pointer<'a>(name: *const u8) -> Result<Option<WideName<'a>>, TextError> {
    // SAFETY: the caller's promise is the same.
    widen_name(Some(unsafe { NameOrId::from_ptr(name) }))
}

fn widened_string(text: &TStrA) -> Result<Cow<'_, TStrW>, TextError> {
    UnitString::from_unterminated(widened(text.as_slice())?).map(Cow::Owned)
}

fn widened(text: &[u8]) -> Result<Vec<u16>, TextError> {
    active_page().widen_compactly(text)
}

/// A character that the page lacks is an error, and never becomes a look-alike.
fn narrowed(wide: &[u16]) -> Result<Vec<u8>, Fault> {
    Ok(active_page().narrow_compactly(wide, OnLoss::Fail)?)
}

fn active_page() -> CodePage {
    Locale::current().code_page()
}
