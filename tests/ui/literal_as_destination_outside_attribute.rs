use tchar::unicode::*;

fn main() {
    _tcscpy(text!("abc"), text!("x"));
}
