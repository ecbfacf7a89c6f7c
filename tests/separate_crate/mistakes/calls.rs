#![allow(unused)]

use tchar::tchar;

fn main() {}

#[tchar]
fn names(s: &TStr, buffer: &mut [TCHAR], file: &mut FILE) {
    if _tcschr(s, _T('.')) != NULL {}
    //~ warning: write `None` or `.is_some()`
    _tcscpy_s(buffer, sizeof(buffer), s);
    //~ warning: write `_countof(&buffer)` for units
    _ftprintf(stderr, _T("failed"));
    //~ warning: `&mut std::io::stderr()`
    let name = CString::new();
    //~ warning: write `TString`
    let size: DWORD = 0;
    //~ warning: write `u32`
    let done = TRUE;
    //~ warning: write `true` or `false`
    memset(buffer, 0, 8);
    //~ warning: write `buffer.fill(0)`
    memcpy(buffer, s, 8);
    //~ warning: `dest[..n].copy_from_slice(&source[..n])`
    fread(buffer, 1, 8, file);
    //~ warning: `file.read_exact(&mut bytes)?`
    //~ warning: `(&mut file).take(n).read_to_end(&mut vec)?`
    std::process::exit(EXIT_SUCCESS);
    //~ warning: write `0`
    std::process::exit(EXIT_FAILURE);
    //~ warning: write `1`
    let time = 60 as time_t;
    //~ warning: `UNIX_EPOCH + Duration::from_secs(n)`
    _T(s);
    //~ warning: text needs no `_T`
    _stprintf_p(buffer, 8, _T("%2$s %1$s"), s, s);
    //~ error: `%2$s` becomes `%2`
}

#[tchar]
fn arguments(s: &TStr, buffer: &mut [TCHAR]) {
    StringCchCopy(buffer, s, 16);
    //~ error: text belongs here: `StringCchCopy` takes (dest, size, src)
    _sntprintf(buffer, _T("%d"), 1);
    //~ error: a number belongs here: `_sntprintf` takes (dest, count, format, ...)
    _tcsncpy_s(buffer, 8, s, -1);
    //~ error: write `_TRUNCATE`
    MultiByteToWideChar(CP_ACP, 0, c"a", -1, None, 0);
    //~ error: pass `&mut []`
}

fn unfinished(s: &tchar::TStr) {
    tchar::_tprintf!("%s %d", s.no_such_field);
    //~ error: add one for `%d`
    //~ error: no field `no_such_field`
}
