fn main() {
    let _ = tchar::match_mode! { unicode => { 2 } sbcs => { 1 } };
}
