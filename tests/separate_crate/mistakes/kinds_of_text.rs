//! In C every kind of text is a pointer, and goes wherever another does.

#![allow(unused, non_snake_case)]

use tchar::*;

fn main() {}

fn string(level: u8, s: &TStr) {}
fn slice(s: &[TCHAR]) {}
fn output(out: &mut [TCHAR]) {}
fn maybe(s: Option<&TStr>) {}
fn owned(s: TString) {}
unsafe extern "C" {
    safe fn raw(p: *const u16);
}

struct Entry {
    title: [TCHAR; 8],
}

impl Entry {
    fn SetTitle(&mut self, title: &TStr) {}
}

#[tchar]
fn arguments(s: &TStr, p: LPCTSTR, entry: &mut Entry, any: &(impl Text<TCHAR> + ?Sized)) {
    let szName = text_buf!("a", 8);
    let mut zeros = [0; MAX_PATH];
    string(1, &szName);
    //~ warning: write `buffer.as_tstr()`
    string(1, &zeros[1..]);
    //~ warning: write `buffer.as_tstr()`
    self::string(1, &entry.title);
    //~ warning: write `buffer.as_tstr()`
    entry.SetTitle(&szName);
    //~ warning: write `buffer.as_tstr()`
    maybe(Some(&szName));
    //~ warning: write `buffer.as_tstr()`
    string(1, &s[..2]);
    //~ warning: write `&TString::from(&s[a..b])`
    string(1, p);
    //~ warning: `unsafe { TStr::from_ptr(p) }`
    string(1, any);
    //~ warning: write `&TString::from_text(text)`
    slice(s);
    //~ warning: write `.as_slice_with_nul()`
    slice(_T("a"));
    //~ warning: write `.as_slice_with_nul()`
    output(&mut s.to_owned());
    //~ warning: `&mut string.get_buffer(size)`
    output(None);
    //~ warning: `&mut []`
    maybe(0);
    //~ warning: write `None`
    owned(szName);
    //~ warning: write `TString::from(&buffer)`
    raw(s);
    //~ warning: write `.as_ptr()`
    raw(&zeros);
    //~ warning: write `.as_ptr()`
    raw(s as LPCTSTR);
    //~ warning: write `.as_ptr()`
    let number: u32 = 1;
    let bytes = &number as *const u8;
    //~ warning: `bytes_of(&value)`
    let bytes = &mut entry.title as *mut u8;
    //~ warning: `bytes_of_mut(&mut value)`
}

#[tchar]
fn assignments<'a>(entry: &'a Entry, out: &mut TString) -> &'a TStr {
    let title: &TStr = &entry.title;
    //~ warning: write `buffer.as_tstr()`
    *out = entry.title;
    //~ warning: write `TString::from(&buffer)`
    if title.is_empty() {
        return &entry.title;
        //~ warning: write `buffer.as_tstr()`
    }
    entry.title.to_path_buf();
    //~ warning: write `buffer.as_tstr().to_path_buf(..)`
    _T!(title "a" + "b")
    //~ error: text is joined with nothing between
}
