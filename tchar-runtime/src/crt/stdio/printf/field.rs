//! The padding around a directive's output.

use tchar_core::grammar::printf::Flags;

use super::output::Output;
use crate::encoding::Unit;

/// A directive's flags, width and precision, with each `*` filled in.
#[derive(Clone, Copy)]
pub(super) struct Field {
    pub(super) flags: Flags,
    pub(super) width: usize,
    pub(super) precision: Option<usize>,
}

impl Field {
    /// Writes what goes before a body of `len` units: spaces, the prefix, zeros. Returns the number
    /// of spaces that go after it.
    pub(super) fn open<U: Unit>(self, out: &mut Output<'_, U>, prefix: &[u8], len: usize) -> usize {
        let padding = self.width.saturating_sub(prefix.len() + len);
        let (before, zeros, after) = if self.flags.has(Flags::LEFT) {
            (0, 0, padding)
        } else if self.flags.has(Flags::ZERO) {
            (0, padding, 0)
        } else {
            (padding, 0, 0)
        };
        out.repeat(b' ', before);
        prefix.iter().for_each(|&byte| out.push(byte));
        out.repeat(b'0', zeros);
        after
    }

    /// Whether the padding is zeros.
    #[inline]
    pub(super) fn pads_with_zeros(self) -> bool {
        self.flags.has(Flags::ZERO) && !self.flags.has(Flags::LEFT)
    }

    #[inline]
    pub(super) fn without_zeros(self) -> Self {
        Self { flags: self.flags.without(Flags::ZERO), ..self }
    }

    /// The field of an integer in `wsprintf`, where zero always has a digit, a precision does not
    /// cancel the `0` flag, and `0x` is outside the width.
    pub(super) fn for_wsprintf(self, letter: u8) -> Self {
        let digits = self.precision.unwrap_or(0).max(1);
        let prefixed = self.flags.has(Flags::ALTERNATE) && matches!(letter, b'x' | b'X');
        Self {
            flags: self.flags.with(Flags::PREFIX_ZERO),
            width: self.width + if prefixed { "0x".len() } else { 0 },
            precision: Some(digits).filter(|_| !self.pads_with_zeros() || digits >= self.width),
        }
    }

    /// What stands before a signed number.
    #[inline]
    pub(super) fn sign(self, negative: bool) -> &'static [u8] {
        if negative {
            b"-"
        } else if self.flags.has(Flags::PLUS) {
            b"+"
        } else if self.flags.has(Flags::SPACE) {
            b" "
        } else {
            b""
        }
    }
}
