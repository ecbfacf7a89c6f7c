#[tchar::tchar]
fn _tmain(argc: i32, argv: &[&TStr]) -> i32 {
    0
}
