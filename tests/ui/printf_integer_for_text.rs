use tchar::mbcs::*;

fn main() {
    _sctprintf!("%s files", 1 + 2);
}
