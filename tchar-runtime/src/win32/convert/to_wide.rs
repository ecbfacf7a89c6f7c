//! `MultiByteToWideChar`.

use tchar_core::pages::ASCII;

use super::output::{Step, convert};
use super::pages::{built_in, utf8_flags};
use crate::encoding::CodePage;
use crate::encoding::inexact::{DEFAULT_BYTE, decompose};
use crate::error::{
    ERROR_INVALID_FLAGS, ERROR_INVALID_PARAMETER, ERROR_NO_UNICODE_TRANSLATION, Win32Error,
};

/// For [`MultiByteToWideChar`]: keep accented letters as the page has them, which is the default.
pub const MB_PRECOMPOSED: u32 = 0x1;
/// For [`MultiByteToWideChar`]: split accented letters into a base and its marks.
pub const MB_COMPOSITE: u32 = 0x2;
/// For [`MultiByteToWideChar`]: give an OEM page's pictures in place of its control characters.
pub const MB_USEGLYPHCHARS: u32 = 0x4;
/// For [`MultiByteToWideChar`]: fail on malformed text.
pub const MB_ERR_INVALID_CHARS: u32 = 0x8;

/// The flags that UTF-8 does not take.
const TABLE_FLAGS: u32 = MB_PRECOMPOSED | MB_COMPOSITE | MB_USEGLYPHCHARS;

/// Converts `source` from `page` to UTF-16 and returns the units written. If `dest` is empty, it
/// returns the units needed.
///
/// The source is counted: its NULs are converted like any other character, and `dest` is terminated
/// only if the source is. A string's terminator is left out; `as_slice_with_nul()` is C's length
/// of -1. Malformed bytes become U+FFFD in UTF-8, `・` in page 932 and `?` in the other double-byte
/// pages, and an unassigned single byte becomes a private-use unit. On Windows a page whose tables
/// are [not linked](CodePage) goes to the system.
///
/// # Errors
///
/// - `ERROR_INVALID_PARAMETER`: the source is empty, or this build lacks the page.
///   [`CodePage::new`] says why.
/// - `ERROR_INVALID_FLAGS`: an unknown flag, both `MB_PRECOMPOSED` and `MB_COMPOSITE`, or for `CP_UTF8`
///   any flag but `MB_ERR_INVALID_CHARS`. Where `CP_ACP` is UTF-8, it ignores the others.
/// - `ERROR_INSUFFICIENT_BUFFER`: `dest` then holds the whole characters that fit.
/// - `ERROR_NO_UNICODE_TRANSLATION`: malformed text, with `MB_ERR_INVALID_CHARS`.
///
/// ```
/// use tchar::*;
///
/// let source = b"\x95\x5c\0";
/// let mut wide = vec![0; MultiByteToWideChar(932, 0, source, &mut [])?];
/// MultiByteToWideChar(932, 0, source, &mut wide)?;
/// assert_eq!(wide, unicode::text_buf!("表"));
///
/// let cut = MultiByteToWideChar(932, MB_ERR_INVALID_CHARS, &source[..1], &mut wide);
/// assert_eq!(cut, Err(ERROR_NO_UNICODE_TRANSLATION));
/// # Ok::<(), Win32Error>(())
/// ```
#[inline]
pub fn MultiByteToWideChar(
    page: u32,
    flags: u32,
    source: &(impl AsRef<[u8]> + ?Sized),
    dest: &mut [u16],
) -> Result<usize, Win32Error> {
    let source = source.as_ref();
    // This part is inlined, so that a call for `CP_UTF8` links no table.
    match built_in(page) {
        _ if source.is_empty() => Err(ERROR_INVALID_PARAMETER),
        Some(CodePage::UTF8) => from_utf8(utf8_flags(page, flags, TABLE_FLAGS), source, dest),
        Some(page) => from_tables(page, flags, source, dest),
        None => from_other_page(page, flags, source, dest),
    }
}

fn from_other_page(
    page: u32,
    flags: u32,
    source: &[u8],
    dest: &mut [u16],
) -> Result<usize, Win32Error> {
    #[cfg(feature = "all-pages")]
    if let Some(converter) = super::whole_text::converter(page) {
        return super::whole_text::to_wide(converter, page, flags, source, dest);
    }
    crate::sys::to_wide(page, flags, source, dest).map_err(Win32Error)
}

fn from_utf8(flags: u32, source: &[u8], dest: &mut [u16]) -> Result<usize, Win32Error> {
    if flags & !MB_ERR_INVALID_CHARS != 0 {
        return Err(ERROR_INVALID_FLAGS);
    }
    let run = |bytes: &[u8], wide: &mut [u16]| CodePage::UTF8.decode_run(bytes, wide);
    let step = |bytes: &[u8]| match CodePage::UTF8.decode_first(bytes) {
        (Some(character), len) => Step::mapped(len, character.encode_utf16(&mut [0; 2])),
        (None, _) => Step::default(malformed_len(bytes), &[char::REPLACEMENT_CHARACTER as u16]),
    };
    let (outcome, replaced) = convert(source, dest, run, step);
    let len = outcome?;
    if replaced && flags != 0 { Err(ERROR_NO_UNICODE_TRANSLATION) } else { Ok(len) }
}

/// The bytes of malformed UTF-8 that Windows replaces with one U+FFFD. Unlike Unicode's advice,
/// that includes a second byte which makes the value too small, too large or a surrogate.
fn malformed_len(bytes: &[u8]) -> usize {
    match bytes {
        [0xf0, 0x90..=0xbf, 0x80..=0xbf, ..]
        | [0xf1..=0xf3, 0x80..=0xbf, 0x80..=0xbf, ..]
        | [0xf4, 0x80..=0x8f, 0x80..=0xbf, ..] => 3,
        [0xe0..=0xf4, 0x80..=0xbf, ..] => 2,
        _ => 1,
    }
}

fn from_tables(
    page: CodePage,
    flags: u32,
    source: &[u8],
    dest: &mut [u16],
) -> Result<usize, Win32Error> {
    const BOTH_FORMS: u32 = MB_PRECOMPOSED | MB_COMPOSITE;
    if flags & !(TABLE_FLAGS | MB_ERR_INVALID_CHARS) != 0 || flags & BOTH_FORMS == BOTH_FORMS {
        return Err(ERROR_INVALID_FLAGS);
    }
    // With these flags any character may change, so a run takes none and leaves each to a step.
    let run = |bytes: &[u8], wide: &mut [u16]| match flags & (MB_COMPOSITE | MB_USEGLYPHCHARS) {
        0 => page.decode_run(bytes, wide),
        _ => (0, 0),
    };
    let step = |bytes: &[u8]| first_character(page, flags, bytes);
    // Malformed text is found before anything is written.
    if flags & MB_ERR_INVALID_CHARS != 0 && convert(source, &mut [], run, step).1 {
        return Err(ERROR_NO_UNICODE_TRANSLATION);
    }
    convert(source, dest, run, step).0
}

fn first_character(page: CodePage, flags: u32, bytes: &[u8]) -> Step<u16> {
    let (exact, len) = page.decode_first(bytes);
    let bytes = &bytes[..len];
    let glyph = if flags & MB_USEGLYPHCHARS == 0 { None } else { page.glyph(bytes) };
    let unit = match glyph.or(exact.map(|character| character as u16)) {
        Some(unit) => unit,
        None => match page.stand_in(bytes) {
            // Page 20127 reads its high bytes as ASCII. Windows counts only a `?` among them as an error.
            unit if page.number() == ASCII.into() && unit != DEFAULT_BYTE.into() => unit,
            unit => return Step::default(len, &[unit]),
        },
    };
    let parts = if flags & MB_COMPOSITE == 0 { None } else { decompose(unit) };
    match parts {
        Some(parts) => Step::mapped(len, &parts[..crate::kernel::length(&parts)]),
        None => Step::mapped(len, &[unit]),
    }
}
