use tchar::unicode::*;

fn main() {
    let mut word = [0_u16; 8];
    _stscanf!(text!("abc"), "%[a-z", &mut word);
}
