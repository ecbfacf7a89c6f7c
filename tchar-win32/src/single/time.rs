//! The dates that `GetDateFormat` takes.

use tchar::WinBool;

use crate::{FILETIME, SYSTEMTIME};

mod c {
    use super::*;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn FileTimeToSystemTime(time: &FILETIME, date: &mut SYSTEMTIME) -> WinBool;
        pub safe fn FileTimeToLocalFileTime(universal: &FILETIME, local: &mut FILETIME) -> WinBool;
    }
}

#[link(name = "kernel32")]
unsafe extern "system" {
    /// [The date and the time](https://learn.microsoft.com/windows/win32/api/sysinfoapi/nf-sysinfoapi-getlocaltime) here and now.
    pub safe fn GetLocalTime(now: &mut SYSTEMTIME);
}

/// [A file's time as a date](https://learn.microsoft.com/windows/win32/api/timezoneapi/nf-timezoneapi-filetimetosystemtime).
#[inline]
pub fn FileTimeToSystemTime(time: &FILETIME, date: &mut SYSTEMTIME) -> bool {
    c::FileTimeToSystemTime(time, date).as_bool()
}

/// [A file's time in the local zone](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-filetimetolocalfiletime).
#[inline]
pub fn FileTimeToLocalFileTime(universal: &FILETIME, local: &mut FILETIME) -> bool {
    c::FileTimeToLocalFileTime(universal, local).as_bool()
}
