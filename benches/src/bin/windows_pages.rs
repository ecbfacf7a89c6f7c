//! What it costs that Windows converts the pages: the times of the two conversion functions.
//! Run it again with `TCHAR_PAGES=all` for the times with tchar's own tables.

use std::hint::black_box;

use tchar::{MultiByteToWideChar, WideCharToMultiByte};
use tchar_benches::{Table, duration, race, timed};

const TEXTS: [(u32, &str, &str); 5] = [
    (1252, "ASCII", "The quick brown fox jumps over the lazy dog. "),
    (1252, "French", "Le cœur déçu mais l'âme plutôt naïve, Louÿs rêva. "),
    (932, "ASCII", "The quick brown fox jumps over the lazy dog. "),
    (932, "Japanese", "吾輩は猫である。名前はまだ無い。"),
    (65001, "Japanese", "吾輩は猫である。名前はまだ無い。"),
];

fn main() {
    let columns = ["Page", "Text", "Characters", "To UTF-16", "From UTF-16"];
    let table = Table::new("Conversion on Windows", &columns);
    for (page, name, text) in TEXTS {
        for len in [260, 65_536] {
            let wide = Vec::from_iter(text.encode_utf16().cycle().take(len));
            let mut narrow = vec![0; 3 * len];
            let bytes = WideCharToMultiByte(page, 0, &wide, &mut narrow, None, None).unwrap();
            let source = narrow[..bytes].to_vec();
            let mut back = vec![0; len];
            let times = race([
                timed(|| MultiByteToWideChar(black_box(page), 0, &source, &mut back)),
                timed(|| WideCharToMultiByte(black_box(page), 0, &wide, &mut narrow, None, None)),
            ]);
            assert_eq!(back, wide, "{name} in {page}");
            let [to_wide, to_narrow] = times.map(duration);
            table.row(&[&page, &name, &len, &to_wide, &to_narrow]);
        }
    }
}
