//! Conversion of whole texts into new buffers. A NUL is a character like any other here, and each
//! `Vec` comes back with room for a terminator.
//!
//! The choice of UTF-8 is inlined, so that a caller who names that page links no table.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::{CodePage, DECLARED, Declared, Layout};
use crate::encoding::{TextError, TextErrorKind, Unit, first_scalar};
use crate::sys;

/// What to do with text that cannot be converted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OnLoss {
    Fail,
    /// Write U+FFFD in Unicode text and `?` in narrow text. The conversion then cannot fail.
    Replace,
}

/// Converts by runs into a buffer of `capacity` units, which is enough for any source this long.
/// Where a run stops short, `fault` tells what is wrong and how many units of the source it takes.
fn convert<From, To: Unit>(
    source: &[From],
    capacity: usize,
    on_loss: OnLoss,
    replacement: &[To],
    run: impl Fn(&[From], &mut [To]) -> (usize, usize),
    fault: impl Fn(&[From]) -> (TextErrorKind, usize),
) -> Result<Vec<To>, TextError> {
    let mut result = vec![To::NUL; capacity + 1];
    let mut read = 0;
    let mut written = 0;
    loop {
        let (more_read, more_written) = run(&source[read..], &mut result[written..]);
        read += more_read;
        written += more_written;
        if read == source.len() {
            break;
        }
        let (kind, len) = fault(&source[read..]);
        if on_loss == OnLoss::Fail {
            return Err(TextError::new(kind, read));
        }
        result[written..][..replacement.len()].copy_from_slice(replacement);
        read += len;
        written += replacement.len();
    }
    Ok(cut_to(result, written))
}

/// The first `len` units of `buffer`. It gives back its memory if most of that is unused.
fn cut_to<U>(mut buffer: Vec<U>, len: usize) -> Vec<U> {
    let is_mostly_unused = len + 1 < buffer.len() / 2;
    buffer.truncate(len);
    if is_mostly_unused {
        buffer.shrink_to(len + 1);
    }
    buffer
}

/// Why the first character of `wide` cannot be written in `page`, and the units that it takes.
pub(super) fn narrowing_fault(page: CodePage, wide: &[u16]) -> (TextErrorKind, usize) {
    match first_scalar(wide) {
        (Some(lacking), len) => (TextErrorKind::Unmappable(lacking, page), len),
        (None, len) => (TextErrorKind::MalformedWide, len),
    }
}

/// A pointer, so that UTF-8 and the tables share the code around it, but not the tables.
type RunInPage<From, To> = fn(CodePage, &[From], &mut [To]) -> (usize, usize);

fn widen(
    page: CodePage,
    bytes: &[u8],
    on_loss: OnLoss,
    run: RunInPage<u8, u16>,
) -> Result<Vec<u16>, TextError> {
    let fault = |rest: &[u8]| (TextErrorKind::Malformed(page), page.layout().char_len(rest));
    let replacement = &[char::REPLACEMENT_CHARACTER as u16];
    convert(bytes, bytes.len(), on_loss, replacement, |bytes, wide| run(page, bytes, wide), fault)
}

fn narrow(
    page: CodePage,
    wide: &[u16],
    on_loss: OnLoss,
    replacement: &[u8],
    run: RunInPage<u16, u8>,
) -> Result<Vec<u8>, TextError> {
    let fault = |rest: &[u16]| narrowing_fault(page, rest);
    let bytes_per_unit = match page.layout() {
        Layout::SingleByte => 1,
        Layout::DoubleByte(_) => 2,
        Layout::Utf8 => 3,
    };
    let capacity = wide.len() * bytes_per_unit;
    convert(wide, capacity, on_loss, replacement, |wide, bytes| run(page, wide, bytes), fault)
}

fn utf8_to_wide(bytes: &[u8], on_loss: OnLoss) -> Result<Vec<u16>, TextError> {
    widen(CodePage::UTF8, bytes, on_loss, |_, bytes, wide| CodePage::UTF8.decode_run(bytes, wide))
}

fn wide_to_utf8(wide: &[u16], on_loss: OnLoss, replacement: &[u8]) -> Result<Vec<u8>, TextError> {
    let run = |_, wide: &[u16], bytes: &mut [u8]| CodePage::UTF8.encode_run(wide, bytes);
    narrow(CodePage::UTF8, wide, on_loss, replacement, run)
}

/// Whether UTF-8 can be left to the system. Its kernels are larger than all else that a thunk links,
/// and few systems have it as their ANSI page.
const SYSTEM_MAY_TAKE_UTF8: bool = sys::HAS_NLS && !matches!(DECLARED, Declared::Page(65001));

impl CodePage {
    /// As [`narrow_to_wide`](Self::narrow_to_wide) for a locale's page, with less code.
    #[inline]
    pub(crate) fn widen_compactly(self, bytes: &[u8]) -> Result<Vec<u16>, TextError> {
        match SYSTEM_MAY_TAKE_UTF8 {
            true => widen(self, bytes, OnLoss::Fail, Self::decode_run_by_tables),
            false => self.narrow_to_wide(bytes, OnLoss::Fail),
        }
    }

    /// As [`wide_to_narrow`](Self::wide_to_narrow) for a locale's page, with less code.
    #[inline]
    pub(crate) fn narrow_compactly(
        self,
        wide: &[u16],
        on_loss: OnLoss,
    ) -> Result<Vec<u8>, TextError> {
        match SYSTEM_MAY_TAKE_UTF8 {
            true => narrow(self, wide, on_loss, b"?", Self::encode_run_by_tables),
            false => self.wide_to_narrow(wide, on_loss),
        }
    }

    /// Text in a locale's page, for a function of Windows or a collator, unless it is malformed and that
    /// is to fail. It takes the least code of all: if it can, one call of the system.
    #[cfg(any(feature = "collation", windows))]
    #[inline]
    pub(crate) fn widen_at_once(self, bytes: &[u8], on_loss: OnLoss) -> Option<Vec<u16>> {
        if !sys::HAS_NLS {
            return self.narrow_to_wide(bytes, on_loss).ok();
        }
        if self.exact_tables().is_some() {
            return widen(self, bytes, on_loss, Self::decode_run_by_tables).ok();
        }
        let mut wide = vec![0; bytes.len()];
        let len = match on_loss {
            _ if bytes.is_empty() => 0,
            OnLoss::Fail => self.widen_exactly(bytes, &mut wide)?,
            OnLoss::Replace => sys::to_wide(self.number(), 0, bytes, &mut wide).ok()?,
        };
        wide.truncate(len);
        Some(wide)
    }

    #[inline]
    pub(crate) fn narrow_to_wide(
        self,
        bytes: &[u8],
        on_loss: OnLoss,
    ) -> Result<Vec<u16>, TextError> {
        #[cfg(feature = "all-pages")]
        if let Some(converter) = self.whole_text_converter() {
            return self.decode_whole(converter, bytes, on_loss);
        }
        match self {
            Self::UTF8 => utf8_to_wide(bytes, on_loss),
            _ => widen(self, bytes, on_loss, Self::decode_run),
        }
    }

    #[inline]
    pub(crate) fn wide_to_narrow(
        self,
        wide: &[u16],
        on_loss: OnLoss,
    ) -> Result<Vec<u8>, TextError> {
        #[cfg(feature = "all-pages")]
        if let Some(converter) = self.whole_text_converter() {
            return self.encode_whole(converter, wide, on_loss);
        }
        match self {
            Self::UTF8 => wide_to_utf8(wide, on_loss, b"?"),
            _ => narrow(self, wide, on_loss, b"?", Self::encode_run),
        }
    }

    pub(crate) fn narrow_to_string(
        self,
        bytes: &[u8],
        on_loss: OnLoss,
    ) -> Result<String, TextError> {
        if self == Self::UTF8
            && let Ok(text) = str::from_utf8(bytes)
        {
            return Ok(text.into());
        }
        wide_to_string(&self.narrow_to_wide(bytes, on_loss)?, on_loss)
    }

    /// It goes by characters, so that `_tmain` links no vector code to convert its arguments.
    pub(crate) fn str_to_narrow(self, text: &str, on_loss: OnLoss) -> Result<Vec<u8>, TextError> {
        #[cfg(feature = "all-pages")]
        if self.needs_whole_text() {
            return self.str_to_whole_text(text, on_loss);
        }
        let mut bytes = Vec::with_capacity(text.len() + 1);
        if self == Self::UTF8 || text.is_ascii() {
            bytes.extend_from_slice(text.as_bytes());
            return Ok(bytes);
        }
        for (index, character) in text.char_indices() {
            if character.is_ascii() {
                bytes.push(character as u8);
                continue;
            }
            match (self.encode(character), on_loss) {
                (Some(encoded), _) => encoded.as_slice().iter().for_each(|&byte| bytes.push(byte)),
                (None, OnLoss::Replace) => bytes.push(b'?'),
                (None, OnLoss::Fail) => {
                    return Err(TextError::new(TextErrorKind::Unmappable(character, self), index));
                }
            }
        }
        Ok(bytes)
    }
}

pub(crate) fn str_to_wide(text: &str) -> Vec<u16> {
    let mut wide = vec![0; text.len() + 1];
    let (_, len) = CodePage::UTF8.decode_run(text.as_bytes(), &mut wide);
    cut_to(wide, len)
}

pub(crate) fn wide_to_string(wide: &[u16], on_loss: OnLoss) -> Result<String, TextError> {
    let bytes = wide_to_utf8(wide, on_loss, "\u{fffd}".as_bytes())?;
    Ok(String::from_utf8(bytes).unwrap_or_else(|_| unreachable!("the encoder writes UTF-8")))
}
