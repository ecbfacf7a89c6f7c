//! The fields of `%s`, `%[...]` and `%c`, and their conversion to the target's width.

use super::{Input, Target};
use crate::crt::stdio::printf::encode;
use crate::encoding::{ByWidth, Encoded, LONGEST_CHARACTER, Locale, Unit, first_scalar};

/// What a field of text is made of.
pub(super) struct TextField<'a, U> {
    /// The field ends before the first unit that this refuses.
    accepts: &'a dyn Fn(U) -> bool,
    /// The most that is read: units, or characters if the target has the other width.
    width: usize,
    /// `%s` and a set take any length and get a terminator; `%c` takes exactly its width.
    is_string: bool,
}

impl<'a, U: Unit> TextField<'a, U> {
    pub(super) fn string(width: Option<usize>, accepts: &'a dyn Fn(U) -> bool) -> Self {
        Self { accepts, width: width.unwrap_or(usize::MAX), is_string: true }
    }

    pub(super) fn characters(width: Option<usize>) -> Self {
        Self { accepts: &|_| true, width: width.unwrap_or(1), is_string: false }
    }

    /// Reads the field into `target`, or past it if there is none. `None` if it does not match.
    pub(super) fn read(
        &self,
        input: &mut impl Input<U>,
        target: Option<&mut Target<'_>>,
    ) -> Option<()> {
        match target.and_then(Target::buffer) {
            Some(ByWidth::Narrow(buffer)) => self.store(input, buffer),
            Some(ByWidth::Wide(buffer)) => self.store(input, buffer),
            None => {
                let skipped = (0..self.width).map_while(|_| self.next_unit(input)).count();
                self.is_complete(skipped).then_some(())
            }
        }
    }

    /// A field that does not fit or cannot be converted leaves the empty string.
    fn store<To: Unit>(&self, input: &mut impl Input<U>, buffer: &mut [To]) -> Option<()> {
        let room = buffer.len().checked_sub(usize::from(self.is_string))?;
        let mut count = 0;
        let mut len = 0;
        while count < self.width
            && let Some(first) = self.next_unit(input)
        {
            let stored = converted::<U, To>(first, input).and_then(|character| {
                let units = character.as_slice();
                buffer[len..room].get_mut(..units.len())?.copy_from_slice(units);
                Some(units.len())
            });
            let Some(stored) = stored else {
                *buffer.first_mut()? = To::NUL;
                return None;
            };
            count += 1;
            len += stored;
        }
        self.is_complete(count).then_some(())?;
        if self.is_string {
            buffer[len] = To::NUL;
        }
        Some(())
    }

    fn is_complete(&self, count: usize) -> bool {
        if self.is_string { count > 0 } else { count == self.width }
    }

    fn next_unit(&self, input: &mut impl Input<U>) -> Option<U> {
        let unit = input.peek().filter(|&unit| (self.accepts)(unit))?;
        input.advance();
        Some(unit)
    }
}

/// `first` in the target's width. For the other width, the rest of its character is read too.
fn converted<U: Unit, To: Unit>(first: U, input: &mut impl Input<U>) -> Option<Encoded<To>> {
    if U::WIDE == To::WIDE || first.into() < 0x80 {
        return Some(Encoded::new(&[To::truncate(first.into())]));
    }
    let page = Locale::current().conversion_page();
    let mut units = [first; LONGEST_CHARACTER];
    for len in 1..=units.len() {
        if len > 1 {
            units[len - 1] = input.peek()?;
            input.advance();
        }
        let character = match U::by_width(&units[..len]) {
            ByWidth::Narrow(bytes) => page.decode_first(bytes).0,
            ByWidth::Wide(units) => first_scalar(units).0,
        };
        if let Some(character) = character {
            return encode(character, page).ok();
        }
    }
    None
}
