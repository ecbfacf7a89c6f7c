use tchar::unicode::*;

fn main() {
    let format = "%d";
    _sctprintf!(format, 1);
}
