const FILTER: &str = "Logs\0*.log";

fn main() {
    let _ = tchar::unicode::text!(FILTER);
}
