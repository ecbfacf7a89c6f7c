//! What the `windows` feature needs from other DLLs: shlwapi, the registry and OLE Automation.

use core::ptr;

use widestring::{U16CStr, u16cstr};
use windows_strings::BSTR;

const MAX_PATH: usize = 260;

/// A terminated path, with room for the dots that shlwapi may add.
type PathBuffer = [u16; 2 * MAX_PATH];

// A handle is a number that Windows checks, and nothing is read through it.
// The MinGW that comes with rustup has no import library for this DLL.
#[cfg_attr(not(target_arch = "x86"), link(name = "shlwapi", kind = "raw-dylib"))]
#[cfg_attr(
    target_arch = "x86",
    link(name = "shlwapi", kind = "raw-dylib", import_name_type = "undecorated")
)]
unsafe extern "system" {
    fn PathCompactPathW(device: usize, path: &mut PathBuffer, pixels: u32) -> i32;
    fn PathSetDlgItemPathW(dialog: usize, item: i32, path: &PathBuffer);
}
#[link(name = "advapi32")]
unsafe extern "system" {
    fn RegGetValueW(
        key: isize,
        subkey: *const u16,
        value: *const u16,
        flags: u32,
        kind: *mut u32,
        data: *mut u16,
        size: &mut u32,
    ) -> i32;
}
#[link(name = "oleaut32")]
unsafe extern "system" {
    fn SysAllocString(text: *const u16) -> BSTR;
}

/// A copy of `path`, if it fits `MAX_PATH`.
fn path_buffer(path: &[u16]) -> Option<PathBuffer> {
    let mut buffer = [0; 2 * MAX_PATH];
    buffer[..MAX_PATH - 1].get_mut(..path.len())?.copy_from_slice(path);
    Some(buffer)
}

/// `PathCompactPath`: the shortened path and whether it fits `pixels`, unless `path` is too long.
#[inline]
pub fn compact_path(device: usize, path: &[u16], pixels: u32) -> Option<(PathBuffer, bool)> {
    let mut buffer = path_buffer(path)?;
    // SAFETY: the path is terminated, and its buffer has room for `MAX_PATH` units and the dots.
    let fits = unsafe { PathCompactPathW(device, &mut buffer, pixels) } != 0;
    Some((buffer, fits))
}

/// `PathSetDlgItemPath`, unless `path` is too long.
#[inline]
pub fn show_path(dialog: usize, item: i32, path: &[u16]) {
    if let Some(buffer) = path_buffer(path) {
        // SAFETY: the path is terminated, and fits `MAX_PATH`.
        unsafe { PathSetDlgItemPathW(dialog, item, &buffer) }
    }
}

/// The content type, terminated, that the registry gives an extension such as `.txt`.
#[inline]
pub fn content_type(extension: &[u16]) -> Option<[u16; MAX_PATH]> {
    const HKEY_CLASSES_ROOT: isize = 0x8000_0000_u32 as i32 as isize;
    const RRF_RT_REG_SZ: u32 = 2;

    let subkey = [extension, &[0]].concat();
    let mut found = [0; MAX_PATH];
    let mut size = size_of_val(&found) as u32;
    // SAFETY: both names are terminated, and `found` has `size` bytes.
    let status = unsafe {
        RegGetValueW(
            HKEY_CLASSES_ROOT,
            subkey.as_ptr(),
            u16cstr!("Content Type").as_ptr(),
            RRF_RT_REG_SZ,
            ptr::null_mut(),
            found.as_mut_ptr(),
            &mut size,
        )
    };
    (status == 0).then_some(found)
}

/// A copy of `text`, which is null only if there is no memory. `BSTR::from_wide` would also give
/// null for empty text.
#[inline]
pub fn alloc_bstr(text: &U16CStr) -> BSTR {
    // SAFETY: the text is terminated, and `BSTR` is a transparent owner of such a pointer.
    unsafe { SysAllocString(text.as_ptr()) }
}
