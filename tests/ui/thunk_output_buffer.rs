#[tchar::tchar(thunk)]
fn GetName(out: &mut [TCHAR]) {}

fn main() {}
