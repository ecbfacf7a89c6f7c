//! Printing to a destination that grows, in constant memory.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::print::{countable, print_into, print_through};
use super::{Format, FormatError, FormatErrorKind, va_list};
use crate::encoding::{ByWidth, Unit};

/// The most units that are certain to reach a sink in one write.
const SCRATCH: usize = 512;

/// The most memory, in units, that a format may claim by its own say. It may come from a file, and ask
/// for any width.
pub(crate) const LARGEST_CLAIM: usize = 1 << 20;

/// A destination without a size, such as a stream.
pub(crate) trait Sink<U> {
    type Error: From<FormatError>;

    /// Whether it can take the half of a surrogate pair that a precision leaves in C. A stream
    /// could not convert that, so it gets neither half.
    const TAKES_HALF_PAIRS: bool = false;

    /// The most spaces and zeros that the widths and precisions of one call may add.
    const MOST_PADDING: usize = usize::MAX;

    fn write(&mut self, units: &[U]) -> Result<(), Self::Error>;
}

impl<U: Unit> Sink<U> for Vec<U> {
    type Error = FormatError;

    const TAKES_HALF_PAIRS: bool = true;
    const MOST_PADDING: usize = LARGEST_CLAIM;

    fn write(&mut self, units: &[U]) -> Result<(), FormatError> {
        self.extend_from_slice(units);
        Ok(())
    }
}

/// Prints to `sink` in constant memory, and returns the length. A fault in the format or the
/// arguments is found before the first write, and short output is a single write.
pub(crate) fn print_to<U: Unit, S: Sink<U>>(
    sink: &mut S,
    mut format: Format<'_, U>,
    args: va_list<'_>,
) -> Result<usize, S::Error> {
    format.manner.keeps_pairs_whole = !S::TAKES_HALF_PAIRS;
    let mut scratch = [U::NUL; SCRATCH];
    let first = print_into(&mut scratch, format, args)?;
    if !first.is_cut() {
        return sink.write(&scratch[..first.written]).map(|()| first.needed);
    }
    countable(first.needed, format)?;
    if first.needed > S::MOST_PADDING && padding(format, args)? > S::MOST_PADDING {
        return Err(FormatError::new(FormatErrorKind::TooLong, format.text().len()).into());
    }
    print_in_parts(sink, &mut scratch, format, args).map(|()| first.needed)
}

/// It prints into no buffer, so that all the padding is counted.
#[cold]
fn padding<U: Unit>(format: Format<'_, U>, args: va_list<'_>) -> Result<usize, FormatError> {
    Ok(print_into(&mut [], format, args)?.padding)
}

#[cold]
fn print_in_parts<U: Unit, S: Sink<U>>(
    sink: &mut S,
    scratch: &mut [U],
    format: Format<'_, U>,
    args: va_list<'_>,
) -> Result<(), S::Error> {
    let mut result = Ok(());
    let mut drain = |units: ByWidth<&[u8], &[u16]>| {
        let units = match units {
            ByWidth::Narrow(units) => U::if_same_width(units),
            ByWidth::Wide(units) => U::if_same_width(units),
        };
        result = sink.write(units.expect("the scratch is made of `U`"));
        if result.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    print_through(scratch, Some(&mut drain), format, args)?;
    result
}
