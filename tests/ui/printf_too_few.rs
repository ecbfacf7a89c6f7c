use tchar::unicode::*;

fn main() {
    _sctprintf!("%s has %*d files", "docs", 3);
}
