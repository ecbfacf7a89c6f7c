//! What every strsafe routine asks of its buffer, and the ways to put text there.

use crate::crt::string::copy_truncated;
use crate::encoding::Unit;
use crate::error::{HResult, STRSAFE_E_INSUFFICIENT_BUFFER, STRSAFE_E_INVALID_PARAMETER};
use crate::text::Source;

/// The most units that a strsafe routine accepts as a size.
pub const STRSAFE_MAX_CCH: usize = i32::MAX as usize;

/// The longest text that a strsafe routine accepts, without its terminator.
pub const STRSAFE_MAX_LENGTH: usize = STRSAFE_MAX_CCH - 1;

/// The index of the terminator that a routine wrote, or why it failed.
pub(super) type End = Result<usize, HResult>;

/// The whole units in a count of bytes.
#[inline]
pub(super) const fn units_in<U>(bytes: usize) -> usize {
    bytes / size_of::<U>()
}

/// Refuses a size of 0, and one above [`STRSAFE_MAX_CCH`].
#[inline]
pub(super) fn check_size(size: usize) -> Result<(), HResult> {
    if matches!(size, 1..=STRSAFE_MAX_CCH) { Ok(()) } else { Err(STRSAFE_E_INVALID_PARAMETER) }
}

/// The length of `text`, which with its terminator must be no more than `size`.
#[inline]
pub(super) fn length_within<U: Unit>(text: Source<U>, size: usize) -> Result<usize, HResult> {
    check_size(size)?;
    let len = text.limit(size).text().len();
    if len < size { Ok(len) } else { Err(STRSAFE_E_INVALID_PARAMETER) }
}

#[inline]
pub(super) fn copy<U: Unit>(dest: &mut [U], source: Source<U>) -> End {
    check_size(dest.len())?;
    copy_truncated(dest, source).ok_or(STRSAFE_E_INSUFFICIENT_BUFFER)
}

/// At most `count` units of `source`.
#[inline]
pub(super) fn limited<U: Unit>(source: Source<U>, count: usize) -> Result<Source<U>, HResult> {
    if count > STRSAFE_MAX_CCH {
        return Err(STRSAFE_E_INVALID_PARAMETER);
    }
    Ok(source.limit(count))
}

#[inline]
pub(super) fn copy_counted<U: Unit>(dest: &mut [U], source: Source<U>, count: usize) -> End {
    check_size(dest.len())?;
    // A count that is refused leaves the empty string.
    dest[0] = U::NUL;
    copy(dest, limited(source, count)?)
}

#[inline]
pub(super) fn append<U: Unit>(dest: &mut [U], source: Source<U>) -> End {
    let start = length_within(Source::unmeasured(dest), dest.len())?;
    Ok(start + copy(&mut dest[start..], source)?)
}

/// Appends all of `source` or nothing.
pub(super) fn append_whole<U: Unit>(dest: &mut [U], source: Source<U>) -> End {
    let room = dest.len() - length_within(Source::unmeasured(dest), dest.len())?;
    if source.limit(room).len() == room {
        return Err(STRSAFE_E_INSUFFICIENT_BUFFER);
    }
    append(dest, source)
}
