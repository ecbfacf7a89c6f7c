use tchar::*;

const COUNT: usize = 1;

fn main() {
    _ = unicode::text!(COUNT);
}
