//! Wide scans beside `memchr2` on as many bytes, and narrow ones beside what memchr would make of
//! them.

use std::hint::black_box;

use memchr::{memchr, memchr2, memmem, memrchr};
use tchar::runtime::{strchr, strlen, strrchr, strstr, wcschr, wcslen};
use tchar_benches::{Contender, Table, Target, duration, race, timed, wanted};

/// `len` letters and a terminator, none of them what is looked for.
fn letters<U: From<u8>>(len: usize) -> Vec<U> {
    (b'a'..=b'z').cycle().take(len).chain([0]).map(U::from).collect()
}

fn main() {
    let columns = ["Routine", "Units", "tchar", "memchr", "Times as long"];
    let table = Table::new("Wide scans and `memchr2`", &columns);
    for len in [260, 65_536] {
        let wide = &letters::<u16>(len)[..];
        let bytes = &letters::<u8>(2 * len)[..];
        let peer = || timed(|| memchr2(black_box(b'\\'), 0, black_box(bytes)));
        let row = |name, ours| row(&table, name, len, [ours, peer()], 1.25);
        row("wcslen", timed(|| wcslen(black_box(wide))));
        row("wcschr", timed(|| wcschr(black_box(wide), black_box(0x5c_u16))));
    }

    let table = Table::new("Narrow scans, and the same made of memchr's routines", &columns);
    for len in [16, 260, 65_536] {
        let buffer = letters::<u8>(len);
        let text = || black_box(&buffer[..]);
        let needle = || black_box(&b"abd.txt"[..]);
        let measured = || &text()[..memchr(0, text()).unwrap_or(len)];
        let slash = || black_box(b'\\');
        let row = |name, ours, peer| row(&table, name, len, [ours, peer], f64::INFINITY);
        row("strlen", timed(|| strlen(text())), timed(|| memchr(0, text())));
        row("strchr", timed(|| strchr(text(), slash())), timed(|| memchr2(slash(), 0, text())));
        row("strrchr", timed(|| strrchr(text(), slash())), timed(|| memrchr(slash(), measured())));
        row(
            "strstr",
            timed(|| strstr(text(), needle())),
            timed(|| memmem::find(measured(), needle())),
        );
    }
}

fn row(table: &Table, name: &str, len: usize, contenders: [Contender; 2], limit: f64) {
    if wanted(name) {
        let [ours, peer] = race(contenders);
        let ratio = Target::AtMost(limit).judge(ours / peer);
        table.row(&[&format!("`{name}`"), &len, &duration(ours), &duration(peer), &ratio]);
    }
}
