#[tchar::tchar(unicode)]
fn main() {
    let (mut line, format) = (text_buf!("", 8), _T("%s"));
    _stprintf_s(&mut line, format, _T("a")).unwrap();
}
