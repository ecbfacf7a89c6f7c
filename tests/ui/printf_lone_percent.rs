use tchar::unicode::*;

fn main() {
    _sctprintf!("100%!");
}
