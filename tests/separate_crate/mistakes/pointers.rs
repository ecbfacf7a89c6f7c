#![allow(unused)]

use tchar::tchar;

fn main() {}

#[tchar]
fn text_plus_an_integer(s: &TStr, out: &mut [TCHAR], n: usize) {
    let mut buffer = text_buf!("", 8);
    _ttoi(s + 1);
    //~ error: write `&s[1..]`
    _tcslen(s + n);
    //~ error: write `&s[1..]`
    _tcsrchr(s + _tcslen(s) - 1, _T('.'));
    //~ error: write `&s[1..]`
    _tprintf(_T("%s"), buffer + 1);
    //~ error: write `&s[1..]`
    _tcscpy(buffer + n, s);
    //~ error: `&mut s[1..]` if it is written to
    _tcscpy_s(out + n, 8 - n, s);
    //~ error: `&mut s[1..]` if it is written to
    _tcslen(s + _T(".txt"));
    //~ error: write `&(a + b)`
    let rest = s + n;
    //~ error: write `&s[1..]`
}

#[tchar]
fn walking(s: &TStr, buffer: &mut [TCHAR]) {
    let mut p = s;
    p += 1;
    //~ error: write `p = &p[1..]`
    if *p == _T('.') {}
    //~ error: write `p[0]`
    _istdigit(*p);
    //~ warning: write `p[0]`
    let index = p - s;
    //~ warning: write `s.len() - p.len()`
    if s[0] == '.' {}
    //~ warning: write `_T('x')` for `'x'`
    buffer[0] = '\0';
    //~ warning: write `_T('x')` for `'x'`
}

#[tchar]
mod raw {
    struct Info {
        name: LPCTSTR,
    }

    fn pointers(p: LPCTSTR, out: *mut TCHAR, info: &Info, s: &TStr) {
        _tcslen(p);
        //~ error: write `unsafe { TStr::from_ptr(p) }`
        _tcscmp(s, info.name);
        //~ error: write `unsafe { TStr::from_ptr(p) }`
        _tcscpy_s(out, 8, s);
        //~ error: a raw pointer is neither text nor a buffer
        unsafe { _tcslen(p.add(1)) };
        //~ error: write `unsafe { TStr::from_ptr(p) }`
        let message = 0_isize as *const TCHAR;
        _putts(message);
        //~ error: write `unsafe { TStr::from_ptr(p) }`
        let address = 0_isize;
        _putts(address as LPCTSTR);
        //~ error: write `unsafe { TStr::from_ptr(p) }`
        _ttoi(s.as_ptr());
        //~ error: pass the string or buffer itself
    }

    const TITLE: LPCTSTR = _T("title");
    //~ warning: declare a `&TStr`, or add `.as_ptr()`
}

#[tchar]
fn buffers(s: &TStr, mut string: TString) {
    let mut name: [TCHAR; 8] = _T("abc");
    //~ warning: write `text_buf!("..", N)`
    name = _T("abc");
    //~ warning: copy into it with `_tcscpy_s`
    if name == _T("abc") {}
    //~ warning: write `_tcscmp(&buffer, ..) == 0`
    _tcscpy(&mut string, s);
    //~ warning: `&mut string.get_buffer(size)`
    _tcsupr(s);
    //~ warning: take a `&mut [TCHAR]`
}
