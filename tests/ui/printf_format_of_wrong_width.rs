use tchar::unicode::*;

fn main() {
    _sctprintf!(tchar::mbcs::text!("%d"), 1);
}
