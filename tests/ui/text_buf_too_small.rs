fn main() {
    let _ = tchar::text_buf!("abc", 3);
}
