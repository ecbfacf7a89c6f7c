use tchar::unicode::*;

fn main() {
    _sctprintf!("%u units", _tcslen(text!("abc")));
}
