//! Tidies each argument, quotes it for a command line and shows its extension, all by walking pointers.
//! A line-by-line port of `c/quote.c`: `cargo run --example quote -- '  say  "hi".txt '`

#![forbid(unsafe_code)]

use tchar::*;

/// Turns each run of blanks into one space, and removes those at the ends.
#[tchar]
fn squeeze(text: &mut [TCHAR]) {
    let text = TextPtr::shared(text);
    let (mut s, mut d) = (text, text);
    while *s != _T('\0') {
        let c = s.take();
        if c != _T(' ') && c != _T('\t') {
            d.put(c);
        } else if d > text && d[-1] != _T(' ') {
            d.put(_T(' '));
        }
    }
    if d > text && d[-1] == _T(' ') {
        d -= 1;
    }
    d.set(_T('\0'));
}

/// Backslashes are doubled before a quote. A trail byte that looks like one is not.
#[tchar]
fn quote(mut d: TextPtr<&mut [TCHAR]>, mut s: TextPtr<&[TCHAR]>) {
    let mut slashes = 0;
    d.put(_T('"'));
    while *s != _T('\0') {
        if *s == _T('"') {
            (0..=slashes).for_each(|_| _ = d.put(_T('\\')));
        }
        slashes = if *s == _T('\\') { slashes + 1 } else { 0 };
        let next = s + CharNext(&s);
        while s < next {
            d.put(s.take());
        }
    }
    (0..slashes).for_each(|_| _ = d.put(_T('\\')));
    _tcscpy(&mut d[..], _T("\""));
}

#[tchar]
fn extension(name: TextPtr<&[TCHAR]>) -> TextPtr<&[TCHAR]> {
    let end = name + _tcslen(&name);
    let mut p = end;
    while p > name && p[-1] != _T('.') && p[-1] != _T(' ') {
        p -= 1;
    }
    if p > name && p[-1] == _T('.') { p - 1 } else { end }
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    for (i, arg) in argv.iter().enumerate().skip(1) {
        let (mut text, mut quoted) = ([0; MAX_PATH], [0; 2 * MAX_PATH + 2]);
        if _tcslen(arg) >= _countof(&text) {
            _tprintf(_T("argument %zu is too long\n"), i);
            return 1;
        }
        _tcscpy(&mut text, arg);
        squeeze(&mut text);
        quote(TextPtr::new_mut(&mut quoted), TextPtr::new(&text));
        let dot = extension(TextPtr::new(&text));
        _tprintf(_T("%s, with [%s] at %Id\n"), &quoted, &dot, dot - TextPtr::new(&text));
    }
    0
}
