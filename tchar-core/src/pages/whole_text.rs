//! GB18030, EUC-JP and ISO-2022-JP, by encoding_rs.

use encoding_rs::{DecoderResult, EUC_JP, Encoder, EncoderResult, Encoding, GB18030, ISO_2022_JP};

use super::is_linked;
use crate::{Encoded, LONGEST_CHARACTER};

/// Room for an escape sequence and a character.
const LONGEST_STEP: usize = 16;

/// Whether a character may be written as another that looks like it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LookAlikes {
    Allowed,
    Refused,
}

/// A page whose characters can be found only by decoding from the start.
#[derive(Clone, Copy)]
pub struct WholeTextPage(&'static Encoding);

impl WholeTextPage {
    /// The page with this number, if this build links it.
    #[inline]
    pub fn linked(page: u32) -> Option<Self> {
        Self::at_compile_time(page).filter(|_| is_linked(page))
    }

    #[inline]
    pub(super) fn at_compile_time(page: u32) -> Option<Self> {
        Some(Self(match page {
            20932 | 51932 => EUC_JP,
            50220 => ISO_2022_JP,
            54936 => GB18030,
            _ => return None,
        }))
    }

    /// Gives `put` each character of `bytes`, or the index of bytes that are none, until it fails.
    pub fn decode<E>(
        self,
        bytes: &[u8],
        mut put: impl FnMut(Result<char, usize>) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut decoder = self.0.new_decoder_without_bom_handling();
        let mut wide = [0; 256];
        let mut read = 0;
        loop {
            let (result, more_read, written) =
                decoder.decode_to_utf16_without_replacement(&bytes[read..], &mut wide, true);
            read += more_read;
            let mut characters = char::decode_utf16(wide[..written].iter().copied()).flatten();
            characters.try_for_each(|character| put(Ok(character)))?;
            match result {
                DecoderResult::InputEmpty => return Ok(()),
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(len, read_after) => {
                    let end = read - usize::from(read_after);
                    let start = end - usize::from(len);
                    // The web refuses two escape sequences in a row, but joined texts have them.
                    if !matches!(bytes[start..end], [0x1b, _, _]) {
                        put(Err(start))?;
                    }
                }
            }
        }
    }

    /// Gives `put` the bytes of `wide` in pieces, until it fails. For a character that the page
    /// lacks it gets that character's index, at a point where ASCII can be written.
    pub fn encode<E>(
        self,
        wide: &[u16],
        look_alikes: LookAlikes,
        mut put: impl FnMut(Result<&[u8], usize>) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut encoder = self.0.new_encoder();
        let mut room = [0; LONGEST_STEP];
        let mut index = 0;
        for found in char::decode_utf16(wide.iter().copied()).map(Result::ok) {
            // Each line ends in ASCII, so that it can be read without the others.
            if matches!(found, Some('\r' | '\n')) {
                put(Ok(shift_to_ascii(&mut encoder, &mut room)))?;
            }
            let character = found.filter(|&c| look_alikes == LookAlikes::Allowed || self.keeps(c));
            let (bytes, is_mapped) = match character {
                Some(character) => encode_one(&mut encoder, character, &mut room),
                None => (&[][..], false),
            };
            put(Ok(bytes))?;
            if !is_mapped {
                put(Ok(shift_to_ascii(&mut encoder, &mut room)))?;
                put(Err(index))?;
            }
            index += found.map_or(1, char::len_utf16);
        }
        put(Ok(shift_to_ascii(&mut encoder, &mut room)))
    }

    /// The first character of `bytes`, or `None` if it is malformed, and the bytes to step over;
    /// unless they end inside it. The page must have no shift states.
    pub fn decode_first(self, bytes: &[u8]) -> Option<(Option<char>, usize)> {
        let mut decoder = self.0.new_decoder_without_bom_handling();
        let mut wide = [0; 4];
        bytes.chunks(1).enumerate().find_map(|(index, byte)| {
            match decoder.decode_to_utf16_without_replacement(byte, &mut wide, false) {
                (DecoderResult::Malformed(len, _), ..) => Some((None, len.into())),
                (.., 0) => None,
                _ => Some((char::decode_utf16(wide).flatten().next(), index + 1)),
            }
        })
    }

    /// The bytes of `character`, never a look-alike's. The page must have no shift states.
    pub fn encode_character(self, character: char) -> Option<Encoded<u8>> {
        let mut room = [0; LONGEST_STEP];
        let (bytes, is_mapped) = encode_one(&mut self.0.new_encoder(), character, &mut room);
        let is_exact = is_mapped && bytes.len() <= LONGEST_CHARACTER && self.keeps(character);
        is_exact.then(|| Encoded::new(bytes))
    }

    /// Whether the encoder writes `character` as itself, if it has it at all.
    fn keeps(self, character: char) -> bool {
        // The web's encoders change only these: the minus sign and half-width katakana among them.
        if !matches!(character, '¥' | '‾' | '\u{2212}' | '\u{e000}'..='\u{f8ff}' | '｡'..='ﾟ')
        {
            return true;
        }
        let mut room = [0; LONGEST_STEP];
        let (bytes, _) = encode_one(&mut self.0.new_encoder(), character, &mut room);
        self.decode(bytes, |back| if back == Ok(character) { Ok(()) } else { Err(()) }).is_ok()
    }
}

/// The bytes that were written, and whether the character is among them.
fn encode_one<'a>(encoder: &mut Encoder, character: char, room: &'a mut [u8]) -> (&'a [u8], bool) {
    let mut wide = [0; 2];
    let wide = character.encode_utf16(&mut wide);
    let (result, _, written) = encoder.encode_from_utf16_without_replacement(wide, room, false);
    (&room[..written], result == EncoderResult::InputEmpty)
}

/// The escape sequence that goes back to ASCII, if one is needed.
fn shift_to_ascii<'a>(encoder: &mut Encoder, room: &'a mut [u8]) -> &'a [u8] {
    let (_, _, written) = encoder.encode_from_utf16_without_replacement(&[], room, true);
    *encoder = encoder.encoding().new_encoder();
    &room[..written]
}
