#[tchar::tchar]
fn main() {
    let mut end = 0;
    let _ = _tcstol(_T("12px"), &mut end, 10);
}
