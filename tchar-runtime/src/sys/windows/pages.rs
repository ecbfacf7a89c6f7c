//! The system's code pages.

use core::{mem, ptr};

use super::{GetLastError, INVALID_PARAMETER, SetLastError};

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
    safe fn GetACP() -> u32;
    safe fn GetOEMCP() -> u32;
    safe fn IsValidCodePage(page: u32) -> i32;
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

pub fn ansi_page() -> Option<u32> {
    Some(GetACP())
}

pub fn oem_page() -> Option<u32> {
    Some(GetOEMCP())
}

pub fn has_page(page: u32) -> bool {
    IsValidCodePage(page) != 0
}

fn info(page: u32) -> Option<CPINFOEXW> {
    // SAFETY: every field is made of integers.
    let mut info = unsafe { mem::zeroed() };
    (GetCPInfoExW(page, 0, &mut info) != 0).then_some(info)
}

pub fn longest_character(page: u32) -> Option<u32> {
    Some(info(page)?.longest_character)
}

/// The page that a number such as `CP_THREAD_ACP` stands for.
pub fn page_behind(number: u32) -> Option<u32> {
    Some(info(number)?.page)
}

fn lengths<A, B>(source: &[A], dest: &[B]) -> Result<(i32, i32), i32> {
    let source_len = source.len().try_into().map_err(|_| INVALID_PARAMETER)?;
    Ok((source_len, dest.len().try_into().unwrap_or(i32::MAX)))
}

/// C prints a message, and then asks what went wrong. So a conversion on the way must leave no error.
fn outcome(convert: impl FnOnce() -> i32) -> Result<usize, i32> {
    let before = GetLastError();
    match convert() {
        count @ 1.. => Ok(count as usize),
        _ => {
            let error = GetLastError();
            SetLastError(before);
            Err(error)
        }
    }
}

pub fn to_wide(page: u32, flags: u32, source: &[u8], dest: &mut [u16]) -> Result<usize, i32> {
    let (len, room) = lengths(source, dest)?;
    // SAFETY: each pointer has its slice's length, or less.
    outcome(|| unsafe {
        MultiByteToWideChar(page, flags, source.as_ptr(), len, dest.as_mut_ptr(), room)
    })
}

pub fn to_narrow(
    page: u32,
    flags: u32,
    source: &[u16],
    dest: &mut [u8],
    default: Option<&[u8]>,
    used_default: Option<&mut bool>,
) -> Result<usize, i32> {
    let (len, room) = lengths(source, dest)?;
    let default = default.map(|bytes| [0, 1].map(|index| bytes.get(index).copied().unwrap_or(0)));
    let default = default.as_ref().map_or(ptr::null(), ptr::from_ref);
    let mut used = 0;
    let flag = if used_default.is_some() { &raw mut used } else { ptr::null_mut() };
    // SAFETY: each text has its slice's length, or less. The other two pointers are null or point
    // to locals, and the system reads at most two bytes of a default character.
    let count = outcome(|| unsafe {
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
