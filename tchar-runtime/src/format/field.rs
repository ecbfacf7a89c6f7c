//! The padding around a directive's output.

use super::Flags;
use super::output::Output;
use crate::unit::Unit;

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
    #[inline(always)]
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
