#[tchar::tchar]
fn _tmain(argv: &[&TStr]) {}
