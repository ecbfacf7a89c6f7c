//! An `OutText` of a thunk. The body gets a wide one that has no buffer of its own: what is set there is
//! converted at once, and set in the caller's. So the body learns the narrow lengths, and of any cut.

use super::super::boundary::Fault;
use super::narrowed;
use crate::error::{ERROR_NO_UNICODE_TRANSLATION, Win32Error};
use crate::interop::out_text::{Converter, Lengths, OutText};

pub struct Narrowing<'a, 'buffer> {
    narrow: &'a mut OutText<'buffer, u8>,
    /// Whether the text that was last set did convert.
    conversion: Result<(), Fault>,
}

impl<'a, 'buffer> Narrowing<'a, 'buffer> {
    pub fn new(narrow: &'a mut OutText<'buffer, u8>) -> Self {
        Self { narrow, conversion: Ok(()) }
    }

    /// What the body is given.
    pub fn wide(&mut self) -> OutText<'_, u16> {
        let room = self.narrow.room();
        OutText::through(self, room)
    }

    /// A cut is the body's to report, but it cannot be expected to know of a conversion.
    pub fn finish(&self) -> Result<(), Fault> {
        self.conversion
    }
}

impl Converter<u16> for Narrowing<'_, '_> {
    fn put(&mut self, text: &[u16], terminators: usize) -> (Result<(), Win32Error>, Lengths) {
        let bytes = narrowed(text);
        let outcome = self.narrow.put(bytes.as_deref().unwrap_or_default(), terminators);
        self.conversion = bytes.map(drop);
        let conversion = self.conversion.map_err(|_| ERROR_NO_UNICODE_TRANSLATION);
        (conversion.and(outcome), self.narrow.lengths())
    }
}
