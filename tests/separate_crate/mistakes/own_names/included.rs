#[tchar::tchar]
fn f() -> u8 {
    WEOF
}
