//! The system's names: paths, arguments and environment variables.
//!
//! A name on Unix is any bytes. As wide text, each byte that is not UTF-8 is a lone surrogate from
//! U+DC80 to U+DCFF, which turns into that byte on the way back.

use std::ffi::{OsStr, OsString};
use std::string::String;
use std::vec::Vec;

/// Whether a name is any bytes, UTF-8 or not.
pub const NAMES_ARE_BYTES: bool = cfg!(unix);

/// Whether a name is any wide units, UTF-16 or not.
pub const NAMES_ARE_WIDE: bool = cfg!(windows);

/// Added to a byte that is not UTF-8, it gives the surrogate that stands for it.
const ESCAPE: u16 = 0xdc00;

/// `bytes` must be UTF-8 unless [`NAMES_ARE_BYTES`].
pub fn name_from_bytes(bytes: Vec<u8>) -> OsString {
    String::from_utf8(bytes).expect("the caller has checked the text").into()
}

/// The error is the index of a unit that no name can hold.
pub fn name_from_wide(units: &[u16]) -> Result<OsString, usize> {
    let mut bytes = Vec::with_capacity(units.len() + 1);
    let mut index = 0;
    for decoded in char::decode_utf16(units.iter().copied()) {
        let decoded = decoded.map_err(|error| error.unpaired_surrogate().wrapping_sub(ESCAPE));
        match decoded {
            Ok(character) => bytes.extend(character.encode_utf8(&mut [0; 4]).as_bytes()),
            Err(byte @ 0x80..=0xff) if NAMES_ARE_BYTES => bytes.push(byte as u8),
            Err(_) => return Err(index),
        }
        index += decoded.map_or(1, char::len_utf16);
    }
    Ok(crate::sys::name_from_bytes(bytes))
}

/// Gives `push` each wide unit of `name`, of which nothing is lost.
pub fn name_to_wide(name: &OsStr, mut push: impl FnMut(u16)) {
    for chunk in name.as_encoded_bytes().utf8_chunks() {
        chunk.valid().encode_utf16().for_each(&mut push);
        chunk.invalid().iter().for_each(|&byte| push(ESCAPE + u16::from(byte)));
    }
}
