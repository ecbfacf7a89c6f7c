use tchar::*;

fn main() {
    let mut line = text_buf!("", 8);
    _ = _stprintf_s!(&mut line, _countof(&line), "%d", 1);
}
