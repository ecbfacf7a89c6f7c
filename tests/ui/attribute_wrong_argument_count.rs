#[tchar::tchar]
fn main() {
    let mut name = text_buf!("", 8);
    _tcscpy_s(&mut name).unwrap();
}
