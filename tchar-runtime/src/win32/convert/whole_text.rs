//! The two conversion functions in the pages of the `all-pages` feature.

use tchar_core::pages::{LookAlikes, WholeTextPage};

use super::output::{append, report_default};
use super::{MB_ERR_INVALID_CHARS, MB_PRECOMPOSED, WC_ERR_INVALID_CHARS, WC_NO_BEST_FIT_CHARS};
use crate::error::{ERROR_INVALID_FLAGS, ERROR_NO_UNICODE_TRANSLATION, Win32Error};

const GB18030: u32 = 54936;
const ISO_2022_JP: u32 = 50220;

/// The converter for `page`, unless the system has its own.
#[inline]
pub(super) fn converter(page: u32) -> Option<WholeTextPage> {
    WholeTextPage::linked(page).filter(|_| !crate::sys::has_page(page))
}

pub(super) fn to_wide(
    converter: WholeTextPage,
    page: u32,
    flags: u32,
    source: &[u8],
    dest: &mut [u16],
) -> Result<usize, Win32Error> {
    let (allowed, default) = match page {
        GB18030 => (MB_ERR_INVALID_CHARS, char::REPLACEMENT_CHARACTER),
        ISO_2022_JP => (0, '・'),
        _ => (MB_ERR_INVALID_CHARS | MB_PRECOMPOSED, '・'),
    };
    if flags & !allowed != 0 {
        return Err(ERROR_INVALID_FLAGS);
    }
    let mut len = 0;
    converter.decode(source, |found| match found {
        Err(_) if flags & MB_ERR_INVALID_CHARS != 0 => Err(ERROR_NO_UNICODE_TRANSLATION),
        _ => append(dest, &mut len, found.unwrap_or(default).encode_utf16(&mut [0; 2])),
    })?;
    Ok(len)
}

pub(super) fn to_narrow(
    converter: WholeTextPage,
    page: u32,
    flags: u32,
    source: &[u16],
    dest: &mut [u8],
    default: Option<&[u8]>,
    used_default: Option<&mut bool>,
) -> Result<usize, Win32Error> {
    let allowed = match page {
        GB18030 => WC_ERR_INVALID_CHARS,
        ISO_2022_JP => 0,
        _ => WC_NO_BEST_FIT_CHARS,
    };
    if flags & !allowed != 0 {
        return Err(ERROR_INVALID_FLAGS);
    }
    // The first character of the caller's default.
    let default = match default {
        None => b"?",
        Some([]) => b"\0",
        Some(text @ [0x80..=0xff, 1..=0xff, ..]) => &text[..2],
        Some(text) => &text[..1],
    };
    let look_alikes =
        if flags & WC_NO_BEST_FIT_CHARS == 0 { LookAlikes::Allowed } else { LookAlikes::Refused };
    let mut len = 0;
    let mut used = false;
    let outcome = converter.encode(source, look_alikes, |piece| match piece {
        Err(_) if flags & WC_ERR_INVALID_CHARS != 0 => Err(ERROR_NO_UNICODE_TRANSLATION),
        _ => {
            used |= piece.is_err();
            append(dest, &mut len, piece.unwrap_or(default))
        }
    });
    report_default((outcome.map(|()| len), used), used_default)
}
