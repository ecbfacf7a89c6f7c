//! Command lines, by the rules of Microsoft's C runtime.

mod join;
mod split;

pub use join::{CommandLineError, join_command_line};
pub use split::{split_arguments, split_command_line};

use crate::encoding::{Charset, Unit};

/// What a character means on a command line.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Blank,
    Quote,
    Backslash,
    Plain,
}

/// The characters of a text, each with its role. Narrow text is read in the active page in SBCS
/// mode too, as the C runtime reads it: a trail byte that looks like `\` escapes nothing.
#[derive(Clone)]
struct Characters<'a, U: Unit> {
    rest: &'a [U],
    chars: U::Chars,
}

impl<'a, U: Unit> Characters<'a, U> {
    fn new(text: &'a [U]) -> Self {
        Self { rest: text, chars: U::Chars::active() }
    }

    /// Steps over the next character if it has this role.
    fn take_one(&mut self, role: Role) -> bool {
        match self.rest {
            [unit, rest @ ..] if role_of(*unit) == role => self.rest = rest,
            _ => return false,
        }
        true
    }

    /// Steps over the next characters that have this role, and counts them.
    fn take_run(&mut self, role: Role) -> usize {
        core::iter::from_fn(|| self.take_one(role).then_some(())).count()
    }

    /// Whether the text ends in a lead byte, which would take whatever followed as its trail.
    fn ends_inside_a_character(self) -> bool {
        let chars = self.chars;
        matches!(self.last(), Some((_, &[unit])) if chars.is_lead(unit))
    }
}

impl<'a, U: Unit> Iterator for Characters<'a, U> {
    type Item = (Role, &'a [U]);

    fn next(&mut self) -> Option<Self::Item> {
        let role = role_of(*self.rest.first()?);
        let len = self.chars.char_len(self.rest);
        Some((role, self.rest.split_off(..len)?))
    }
}

/// The role of the character that starts with `unit`.
fn role_of<U: Unit>(unit: U) -> Role {
    match u8::try_from(unit.into()) {
        Ok(b' ' | b'\t') => Role::Blank,
        Ok(b'"') => Role::Quote,
        Ok(b'\\') => Role::Backslash,
        _ => Role::Plain,
    }
}
