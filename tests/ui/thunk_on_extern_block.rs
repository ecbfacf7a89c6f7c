#[tchar::tchar(thunk)]
unsafe extern "system" {
    fn DeleteFile(path: LPCTSTR) -> i32;
}

fn main() {}
