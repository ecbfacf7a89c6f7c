use tchar::unicode::*;

fn main() {
    let count = 0_i32;
    _stscanf!(text!("1"), "%d", count);
}
