use tchar::unicode::*;

fn main() {
    let mut word = [0_u8; 8];
    _stscanf!(text!("abc"), "%s", &mut word);
}
