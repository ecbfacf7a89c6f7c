use super::*;

#[tchar]
fn f() -> usize {
    NULL
}
