//! A search for files, and a watch on a folder.

use core::ffi::c_void;

use crate::support::Lent;

mod c {
    use super::*;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub fn FindClose(search: *mut c_void) -> i32;
        pub safe fn FindNextChangeNotification(watch: Lent<'_, ChangeNotification>) -> i32;
        pub fn FindCloseChangeNotification(watch: *mut c_void) -> i32;
    }
}

owner! {
    /// The `HANDLE` of `FindFirstFile`, which closes when it is dropped.
    pub struct FindHandle closed by c::FindClose
}

owner! {
    /// The `HANDLE` of `FindFirstChangeNotification`, which can be waited for, and closes when it is dropped.
    pub struct ChangeNotification closed by c::FindCloseChangeNotification
}

/// [Ends a search](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-findclose) now, as dropping it does.
#[inline]
pub fn FindClose(search: FindHandle) -> bool {
    // SAFETY: the handle is open, and given up to us.
    unsafe { c::FindClose(search.into_raw()) != 0 }
}

/// [Watches for the next change](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-findnextchangenotification).
#[inline]
pub fn FindNextChangeNotification(watch: &ChangeNotification) -> bool {
    c::FindNextChangeNotification(watch.lend()) != 0
}

/// [Ends a watch](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-findclosechangenotification) now, as dropping it does.
#[inline]
pub fn FindCloseChangeNotification(watch: ChangeNotification) -> bool {
    // SAFETY: the handle is open, and given up to us.
    unsafe { c::FindCloseChangeNotification(watch.into_raw()) != 0 }
}
