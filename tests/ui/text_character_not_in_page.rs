fn main() {
    let _ = tchar::sbcs::text!("say ＂hi＂", cp = 1252);
}
