use tchar::unicode::*;

fn main() {
    _sctprintf!("%d files", text!("three"));
}
