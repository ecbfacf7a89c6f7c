use tchar::unicode::*;

fn main() {
    _sctprintf!("%s", tchar::mbcs::text!("narrow"));
}
