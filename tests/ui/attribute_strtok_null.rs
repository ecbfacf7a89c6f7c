#[tchar::tchar]
fn main() {
    let _ = _tcstok(None, _T(","));
}
