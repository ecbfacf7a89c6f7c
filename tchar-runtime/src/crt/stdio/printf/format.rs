//! A format, and the manner in which a routine prints it.

use tchar_core::grammar::Parsed;
use tchar_core::grammar::printf::{Amount, Directive};

use super::optional::Optional;
use super::{Value, va_list};
use crate::encoding::Unit;
use crate::text::Text;

/// The text of a format, with all else that the engine needs to know.
#[derive(Clone, Copy)]
pub(crate) struct Format<'a, U> {
    pub(super) text: &'a [U],
    pub(super) manner: Manner,
}

/// What is the same in either width.
#[derive(Clone, Copy)]
pub(super) struct Manner {
    /// Those of a literal.
    pub(super) directives: Option<&'static [Directive]>,
    pub(super) optional: &'static Optional,
    /// Whether integers are laid out as by user32 and shlwapi.
    pub(super) as_wsprintf: bool,
    /// Whether a precision leaves out a surrogate pair that C would cut in half.
    pub(super) keeps_pairs_whole: bool,
}

/// More than the sign, the prefix and the digits of any integer, or the units of any character.
const LONGEST_SCALAR: usize = 32;

impl<'a, U: Unit> Format<'a, U> {
    #[inline(always)]
    pub(crate) fn of(format: &'a (impl Text<U> + ?Sized)) -> Self {
        let (directives, optional) = match format.parsed() {
            Parsed::Printf { directives, has_characters, has_other_width } => {
                (Some(directives), Optional::of_literal::<U>(has_characters, has_other_width))
            }
            _ => (None, Optional::all::<U>()),
        };
        let manner = Manner { directives, optional, as_wsprintf: false, keeps_pairs_whole: false };
        Self { text: format.source().text(), manner }
    }

    #[inline]
    pub(crate) fn for_wsprintf(mut self) -> Self {
        self.manner.as_wsprintf = true;
        self
    }

    #[inline]
    pub(crate) fn text(self) -> &'a [U] {
        self.text
    }

    /// A length that the output cannot exceed, where one is quicker to find than the output.
    #[inline]
    pub(super) fn longest_output(self, args: va_list<'_>) -> Option<usize> {
        let fixed = |amount| match amount {
            Amount::Unset => Some(0),
            Amount::Fixed(amount) => Some(amount as usize),
            Amount::Argument => None,
        };
        let mut longest = self.text.len();
        for directive in self.manner.directives? {
            longest = longest.checked_add(fixed(directive.width)? + fixed(directive.precision)?)?;
        }
        for argument in args {
            longest = longest.checked_add(match argument.0 {
                Value::Narrow(text) if !U::WIDE => text.text().len(),
                Value::Wide(text) if U::WIDE => text.text().len(),
                Value::Narrow(_) | Value::Wide(_) | Value::Str(_) | Value::Float(_) => return None,
                _ => LONGEST_SCALAR,
            })?;
        }
        Some(longest)
    }
}
