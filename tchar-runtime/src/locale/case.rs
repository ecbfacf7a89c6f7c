//! How each family of routines maps case.

use super::Locale;
use crate::codepage::Layout;
use crate::unit::Unit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Case {
    Upper,
    Lower,
}

pub(crate) trait CaseRules<U: Unit>: Copy {
    fn is_ascii_only(self) -> bool;
    fn map(self, code: u32, case: Case) -> u32 {
        match (u8::try_from(code), case) {
            (Ok(byte), Case::Upper) => byte.to_ascii_uppercase().into(),
            (Ok(byte), Case::Lower) => byte.to_ascii_lowercase().into(),
            _ => code,
        }
    }
    fn fold(self, code: u32) -> u32 {
        self.map(code, Case::Lower)
    }
    fn map_text(self, text: &mut [U], case: Case) {
        text.iter_mut().for_each(|unit| *unit = U::truncate(self.map((*unit).into(), case)));
    }
}

#[derive(Clone, Copy)]
pub(crate) struct ByteCase;
#[derive(Clone, Copy)]
pub(crate) struct MultibyteCase(Layout);
#[derive(Clone, Copy)]
pub(crate) struct WideCase;

impl ByteCase {
    pub(crate) fn of(_: Locale) -> Self {
        Self
    }
}
impl MultibyteCase {
    pub(crate) fn of(locale: Locale) -> Self {
        Self(locale.layout())
    }
}
impl WideCase {
    pub(crate) fn of(_: Locale) -> Self {
        Self
    }
}
impl CaseRules<u8> for ByteCase {
    fn is_ascii_only(self) -> bool {
        true
    }
}
impl CaseRules<u8> for MultibyteCase {
    fn is_ascii_only(self) -> bool {
        self.0 == Layout::Utf8
    }
}
impl CaseRules<u16> for WideCase {
    fn is_ascii_only(self) -> bool {
        true
    }
}

pub(crate) fn simple_case(unit: u16, case: Case) -> u16 {
    WideCase.map(unit.into(), case) as u16
}
