const TITLE: &str = "表";

fn main() {
    let _ = tchar::sbcs::text!(TITLE, cp = 1252);
}
