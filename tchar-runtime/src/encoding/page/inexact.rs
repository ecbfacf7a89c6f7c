//! The mappings that lose or invent something, from the page's tables or from the system.

pub(crate) use tchar_core::pages::inexact::{DEFAULT_BYTE, compose, decompose};

use super::CodePage;
use crate::encoding::Encoded;
use crate::sys;

impl CodePage {
    /// What Windows makes of a character's `bytes` that the page does not assign.
    pub(crate) fn stand_in(self, bytes: &[u8]) -> u16 {
        match self.inexact_tables() {
            Some(tables) => {
                tables.stand_in(code_of(bytes)).unwrap_or_else(|| tables.default_unit())
            }
            None => self.unit_in_system(0, bytes).unwrap_or(DEFAULT_BYTE.into()),
        }
    }

    /// The picture that the console shows for a character, which for most is that character.
    pub(crate) fn glyph(self, bytes: &[u8]) -> Option<u16> {
        const MB_USEGLYPHCHARS: u32 = 0x4;

        match self.inexact_tables() {
            Some(tables) => tables.glyph(code_of(bytes)),
            None => self.decode(bytes).and_then(|_| self.unit_in_system(MB_USEGLYPHCHARS, bytes)),
        }
    }

    /// The bytes of a look-alike for a unit that the page lacks.
    pub(crate) fn best_fit(self, unit: u16) -> Option<Encoded<u8>> {
        if let Some(tables) = self.inexact_tables() {
            return tables.best_fit(unit).map(|code| Encoded::from_code(code.into()));
        }
        let mut bytes = [0; 2];
        let mut is_default = false;
        let len =
            sys::to_narrow(self.number(), 0, &[unit], &mut bytes, None, Some(&mut is_default));
        len.ok().filter(|_| !is_default).map(|len| Encoded::new(&bytes[..len]))
    }

    fn unit_in_system(self, flags: u32, bytes: &[u8]) -> Option<u16> {
        let mut units = [0; 2];
        sys::to_wide(self.number(), flags, bytes, &mut units).ok().map(|_| units[0])
    }
}

fn code_of(bytes: &[u8]) -> u16 {
    Encoded::new(bytes).code() as u16
}
