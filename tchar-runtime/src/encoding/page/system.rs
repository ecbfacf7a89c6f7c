//! The pages that Windows converts for us: its own, and those that `TCHAR_PAGES` left out.

use core::ptr;

use super::{CodePage, Layout};
use crate::encoding::Encoded;
use crate::error::{ERROR_INVALID_PARAMETER, Win32Error};

#[repr(C)]
struct CPINFOEXW {
    longest_character: u32,
    default_character: [u8; 2],
    lead_ranges: [u8; 12],
    default_unit: u16,
    page: u32,
    name: [u16; 260],
}

#[link(name = "kernel32")]
unsafe extern "system" {
    pub(crate) safe fn GetACP() -> u32;
    pub(super) safe fn GetOEMCP() -> u32;
    #[cfg(feature = "all-pages")]
    pub(crate) safe fn IsValidCodePage(page: u32) -> i32;
    safe fn GetLastError() -> i32;
    safe fn GetCPInfoExW(page: u32, flags: u32, info: &mut CPINFOEXW) -> i32;
    fn MultiByteToWideChar(
        page: u32,
        flags: u32,
        source: *const u8,
        source_len: i32,
        dest: *mut u16,
        dest_len: i32,
    ) -> i32;
    fn WideCharToMultiByte(
        page: u32,
        flags: u32,
        source: *const u16,
        source_len: i32,
        dest: *mut u8,
        dest_len: i32,
        default: *const [u8; 2],
        used_default: *mut i32,
    ) -> i32;
}

fn info(page: u32) -> Option<CPINFOEXW> {
    let mut info = CPINFOEXW {
        longest_character: 0,
        default_character: [0; 2],
        lead_ranges: [0; 12],
        default_unit: 0,
        page: 0,
        name: [0; 260],
    };
    (GetCPInfoExW(page, 0, &mut info) != 0).then_some(info)
}

/// The page that a number such as `CP_THREAD_ACP` stands for.
pub(crate) fn page_behind(number: u32) -> Option<u32> {
    Some(info(number)?.page)
}

fn lengths<A, B>(source: &[A], dest: &[B]) -> Result<(i32, i32), Win32Error> {
    let source_len = source.len().try_into().map_err(|_| ERROR_INVALID_PARAMETER)?;
    Ok((source_len, dest.len().try_into().unwrap_or(i32::MAX)))
}

fn outcome(count: i32) -> Result<usize, Win32Error> {
    if count > 0 { Ok(count as usize) } else { Err(Win32Error(GetLastError())) }
}

/// The system's `MultiByteToWideChar`.
pub(crate) fn to_wide(
    page: u32,
    flags: u32,
    source: &[u8],
    dest: &mut [u16],
) -> Result<usize, Win32Error> {
    let (len, room) = lengths(source, dest)?;
    // SAFETY: each pointer has its slice's length, or less.
    outcome(unsafe {
        MultiByteToWideChar(page, flags, source.as_ptr(), len, dest.as_mut_ptr(), room)
    })
}

/// The system's `WideCharToMultiByte`.
pub(crate) fn to_narrow(
    page: u32,
    flags: u32,
    source: &[u16],
    dest: &mut [u8],
    default: Option<&[u8]>,
    used_default: Option<&mut bool>,
) -> Result<usize, Win32Error> {
    let (len, room) = lengths(source, dest)?;
    let default = default.map(|bytes| [0, 1].map(|index| bytes.get(index).copied().unwrap_or(0)));
    let default = default.as_ref().map_or(ptr::null(), ptr::from_ref);
    let mut used = 0;
    let flag = if used_default.is_some() { &raw mut used } else { ptr::null_mut() };
    // SAFETY: each text has its slice's length, or less. The other two pointers are null or point
    // to locals, and the system reads at most two bytes of a default character.
    let count = outcome(unsafe {
        WideCharToMultiByte(
            page,
            flags,
            source.as_ptr(),
            len,
            dest.as_mut_ptr(),
            room,
            default,
            flag,
        )
    });
    if let Some(used_default) = used_default {
        *used_default = used != 0;
    }
    count
}

impl CodePage {
    /// The system's page of this number, if it extends ASCII and its layout is known.
    pub(super) fn in_system(number: u32) -> Option<Self> {
        // The numbers below 4 stand for other pages.
        let page = Self::from_checked(u16::try_from(number).ok().filter(|&number| number > 3)?);
        let longest = if page.layout() == Layout::SingleByte { 1 } else { 2 };
        let fits = info(number)?.longest_character == longest
            && (1..0x80).all(|byte| page.decode_in_system(&[byte]) == Some(byte.into()));
        fits.then_some(page)
    }

    pub(crate) fn decode_in_system(self, bytes: &[u8]) -> Option<char> {
        const MB_ERR_INVALID_CHARS: u32 = 8;
        let mut unit = [0];
        to_wide(self.number(), MB_ERR_INVALID_CHARS, bytes, &mut unit).ok()?;
        char::from_u32(unit[0].into())
    }

    pub(super) fn encode_in_system(self, character: char) -> Option<Encoded<u8>> {
        let mut bytes = [0; 2];
        let unit = u16::try_from(character).ok()?;
        let len = to_narrow(self.number(), 0, &[unit], &mut bytes, None, None).ok()?;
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
            (read, written) = (read + len, written + 1);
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
            (read, written) = (read + 1, written + encoded.len());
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
