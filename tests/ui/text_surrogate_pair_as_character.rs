fn main() {
    let _ = tchar::unicode::text!('😀');
}
