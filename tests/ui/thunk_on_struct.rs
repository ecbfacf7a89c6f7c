#[tchar::tchar(thunk)]
struct Name([TCHAR; 8]);

fn main() {}
