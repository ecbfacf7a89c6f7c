#[tchar::tchar(both, thunk)]
fn Show(text: &TStr) {}

fn main() {}
