//! Prints each path's units, its length and its file name.
//!
//! ```sh
//! TCHAR_CODEPAGE=932 cargo run --example paths --features mbcs -- 'C:\表\ソフト.txt'
//! ```
//!
//! In page 932 the second byte of `ソ` is that of `\`. So with no feature, where every byte is a
//! character, the name is cut inside `ソ`, as it is in C.

use tchar::tchar;

#[tchar]
fn describe(path: &TStr) {
    let digits = 2 * size_of::<TCHAR>() as i32;
    let name = _tcsrchr(path, _T('\\')).max(_tcsrchr(path, _T('/'))).map_or(0, |slash| slash + 1);

    // Through `{}`, so that narrow text also reaches a pipe as UTF-8.
    println!("\npath:   {path}");
    _tprintf(_T("units: "));
    for &unit in path.as_slice() {
        _tprintf(_T(" %0*X"), digits, unit);
    }
    _tprintf(_T("\nlength: %zu units, %zu characters\n"), _tcslen(path), _tcsclen(path));
    println!("name:   {}", &path[name..]);
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    println!("mode:   {MODE:?}");
    match argv {
        [] | [_] => describe(_T("C:\\logs\\app.txt")),
        [_, paths @ ..] => paths.iter().for_each(|path| describe(path)),
    }
    0
}
