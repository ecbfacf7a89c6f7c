#[tchar::tchar(unicod)]
fn length(text: &TStr) -> usize {
    _tcslen(text)
}

fn main() {}
