use tchar::unicode::*;

fn main() {
    _sctprintf!(text!("%d files"), 3, "docs");
}
