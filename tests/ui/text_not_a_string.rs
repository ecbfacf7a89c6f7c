fn main() {
    let _ = tchar::text!(42);
}
