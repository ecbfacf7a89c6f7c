#[tchar::tchar(hidden)]
fn Fill(text: &mut [TCHAR], #[len(text)] _: u32) {}

fn main() {
    Fill(&mut [0; 4]);
}
