//! What can be wrong with a printf or scanf format, or with its arguments.

use core::fmt;

use tchar_core::grammar::{Mistake, SyntaxError};

use crate::encoding::TextErrorKind;
use crate::error::{EILSEQ, EINVAL, Errno};

/// What is wrong with a printf or scanf format or its arguments, and where.
///
/// [`check_printf_format`](crate::check_printf_format) has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FormatError {
    kind: FormatErrorKind,
    position: usize,
}

/// What is wrong with the directive at a [`FormatError`]'s position. Arguments count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FormatErrorKind {
    /// The format ends inside the directive.
    Unfinished,
    /// A scan set has no closing `]`.
    UnclosedSet,
    /// This unit stands where the conversion letter should.
    UnknownConversion(u16),
    /// The size prefix does not go with the conversion, as in `%Ld`.
    InvalidSize,
    /// A width or precision above `i32::MAX`, or a scanf width of zero.
    InvalidAmount,
    /// printf's `%n`, which writes through an argument.
    WritesCount,
    /// A directive that numbers its argument, as in `%1$s`.
    Positional,
    /// There are too few arguments.
    MissingArgument {
        /// The first one that is missing.
        index: usize,
    },
    /// The argument is not of a type that the directive takes.
    WrongArgument {
        /// Which one.
        index: usize,
        /// What the directive takes, in plain words.
        expected: &'static str,
    },
    /// Text or a character cannot be converted to the format's width.
    Text(TextErrorKind),
    /// The output is longer than `i32::MAX` units and no buffer cuts it short, or it is over
    /// the limit of `append_format!` or of `format_message`.
    TooLong,
}

impl FormatError {
    pub(crate) const fn new(kind: FormatErrorKind, position: usize) -> Self {
        Self { kind, position }
    }

    pub(crate) const fn of_syntax(error: SyntaxError) -> Self {
        let kind = match error.mistake {
            Mistake::Unfinished => FormatErrorKind::Unfinished,
            Mistake::UnclosedSet => FormatErrorKind::UnclosedSet,
            Mistake::UnknownConversion(unit) => FormatErrorKind::UnknownConversion(unit),
            Mistake::InvalidSize => FormatErrorKind::InvalidSize,
            Mistake::InvalidAmount => FormatErrorKind::InvalidAmount,
            Mistake::WritesCount => FormatErrorKind::WritesCount,
            Mistake::Positional => FormatErrorKind::Positional,
        };
        Self::new(kind, error.position)
    }

    /// What is wrong.
    pub const fn kind(&self) -> FormatErrorKind {
        self.kind
    }

    /// The index of the directive's `%` in the format, in units. For
    /// [`TooLong`](FormatErrorKind::TooLong) it is the format's length.
    pub const fn position(&self) -> usize {
        self.position
    }
}

impl fmt::Display for FormatErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Unfinished => Mistake::Unfinished.fmt(f),
            Self::UnclosedSet => Mistake::UnclosedSet.fmt(f),
            Self::UnknownConversion(unit) => Mistake::UnknownConversion(unit).fmt(f),
            Self::InvalidSize => Mistake::InvalidSize.fmt(f),
            Self::InvalidAmount => Mistake::InvalidAmount.fmt(f),
            Self::WritesCount => Mistake::WritesCount.fmt(f),
            Self::Positional => Mistake::Positional.fmt(f),
            Self::MissingArgument { index } => write!(f, "argument {} is missing", index + 1),
            Self::WrongArgument { index, expected } => {
                write!(f, "argument {} must be {expected}", index + 1)
            }
            Self::Text(fault) => write!(f, "the argument cannot be converted: {fault}"),
            Self::TooLong => f.write_str(
                "the output is too long: printf stops at 2147483647 units, and `format_message` at \
                 1048576; widths and precisions may add 1048576 to a string",
            ),
        }
    }
}

impl fmt::Display for FormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at index {} of the format: {}", self.position, self.kind)
    }
}

impl core::error::Error for FormatError {}

impl From<FormatError> for Errno {
    /// `EILSEQ` for text that cannot be converted, else `EINVAL`.
    fn from(error: FormatError) -> Self {
        if matches!(error.kind, FormatErrorKind::Text(_)) { EILSEQ } else { EINVAL }
    }
}

#[cfg(feature = "std")]
impl From<FormatError> for std::io::Error {
    fn from(error: FormatError) -> Self {
        let kind = match error.kind {
            FormatErrorKind::Text(_) => std::io::ErrorKind::InvalidData,
            _ => std::io::ErrorKind::InvalidInput,
        };
        Self::new(kind, error)
    }
}
