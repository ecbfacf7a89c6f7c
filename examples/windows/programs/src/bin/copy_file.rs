//! Copies a file to `NAME.bak` through `CopyFileA` or `CopyFileW`.

use std::io;

use tchar::*;
#[tchar]
use windows_sys::Win32::Storage::FileSystem::CopyFile;

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    let &[_, name] = argv else {
        eprintln!("usage: copy_file NAME");
        return 2;
    };
    let mut backup: [TCHAR; MAX_PATH] = [0; MAX_PATH];
    if let Err(error) = StringCchPrintf(&mut backup, _countof(&backup), _T("%s.bak"), name) {
        eprintln!("cannot name the copy of {name}: {error}");
        return 1;
    }

    let fail_if_exists = 1;
    // SAFETY: both names are terminated.
    if unsafe { CopyFile(name.as_ptr(), backup.as_ptr(), fail_if_exists) } == 0 {
        let error = io::Error::last_os_error();
        eprintln!("cannot copy {name}: {error}");
        return 1;
    }
    _tprintf(_T("copied %s to %s\n"), name, &backup);
    0
}
