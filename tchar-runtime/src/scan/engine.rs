//! Matches input against a format, storing each field in its target.

use super::pattern::{Conversion, Destination, Step, Steps};
use super::set::Set;
use super::text::TextField;
use super::{Input, ScanArg, Target};
use crate::ctype::is_space;
use crate::format::{Format, FormatError, FormatErrorKind};
use crate::locale::Locale;
use crate::number::{read_float, read_integer, skip_spaces};
use crate::unit::Unit;

/// Fails at the first fault of the format, or the first target that does not suit it.
pub(super) fn check<U: Unit>(
    format: Format<'_, U>,
    targets: &[ScanArg<'_>],
) -> Result<(), FormatError> {
    let mut index = 0;
    for step in Steps::new(format.text(), U::WIDE) {
        let Step::Conversion(Conversion { place, destination: Some(destination), .. }) = step?
        else {
            continue;
        };
        let fault = match targets.get(index) {
            None => FormatErrorKind::MissingArgument { index },
            Some(ScanArg(target)) if !target.suits(destination) => {
                FormatErrorKind::WrongArgument { index, expected: destination.description() }
            }
            Some(_) => {
                index += 1;
                continue;
            }
        };
        return Err(FormatError::new(fault, place.start));
    }
    Ok(())
}

/// The number of fields stored, or -1 if the input ended before the first. A fault in the format
/// or the targets is found before any input is read.
pub(crate) fn scan_from<U: Unit>(
    input: &mut impl Input<U>,
    format: Format<'_, U>,
    targets: &mut [ScanArg<'_>],
) -> Result<i32, FormatError> {
    check(format, targets)?;
    let mut scanner = Scanner { input, read: 0, limit: usize::MAX };
    let (mut targets, mut stored) = (targets.iter_mut(), 0_i32);
    for step in Steps::new(format.text(), U::WIDE) {
        let matched = match step? {
            Step::Unit(unit) => scanner.expect(unit),
            Step::Conversion(conversion) => {
                let target = conversion.destination.and_then(|_| targets.next());
                let counts = target.is_some() && conversion.letter != b'n';
                let target = target.map(|target| &mut target.0);
                let matched = scanner.convert(&conversion, format.text(), target).is_some();
                stored = stored.saturating_add(i32::from(matched && counts));
                matched
            }
        };
        if !matched {
            return Ok(if stored == 0 && scanner.input.peek().is_none() { -1 } else { stored });
        }
    }
    Ok(stored)
}

/// Input that is counted, and that ends early where a number's width does.
struct Scanner<'a, I> {
    input: &'a mut I,
    read: usize,
    limit: usize,
}

impl<U: Unit, I: Input<U>> Input<U> for Scanner<'_, I> {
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

impl<I> Scanner<'_, I> {
    fn expect<U: Unit>(&mut self, unit: U) -> bool
    where
        I: Input<U>,
    {
        if is_space(unit, Locale::current()) {
            skip_spaces(self);
            return true;
        }
        let matches = self.peek() == Some(unit);
        if matches {
            self.advance();
        }
        matches
    }

    fn convert<U: Unit>(
        &mut self,
        conversion: &Conversion,
        format: &[U],
        target: Option<&mut Target<'_>>,
    ) -> Option<()>
    where
        I: Input<U>,
    {
        let Conversion { letter, width, .. } = *conversion;
        let bits = match letter {
            b'c' | b'C' => return TextField::characters(width).read(self, target),
            b's' | b'S' => {
                skip_spaces(self);
                // Any white space is skipped, but only that of ASCII ends the field.
                let is_in_word = |unit: U| !matches!(unit.into(), 9..=13 | 32);
                return TextField::string(width, &is_in_word).read(self, target);
            }
            b'[' => {
                return Set::with(&format[conversion.set.clone()], |set| {
                    TextField::string(width, &|unit| set.contains(unit)).read(self, target)
                });
            }
            b'n' => self.read as u64,
            _ => {
                skip_spaces(self);
                self.limit = self.read.saturating_add(width.unwrap_or(usize::MAX));
                let bits = number(self, conversion);
                self.limit = usize::MAX;
                bits?
            }
        };
        if let Some(target) = target {
            target.store(bits);
        }
        Some(())
    }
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
