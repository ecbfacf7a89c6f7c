use tchar::unicode::*;

fn main() {
    let text = TString::new();
    _sctprintf!("%d %zu %f %c %p", &text, &text, &text, &text, &text);
}
