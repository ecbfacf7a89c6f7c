//! Matches input against a format, storing each field in its target.
//!
//! That takes two passes over the format. [`check`] makes sure that it is well formed and suits the
//! targets, so a faulty format reads and stores nothing. [`follow`] then reads the input.

use tchar_core::grammar::scanf::{Conversion, Destination};

use super::set::with_set;
use super::text::TextField;
use super::{Input, Pattern, ScanArg, Target};
use crate::crt::ctype::is_space;
use crate::crt::stdio::printf::FormatError;
use crate::crt::stdio::printf::FormatErrorKind::{MissingArgument, WrongArgument};
use crate::crt::stdlib::number::{read_float, read_integer, skip_spaces};
use crate::encoding::{Locale, Unit};

/// Fails at the first fault of the format, or the first target that does not suit it.
pub(super) fn check<U: Unit>(
    format: Pattern<'_, U>,
    targets: &[ScanArg<'_>],
) -> Result<(), FormatError> {
    let mut index = 0;
    for conversion in format.conversions() {
        let Conversion { place, destination: Some(destination), .. } = conversion? else {
            continue;
        };
        let fault = |kind| Err(FormatError::new(kind, place.start));
        let Some(ScanArg(target)) = targets.get(index) else {
            return fault(MissingArgument { index });
        };
        if !target.suits(destination) {
            return fault(WrongArgument { index, expected: destination.description() });
        }
        index += 1;
    }
    Ok(())
}

/// The number of fields stored, or -1 if the input ended before the first. A fault in the format
/// or the targets is found before any input is read.
pub(crate) fn scan_from<U: Unit>(
    input: &mut impl Input<U>,
    format: Pattern<'_, U>,
    targets: &mut [ScanArg<'_>],
) -> Result<i32, FormatError> {
    check(format, targets)?;
    let input = &mut Counted { input, read: 0, limit: usize::MAX };
    let mut stored = 0;
    let matched = follow(input, format, targets, &mut stored).is_some();
    Ok(if !matched && stored == 0 && input.peek().is_none() { -1 } else { stored })
}

/// Input that counts what is read, for `%n`, and can end early, for the width in `%3d`.
struct Counted<'a, I> {
    input: &'a mut I,
    read: usize,
    /// The input seems to end when `read` reaches this.
    limit: usize,
}

impl<U: Unit, I: Input<U>> Input<U> for Counted<'_, I> {
    #[inline]
    fn peek(&mut self) -> Option<U> {
        if self.read < self.limit { self.input.peek() } else { None }
    }

    #[inline]
    fn advance(&mut self) {
        self.input.advance();
        self.read += 1;
    }
}

/// Reads by a format that has passed [`check`]. Like the functions below, it gives `None` where the
/// input does not match.
fn follow<U: Unit>(
    input: &mut Counted<'_, impl Input<U>>,
    format: Pattern<'_, U>,
    targets: &mut [ScanArg<'_>],
    stored: &mut i32,
) -> Option<()> {
    let mut targets = targets.iter_mut();
    let mut done = 0;
    for conversion in format.conversions().flatten() {
        expect(input, &format.text[done..conversion.place.start])?;
        let target = conversion.destination.and_then(|_| targets.next());
        let counts = target.is_some() && conversion.letter != b'n';
        convert(input, &conversion, format.text, target.map(|target| &mut target.0))?;
        *stored = stored.saturating_add(counts.into());
        done = conversion.place.end;
    }
    expect(input, &format.text[done..])
}

/// Reads the text between two conversions. White space matches any amount, and `%%` one `%`.
#[inline(always)]
fn expect<U: Unit>(input: &mut impl Input<U>, mut text: &[U]) -> Option<()> {
    while let Some(&unit) = text.first() {
        if is_space(unit, Locale::current()) {
            skip_spaces(input);
        } else {
            input.peek().filter(|&next| next == unit)?;
            input.advance();
        }
        text = &text[1 + usize::from(unit == b'%'.into())..];
    }
    Some(())
}

/// Reads one field. It has no `target` if its conversion has a `*`.
fn convert<U: Unit>(
    input: &mut Counted<'_, impl Input<U>>,
    conversion: &Conversion,
    format: &[U],
    target: Option<&mut Target<'_>>,
) -> Option<()> {
    let Conversion { letter, width, .. } = *conversion;
    let bits = match letter {
        b'c' | b'C' => return TextField::characters(width).read(input, target),
        b's' | b'S' => {
            skip_spaces(input);
            // Any white space is skipped, but only that of ASCII ends the field.
            let is_in_word = |unit: U| !matches!(unit.into(), 9..=13 | 32);
            return TextField::string(width, &is_in_word).read(input, target);
        }
        b'[' => {
            return with_set(conversion.members(format), |is_in_set| {
                TextField::string(width, is_in_set).read(input, target)
            });
        }
        b'n' => input.read as u64,
        _ => {
            skip_spaces(input);
            input.limit = input.read.saturating_add(width.unwrap_or(usize::MAX));
            let bits = number(input, conversion);
            input.limit = usize::MAX;
            bits?
        }
    };
    if let Some(target) = target {
        target.store(bits);
    }
    Some(())
}

/// The bits of a number. As in C an integer is clamped to 64 bits, and the target takes the low ones.
fn number<U: Unit>(input: &mut impl Input<U>, conversion: &Conversion) -> Option<u64> {
    let (base, is_signed) = match conversion.letter {
        b'd' => (10, true),
        b'i' => (0, true),
        b'o' => (8, false),
        b'u' => (10, false),
        b'x' | b'X' | b'p' => (16, false),
        _ => {
            let float = match conversion.destination {
                Some(Destination::Single) => read_float::<f32, U>(input),
                _ => read_float::<f64, U>(input),
            };
            // What was read beyond a number cannot be put back, so `1e+x` does not match.
            return float.filter(|float| float.excess == 0).map(|float| float.bits);
        }
    };
    let integer = read_integer(input, base)?;
    Some(if is_signed { integer.signed(64).0 as u64 } else { integer.unsigned(64).0 })
}
