//! The printf parser. The macros run it on literal formats, and the engine on all others.

use super::cursor::{Cursor, Size};
use super::{Mistake, SyntaxError, Unit};

/// One `%[flags][width][.precision][size]letter`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Directive {
    /// The index of the `%`.
    pub start: usize,
    /// The index after the letter.
    pub end: usize,
    /// Any of `-+ #0`.
    pub flags: Flags,
    /// The least length of the field.
    pub width: Amount,
    /// The number of digits, or the greatest length of text.
    pub precision: Amount,
    /// The prefix of the letter.
    pub size: Size,
    /// The conversion.
    pub letter: u8,
    /// What the fields above come to.
    pub kind: Kind,
}

/// The commonest directives, which the runtime prints by a short way. The numbers may be padded with
/// zeros to a width of ten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `%s`
    Text,
    /// `%d`, `%i`, `%ld` or `%li`
    Signed,
    /// `%u`, `%lu` or `%zu`
    Unsigned,
    Other,
}

/// A set of a directive's flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flags(pub u8);

impl Flags {
    pub const LEFT: Self = Self(1);
    pub const PLUS: Self = Self(2);
    pub const SPACE: Self = Self(4);
    pub const ALTERNATE: Self = Self(8);
    pub const ZERO: Self = Self(16);
    /// No format can ask for it: `#` gives zero a `0x` too.
    pub const PREFIX_ZERO: Self = Self(32);

    #[inline]
    pub const fn has(self, flag: Self) -> bool {
        self.0 & flag.0 != 0
    }

    #[inline]
    pub const fn with(self, flag: Self) -> Self {
        Self(self.0 | flag.0)
    }

    #[inline]
    pub const fn without(self, flag: Self) -> Self {
        Self(self.0 & !flag.0)
    }
}

/// A width or a precision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Amount {
    /// Not written.
    Unset,
    /// Written as digits.
    Fixed(u32),
    /// Written as `*`.
    Argument,
}

/// What a directive takes from the arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    /// The integer of a `*`.
    Amount,
    /// An integer of at most 32 bits.
    Integer32,
    /// Any integer.
    Integer,
    /// `f32` or `f64`.
    Float,
    /// A character.
    Character,
    /// Narrow text or a Rust string.
    NarrowText,
    /// Wide text or a Rust string.
    WideText,
    /// A raw pointer or an address.
    Pointer,
}

impl Operand {
    pub const fn description(self) -> &'static str {
        match self {
            Self::Amount => "an integer that fits an `i32`, for the `*`",
            Self::Integer32 => {
                "an integer of at most 32 bits (`%lld` takes 64 bits, and `%zu` a `usize`)"
            }
            Self::Integer => "an integer",
            Self::Float => "an `f64` or `f32`",
            Self::Character => "a character",
            Self::NarrowText => "narrow text or a Rust string (`%ls` takes wide text)",
            Self::WideText => "wide text or a Rust string (`%hs` takes narrow text)",
            Self::Pointer => "a raw pointer or a `usize`",
        }
    }
}

impl Directive {
    /// No flags, width, precision or size. The macros spell out only how a directive differs from it.
    pub const PLAIN: Self = Self {
        start: 0,
        end: 0,
        flags: Flags(0),
        width: Amount::Unset,
        precision: Amount::Unset,
        size: Size::Plain,
        letter: b'%',
        kind: Kind::Other,
    };

    #[inline]
    fn find_kind(&self) -> Kind {
        let is_bare = self.flags.0 == 0 && self.width == Amount::Unset;
        let is_zero_padded =
            self.flags == Flags::ZERO && matches!(self.width, Amount::Fixed(..=10));
        match (self.letter, self.size) {
            _ if self.precision != Amount::Unset => Kind::Other,
            (b's', Size::Plain) if is_bare => Kind::Text,
            _ if !is_bare && !is_zero_padded => Kind::Other,
            (b'd' | b'i', Size::Plain | Size::Long) => Kind::Signed,
            (b'u', Size::Plain | Size::Long | Size::Pointer) => Kind::Unsigned,
            _ => Kind::Other,
        }
    }

    /// Whether it prints text or a character of another width than the format's.
    #[inline]
    pub const fn has_other_width(&self, format_is_wide: bool) -> bool {
        matches!(self.letter, b'c' | b'C' | b's' | b'S')
            && self.size.is_wide(self.letter, format_is_wide) != format_is_wide
    }

    /// What the letter prints, which for `%%` is no argument.
    #[inline]
    pub const fn operand(&self, format_is_wide: bool) -> Option<Operand> {
        Some(match self.letter {
            b'%' => return None,
            b'd' | b'i' | b'o' | b'u' | b'x' | b'X' => match self.size {
                Size::Bits64 | Size::Pointer => Operand::Integer,
                _ => Operand::Integer32,
            },
            b'c' | b'C' => Operand::Character,
            b's' | b'S' if self.size.is_wide(self.letter, format_is_wide) => Operand::WideText,
            b's' | b'S' => Operand::NarrowText,
            b'p' => Operand::Pointer,
            _ => Operand::Float,
        })
    }

    #[inline]
    fn parse<U: Unit>(format: &[U], start: usize) -> Result<Self, SyntaxError> {
        let mut cursor = Cursor::after_percent(format, start);
        let mut flags = Flags(0);
        loop {
            flags = flags.with(match cursor.peek() {
                b'-' => Flags::LEFT,
                b'+' => Flags::PLUS,
                b' ' => Flags::SPACE,
                b'#' => Flags::ALTERNATE,
                b'0' => Flags::ZERO,
                _ => break,
            });
            cursor.at += 1;
        }
        let width = amount(&mut cursor, Amount::Unset)?;
        let precision =
            if cursor.take(b'.') { amount(&mut cursor, Amount::Fixed(0))? } else { Amount::Unset };
        let size = cursor.size();
        let letter = cursor.peek();
        match letter {
            b'd' | b'i' | b'o' | b'u' | b'x' | b'X' => {
                if matches!(size, Size::LongDouble | Size::Wide | Size::Own) {
                    return Err(cursor.error(Mistake::InvalidSize));
                }
            }
            b'a' | b'A' | b'e' | b'E' | b'f' | b'F' | b'g' | b'G' => {}
            b'c' | b'C' | b's' | b'S' | b'p' => {}
            b'%' if cursor.at == start + 1 => {}
            b'n' => return Err(cursor.error(Mistake::WritesCount)),
            _ => return Err(cursor.no_conversion()),
        }
        let directive = Self {
            start,
            end: cursor.at + 1,
            flags,
            width,
            precision,
            size,
            letter,
            kind: Kind::Other,
        };
        Ok(Self { kind: directive.find_kind(), ..directive })
    }
}

#[inline]
fn amount<U: Unit>(cursor: &mut Cursor<'_, U>, default: Amount) -> Result<Amount, SyntaxError> {
    if cursor.take(b'*') {
        return Ok(Amount::Argument);
    }
    Ok(cursor.number()?.map_or(default, Amount::Fixed))
}

/// The directives of a format, up to and including the first that is wrong.
pub struct Directives<'a, U> {
    format: &'a [U],
    at: usize,
}

impl<'a, U: Unit> Directives<'a, U> {
    /// `format` is without its terminator.
    #[inline]
    pub fn new(format: &'a [U]) -> Self {
        Self::starting_at(format, 0)
    }

    /// Those from the end of an earlier one on.
    #[inline]
    pub fn starting_at(format: &'a [U], at: usize) -> Self {
        Self { format, at }
    }
}

impl<U: Unit> Iterator for Directives<'_, U> {
    type Item = Result<Directive, SyntaxError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        // No page has `%` as a trail byte.
        let distance = self.format[self.at..].iter().position(|&unit| unit == U::from(b'%'))?;
        let directive = Directive::parse(self.format, self.at + distance);
        self.at = directive.as_ref().map_or(self.format.len(), |directive| directive.end);
        Some(directive)
    }
}
