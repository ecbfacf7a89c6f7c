use tchar::unicode::*;

fn main() {
    _sctprintf!("%.1f", 3_i32);
}
