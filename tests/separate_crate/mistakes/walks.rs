//! C's walks, on each of the types that a pointer may have been given.

#![allow(unused, non_snake_case)]

use tchar::*;

fn main() {}

fn leaf(path: &TStr) -> &TStr {
    path
}

#[tchar]
fn along_a_string(s: &TStr) {
    let mut pszNext = s;
    while *pszNext {}
    //~ warning: write `p[0] != 0`
    if true && !*pszNext || false {}
    //~ warning: write `p[0] != 0`
    if *pszNext == '/' {}
    //~ warning: make `p` a `TextPtr::new(text)`
    if pszNext[-1] == _T('/') {}
    //~ warning: only a `TextPtr` moves both ways
    let end = leaf(s) - 1;
    //~ warning: only a `TextPtr` moves both ways
    pszNext -= 1;
    //~ error: make `p` a `TextPtr::new(text)`
    *pszNext = 0;
    //~ warning: a `&TStr` cannot be written to
    s[0] = 0;
    //~ warning: a `&TStr` cannot be written to
    pszNext = &s[2];
    //~ warning: write `&s[n..]`
    if s == None {}
    //~ warning: a reference is never null
    let i: i32 = 0;
    if s[i] {}
    //~ warning: an index is a `usize`
    //~ warning: write `x != 0`
}

#[tchar]
fn along_a_buffer(mut d: &mut [TCHAR], s: &[TCHAR]) {
    *d = *s;
    //~ warning: make `d` a `TextPtr::new_mut(buffer)`
    d += 1;
    //~ warning: `TextPtr::new_mut(buffer)` also writes
    let end = d + 8;
    //~ warning: `&mut buffer[n..]` to write there
    _tcscpy(&mut d[1], s);
    //~ warning: write `&mut buffer[n..]`
}

#[tchar]
fn with_pointers(s: &TStr, out: &mut [TCHAR]) {
    let mut p = TextPtr::new(s);
    while *p {}
    //~ warning: write `x != 0`
    let len = p - s;
    //~ warning: keep `let start = TextPtr::new(text)`
    p = _tcschr(&p, _T('.'));
    //~ warning: `if let Some(i) = .. { q = p + i }`
    *p = 0;
    //~ warning: all of them are a `TextPtr<&[Cell<TCHAR>]>`
    _tcslen(p + 1);
    //~ warning: write `&(p + n)`
    p = CharNext(&p);
    //~ warning: write `p += ..`
    leaf(&p);
    //~ warning: write `p[..].as_tstr()`
    _tcscpy(TextPtr::new_mut(out), s);
    //~ warning: write `&mut p[..]`
    let d = TextPtr::shared(out);
    *d = d[-1];
    //~ warning: `p.set(unit)`
    _tcslen(&d);
    //~ warning: pass `&p.to_tstring()`
    p = d;
    //~ warning: all of them are a `TextPtr<&[Cell<TCHAR>]>`
}

#[tchar]
fn after_a_search(s: &TStr, name: Option<&'static TStr>) -> &'static TStr {
    let p = _tcsrchr(s, _T('.'));
    if p {}
    //~ warning: `s[i]` for `*p`
    *p = 0;
    //~ warning: `s[i]` for `*p`
    let len = p - s;
    //~ warning: `i` for `p - s`
    let dot: &TStr = _tcschr(s, _T('.'));
    //~ warning: write `if let Some(i) = ..`
    let maybe: Option<&TStr> = _tcschr(s, _T('.'));
    //~ warning: write `if let Some(i) = ..`
    leaf(name);
    //~ warning: open it first
    if *name == _T('.') {}
    //~ warning: open it first
    let Some(name) = name else { return s };
    let either = if name[0] == '.' { p } else { _tcschr(s, 0) };
    //~ warning: write `_T('x')`
    if !either {}
    //~ warning: write `.is_some()` or `.is_none()`
    PathFindFileName(s)
    //~ warning: write `&s[index..]`
}

#[tchar]
fn results(s: &TStr, out: &mut [TCHAR]) {
    if _sntprintf_s(out, 8, _TRUNCATE, _T("%d"), 1) < 0 {}
    //~ warning: write `.is_ok()` or `.is_err()`
    let count = _sntprintf_s(out, 8, _TRUNCATE, _T("%d"), 1);
    if -1 == count {}
    //~ warning: write `.is_ok()` or `.is_err()`
    if _tcscpy_s(out, 8, s) != 0 {}
    //~ warning: write `.is_ok()` or `.is_err()`
    if _istdigit(s[0]) != 0 {}
    //~ warning: this is a `bool`
    while _fgetts(out, &mut std::io::stdin()) {}
    //~ warning: C's null or end of file is `Ok(None)`
    let is_copied = !_tcscpy_s(out, 8, s);
    //~ warning: `!x` is `x.is_ok()`
    let p: TextPtr<&[TCHAR]> = s + 1;
    //~ warning: write `TextPtr::new(s) + n`
    let number = _tcstol(s, 10) as i64;
    //~ warning: add `.value`
    let number: u32 = _tcstoul(s, 10);
    //~ warning: add `.value`
    let mut size: u32 = 0;
    size = MAX_PATH;
    //~ warning: write `as u32`
}
