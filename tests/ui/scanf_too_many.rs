use tchar::unicode::*;

fn main() {
    let mut width = 0;
    _stscanf!(text!("4x3"), "%*dx3", &mut width);
}
