//! The pages that Windows converts for us: its own, and those whose tables are not in the program.
//!
//! The system converts a text whole or not at all, and does not tell where it failed. So it is given
//! pieces, and after a failure pieces half as long, until the one that fails is a single character.
//! ASCII is the same in all of these pages, and takes the vector kernels.

#[cfg(all(test, windows))]
mod tests;

use super::{CodePage, Layout};
use crate::encoding::{Encoded, LONGEST_CHARACTER, Unit, cut_point, whole_prefix};
use crate::kernel::transcode::convert_ascii;
use crate::sys;

/// The most units that the system is given at once.
const PIECE: usize = 256;

impl CodePage {
    /// The system's page of this number, if it extends ASCII and its layout is known.
    pub(super) fn in_system(number: u32) -> Option<Self> {
        // The numbers below 4 stand for other pages.
        let page = Self::from_checked(u16::try_from(number).ok().filter(|&number| number > 3)?);
        let longest = if page.layout() == Layout::SingleByte { 1 } else { 2 };
        let fits = sys::longest_character(number)? == longest
            && (1..0x80).all(|byte| page.character_in_system(&[byte]) == Some(byte.into()));
        fits.then_some(page)
    }

    pub(crate) fn decode_in_system(self, bytes: &[u8]) -> Option<char> {
        match *bytes {
            [ascii @ ..0x80] => Some(ascii.into()),
            _ => self.character_in_system(bytes),
        }
    }

    pub(super) fn encode_in_system(self, character: char) -> Option<Encoded<u8>> {
        let mut bytes = [character as u8; LONGEST_CHARACTER];
        let len = match character {
            ..='\x7f' => 1,
            _ => {
                self.narrow_exactly(character.encode_utf16(&mut [0; 2]), &mut bytes, &mut [0; 2])?
            }
        };
        Some(Encoded::new(&bytes[..len]))
    }

    pub(super) fn decode_run_in_system(self, bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
        let layout = self.layout();
        let cut = |bytes: &[u8], limit| cut_point(layout, bytes, limit).max(layout.char_len(bytes));
        by_pieces(bytes, wide, cut, |piece, wide| self.widen_exactly(piece, wide))
    }

    pub(super) fn encode_run_in_system(self, wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
        // Nothing is left only of a surrogate pair.
        let cut = |wide: &[u16], limit| match whole_prefix(wide, limit).len() {
            0 => 2,
            len => len,
        };
        by_pieces(wide, bytes, cut, |piece, bytes| {
            self.narrow_exactly(piece, bytes, &mut [0; PIECE])
        })
    }

    /// Converts all of `bytes`, which are not empty, unless they are malformed or do not fit.
    pub(super) fn widen_exactly(self, bytes: &[u8], wide: &mut [u16]) -> Option<usize> {
        const MB_ERR_INVALID_CHARS: u32 = 8;

        sys::to_wide(self.number(), MB_ERR_INVALID_CHARS, bytes, wide).ok()
    }

    /// Only the way `back` tells a best fit or a default character from the real one.
    fn narrow_exactly(self, wide: &[u16], bytes: &mut [u8], back: &mut [u16]) -> Option<usize> {
        let len = sys::to_narrow(self.number(), 0, wide, bytes, None, None).ok()?;
        let back_len = self.widen_exactly(bytes.get(..len)?, back)?;
        (back.get(..back_len)? == wide).then_some(len)
    }

    fn character_in_system(self, bytes: &[u8]) -> Option<char> {
        let mut unit = [0];
        self.widen_exactly(bytes, &mut unit)?;
        char::from_u32(unit[0].into())
    }

    /// Applies `map` to the character with this code, if the result takes as many bytes.
    pub(crate) fn map_in_system(self, code: u32, map: impl FnOnce(char) -> char) -> Option<u32> {
        let bytes = Encoded::from_code(code);
        let mapped = self.encode_in_system(map(self.decode_in_system(bytes.as_slice())?))?;
        (mapped.as_slice().len() == bytes.as_slice().len()).then(|| mapped.code())
    }
}

/// Converts as a run does. `cut` gives the length of the whole characters within a limit, or else of
/// the first one. `convert` converts a piece exactly, or fails.
fn by_pieces<From: Unit, To: Unit>(
    source: &[From],
    dest: &mut [To],
    cut: impl Fn(&[From], usize) -> usize,
    convert: impl Fn(&[From], &mut [To]) -> Option<usize>,
) -> (usize, usize) {
    let mut read = 0;
    let mut written = 0;
    let mut limit = PIECE;
    while limit > 0 {
        let ascii = convert_ascii(&source[read..], &mut dest[written..]);
        read += ascii;
        written += ascii;
        let rest = &source[read..];
        if rest.is_empty() {
            break;
        }
        let piece = &rest[..cut(rest, limit.min(rest.len()))];
        // A conversion that fails may have written something, so `dest` gets only a copy.
        let converted = &mut [To::NUL; 3 * PIECE];
        if let Some(len) = convert(piece, converted)
            && let Some(room) = dest[written..].get_mut(..len)
        {
            room.copy_from_slice(&converted[..len]);
            read += piece.len();
            written += len;
        } else {
            limit = limit.min(piece.len()) / 2;
        }
    }
    (read, written)
}
