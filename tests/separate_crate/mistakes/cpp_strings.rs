#![allow(unused)]

use tchar::*;

fn main() {}

#[tchar]
fn methods(mut s: TString, names: &mut Vec<TString>) {
    _tcslen(s.c_str());
    //~ warning: pass `&s` to a routine
    //~ error: no method named `c_str`
    s.substr(1, 2);
    //~ warning: write `s.mid(first, count)`
    s.TrimRight(_T('/'));
    //~ warning: write `s.trim_right_matches(set)`
    s.trim_left(_T('/'));
    //~ warning: write `s.trim_left_matches(set)`
    s.find_last_of(_T("/"), 3);
    //~ warning: write `s.find_last_of_from(wanted, start)`
    s.left(2).MakeUpper();
    //~ warning: write `make_upper`
    s.replace(0, 1, _T("a"));
    //~ warning: write `s.replace_range(index..index + count, text)`
    s.Format(_T("%d"), 1);
    //~ warning: write `s = text_format!(format, ..)`
    s[0] = _T('a');
    //~ warning: write `s.set_at(index, c)`
    for name in names.iter() {
        name.empty();
        //~ warning: write `s.is_empty()`
    }
    names.push_back(s);
    //~ warning: write `list.push(value)`
    names.join(_T(", "));
    //~ warning: write `TString::join(&parts, separator)`
}

#[tchar]
fn operators(mut s: TString, c: TCHAR) {
    if s.find(c) != -1 {}
    //~ warning: write `.is_some()` or `.is_none()`
    let at: i32 = s.Find(c);
    //~ warning: write `find`
    let at: i32 = s.find(c);
    //~ warning: `.map_or(-1, |i| i as i32)`
    s = _T('"') + &s;
    //~ warning: write `TString::from(c) + s`
    TString::from(&s, 2);
    //~ warning: write `TString::from(&text[..n])`
    TStringW::new().resize(2);
    //~ warning: `&mut s.get_buffer_set_length(len)`
    s.mid_from(s.reverse_find(c) + 1);
    //~ warning: write `.map_or(0, |i| i + 1)`
    s >> c;
    //~ warning: read all the fields in one `_stscanf(&s,
    s << c << 1;
    //~ warning: `append_format!(&mut out,
}

#[tchar]
fn files(name: &TString, file: &FILE) {
    if file && file.is_open() {}
    //~ warning: a variable that may hold none is an `Option`
    //~ warning: test the `Result` of `_tfopen`
    let input: tfstream;
    //~ warning: `_T("r")` to read
    files(_T("a"), file);
    //~ warning: `const tstring &` is a `&TStr`
}
