//! Carries units to a `FILE` of which generic code knows only that it is a `Write`.
//!
//! A file has to be told the width of the text, which `Write` has no way to say, and reaching it
//! through `Any` would shut out every writer that borrows. So each request is a vectored write
//! whose first part is a static that nothing else can point to. Where both ends are inlined, the
//! request is a plain call.

use std::io::{self, IoSlice, Write};
use std::ptr;

use crate::crt::stdio::stream::FILE;
use crate::encoding::{ByWidth, Unit};

/// The address of each byte names a request. The one for wide text follows the one for narrow.
static REQUESTS: [u8; 6] = [0; 6];
const STAGE: usize = 0;
const WRITE: usize = 2;
const FINISH: usize = 4;

/// The wide units in one request.
const CHUNK: usize = 128;

/// The sending end, for the time of one call.
pub(crate) struct Relay<'a> {
    file: &'a mut dyn Write,
    taken: usize,
}

impl<'a> Relay<'a> {
    #[inline]
    pub(super) fn new(file: &'a mut dyn Write) -> Self {
        Self { file, taken: 0 }
    }

    /// [`FILE::stage_unit`].
    #[inline(always)]
    pub(super) fn stage_unit<U: Unit>(file: &mut (impl Write + ?Sized), unit: U) -> bool {
        let unit = unit.into() as usize;
        send::<U>(file, STAGE, unit, &[]).is_ok_and(|staged| staged == 1)
    }

    /// [`FILE::write_text`].
    #[inline]
    pub(super) fn write<U: Unit>(&mut self, text: &[U]) -> io::Result<()> {
        let taken = self.taken;
        self.taken += text.len();
        match U::by_width(text) {
            ByWidth::Narrow(bytes) => send::<U>(self.file, WRITE, taken, bytes).map(drop),
            ByWidth::Wide(units) => {
                units.chunks(CHUNK).enumerate().try_for_each(|(index, chunk)| {
                    let mut pairs = [[0; 2]; CHUNK];
                    pairs.iter_mut().zip(chunk).for_each(|(pair, unit)| *pair = unit.to_ne_bytes());
                    let bytes = pairs[..chunk.len()].as_flattened();
                    send::<U>(self.file, WRITE, taken + index * CHUNK, bytes).map(drop)
                })
            }
        }
    }

    /// [`FILE::finish_text`].
    #[inline]
    pub(super) fn finish<U: Unit>(&mut self) -> io::Result<()> {
        send::<U>(self.file, FINISH, self.taken, &[]).map(drop)
    }
}

#[inline(always)]
fn send<U: Unit>(
    file: &mut (impl Write + ?Sized),
    request: usize,
    number: usize,
    bytes: &[u8],
) -> io::Result<usize> {
    let name = &REQUESTS[request + usize::from(U::WIDE)..];
    let number = number.to_ne_bytes();
    file.write_vectored(&[IoSlice::new(name), IoSlice::new(&number), IoSlice::new(bytes)])
}

/// Carries out `parts`, if a [`Relay`] sent them.
#[inline(always)]
pub(crate) fn receive(file: &mut FILE, parts: &[IoSlice<'_>]) -> Option<io::Result<usize>> {
    let [name, number, bytes] = parts else { return None };
    let request = REQUESTS.len().checked_sub(name.len())?;
    if name.is_empty() || !ptr::eq(&**name, &REQUESTS[request..]) {
        return None;
    }
    let number = usize::from_ne_bytes(*number.first_chunk()?);
    let done = match (request & !1, request & 1 == 1) {
        (STAGE, false) => return Some(Ok(file.stage_unit(number as u8).into())),
        (STAGE, true) => return Some(Ok(file.stage_unit(number as u16).into())),
        (WRITE, false) => file.write_text::<u8>(bytes, number),
        (WRITE, true) => write_wide(file, bytes, number),
        (_, false) => file.finish_text::<u8>(number),
        (_, true) => file.finish_text::<u16>(number),
    };
    Some(done.map(|()| 0))
}

fn write_wide(file: &mut FILE, bytes: &[u8], taken: usize) -> io::Result<()> {
    let mut units = [0; CHUNK];
    let pairs = bytes.as_chunks().0;
    units.iter_mut().zip(pairs).for_each(|(unit, &pair)| *unit = u16::from_ne_bytes(pair));
    file.write_text(&units[..pairs.len()], taken)
}
