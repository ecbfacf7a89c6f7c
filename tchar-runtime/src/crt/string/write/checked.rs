//! Copying and appending for the `_s` routines, which report a buffer that is too small.
//!
//! Each failure leaves the buffer as Microsoft's C runtime does, down to the units after the
//! terminator. That is why some of these functions write text that they then cut off.

use super::excerpt::Excerpt;
use super::output::{copy_if_it_fits, copy_truncated, put, terminate};
use crate::crt::string::Count;
use crate::crt::string::lead_bytes::{is_double_byte, without_lone_lead};
use crate::encoding::{Charset, LONGEST_CHARACTER, Unit, Width};
use crate::error::{EILSEQ, EINVAL, ERANGE, Errno, STRUNCATE};
use crate::kernel;
use crate::text::Source;

/// The count that tells an `_s` routine to write as much as fits instead of failing.
///
/// The text is then cut between two characters and terminated, and the routine returns
/// [`STRUNCATE`].
pub const _TRUNCATE: usize = usize::MAX;

/// Empties the string in `buffer`, as an `_s` routine does when it fails.
pub(crate) fn fail<U: Unit, T>(buffer: &mut [U], error: Errno) -> Result<T, Errno> {
    terminate(buffer, 0);
    Err(error)
}

/// Fails because the result does not fit `buffer`.
#[cold]
pub(crate) fn too_small<U: Unit>(buffer: &mut [U]) -> Result<(), Errno> {
    fail(buffer, if buffer.is_empty() { EINVAL } else { ERANGE })
}

/// The length of the string that an `_s` routine is to change. It fails if there is no terminator.
#[inline]
pub(super) fn terminated_length<U: Unit>(buffer: &mut [U]) -> Result<usize, Errno> {
    let len = kernel::length(buffer);
    if len < buffer.len() { Ok(len) } else { fail(buffer, EINVAL) }
}

/// `strcpy_s`.
#[inline]
pub(crate) fn copy_checked<U: Unit>(dest: &mut [U], source: Source<U>) -> Result<(), Errno> {
    if copy_if_it_fits(dest, source).is_some() { Ok(()) } else { too_small(dest) }
}

/// `strcat_s`.
#[inline]
pub(super) fn append_checked<C: Charset>(
    chars: C,
    dest: &mut [C::Unit],
    source: Source<C::Unit>,
) -> Result<(), Errno> {
    if is_double_byte(chars) {
        return append_part(chars, dest, source, None);
    }
    let start = terminated_length(dest)?;
    if copy_if_it_fits(&mut dest[start..], source).is_some() { Ok(()) } else { fail(dest, ERANGE) }
}

/// `strncat_s`, or without a count `_mbscat_s`. A lead byte that ends `dest` is overwritten.
pub(super) fn append_part<C: Charset>(
    chars: C,
    dest: &mut [C::Unit],
    source: Source<C::Unit>,
    count: Option<Count>,
) -> Result<(), Errno> {
    let len = terminated_length(dest)?;
    let start = without_lone_lead(chars, &dest[..len]).len();
    dest[start] = C::Unit::NUL;
    write_part(chars, dest, start, source, count)?;
    if start < len { Err(EILSEQ) } else { Ok(()) }
}

/// `strncpy_s`, or without a count `_mbscpy_s`, into `buffer` from `start` on. The count may be
/// [`_TRUNCATE`].
#[inline]
pub(super) fn write_part<C: Charset>(
    chars: C,
    buffer: &mut [C::Unit],
    start: usize,
    source: Source<C::Unit>,
    count: Option<Count>,
) -> Result<(), Errno> {
    let dest = &mut buffer[start..];
    let room = dest.len();
    if room == 0 {
        return Err(EINVAL);
    }
    let truncates = count.is_some_and(|count| count.number() == _TRUNCATE);
    let count = count.unwrap_or(Count::ALL);
    let source = source.limit(room + LONGEST_CHARACTER);
    let Excerpt { text, broken, .. } = if truncates && count.is_characters() {
        // With `_TRUNCATE`, `_mbsncpy_s` does not look for a lone lead byte.
        Excerpt { text: source.text(), broken: false, unused: 0 }
    } else {
        Excerpt::of(chars, source, count)
    };

    if text.len() < room {
        put(dest, text);
        if broken && !count.is_characters() {
            terminate(dest, text.len() + 1);
        }
        return if broken { Err(EILSEQ) } else { Ok(()) };
    }

    // The start of the character that reaches the terminator's place.
    let last = chars.char_start(text, room - 1);
    if !truncates {
        // C finds out that a text is too long by copying it, so the part that fits stays behind.
        let stops_early = count.is_characters() && chars.char_len(&text[last..]) > 1;
        let copied = if stops_early { last } else { room };
        dest[..copied].copy_from_slice(&text[..copied]);
        return too_small(buffer);
    }
    if is_double_byte(chars) {
        dest.copy_from_slice(&text[..room]);
        dest[last] = C::Unit::NUL;
    } else {
        copy_truncated(dest, Source::measured(text));
    }
    Err(STRUNCATE)
}
