use tchar::unicode::*;

fn main() {
    let mut size = 0_u64;
    _stscanf!(text!("1"), "%u", &mut size);
}
