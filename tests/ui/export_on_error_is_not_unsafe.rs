unsafe fn code() -> i32 {
    -1
}

#[tchar::tchar(export, on_error = code())]
fn Count() -> i32 {
    0
}

fn main() {}
