#[tchar::tchar]
fn main() {
    _tcscat(_T("C:"), _T("\\logs"));
}
