//! The syntax that printf and scanf directives share.

use super::{Mistake, SyntaxError, Unit};

/// The prefix between a directive's width and its letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    /// No prefix.
    Plain,
    /// `hh`
    Byte,
    /// `h`
    Short,
    /// `l`
    Long,
    /// `I32`
    Bits32,
    /// `ll`, `I64` or `j`
    Bits64,
    /// `I`, `z` or `t`
    Pointer,
    /// `L`
    LongDouble,
    /// `w`
    Wide,
    /// `T`
    Own,
}

impl Size {
    /// The bits of an integer of this size, where `long` is Windows' 32.
    #[inline]
    pub const fn bits(self) -> u32 {
        match self {
            Self::Byte => 8,
            Self::Short => 16,
            Self::Bits64 => 64,
            Self::Pointer => usize::BITS,
            _ => 32,
        }
    }

    /// Whether `%c`, `%C`, `%s` or `%S` with this size is wide, in a format of the given width.
    #[inline]
    pub const fn is_wide(self, letter: u8, format_is_wide: bool) -> bool {
        match self {
            Self::Short => false,
            Self::Long | Self::Wide => true,
            Self::Own => format_is_wide,
            _ => format_is_wide != letter.is_ascii_uppercase(),
        }
    }
}

/// A place in a directive.
pub(super) struct Cursor<'a, U> {
    format: &'a [U],
    start: usize,
    /// The next unit to read.
    pub(super) at: usize,
}

impl<'a, U: Unit> Cursor<'a, U> {
    /// The place after the `%` at `start`.
    #[inline]
    pub(super) fn after_percent(format: &'a [U], start: usize) -> Self {
        Self { format, start, at: start + 1 }
    }

    /// The next unit as a byte: 0 at the end, and 0xff for any unit above that.
    #[inline]
    pub(super) fn peek(&self) -> u8 {
        self.ahead(0)
    }

    #[inline]
    fn ahead(&self, distance: usize) -> u8 {
        self.format.get(self.at + distance).map_or(0, |&unit| unit.into().min(0xff) as u8)
    }

    #[inline]
    pub(super) fn take(&mut self, wanted: u8) -> bool {
        // Rust 1.95 and 1.96.0 miscompile `at += usize::from(found); found` (see .ci/miscompiled).
        if self.peek() != wanted {
            return false;
        }
        self.at += 1;
        true
    }

    /// The width or precision that stands here, if one does.
    #[inline]
    pub(super) fn number(&mut self) -> Result<Option<u32>, SyntaxError> {
        let mut number = None;
        while let digit @ b'0'..=b'9' = self.peek() {
            let longer = u64::from(number.unwrap_or(0)) * 10 + u64::from(digit - b'0');
            if longer > i32::MAX as u64 {
                return Err(self.error(Mistake::InvalidAmount));
            }
            number = Some(longer as u32);
            self.at += 1;
        }
        Ok(number)
    }

    #[inline]
    pub(super) fn size(&mut self) -> Size {
        let (size, len) = match self.peek() {
            b'h' if self.ahead(1) == b'h' => (Size::Byte, 2),
            b'h' => (Size::Short, 1),
            b'l' if self.ahead(1) == b'l' => (Size::Bits64, 2),
            b'l' => (Size::Long, 1),
            b'I' => match [self.ahead(1), self.ahead(2)] {
                [b'3', b'2'] => (Size::Bits32, 3),
                [b'6', b'4'] => (Size::Bits64, 3),
                _ => (Size::Pointer, 1),
            },
            b'j' => (Size::Bits64, 1),
            b'z' | b't' => (Size::Pointer, 1),
            b'L' => (Size::LongDouble, 1),
            b'w' => (Size::Wide, 1),
            b'T' => (Size::Own, 1),
            _ => (Size::Plain, 0),
        };
        self.at += len;
        size
    }

    /// Why the next unit is no conversion letter.
    #[cold]
    pub(super) fn no_conversion(&self) -> SyntaxError {
        self.error(match self.format.get(self.at).map(|&unit| unit.into() as u16) {
            None => Mistake::Unfinished,
            Some(unit) if unit == b'$'.into() => Mistake::Positional,
            Some(unit) => Mistake::UnknownConversion(unit),
        })
    }

    pub(super) fn error(&self, mistake: Mistake) -> SyntaxError {
        SyntaxError { mistake, position: self.start }
    }
}
