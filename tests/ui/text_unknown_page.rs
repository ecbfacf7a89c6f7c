fn main() {
    let _ = tchar::text!("a", cp = 933);
}
