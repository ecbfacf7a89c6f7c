//! What the tests ask of the system without going through the crate.

use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use windows_sys::Win32::Globalization::GetACP;
use windows_sys::Win32::System::LibraryLoader::{GetModuleHandleW, GetProcAddress};
use windows_sys::Win32::System::SystemInformation::GetSystemDirectoryW;
use windows_sys::{s, w};

pub fn system_page() -> u32 {
    // SAFETY: it has no preconditions.
    unsafe { GetACP() }
}

/// For the few places where Wine departs from Microsoft's documentation.
pub fn is_wine() -> bool {
    // SAFETY: both names are terminated, and ntdll is always loaded.
    unsafe { GetProcAddress(GetModuleHandleW(w!("ntdll")), s!("wine_get_version")).is_some() }
}

/// What a `W` function of windows-sys writes, given a pointer and its ample size.
pub fn system_text<R>(fill: impl FnOnce(*mut u16, u32) -> R) -> String {
    let mut units = [0; 1024];
    fill(units.as_mut_ptr(), 1024);
    String::from_utf16(units.split(|&unit| unit == 0).next().unwrap()).unwrap()
}

pub fn system_folder() -> String {
    // SAFETY: the buffer has that size.
    system_text(|path, size| unsafe { GetSystemDirectoryW(path, size) })
}

/// A name that no other test, in any process, has.
pub fn unique_name() -> String {
    static COUNT: AtomicU32 = AtomicU32::new(0);
    format!("tchar-{}-{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed))
}

/// Held by a test that changes or relies on what the whole process shares, such as the current folder.
pub fn lock_process_state() -> MutexGuard<'static, ()> {
    static STATE: Mutex<()> = Mutex::new(());
    STATE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Drops `owner`, which must leave the last error as it is.
#[track_caller]
pub fn drop_keeping_error<T>(owner: T) {
    tchar_win32::SetLastError(tchar_win32::ERROR_CRC);
    drop(owner);
    assert_eq!(tchar_win32::GetLastError(), tchar_win32::ERROR_CRC);
}
