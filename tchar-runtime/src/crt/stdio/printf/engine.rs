//! Walks a format, pairing each directive with its arguments.

use tchar_core::grammar::printf::{Amount, Directive, Flags, Operand};

use super::field::Field;
use super::format::Manner;
use super::optional::Optional;
use super::output::{Output, OutputUnit};
use super::{FormatError, FormatErrorKind, Value, integer, shortcut, string, va_list};

/// Prints the format. After an error the output holds what came before it.
pub(super) fn run<U: OutputUnit>(
    out: &mut Output<'_, U>,
    text: &[U],
    manner: &Manner,
    args: va_list<'_>,
) -> Result<(), FormatError> {
    let mut arguments = Arguments { list: args, taken: 0 };
    // A literal was parsed at compile time. Any other format is parsed here, on the way.
    let mut literal = manner.directives.map(<[Directive]>::iter);
    let mut printed = 0;
    loop {
        let parsed;
        let directive = if let Some(directives) = &mut literal {
            let Some(directive) = directives.next() else { break };
            directive
        } else {
            let Some(directive) = (manner.optional.parse)(U::by_width(text), printed) else {
                break;
            };
            parsed = directive.map_err(FormatError::of_syntax)?;
            &parsed
        };
        out.write(&text[printed..directive.start]);
        printed = directive.end;
        if let Some(next) = args.get(arguments.taken)
            && let Some(len) = shortcut::write(out.room(), directive, &next.0)
        {
            out.advance(len);
            arguments.taken += 1;
        } else {
            write_directive(out, directive, &mut arguments, manner)
                .map_err(|kind| FormatError::new(kind, directive.start))?;
        }
    }
    out.write(&text[printed..]);
    Ok(())
}

struct Arguments<'a> {
    list: va_list<'a>,
    taken: usize,
}

impl<'a> Arguments<'a> {
    #[inline(always)]
    fn next(&mut self) -> Result<&'a Value<'a>, FormatErrorKind> {
        let index = self.taken;
        self.taken += 1;
        Ok(&self.list.get(index).ok_or(FormatErrorKind::MissingArgument { index })?.0)
    }

    /// The error that the last argument taken is not `expected`.
    #[cold]
    fn mismatch(&self, expected: Operand) -> FormatErrorKind {
        FormatErrorKind::WrongArgument { index: self.taken - 1, expected: expected.description() }
    }

    /// The value of a `*`. Lengths are `usize` in Rust, so any integer that fits is taken.
    fn amount(&mut self) -> Result<i32, FormatErrorKind> {
        match *self.next()? {
            Value::Integer32(amount) => Some(amount as i32),
            Value::SignedByte(amount) => Some(amount.into()),
            Value::Integer64(amount) => amount.try_into().ok(),
            Value::Isize(amount) => amount.try_into().ok(),
            Value::Usize(amount) => amount.try_into().ok(),
            _ => None,
        }
        .ok_or_else(|| self.mismatch(Operand::Amount))
    }

    #[inline(always)]
    fn field(&mut self, directive: &Directive) -> Result<Field, FormatErrorKind> {
        let mut flags = directive.flags;
        let width = match directive.width {
            Amount::Unset => 0,
            Amount::Fixed(width) => width as usize,
            Amount::Argument => {
                let width = self.amount()?;
                if width < 0 {
                    flags = flags.with(Flags::LEFT);
                }
                width.unsigned_abs() as usize
            }
        };
        let precision = match directive.precision {
            Amount::Unset => None,
            Amount::Fixed(precision) => Some(precision as usize),
            Amount::Argument => usize::try_from(self.amount()?).ok(),
        };
        Ok(Field { flags, width, precision })
    }
}

#[inline(always)]
fn write_directive<U: OutputUnit>(
    out: &mut Output<'_, U>,
    directive: &Directive,
    arguments: &mut Arguments<'_>,
    manner: &Manner,
) -> Result<(), FormatErrorKind> {
    let letter = directive.letter;
    let Some(operand) = directive.operand(U::WIDE) else {
        out.push(b'%');
        return Ok(());
    };
    let field = arguments.field(directive)?;
    let value = arguments.next()?;
    if let Some((value, bits)) = as_integer(value, operand, directive) {
        let field = if manner.as_wsprintf { field.for_wsprintf(letter) } else { field };
        integer::write_integer(out, field, letter, bits, value);
        return Ok(());
    }
    let Optional { character, other_character, other_text, .. } = manner.optional;
    let is_own_width = || !directive.has_other_width(U::WIDE);
    let converted = match (operand, *value) {
        (Operand::NarrowText, Value::Narrow(text)) if !U::WIDE => {
            Some(string::write_text(out, field, text, manner))
        }
        (Operand::WideText, Value::Wide(text)) if U::WIDE => {
            Some(string::write_text(out, field, text, manner))
        }
        (Operand::NarrowText, Value::Narrow(_)) | (Operand::WideText, Value::Wide(_)) => {
            other_text(U::any(out), field, value)
        }
        (Operand::NarrowText | Operand::WideText, Value::Str(text)) => {
            (text.write)(U::any(out), field, value)
                .or_else(|| other_text(U::any(out), field, value))
        }
        (Operand::NarrowText | Operand::WideText, Value::Null) => {
            string::write_ascii(out, field, b"(null)");
            Some(Ok(()))
        }
        (Operand::Character, _) if is_own_width() => character(U::any(out), field, value),
        (Operand::Character, _) => other_character(U::any(out), field, value),
        (Operand::Float, Value::Float(value)) => {
            value.write(U::any(out), field, letter);
            Some(Ok(()))
        }
        (Operand::Pointer, _) => as_address(value).map(|address| {
            integer::write_pointer(out, field, address);
            Ok(())
        }),
        _ => None,
    };
    converted.ok_or_else(|| arguments.mismatch(operand))?.map_err(FormatErrorKind::Text)
}

fn as_address(value: &Value<'_>) -> Option<usize> {
    match *value {
        Value::Pointer(address) | Value::Usize(address) => Some(address),
        Value::Isize(address) => Some(address.cast_unsigned()),
        _ => None,
    }
}

/// The value and how many of its bits to print, if it is an integer that the directive takes.
#[inline(always)]
fn as_integer(value: &Value<'_>, operand: Operand, directive: &Directive) -> Option<(i64, u32)> {
    let value = match (operand, *value) {
        (Operand::Integer32 | Operand::Integer, Value::Integer32(value)) => value,
        (Operand::Integer32 | Operand::Integer, Value::SignedByte(value)) => value.into(),
        (Operand::Integer, Value::Isize(value)) => value as i64,
        (Operand::Integer, Value::Usize(value)) => value as i64,
        // So `%zu` loses nothing on a 32-bit target.
        (Operand::Integer, Value::Integer64(value)) => return Some((value, u64::BITS)),
        // C's lengths are `int`, and a translated format cannot be edited to say `%zu`.
        (Operand::Integer32, Value::Isize(value)) => fitting(value as i64, directive)?,
        (Operand::Integer32, Value::Usize(value)) => fitting(value.try_into().ok()?, directive)?,
        _ => return None,
    };
    Some((value, directive.size.bits()))
}

/// `value`, if the directive prints it as it is.
fn fitting(value: i64, directive: &Directive) -> Option<i64> {
    let values = 1 << directive.size.bits();
    let least = if matches!(directive.letter, b'd' | b'i') { -values / 2 } else { 0 };
    (least..least + values).contains(&value).then_some(value)
}
