use tchar::unicode::*;

fn main() {
    _tcslen("abc");
}
