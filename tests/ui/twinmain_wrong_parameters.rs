#[tchar::tchar]
fn _tWinMain(command_line: &TStr) -> i32 {
    0
}
