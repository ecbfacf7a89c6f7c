use tchar::unicode::*;

fn main() {
    TString::new().find("abc");
}
