const SIZE: usize = 3;

static NAME: [u16; SIZE] = tchar::unicode::text_buf!("abc", SIZE);

fn main() {}
