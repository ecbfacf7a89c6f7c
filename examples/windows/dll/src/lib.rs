//! A DLL that exports `GetLeafNameA` and `GetLeafNameW` from one body, with or without `std`.
//! `callers/leaf.h` declares them for C and C++.

#![cfg_attr(not(feature = "std"), no_std)]

use tchar::tchar;

/// Copies what follows the last backslash of `path` into `leaf`, and returns an `HRESULT`.
///
/// # Safety
///
/// `path` is a terminated string or null. `leaf` is null or has room for `size` units, none of
/// them in `path`.
#[tchar(both)]
#[unsafe(no_mangle)]
pub unsafe extern "system" fn GetLeafName(path: LPCTSTR, leaf: LPTSTR, size: u32) -> i32 {
    if path.is_null() || leaf.is_null() {
        return tchar::STRSAFE_E_INVALID_PARAMETER.code();
    }
    // SAFETY: the caller vouches for both. Its buffer may be uninitialised, and a slice may not.
    let (path, leaf) = unsafe {
        leaf.write_bytes(0, size as usize);
        (TStr::from_ptr(path), tchar::buffer_from_ptr(leaf, size as usize))
    };
    let start = _tcsrchr(path, _T('\\')).map_or(0, |slash| slash + 1);
    StringCchCopy(leaf, &path[start..]).map_or_else(HResult::code, |()| 0)
}

#[cfg(not(feature = "std"))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn abort() -> !;
    }
    abort()
}
