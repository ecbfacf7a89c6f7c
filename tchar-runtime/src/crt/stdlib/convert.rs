//! `mbstowcs`, `wcstombs` and their checked forms.

use crate::crt::string::{_TRUNCATE, require};
use crate::encoding::measure::measure;
use crate::encoding::{CodePage, LONGEST_CHARACTER, Locale, Unit};
use crate::error::{EILSEQ, EINVAL, ERANGE, Errno, STRUNCATE};
use crate::text::{Source, Text};

/// Converts `source` to wide text of at most `count` units, and terminates it. `converted` gets the
/// units written, terminator included; with no `dest` it gets those that all of `source` needs.
///
/// The page is that of the locale that was named, or in the "C" locale the active page. A character
/// is never cut: if `count` ends inside one, it is left out.
///
/// # Errors
///
/// - `STRUNCATE`: `count` is `_TRUNCATE`, and `dest` holds the whole characters that fit.
/// - `ERANGE`: `dest` is too small for any other count. It holds the empty string.
/// - `EILSEQ`: the text is malformed. `dest` holds the empty string.
/// - `EINVAL`: `dest` is empty.
///
/// ```
/// use tchar::*;
///
/// let mut wide = [0; 3];
/// let mut converted = 0;
/// Locale::named("ja-JP").unwrap().scope(|| {
///     assert_eq!(mbstowcs_s(Some(&mut converted), Some(&mut wide), b"\x95\x5cab", _TRUNCATE), Err(STRUNCATE));
///     assert_eq!((wide, converted), (unicode::text_buf!("表a"), 3));
///     assert_eq!(wcstombs_s(None, Some(&mut [0; 8]), unicode::text!("¥"), _TRUNCATE), Err(EILSEQ));
/// });
/// ```
pub fn mbstowcs_s(
    converted: Option<&mut usize>,
    dest: Option<&mut [u16]>,
    source: &(impl Text<u8> + ?Sized),
    count: usize,
) -> Result<(), Errno> {
    convert_checked(converted, dest, source.source(), count)
}

/// Converts `source` to narrow text of at most `count` bytes, and terminates it, as [`mbstowcs_s`]
/// does the other way.
///
/// # Errors
///
/// As for [`mbstowcs_s`]. A character that the page lacks is `EILSEQ`, also where C would write a
/// look-alike.
pub fn wcstombs_s(
    converted: Option<&mut usize>,
    dest: Option<&mut [u8]>,
    source: &(impl Text<u16> + ?Sized),
    count: usize,
) -> Result<(), Errno> {
    convert_checked(converted, dest, source.source(), count)
}

/// Converts `source` to at most `count` wide units, and returns how many. A terminator follows only
/// if all of `source` took fewer than `count`. With no `dest` it returns what all of `source` needs,
/// without the terminator. The page is that of [`mbstowcs_s`].
///
/// # Errors
///
/// `EILSEQ`, for C's -1, if the text is malformed.
///
/// # Panics
///
/// If what is to be written does not fit `dest`.
#[track_caller]
pub fn mbstowcs(
    dest: Option<&mut [u16]>,
    source: &(impl Text<u8> + ?Sized),
    count: usize,
) -> Result<usize, Errno> {
    convert_unchecked(dest, source.source(), count, "`mbstowcs_s`")
}

/// Converts `source` to at most `count` bytes, as [`mbstowcs`] does the other way.
///
/// # Errors
///
/// `EILSEQ`, for C's -1, if the page lacks a character, also where C would write a look-alike.
///
/// # Panics
///
/// If what is to be written does not fit `dest`.
#[track_caller]
pub fn wcstombs(
    dest: Option<&mut [u8]>,
    source: &(impl Text<u16> + ?Sized),
    count: usize,
) -> Result<usize, Errno> {
    convert_unchecked(dest, source.source(), count, "`wcstombs_s`")
}

/// A width, with the conversion to the other one.
trait Convertible: Unit {
    type Other: Unit;

    fn run(page: CodePage, source: &[Self], dest: &mut [Self::Other]) -> (usize, usize);
}

impl Convertible for u8 {
    type Other = u16;

    fn run(page: CodePage, source: &[u8], dest: &mut [u16]) -> (usize, usize) {
        page.decode_run(source, dest)
    }
}

impl Convertible for u16 {
    type Other = u8;

    fn run(page: CodePage, source: &[u16], dest: &mut [u8]) -> (usize, usize) {
        page.encode_run(source, dest)
    }
}

/// Converts the whole characters that fit `limit` units, or with no `dest` only counts them. Gives
/// their length, and whether they were all of `source`.
fn convert_prefix<U: Convertible>(
    page: CodePage,
    dest: Option<&mut [U::Other]>,
    source: Source<U>,
    limit: usize,
) -> Result<(usize, bool), Errno> {
    let source = source.limit(limit.saturating_add(1).saturating_mul(LONGEST_CHARACTER)).text();
    let (read, written) = match dest {
        Some(dest) => U::run(page, source, &mut dest[..limit]),
        None => measure(source, limit, |source, dest| U::run(page, source, dest)),
    };
    let rest = &source[read..];
    let converts = || U::run(page, rest, &mut [U::Other::default(); LONGEST_CHARACTER]).0 > 0;
    if rest.is_empty() || written == limit || converts() {
        Ok((written, rest.is_empty()))
    } else {
        Err(EILSEQ)
    }
}

fn convert_checked<U: Convertible>(
    converted: Option<&mut usize>,
    dest: Option<&mut [U::Other]>,
    source: Source<U>,
    count: usize,
) -> Result<(), Errno> {
    let page = Locale::current().conversion_page();
    let outcome = match dest {
        None => convert_prefix(page, None, source, usize::MAX).map(|(len, _)| (len, Ok(()))),
        Some([]) => return Err(EINVAL),
        Some(dest) => {
            let outcome = fill(page, dest, source, count);
            dest[outcome.map_or(0, |(len, _)| len)] = U::Other::default();
            outcome
        }
    };
    if let Some(converted) = converted {
        *converted = outcome.map_or(0, |(len, _)| len + 1);
    }
    outcome?.1
}

/// Fills all but the last unit of `dest`. Gives the length of a result that stands, and its status.
fn fill<U: Convertible>(
    page: CodePage,
    dest: &mut [U::Other],
    source: Source<U>,
    count: usize,
) -> Result<(usize, Result<(), Errno>), Errno> {
    let room = dest.len() - 1;
    let (len, is_whole) = convert_prefix(page, Some(dest), source, count.min(room))?;
    if is_whole || count <= room {
        return Ok((len, Ok(())));
    }
    // The count may stop before the next character as well, and then nothing is lost.
    let further = convert_prefix(page, None, source, count.min(len + LONGEST_CHARACTER));
    if further.is_ok_and(|(further, _)| further == len) {
        return Ok((len, Ok(())));
    }
    if count == _TRUNCATE { Ok((len, Err(STRUNCATE))) } else { Err(ERANGE) }
}

#[track_caller]
fn convert_unchecked<U: Convertible>(
    dest: Option<&mut [U::Other]>,
    source: Source<U>,
    count: usize,
    checked: &str,
) -> Result<usize, Errno> {
    let page = Locale::current().conversion_page();
    let Some(dest) = dest else { return Ok(convert_prefix(page, None, source, usize::MAX)?.0) };
    if count > dest.len() {
        let (len, is_whole) = convert_prefix(page, None, source, count)?;
        require(dest, len + usize::from(is_whole && len < count), checked);
    }
    let limit = count.min(dest.len());
    let (len, is_whole) = convert_prefix(page, Some(dest), source, limit)?;
    if is_whole && len < count {
        dest[len] = U::Other::default();
    }
    Ok(len)
}
