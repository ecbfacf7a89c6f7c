//! `mbstowcs`, `wcstombs` and their checked forms.

use crate::crt::string::{_TRUNCATE, fail, require};
use crate::encoding::measure::{Run, measure};
use crate::encoding::{LONGEST_CHARACTER, Locale, Unit};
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
    convert_checked(converted.unwrap_or(&mut 0), dest, source.source(), count, to_wide())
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
    convert_checked(converted.unwrap_or(&mut 0), dest, source.source(), count, to_narrow())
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
    convert_unchecked(dest, source.source(), count, to_wide(), "`mbstowcs_s`")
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
    convert_unchecked(dest, source.source(), count, to_narrow(), "`wcstombs_s`")
}

fn to_wide() -> impl Run<u8, u16> {
    let page = Locale::current().conversion_page();
    move |bytes: &[u8], wide: &mut [u16]| page.decode_run(bytes, wide)
}

fn to_narrow() -> impl Run<u16, u8> {
    let page = Locale::current().conversion_page();
    move |wide: &[u16], bytes: &mut [u8]| page.encode_run(wide, bytes)
}

/// Converts the whole characters that fit `limit` units, or with no `dest` only counts them. Gives
/// their length, and whether they were all of `source`.
fn convert_prefix<From: Unit, To: Unit>(
    dest: Option<&mut [To]>,
    source: Source<From>,
    limit: usize,
    run: impl Run<From, To>,
) -> Result<(usize, bool), Errno> {
    let source = source.limit(limit.saturating_add(1).saturating_mul(LONGEST_CHARACTER)).text();
    let (read, written) = match dest {
        Some(dest) => run(source, &mut dest[..limit]),
        None => measure(source, limit, &run),
    };
    // A run stops where the next character does not fit, and where it is bad. A second try with room
    // for any character tells which it was.
    let rest = &source[read..];
    if !rest.is_empty() && written < limit && run(rest, &mut [To::NUL; LONGEST_CHARACTER]).0 == 0 {
        return Err(EILSEQ);
    }
    Ok((written, rest.is_empty()))
}

fn convert_checked<From: Unit, To: Unit>(
    converted: &mut usize,
    dest: Option<&mut [To]>,
    source: Source<From>,
    count: usize,
    run: impl Run<From, To>,
) -> Result<(), Errno> {
    if let Some([]) = dest {
        return Err(EINVAL);
    }
    *converted = 0;
    let Some(dest) = dest else {
        *converted = convert_prefix(None, source, usize::MAX, run)?.0 + 1;
        return Ok(());
    };
    let room = dest.len() - 1;
    let (len, is_whole) = convert_prefix(Some(dest), source, count.min(room), &run)
        .or_else(|error| fail(dest, error))?;
    // A count beyond the buffer may still end before the next character, and then nothing is lost.
    let further = || convert_prefix(None, source, count.min(len + LONGEST_CHARACTER), &run);
    let is_cut = !is_whole && count > room && !further().is_ok_and(|(further, _)| further == len);
    if is_cut && count != _TRUNCATE {
        return fail(dest, ERANGE);
    }
    dest[len] = To::NUL;
    *converted = len + 1;
    if is_cut { Err(STRUNCATE) } else { Ok(()) }
}

#[track_caller]
fn convert_unchecked<From: Unit, To: Unit>(
    dest: Option<&mut [To]>,
    source: Source<From>,
    count: usize,
    run: impl Run<From, To>,
    checked: &str,
) -> Result<usize, Errno> {
    let Some(dest) = dest else { return Ok(convert_prefix(None, source, usize::MAX, run)?.0) };
    if count > dest.len() {
        let (len, is_whole) = convert_prefix(None, source, count, &run)?;
        require(dest, len + usize::from(is_whole && len < count), checked);
    }
    let limit = count.min(dest.len());
    let (len, is_whole) = convert_prefix(Some(dest), source, limit, run)?;
    if is_whole && len < count {
        dest[len] = To::NUL;
    }
    Ok(len)
}
