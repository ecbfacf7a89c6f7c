use tchar::mbcs::TStr;

#[allow(non_snake_case)]
fn OpenW(_: impl tchar::OptionalText<u16>) {}

fn open(name: &TStr) {
    OpenW(name);
}

fn main() {}
