//! The pages that Windows converts for us: its own, and those that `TCHAR_PAGES` left out.
//!
//! Text goes to the system a character at a time, since it does not tell where a longer text failed.

use super::{CodePage, Layout};
use crate::encoding::Encoded;
use crate::sys;

impl CodePage {
    /// The system's page of this number, if it extends ASCII and its layout is known.
    pub(super) fn in_system(number: u32) -> Option<Self> {
        // The numbers below 4 stand for other pages.
        let page = Self::from_checked(u16::try_from(number).ok().filter(|&number| number > 3)?);
        let longest = if page.layout() == Layout::SingleByte { 1 } else { 2 };
        let fits = sys::longest_character(number)? == longest
            && (1..0x80).all(|byte| page.decode_in_system(&[byte]) == Some(byte.into()));
        fits.then_some(page)
    }

    pub(crate) fn decode_in_system(self, bytes: &[u8]) -> Option<char> {
        const MB_ERR_INVALID_CHARS: u32 = 8;
        let mut unit = [0];
        sys::to_wide(self.number(), MB_ERR_INVALID_CHARS, bytes, &mut unit).ok()?;
        char::from_u32(unit[0].into())
    }

    pub(super) fn encode_in_system(self, character: char) -> Option<Encoded<u8>> {
        let mut bytes = [0; 2];
        let unit = u16::try_from(character).ok()?;
        let len = sys::to_narrow(self.number(), 0, &[unit], &mut bytes, None, None).ok()?;
        // Only the way back tells a best fit or a default character from the real one.
        (self.decode_in_system(&bytes[..len])? == character).then(|| Encoded::new(&bytes[..len]))
    }

    pub(super) fn decode_run_in_system(self, bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
        let mut read = 0;
        let mut written = 0;
        while read < bytes.len() && written < wide.len() {
            let len = self.layout().char_len(&bytes[read..]);
            let character = match bytes[read..][..len] {
                [ascii @ ..0x80] => Some(ascii.into()),
                ref step => self.decode_in_system(step),
            };
            let Some(character) = character else { break };
            wide[written] = character as u16;
            read += len;
            written += 1;
        }
        (read, written)
    }

    pub(super) fn encode_run_in_system(self, wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
        let mut read = 0;
        let mut written = 0;
        for character in wide.iter().map_while(|&unit| char::from_u32(unit.into())) {
            let encoded = match character {
                ..='\x7f' => Some(Encoded::new(&[character as u8])),
                _ => self.encode_in_system(character),
            };
            let Some(encoded) = encoded.as_ref().map(Encoded::as_slice) else { break };
            let Some(room) = bytes.get_mut(written..written + encoded.len()) else { break };
            room.copy_from_slice(encoded);
            read += 1;
            written += encoded.len();
        }
        (read, written)
    }

    /// Applies `map` to the character with this code, if the result takes as many bytes.
    pub(crate) fn map_in_system(self, code: u32, map: impl FnOnce(char) -> char) -> Option<u32> {
        let bytes = Encoded::from_code(code);
        let mapped = self.encode_in_system(map(self.decode_in_system(bytes.as_slice())?))?;
        (mapped.as_slice().len() == bytes.as_slice().len()).then(|| mapped.code())
    }
}
