//! The routines that need a font, a window or the registry.

use alloc::vec::Vec;
use core::ffi::c_void;
use core::ptr;

use super::syntax::Path;
use super::write::ADVICE;
use crate::crt::string;
use crate::encoding::letters::{equal_ignoring_case, wide};
use crate::encoding::{ByWidth, Locale, OnLoss, Unit, Wide, whole_prefix};
use crate::kernel;
use crate::text::{MAX_PATH, Source, Text};

mod shlwapi {
    // A handle is a number that Windows checks, and nothing is read through it.
    // The MinGW that comes with rustup has no import library for this DLL.
    #[cfg_attr(not(target_arch = "x86"), link(name = "shlwapi", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "shlwapi", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub(super) fn PathCompactPathW(device: usize, path: *mut u16, pixels: u32) -> i32;
        pub(super) fn PathSetDlgItemPathW(dialog: usize, item: i32, path: *const u16);
    }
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

entry_points! {
    /// Shortens `path` with `...` until it is at most `pixels` wide in the font of the `HDC`
    /// `device`, and tells whether that was possible. A path that is malformed or does not fit
    /// `MAX_PATH` is left as it is.
    ///
    /// # Panics
    ///
    /// If the dots make the text longer than the buffer.
    #[track_caller]
    pub fn PathCompactPathA | PathCompactPathW (
        device: *mut c_void, path: &mut [Unit], pixels: u32
    ) -> bool {
        compact(device.addr(), path, pixels).unwrap_or(false)
    }

    /// Whether the registry gives the extension of `path` this content type.
    #[must_use]
    pub fn PathIsContentTypeA | PathIsContentTypeW (
        path: &(impl Text<Unit> + ?Sized), content_type: &(impl Text<Unit> + ?Sized)
    ) -> bool {
        has_content_type(path.source().text(), content_type.source().text()).unwrap_or(false)
    }

    /// Shows `path`, shortened to fit, in the control `item` of the `HWND` `dialog`. Malformed
    /// bytes show as U+FFFD.
    pub fn PathSetDlgItemPathA | PathSetDlgItemPathW (
        dialog: *mut c_void, item: i32, path: &(impl Text<Unit> + ?Sized)
    ) {
        show(dialog.addr(), item, path.source().text());
    }
}

#[track_caller]
fn compact<U: Unit>(device: usize, buffer: &mut [U], pixels: u32) -> Option<bool> {
    let mut path = terminated_wide(&buffer[..kernel::length(buffer)], OnLoss::Fail)?;
    if path.len() > MAX_PATH {
        return None;
    }
    path.resize(2 * MAX_PATH, 0);
    // SAFETY: the path is terminated, and its buffer has room for `MAX_PATH` units and the dots.
    let fits = unsafe { shlwapi::PathCompactPathW(device, path.as_mut_ptr(), pixels) } != 0;
    let path = Source::unmeasured(&path);
    match U::by_width_mut(buffer) {
        ByWidth::Wide(buffer) => string::copy(buffer, path, ADVICE),
        ByWidth::Narrow(buffer) => {
            let bytes = Locale::current().code_page().wide_to_narrow(path.text(), OnLoss::Fail);
            string::copy(buffer, Source::measured(&bytes.ok()?), ADVICE);
        }
    }
    Some(fits)
}

fn has_content_type<U: Unit>(path: &[U], content_type: &[U]) -> Option<bool> {
    const HKEY_CLASSES_ROOT: isize = 0x8000_0000_u32 as i32 as isize;
    const RRF_RT_REG_SZ: u32 = 2;

    let path = terminated_wide(path, OnLoss::Fail)?;
    let extension = &path[Path::new(Wide, &path).extension()..];
    let name = b"Content Type\0".map(u16::from);
    let mut found = [0; MAX_PATH];
    let mut size = size_of_val(&found) as u32;
    // SAFETY: both names are terminated, and `found` has `size` bytes.
    let status = unsafe {
        RegGetValueW(
            HKEY_CLASSES_ROOT,
            extension.as_ptr(),
            name.as_ptr(),
            RRF_RT_REG_SZ,
            ptr::null_mut(),
            found.as_mut_ptr(),
            &mut size,
        )
    };
    let wanted = wide(Locale::current().code_page(), content_type, OnLoss::Fail)?;
    Some(status == 0 && equal_ignoring_case(Wide, found.source().text(), &wanted))
}

fn show<U: Unit>(dialog: usize, item: i32, path: &[U]) {
    if let Some(path) = terminated_wide(whole_prefix(path, MAX_PATH - 1), OnLoss::Replace) {
        // SAFETY: the path is terminated, and fits `MAX_PATH`.
        unsafe { shlwapi::PathSetDlgItemPathW(dialog, item, path.as_ptr()) }
    }
}

/// The `W` routines serve both widths, as the active page need not be the system's.
fn terminated_wide<U: Unit>(text: &[U], on_loss: OnLoss) -> Option<Vec<u16>> {
    let mut wide = wide(Locale::current().code_page(), text, on_loss)?.into_owned();
    wide.push(0);
    Some(wide)
}
