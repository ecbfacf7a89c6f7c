use tchar::text;

fn main() {
    let _ = text!("Logs" "\0*.log");
}
