//! Writing a path under Windows' limit.
//!
//! Two limits apply. A result that does not fit `MAX_PATH` makes the routine fail, as on Windows. One
//! that fits `MAX_PATH` but not the caller's buffer is a panic, where C would overrun the buffer.

use crate::crt::string;
use crate::encoding::Unit;
use crate::text::MAX_PATH;

/// What the panic of a buffer that is too small recommends.
pub(super) const ADVICE: &str = "a buffer of `MAX_PATH` units";

/// A path being put together, so that a destination is written only once the result is known.
pub(super) struct Draft<U> {
    units: [U; MAX_PATH - 1],
    len: usize,
}

impl<U: Unit> Draft<U> {
    pub(super) fn new() -> Self {
        Self { units: [U::NUL; MAX_PATH - 1], len: 0 }
    }

    pub(super) fn as_slice(&self) -> &[U] {
        &self.units[..self.len]
    }

    /// `None` if the path would be too long.
    pub(super) fn push(&mut self, more: &[U]) -> Option<()> {
        self.units[self.len..].get_mut(..more.len())?.copy_from_slice(more);
        self.len += more.len();
        Some(())
    }

    pub(super) fn truncate(&mut self, len: usize) {
        self.len = len;
    }
}

/// Stores the result, or an empty string if there is none. Tells which it was.
#[track_caller]
pub(super) fn store<U: Unit>(dest: &mut [U], result: Option<Draft<U>>) -> bool {
    let text = result.as_ref().map_or(&[][..], Draft::as_slice);
    string::put_at(dest, 0, text, ADVICE);
    result.is_some()
}

/// Replaces the text from `start` on, unless the path would be too long. Tells whether it did.
#[track_caller]
pub(super) fn replace_tail<U: Unit>(buffer: &mut [U], start: usize, tail: &[U]) -> bool {
    if start + tail.len() >= MAX_PATH {
        return false;
    }
    string::put_at(buffer, start, tail, ADVICE);
    true
}
