#[tchar::tchar(thunk)]
extern "system" fn Show(text: LPCTSTR) {}

fn main() {}
