//! The single-byte and double-byte pages.

use super::blocks::{Blocks, Plain, copy_ascii, map_units};

/// The mappings of a page that extends ASCII. A code is a byte, or two with the lead high.
pub(crate) trait Tables: Copy {
    fn decode_single(&self, byte: u8) -> Option<u16>;
    fn decode_pair(&self, lead: u8, trail: u8) -> Option<u16>;
    fn encode(&self, unit: u16) -> Option<u16>;
}

dispatch! {
    /// From a single-byte page to UTF-16.
    pub(crate) fn decode_singles<T: Tables>(tables: &T, bytes: &[u8], wide: &mut [u16])
        -> (usize, usize) = decode_singles_on, else decode_singles_on(Plain, tables, bytes, wide);

    /// From UTF-16 to a single-byte page.
    pub(crate) fn encode_singles<T: Tables>(tables: &T, wide: &[u16], bytes: &mut [u8])
        -> (usize, usize) = encode_singles_on, else encode_singles_on(Plain, tables, wide, bytes);

    /// From a double-byte page to UTF-16.
    pub(crate) fn decode_doubles<T: Tables>(tables: &T, bytes: &[u8], wide: &mut [u16])
        -> (usize, usize) = decode_doubles_on, else decode_doubles_on(Plain, tables, bytes, wide);

    /// From UTF-16 to a double-byte page.
    pub(crate) fn encode_doubles<T: Tables>(tables: &T, wide: &[u16], bytes: &mut [u8])
        -> (usize, usize) = encode_doubles_on, else encode_doubles_on(Plain, tables, wide, bytes);
}

#[inline(always)]
fn decode_singles_on(
    blocks: impl Blocks,
    &tables: &impl Tables,
    bytes: &[u8],
    wide: &mut [u16],
) -> (usize, usize) {
    let done = map_units(blocks, bytes, wide, |byte| tables.decode_single(byte));
    (done, done)
}

#[inline(always)]
fn encode_singles_on(
    blocks: impl Blocks,
    &tables: &impl Tables,
    wide: &[u16],
    bytes: &mut [u8],
) -> (usize, usize) {
    let done = map_units(blocks, wide, bytes, |unit| tables.encode(unit).map(|code| code as u8));
    (done, done)
}

#[inline(always)]
fn decode_doubles_on(
    blocks: impl Blocks,
    &tables: &impl Tables,
    bytes: &[u8],
    wide: &mut [u16],
) -> (usize, usize) {
    let mut read = 0;
    let mut written = 0;
    loop {
        let ascii = copy_ascii(blocks, &bytes[read..], &mut wide[written..]);
        read += ascii;
        written += ascii;

        let mut pairs = 0;
        for (&[lead, trail], slot) in bytes[read..].as_chunks().0.iter().zip(&mut wide[written..]) {
            let Some(unit) = tables.decode_pair(lead, trail) else { break };
            *slot = unit;
            pairs += 1;
        }
        read += 2 * pairs;
        written += pairs;

        let single = bytes.get(read).and_then(|&byte| tables.decode_single(byte));
        let Some(unit) = single else { return (read, written) };
        let Some(slot) = wide.get_mut(written) else { return (read, written) };
        *slot = unit;
        read += 1;
        written += 1;
    }
}

#[inline(always)]
fn encode_doubles_on(
    blocks: impl Blocks,
    &tables: &impl Tables,
    wide: &[u16],
    bytes: &mut [u8],
) -> (usize, usize) {
    let mut read = 0;
    let mut written = 0;
    loop {
        let ascii = copy_ascii(blocks, &wide[read..], &mut bytes[written..]);
        read += ascii;
        written += ascii;

        let mut pairs = 0;
        for (&unit, room) in wide[read..].iter().zip(bytes[written..].as_chunks_mut().0) {
            let Some(code @ 0x100..) = tables.encode(unit) else { break };
            *room = code.to_be_bytes();
            pairs += 1;
        }
        read += pairs;
        written += 2 * pairs;

        let code = wide.get(read).and_then(|&unit| tables.encode(unit));
        let Some(single @ ..=0xff) = code else { return (read, written) };
        let Some(slot) = bytes.get_mut(written) else { return (read, written) };
        *slot = single as u8;
        read += 1;
        written += 1;
    }
}
