#[tchar::tchar(thunk)]
fn Copy(text: &TStr) -> TString {
    text.into()
}

fn main() {}
