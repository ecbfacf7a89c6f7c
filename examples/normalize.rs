//! Normalises paths and joins them into a command line. A line-by-line port of `c/normalize.c`.
//!
//! ```sh
//! cargo run --example normalize -- /ext:bak 'docs/../My Files/./a.txt'
//! ```

#![forbid(unsafe_code)]

use std::io::stdout;

use tchar::*;

struct Options {
    base: [TCHAR; MAX_PATH],
    extension: [TCHAR; 8],
    lower: bool,
}

#[tchar]
fn is_slash(c: TCHAR) -> bool {
    c == _T('\\') || c == _T('/')
}

#[tchar]
fn has_drive(path: &TStr) -> bool {
    _istascii(path[0]) && _istalpha(path[0]) && path[1] == _T(':')
}

/// Appends the parts of `path` to `out`, which holds at least a drive, and resolves the dots.
#[tchar]
fn append_parts(out: &mut [TCHAR], size: usize, path: &TStr) -> Result<(), HResult> {
    let mut p = 0;
    while path[p] != _T('\0') {
        let start = &path[p..];
        let mut len = 0;
        while start[len] != _T('\0') && !is_slash(start[len]) {
            len += CharNext(&start[len..]);
        }
        p += len;
        if len == 2 && _tcsncmp(start, _T(".."), 2) == 0 {
            if let Some(slash) = _tcsrchr(out, _T('\\')) {
                out[slash] = _T('\0');
            }
        } else if len > 1 || (len == 1 && start[0] != _T('.')) {
            StringCchCat(out, size, _T("\\"))?;
            StringCbCatN(out, size * size_of::<TCHAR>(), start, len * size_of::<TCHAR>())?;
        }
        if path[p] != _T('\0') {
            p += 1;
        }
    }
    S_OK
}

#[tchar]
fn set_extension(path: &mut [TCHAR], size: usize, extension: &[TCHAR]) -> Result<(), HResult> {
    let Some(name) = _tcsrchr(path, _T('\\')) else {
        return S_OK;
    };
    let dot = name + _tcsrchr(&path[name..], _T('.')).unwrap_or(_tcslen(&path[name..]));
    StringCchPrintf(&mut path[dot..], size - dot, _T(".%s"), extension)
}

#[tchar]
fn normalize(
    out: &mut [TCHAR],
    size: usize,
    mut path: &TStr,
    options: &Options,
) -> Result<(), HResult> {
    let base = TStr::from_buffer(&options.base).unwrap();
    let drive = if has_drive(path) { path } else { base };
    StringCchPrintf(out, size, _T("%c:"), _totupper(drive[0]))?;
    if has_drive(path) {
        path = &path[2..];
    } else if !is_slash(path[0]) {
        append_parts(out, size, &base[2..])?;
    }
    append_parts(out, size, path)?;
    if options.extension[0] != _T('\0') {
        set_extension(out, size, &options.extension)?;
    }
    if out[2] == _T('\0') {
        StringCchCat(out, size, _T("\\"))?;
    }
    if options.lower {
        CharLower(&mut out[2..]);
    }
    S_OK
}

#[tchar]
fn parse_option(options: &mut Options, arg: &TStr) -> bool {
    if _tcsnicmp(arg, _T("/base:"), 6) == 0 {
        return has_drive(&arg[6..])
            && SUCCEEDED(StringCbCopy(&mut options.base, size_of_val(&options.base), &arg[6..]));
    }
    if _tcsnicmp(arg, _T("/ext:"), 5) == 0 {
        return SUCCEEDED(StringCchCopy(
            &mut options.extension,
            _countof(&options.extension),
            &arg[5..],
        ));
    }
    if _tcsicmp(arg, _T("/lower")) != 0 {
        return false;
    }
    options.lower = true;
    true
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    let mut options =
        Options { base: text_buf!("C:\\work", MAX_PATH), extension: [0; 8], lower: false };
    let mut command = text_buf!("open", 128);
    let mut is_complete = true;
    let mut remaining = _countof(&command) - _tcslen(&command);

    for (i, &arg) in argv.iter().enumerate().skip(1) {
        let mut path = [0; MAX_PATH];
        if arg[0] == _T('/') {
            if parse_option(&mut options, arg) {
                continue;
            }
            _tprintf(_T("bad option %s\n"), arg);
            return 2;
        }
        if let Err(hr) = normalize(&mut path, MAX_PATH, arg, &options) {
            _tprintf(_T("argument %zu is too long (0x%08lX)\n"), i, hr.code());
            return 1;
        }
        let characters = _tcsclen(&path);
        let bytes = (_tcslen(&path) + 1) * size_of::<TCHAR>();
        _tprintf(_T("%s -> %s (%Iu characters, %Iu bytes)\n"), arg, &path, characters, bytes);

        let format = if _tcspbrk(&path, _T(" &|")).is_some() { _T(" \"%s\"") } else { _T(" %s") };
        // An end index would count from the start of each tail, but `remaining` carries over.
        let end = _countof(&command) - remaining;
        let end = &mut command[end..];
        let flags = STRSAFE_NO_TRUNCATION;
        let hr =
            StringCchPrintfEx(end, remaining, None, Some(&mut remaining), flags, format, &path);
        if hr == Err(STRSAFE_E_INSUFFICIENT_BUFFER) {
            _putts(_T("no room in the command line"));
            is_complete = false;
        }
    }
    _tprintf(_T("%s\n"), &command);
    i32::from(!is_complete || fflush(&mut stdout()).is_err() || ferror(&stdout()))
}
