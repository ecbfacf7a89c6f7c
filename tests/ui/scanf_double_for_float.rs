use tchar::unicode::*;

fn main() {
    let mut ratio = 0_f64;
    _stscanf!(text!("0.5"), "%f", &mut ratio);
}
