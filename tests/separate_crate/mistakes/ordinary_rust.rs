//! Correct lines that look like slips. None may get a warning.

#![allow(dead_code, unused_variables, unused_assignments, non_snake_case)]

use std::fmt::Write;

use tchar::*;

fn main() {}

const VERBOSE_LOG: bool = true;
const LINE: &TStr = text!("%*s: %d, %zu, %.1f %c %p");
const NUMBER: &TStr = text!("%d %s");

trait Legacy {
    fn c_str(&self) -> LPCTSTR;
}

impl Legacy for TStr {
    fn c_str(&self) -> LPCTSTR {
        self.as_ptr()
    }
}

mod first {
    pub fn show(s: &tchar::TStr) {}
}

fn show(s: &[TCHAR]) {}
fn name() -> &'static TStr {
    text!("a")
}
fn takes(p: LPCTSTR) -> usize {
    0
}

macro_rules! stream {
    ($out:ident << $text:ident) => {
        $out += $text
    };
}

#[tchar]
fn scopes(s: &TStr, n: bool, flags: &[bool], table: &mut [TCHAR; 4]) {
    let longer = |a: u8, s: &bool, c: u8| if *s { a } else { c };
    let count = |n: usize| n + 1;
    if n & VERBOSE_LOG {}
    if n {}
    for s in flags {
        if *s {}
    }
    let (s, n) = (n, s);
    if s && n.is_empty() {}
    match flags.first() {
        Some(n @ true) if *n => {}
        _ => {}
    }
    *table = [0; 4];
    let copy = *table;
    show(&copy);
    let show = |bytes: u8| bytes;
    show(0);
}

#[tchar]
fn texts(mut a: &TStr, mut b: &TStr, mut out: TString, names: &[TString]) -> std::fmt::Result {
    while a[0] == b[0] {
        a = &a[1..];
        b = &b[1..];
    }
    if a < b || names[0] == _T('x') || names[0] < names[1] {}
    a.c_str();
    stream!(out << a);
    let tail = 1..;
    first::show(&a[tail]);
    let mut i = 0;
    i += 0;
    let c = a[i];
    write!(out, "{c:x} {c:?} {} {a}", u32::from(c))?;
    write!(out, "{a}", a = 1)
}

#[tchar]
fn pointers(s: &TString, buffer: &mut [TCHAR; 4]) {
    let p = name().as_ptr();
    let p = s.as_tstr().as_ptr();
    let p = (*s).as_ptr();
    let len = takes(s.left(1).as_ptr());
    let is_same = p == s.left(1).as_ptr();
    let p = &*buffer as *const TCHAR;
    const P: *const u8 = "a".as_bytes().as_ptr();
}

#[tchar]
fn formats(s: &TStr, any: &TStr, is_one: bool, out: &mut [TCHAR]) {
    let mut n = 0;
    _tprintf(LINE, 3, s, n, s.len(), 0.5, 'a', s.as_ptr());
    _ = text_format!(NUMBER, 1, "rust");
    _ = text_format!(if is_one { _T("%d file") } else { _T("%d files") }, 1);
    _ = try_text_format!(any, 1);
    _stscanf_s(s, NUMBER, &mut n, out, 4);
}

struct Setting {
    value: [TCHAR; 8],
    end: &'static TStr,
}

impl Setting {
    fn take(&mut self) -> TString {
        TString::from(&self.value)
    }
}

#[tchar]
fn other_crates_names(s: &TStr, range: std::ops::Range<usize>, is_dirty: &mut bool) -> bool {
    use std::mem::take;
    if take(is_dirty) {}
    _tcstol(s, 10).value < 0 || range.end - 1 == 0
}

#[tchar]
fn references(argv: &mut [&TStr], names: &mut [TString], mut s: &TStr, units: &[TCHAR]) -> usize {
    for name in names.iter() {
        if *name == _T('x') {}
    }
    let first = &mut names[0];
    *first = TString::new();
    let second = &mut s;
    *second = _T("a");
    if let [_T('-'), ..] = *units {}
    for arg in argv {
        *arg = &arg[_tcslen(*arg)..];
    }
    match *units {
        [] => 0,
        _ => 1,
    }
}

enum Job {
    Run { limit: u32 },
}

macro_rules! or_return {
    ($name:ident) => {
        let Some($name) = $name else { return 0 };
    };
}

#[tchar]
fn bindings<F: Fn() -> bool>(job: Job, limit: Option<u32>, other: Option<u32>, _: F) -> u32 {
    or_return!(other);
    #[cfg(all())]
    let at = 0;
    #[cfg(any())]
    let at = _tcschr(_T(""), 0);
    _ = [1].iter().filter_map(|&n| if n > 1 { Some(n) } else { return _tcschr(_T(""), 0) });
    let format = if at == 0 { _T("%x") } else { _T("%d") };
    _ = text_format!(format, at + other);
    let mut count = 0;
    _tprintf(NUMBER, count, "");
    count += format.len();
    match job {
        Job::Run { limit } if limit > 0 => limit + 1,
        _ => 0,
    }
}

#[tchar]
const IN_ELSE: *const u8 = if false {
    std::ptr::null()
} else {
    let p = "a".as_bytes().as_ptr();
    p
};

const ERROR_MORE_DATA: u32 = 234;

#[tchar]
fn errors_passed_on(file: &mut FILE, line: &mut [TCHAR], code: u32) -> Option<bool> {
    while _fgetts(line, file).ok()?.is_some() {}
    while let Some(_) = _fgettc(file).ok()? {}
    Some(code == ERROR_MORE_DATA)
}
