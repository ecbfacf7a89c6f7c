#[tchar::tchar(thunk)]
unsafe fn GetName(out: LPTSTR, size: u32) {}

fn main() {}
