use tchar::unicode::*;

fn main() {
    let size: u64 = 1 << 40;
    _sctprintf!("%d bytes", size);
}
