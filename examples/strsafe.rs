//! Builds a file name with strsafe, and shows what a buffer that is too small ends up with.
//!
//! ```sh
//! cargo run --example strsafe --features unicode
//! ```

use tchar::tchar;

#[tchar]
fn log_path(out: &mut [TCHAR], folder: &TStr, day: i32) -> Result<usize, HResult> {
    let mut end = 0;
    StringCchCopyEx(out, folder, Some(&mut end), None, 0)?;
    StringCchPrintf(&mut out[end..], _T("\\day%03d"), day)?;
    StringCchCat(out, _T(".log"))?;
    StringCbLength(out, size_of_val(out))
}

#[tchar]
fn main() {
    let mut path: [TCHAR; MAX_PATH] = [0; MAX_PATH];
    for size in [MAX_PATH, 12] {
        match log_path(&mut path[..size], _T("C:\\logs"), 7) {
            Ok(bytes) => _tprintf(_T("%s has %zu bytes\n"), &path, bytes),
            Err(error) => _tprintf(_T("%s: %s\n"), &path, &error.to_string()),
        };
    }
}
