//! The encodings that text is converted to. Each is a type, so that a program links only those
//! that it can reach.

use crate::crt::stdio::stream::encoding::ascii_len;
use crate::encoding::{ByWidth, CodePage, Encoded, TextErrorKind, Unit};

pub(crate) trait Encoder: Copy {
    /// Stands for what is at fault, in a stream that replaces it.
    const REPLACEMENT: char = char::REPLACEMENT_CHARACTER;

    /// Whether any stream that has this encoder writes `\n` as `\r\n`.
    const MAY_WRITE_CRLF: bool = true;

    #[inline]
    fn crlf(self) -> &'static [u8] {
        b"\r\n"
    }

    fn character(self, character: char) -> Result<Encoded<u8>, TextErrorKind>;

    /// Converts as much of the start of `text` as is quick, and gives the units read and the bytes
    /// written. Narrow text is in `page`.
    fn run<U: Unit>(self, text: &[U], page: CodePage, room: &mut [u8]) -> (usize, usize);
}

#[derive(Clone, Copy)]
pub(crate) struct Utf8;

impl Encoder for Utf8 {
    #[inline]
    fn character(self, character: char) -> Result<Encoded<u8>, TextErrorKind> {
        Ok(Encoded::new(character.encode_utf8(&mut [0; 4]).as_bytes()))
    }

    #[inline]
    fn run<U: Unit>(self, text: &[U], page: CodePage, room: &mut [u8]) -> (usize, usize) {
        match U::by_width(text) {
            // The kernel pays off only on longer text.
            ByWidth::Wide(units) if units.len() < 32 => CompactUtf8.run(text, page, room),
            ByWidth::Wide(units) => CodePage::UTF8.encode_run(units, room),
            ByWidth::Narrow(bytes) if page == CodePage::UTF8 => copy_start(bytes, room, |bytes| {
                str::from_utf8(bytes).map_or_else(|error| error.valid_up_to(), str::len)
            }),
            ByWidth::Narrow(bytes) => copy_start(bytes, room, ascii_len),
        }
    }
}

/// [`Utf8`] for all but files. The vector kernels would add 12 KiB to every program that prints.
#[derive(Clone, Copy)]
pub(crate) struct CompactUtf8;

impl Encoder for CompactUtf8 {
    const MAY_WRITE_CRLF: bool = cfg!(windows);

    #[inline]
    fn character(self, character: char) -> Result<Encoded<u8>, TextErrorKind> {
        Utf8.character(character)
    }

    #[inline]
    fn run<U: Unit>(self, text: &[U], page: CodePage, room: &mut [u8]) -> (usize, usize) {
        let ByWidth::Wide(units) = U::by_width(text) else { return Utf8.run(text, page, room) };
        let mut read = narrow_ascii(units, room);
        let mut written = read;
        for character in units[read..].iter().map_while(|&unit| char::from_u32(unit.into())) {
            let Some(place) = room[written..].first_chunk_mut::<3>() else { break };
            written += character.encode_utf8(place).len();
            read += 1;
        }
        (read, written)
    }
}

impl Encoder for CodePage {
    const REPLACEMENT: char = '?';

    fn character(self, character: char) -> Result<Encoded<u8>, TextErrorKind> {
        self.encode(character).ok_or(TextErrorKind::Unmappable(character, self))
    }

    #[inline]
    fn run<U: Unit>(self, text: &[U], _: CodePage, room: &mut [u8]) -> (usize, usize) {
        match U::by_width(text) {
            ByWidth::Wide(units) => self.encode_run(units, room),
            ByWidth::Narrow(bytes) => copy_start(bytes, room, ascii_len),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Utf16 {
    pub(crate) big_endian: bool,
}

impl Utf16 {
    #[inline]
    pub(crate) fn bytes_of(self, unit: u16) -> [u8; 2] {
        if self.big_endian { unit.to_be_bytes() } else { unit.to_le_bytes() }
    }
}

impl Encoder for Utf16 {
    #[inline]
    fn crlf(self) -> &'static [u8] {
        if self.big_endian { b"\0\r\0\n" } else { b"\r\0\n\0" }
    }

    #[inline]
    fn character(self, character: char) -> Result<Encoded<u8>, TextErrorKind> {
        let mut units = [0; 2];
        let len = character.encode_utf16(&mut units).len();
        Ok(Encoded::new(units.map(|unit| self.bytes_of(unit))[..len].as_flattened()))
    }

    #[inline]
    fn run<U: Unit>(self, text: &[U], _: CodePage, room: &mut [u8]) -> (usize, usize) {
        let limit = if U::WIDE { 0xd800 } else { 0x80 };
        let units = text.iter().map(|&unit| unit.into() as u16).take_while(|&unit| unit < limit);
        let run = room.as_chunks_mut().0.iter_mut().zip(units);
        let len = run.map(|(pair, unit)| *pair = self.bytes_of(unit)).count();
        (len, 2 * len)
    }
}

/// Copies the ASCII that `units` start with, as far as it fits.
#[inline]
fn narrow_ascii(units: &[u16], room: &mut [u8]) -> usize {
    let len = units.len().min(room.len());
    let units = &units[..len];
    let room = &mut room[..len];
    let mut done = 0;
    for (&four, place) in units.as_chunks().0.iter().zip(room.as_chunks_mut().0) {
        let Some(bytes) = narrow_four(four) else { break };
        *place = bytes;
        done += 4;
    }
    // The last four overlap those before, which spares a loop over single units.
    if len - done < 4
        && let (Some(&four), Some(place)) = (units.last_chunk(), room.last_chunk_mut())
        && let Some(bytes) = narrow_four(four)
    {
        *place = bytes;
        return len;
    }
    let ascii = units[done..].iter().take_while(|&&unit| unit < 0x80);
    done + room[done..].iter_mut().zip(ascii).map(|(byte, &unit)| *byte = unit as u8).count()
}

/// The bytes of four units, if all are ASCII.
#[inline(always)]
fn narrow_four([a, b, c, d]: [u16; 4]) -> Option<[u8; 4]> {
    let word = u64::from(a) | u64::from(b) << 16 | u64::from(c) << 32 | u64::from(d) << 48;
    let pairs = (word | word >> 8) & 0xffff_0000_ffff;
    (word & 0xff80_ff80_ff80_ff80 == 0).then_some(((pairs | pairs >> 16) as u32).to_le_bytes())
}

/// Copies as many of the bytes that fit as `measure` says.
#[inline]
fn copy_start(bytes: &[u8], room: &mut [u8], measure: impl Fn(&[u8]) -> usize) -> (usize, usize) {
    let len = measure(&bytes[..bytes.len().min(room.len())]);
    room[..len].copy_from_slice(&bytes[..len]);
    (len, len)
}
