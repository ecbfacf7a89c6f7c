use tchar::unicode::*;

fn main() {
    let mut count = 0;
    _sctprintf!("abc%n", &mut count);
}
