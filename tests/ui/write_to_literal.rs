use tchar::unicode::*;

fn main() {
    let name = text!("abc");
    name[0] = text!('x');
}
