#[tchar::tchar]
fn main() {
    _tspawnl(0, _T("notepad"), _T("notepad"));
}
