//! What an `Ex` routine does around its plain twin.
//!
//! `StringCchCopyEx` is `StringCchCopy` with three more parameters, and so is every `Ex` routine. So
//! each runs the plain routine as a closure. [`Extended`] checks the flags before it, and after it
//! fills or empties the buffer as they ask, and reports where the string ends.

use super::destination::{End, STRSAFE_MAX_CCH, append, append_whole, check_size, limited};
use super::flags::{
    STRSAFE_FILL_BEHIND_NULL, STRSAFE_FILL_ON_FAILURE, STRSAFE_GET_FILL_PATTERN,
    STRSAFE_IGNORE_NULLS, STRSAFE_NO_TRUNCATION, STRSAFE_NULL_ON_FAILURE, STRSAFE_VALID_FLAGS,
};
use crate::encoding::Unit;
use crate::error::{HResult, STRSAFE_E_INVALID_PARAMETER};
use crate::kernel;
use crate::text::Source;

/// Where a routine stores a number, if the caller wants it.
type Report<'a> = Option<&'a mut usize>;

/// The three parameters that an `Ex` routine adds.
pub(super) struct Extended<'a> {
    end: Report<'a>,
    remaining: Report<'a>,
    flags: u32,
    /// Whether `remaining` is in bytes.
    counts_bytes: bool,
}

impl<'a> Extended<'a> {
    /// For a `Cch` routine.
    pub(super) fn in_units(end: Report<'a>, remaining: Report<'a>, flags: u32) -> Self {
        Self { end, remaining, flags, counts_bytes: false }
    }

    /// For a `Cb` routine.
    pub(super) fn in_bytes(end: Report<'a>, remaining: Report<'a>, flags: u32) -> Self {
        Self { end, remaining, flags, counts_bytes: true }
    }

    /// Appends at most `count` units of `source`.
    pub(super) fn append<U: Unit>(
        mut self,
        dest: &mut [U],
        source: Source<U>,
        count: usize,
    ) -> Result<(), HResult> {
        let write = if self.has(STRSAFE_NO_TRUNCATION) { append_whole } else { append };
        // `append_whole` writes nothing if it fails, so the flag must not empty the string afterwards.
        self.flags &= !STRSAFE_NO_TRUNCATION;
        self.run(dest, |dest| write(dest, limited(source, count)?))
    }

    /// Runs a routine that replaces the string. That leaves a terminator whatever goes wrong.
    pub(super) fn write<U: Unit>(
        self,
        dest: &mut [U],
        write: impl FnOnce(&mut [U]) -> End,
    ) -> Result<(), HResult> {
        if check_size(dest.len()).is_ok() {
            dest[0] = U::NUL;
        }
        self.run(dest, write)
    }

    /// Runs a plain routine, then does what the flags ask and reports where the string ends.
    fn run<U: Unit>(
        self,
        dest: &mut [U],
        write: impl FnOnce(&mut [U]) -> End,
    ) -> Result<(), HResult> {
        if dest.len() > STRSAFE_MAX_CCH {
            return Err(STRSAFE_E_INVALID_PARAMETER);
        }
        let written = if self.has(!STRSAFE_VALID_FLAGS) {
            Err(STRSAFE_E_INVALID_PARAMETER)
        } else if dest.is_empty() && self.has(STRSAFE_IGNORE_NULLS) {
            // The empty buffer stands for null, which takes the empty string and nothing else.
            write(&mut [U::NUL]).map_err(|_| STRSAFE_E_INVALID_PARAMETER)
        } else {
            write(dest)
        };
        let end = match written {
            _ if dest.is_empty() => 0,
            Ok(end) if self.has(STRSAFE_FILL_BEHIND_NULL) => {
                dest[end + 1..].fill(self.filler());
                end
            }
            Ok(end) => end,
            Err(_) => self.after_failure(dest),
        };
        if written != Err(STRSAFE_E_INVALID_PARAMETER) {
            let unused = &dest[end..];
            if let Some(target) = self.end {
                *target = end;
            }
            if let Some(target) = self.remaining {
                *target = if self.counts_bytes { size_of_val(unused) } else { unused.len() };
            }
        }
        written.map(drop)
    }

    /// Does what the flags ask for a failure, and gives the index of the terminator.
    fn after_failure<U: Unit>(&self, dest: &mut [U]) -> usize {
        if self.has(STRSAFE_FILL_ON_FAILURE) {
            dest.fill(self.filler());
            dest[dest.len() - 1] = U::NUL;
        }
        if self.has(STRSAFE_NULL_ON_FAILURE | STRSAFE_NO_TRUNCATION) {
            dest[0] = U::NUL;
        }
        kernel::length(dest)
    }

    fn has(&self, flags: u32) -> bool {
        self.flags & flags != 0
    }

    /// A unit whose every byte is the pattern.
    fn filler<U: Unit>(&self) -> U {
        U::truncate(u32::from_ne_bytes([STRSAFE_GET_FILL_PATTERN(self.flags); 4]))
    }
}
