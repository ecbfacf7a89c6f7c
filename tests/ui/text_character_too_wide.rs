fn main() {
    let _ = tchar::mbcs::text!('表', cp = 932);
}
