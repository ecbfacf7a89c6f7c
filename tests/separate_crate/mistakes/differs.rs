//! All of this compiles.

#![allow(unused, non_snake_case)]

use std::fmt::Write;

use tchar::*;

fn main() {}

fn title() -> TString {
    TString::new()
}

fn leaf(path: &TStr) -> &TStr {
    path
}

struct Dialog {
    title: LPCTSTR,
}

#[tchar]
fn pointers_that_outlive_their_text(s: &mut TString, dialog: &mut Dialog) -> Result<(), TextError> {
    let p = s.get_buffer(64).as_mut_ptr();
    //~ warning: what is written through the pointer is lost
    let p = title().as_ptr();
    //~ warning: the pointer dangles
    dialog.title = (title() + _T("*")).as_ptr().cast();
    //~ warning: the pointer dangles
    let dialog = Dialog { title: text_format!("%d", 1).as_ptr() };
    //~ warning: the pointer dangles
    let p = s.to_narrow()?.as_ptr() as *const i8;
    //~ warning: the pointer dangles
    Ok(())
}

#[tchar]
fn nuls(mut filter: TString, list: &mut [TString]) {
    filter += _T('\0');
    //~ warning: is a `MultiString`
    list[0] += '\0';
    //~ warning: is a `MultiString`
    filter.resize(9, 0);
    //~ warning: `&mut s.get_buffer_set_length(len)`
    filter.push(0);
    //~ warning: is a `MultiString`
    filter.set_at(1, _T('\0'));
    //~ warning: write `truncate(index)`
    filter = filter + _T("*.log") + _T('\0');
    //~ warning: is a `MultiString`
}

#[tchar]
fn streams(s: &TStr) -> std::fmt::Result {
    let (mut out, c, x) = (TString::new(), _T('a'), 0.1 + 0.2);
    write!(out, "{c} {x}")?;
    //~ warning: `{}` prints 97 for `a`
    writeln!(out, "{{{:.*}}} {}", 2, x, s[0])
    //~ warning: `{}` prints 97 for `a`
}

#[tchar]
fn walks(s: &TStr, mut other: &TStr) {
    let end = &s[s.len()..];
    let mut p = s;
    while p < end {
        //~ warning: this compares the texts, not their places
        if *p == *other {}
        //~ warning: write `p[0] == q[0]`
        p = &p[1..];
    }
    let after = leaf(s) + 1;
    //~ warning: write `&s[1..]`
    if s.find('a') != Some(usize::MAX) {}
    //~ warning: write `.is_some()`
}

const COUNT: &TStr = text!("%s: %d");
const PLAIN: &str = "%s";
#[tchar]
const BROKEN: &TStr = _T("100%");

#[tchar]
fn formats(s: &TStr, translation: TString, out: &mut [TCHAR]) {
    _ = text_format!(translation, s);
    //~ warning: write `tchar::try_text_format!(..)?`
    _ = text_format(&title(), s);
    //~ warning: write `tchar::try_text_format!(..)?`
    _tprintf(COUNT, s, 1_u64);
    //~ warning: the constant's format does not take this argument
    _ = _stprintf_s(out, out.len(), self::COUNT, 1, 2);
    //~ warning: the constant's format does not take this argument
    _tprintf(COUNT, s);
    //~ warning: add one for `%d`
    _tprintf(_T!(PLAIN "\n"), 1.5);
    //~ warning: the constant's format does not take this argument
    _tprintf(BROKEN);
    //~ warning: would be an error: at `%`
    _stscanf(s, COUNT, out);
    //~ warning: add one for `%d`
}
