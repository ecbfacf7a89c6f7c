//! What `text!` and `text_buf!` expand to.

use core::ffi::CStr;

pub use tchar_core::literal::*;

pub use super::joined::{constant, joined};
use crate::encoding::{Locale, Unit};
pub use crate::text::literal::{narrow_literal, wide_literal};
use crate::text::{TStrA, TStrW, Text, UnitStr};

/// The text that `texts` has for the active page.
#[track_caller]
pub fn in_active_page(texts: &[(&[u16], &'static CStr)]) -> &'static TStrA {
    let active = Locale::current().code_page().number();
    let has_page = |(pages, _): &&(&[u16], _)| pages.iter().any(|&page| u32::from(page) == active);
    let Some((_, text)) = texts.iter().find(has_page) else {
        panic!(
            "code page {active} lacks a character of this literal; `cp = active_lossy` would write `?`"
        )
    };
    narrow_literal(text)
}

/// Keeps a wide `cp = active` out of constants, where the narrow one cannot stand.
#[inline]
pub fn at_run_time(text: &'static TStrW) -> &'static TStrW {
    text
}

pub const fn c_string(bytes: &[u8]) -> &CStr {
    match CStr::from_bytes_with_nul(bytes) {
        Ok(text) => text,
        Err(_) => panic!("a literal ends with its only NUL"),
    }
}

#[track_caller]
pub const fn assert_fits(needed: usize, size: usize) {
    assert!(
        needed <= size,
        "the text and its terminator do not fit this `text_buf!`; raise its size"
    );
}

#[inline]
pub const fn padded<U: Unit, const N: usize>(units: &[U]) -> [U; N] {
    let mut buffer = [U::NUL; N];
    buffer.split_at_mut(units.len()).0.copy_from_slice(units);
    buffer
}

/// `_T('x')` inside `#[tchar]`.
pub struct Character<const CODE: u16>;

impl<const CODE: u16> Character<CODE> {
    pub const NARROW: u8 = CODE as u8;
    pub const WIDE: u16 = CODE;
}

/// Whether a `match` takes the arm `_T("..")`.
#[inline]
pub fn is<U: Unit>(text: &(impl Text<U> + ?Sized), arm: &UnitStr<U>) -> bool {
    text.source().text() == arm.as_slice()
}

/// Whether two paths, as `file!` gives them, agree up to their last separator.
pub const fn in_one_folder(first: &str, second: &str) -> bool {
    let (mut first, mut second) = (folder(first.as_bytes()), folder(second.as_bytes()));
    while let ([one, first_rest @ ..], [other, second_rest @ ..]) = (first, second)
        && *one == *other
    {
        (first, second) = (first_rest, second_rest);
    }
    first.is_empty() && second.is_empty()
}

const fn folder(mut path: &[u8]) -> &[u8] {
    while let [start @ .., last] = path
        && !matches!(*last, b'/' | b'\\')
    {
        path = start;
    }
    path
}
