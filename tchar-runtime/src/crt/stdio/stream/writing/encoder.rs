//! Turns text into the bytes of an encoding.
//!
//! There are two encoders. A file may be in any [`Encoding`], while every other stream gets a
//! [`Compact`] one. They are separate types so that a program that only prints links neither the
//! vector kernels nor the tables that encode.

use crate::crt::stdio::stream::encoding::{Encoding, ascii_len, narrow_page};
use crate::encoding::{ByWidth, CodePage, Encoded, Locale, TextErrorKind, Unit};

pub(crate) trait Encoder: Copy {
    /// Whether any stream that has this encoder writes `\n` as `\r\n`.
    const MAY_WRITE_CRLF: bool;

    /// Stands for what is at fault, in a stream that replaces it.
    fn replacement(self) -> char;

    #[inline]
    fn crlf(self) -> &'static [u8] {
        b"\r\n"
    }

    fn character(self, character: char) -> Result<Encoded<u8>, TextErrorKind>;

    /// Converts as much of the start of `text` as is quick, and gives the units read and the bytes
    /// written. Narrow text is in `page`.
    fn run<U: Unit>(self, text: &[U], page: CodePage, room: &mut [u8]) -> (usize, usize);
}

/// Encodes without the vector kernels, which would add 12 KiB to every program that prints.
#[derive(Clone, Copy)]
pub(crate) enum Compact {
    Utf8,
    /// The page that a program has stated. Only such a program links the function, and its tables.
    Page(CodePage, fn(CodePage, char) -> Option<Encoded<u8>>),
}

impl Compact {
    pub(crate) fn stated(page: CodePage) -> Self {
        Self::Page(page, CodePage::encode)
    }

    #[inline]
    pub(super) fn page(self) -> Option<CodePage> {
        if let Self::Page(page, _) = self { Some(page) } else { None }
    }

    /// Whether narrow text is surely in this encoding already.
    #[inline]
    pub(super) fn keeps(self, text: &[u8]) -> bool {
        let page = self.page().unwrap_or(CodePage::UTF8);
        text.is_ascii()
            || page == narrow_page(Locale::current())
                && (page != CodePage::UTF8 || str::from_utf8(text).is_ok())
    }
}

impl Encoder for Compact {
    const MAY_WRITE_CRLF: bool = crate::sys::USES_CRLF;

    fn replacement(self) -> char {
        if self.page().is_some_and(|page| page != CodePage::UTF8) {
            '?'
        } else {
            char::REPLACEMENT_CHARACTER
        }
    }

    #[inline]
    fn character(self, character: char) -> Result<Encoded<u8>, TextErrorKind> {
        match self {
            Self::Utf8 => Ok(Encoded::new(character.encode_utf8(&mut [0; 4]).as_bytes())),
            Self::Page(page, encode) => {
                encode(page, character).ok_or(TextErrorKind::Unmappable(character, page))
            }
        }
    }

    #[inline]
    fn run<U: Unit>(self, text: &[U], page: CodePage, room: &mut [u8]) -> (usize, usize) {
        match (self, U::by_width(text)) {
            (Self::Utf8, ByWidth::Wide(units)) => wide_to_utf8(units, room),
            (Self::Page(..), ByWidth::Wide(units)) => {
                let len = narrow_ascii(units, room);
                (len, len)
            }
            (Self::Utf8, ByWidth::Narrow(bytes)) if page == CodePage::UTF8 => {
                copy_start(bytes, room, |bytes| {
                    str::from_utf8(bytes).map_or_else(|error| error.valid_up_to(), str::len)
                })
            }
            (_, ByWidth::Narrow(bytes)) => copy_start(bytes, room, ascii_len),
        }
    }
}

/// An encoding that is neither a page nor UTF-16 writes UTF-8.
impl Encoder for Encoding {
    const MAY_WRITE_CRLF: bool = true;

    fn replacement(self) -> char {
        if matches!(self, Self::Page(_)) { '?' } else { char::REPLACEMENT_CHARACTER }
    }

    #[inline]
    fn crlf(self) -> &'static [u8] {
        match self {
            Self::Utf16Le => b"\r\0\n\0",
            Self::Utf16Be => b"\0\r\0\n",
            _ => b"\r\n",
        }
    }

    #[inline]
    fn character(self, character: char) -> Result<Encoded<u8>, TextErrorKind> {
        match self {
            Self::Page(page) => Compact::stated(page).character(character),
            Self::Utf16Le | Self::Utf16Be => {
                let mut units = [0; 2];
                let len = character.encode_utf16(&mut units).len();
                Ok(Encoded::new(units.map(|unit| self.bytes_of(unit))[..len].as_flattened()))
            }
            _ => Compact::Utf8.character(character),
        }
    }

    #[inline]
    fn run<U: Unit>(self, text: &[U], page: CodePage, room: &mut [u8]) -> (usize, usize) {
        match (self, U::by_width(text)) {
            (Self::Utf16Le | Self::Utf16Be, _) => {
                let units = text.iter().map_while(|&unit| as_utf16(unit));
                let run = room.as_chunks_mut().0.iter_mut().zip(units);
                let len = run.map(|(pair, unit)| *pair = self.bytes_of(unit)).count();
                (len, 2 * len)
            }
            (Self::Page(target), ByWidth::Wide(units)) => target.encode_run(units, room),
            (Self::Page(_), ByWidth::Narrow(bytes)) => copy_start(bytes, room, ascii_len),
            // The kernel pays off only on longer text.
            (_, ByWidth::Wide(units)) if units.len() >= 32 => {
                CodePage::UTF8.encode_run(units, room)
            }
            _ => Compact::Utf8.run(text, page, room),
        }
    }
}

impl Encoding {
    /// A wide unit in this encoding's byte order.
    #[inline]
    pub(crate) fn bytes_of(self, unit: u16) -> [u8; 2] {
        if matches!(self, Self::Utf16Be) { unit.to_be_bytes() } else { unit.to_le_bytes() }
    }
}

/// `unit`, if it surely is a whole character that has the same number in UTF-16.
#[inline(always)]
pub(crate) fn as_utf16<U: Unit>(unit: U) -> Option<u16> {
    let limit = if U::WIDE { 0xd800 } else { 0x80 };
    Some(unit.into() as u16).filter(|&unit| unit < limit)
}

/// Converts up to the first surrogate, and gives the units read and the bytes written.
#[inline]
fn wide_to_utf8(units: &[u16], room: &mut [u8]) -> (usize, usize) {
    let mut read = narrow_ascii(units, room);
    let mut written = read;
    for character in units[read..].iter().map_while(|&unit| char::from_u32(unit.into())) {
        let Some(place) = room[written..].first_chunk_mut::<3>() else { break };
        written += character.encode_utf8(place).len();
        read += 1;
    }
    (read, written)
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
        && let Some(&four) = units.last_chunk()
        && let Some(place) = room.last_chunk_mut()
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
