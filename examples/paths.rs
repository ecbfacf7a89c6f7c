//! Prints each path's units, its length and its file name.
//!
//! ```sh
//! TCHAR_CODEPAGE=932 cargo run --example paths --features mbcs -- 'C:\表\ソフト.txt'
//! ```
//!
//! In page 932 the second byte of `ソ` is that of `\`. So with no feature, where every byte is a
//! character, the name is cut inside `ソ`, as it is in C.

use std::io::{self, Write, stdout};

use tchar::tchar;

#[tchar]
fn describe(out: &mut impl Write, path: &TStr) -> io::Result<()> {
    let digits = 2 * size_of::<TCHAR>() as i32;
    let name = _tcsrchr(path, _T('\\')).max(_tcsrchr(path, _T('/'))).map_or(0, |slash| slash + 1);

    // Through `{}`, so that narrow text also reaches a pipe as UTF-8.
    write!(out, "\npath:   {path}\nunits: ")?;
    for &unit in path.as_slice() {
        _ftprintf(out, _T(" %0*X"), digits, unit)?;
    }
    _ftprintf(out, _T("\nlength: %zu units, %zu characters\n"), _tcslen(path), _tcsclen(path))?;
    writeln!(out, "name:   {}", &path[name..])
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    let paths = match argv {
        [] | [_] => &[_T("C:\\logs\\app.txt")],
        [_, paths @ ..] => paths,
    };
    let out = &mut stdout();
    let printed = writeln!(out, "mode:   {MODE:?}")
        .and_then(|()| paths.iter().try_for_each(|path| describe(out, path)));
    printed.inspect_err(|error| eprintln!("paths: {error}")).is_err().into()
}
