use tchar::{mbcs, unicode};

fn main() {
    unicode::_tcslen(mbcs::text!("abc"));
}
