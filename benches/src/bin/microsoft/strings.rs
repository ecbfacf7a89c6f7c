//! The eleven string routines. Each has to read all of its text to find the answer.

use std::cell::RefCell;
use std::fmt::Debug;
use std::hint::black_box;

use tchar::runtime as ours;
use tchar_benches::{Table, Target, duration, geometric_mean, race, timed, wanted};

use crate::dll::Dll;

const LENGTHS: [usize; 3] = [16, 260, 65_536];

/// Every text ends with this, and has no other `.`.
const ENDING: &str = ".txt";

/// Text in a buffer that has room to spare.
struct Buffer<U> {
    units: Vec<U>,
    len: usize,
}

impl<U: Copy + From<u8>> Buffer<U> {
    /// `len` units: as many whole `words` as fit, some filler, and [`ENDING`].
    fn new(words: &[U], len: usize) -> Self {
        let mut units = words.repeat((len - ENDING.len()) / words.len());
        units.resize(len - ENDING.len(), U::from(b'_'));
        units.extend(ENDING.bytes().map(U::from));
        units.resize(len + 260, U::from(0));
        Self { units, len }
    }

    fn slice(&self, fit: Fit) -> &[U] {
        black_box(match fit {
            Fit::Tight => &self.units[..=self.len],
            Fit::Roomy => &self.units,
        })
    }

    fn pointer(&self) -> *const U {
        black_box(self.units.as_ptr())
    }

    fn index_of(&self, found: *const U) -> Option<usize> {
        (!found.is_null()).then(|| (found.addr() - self.units.as_ptr().addr()) / size_of::<U>())
    }
}

/// Whether the slice ends with the terminator or goes on. tchar is timed on both, and the slower
/// time counts.
#[derive(Clone, Copy)]
enum Fit {
    Tight,
    Roomy,
}

struct Rows {
    table: Table,
    len: usize,
    ratios: Vec<f64>,
}

impl Rows {
    fn add<T: PartialEq + Debug>(
        &mut self,
        name: &str,
        ours: impl Fn(Fit) -> T,
        theirs: impl Fn() -> T,
    ) {
        if !wanted(name) {
            return;
        }
        assert_eq!((ours(Fit::Tight), ours(Fit::Roomy)), (theirs(), theirs()), "{name}");
        let [tight, roomy, theirs] =
            race([timed(|| ours(Fit::Tight)), timed(|| ours(Fit::Roomy)), timed(theirs)]);
        let ours = tight.max(roomy);
        let target = Target::AtLeast(if self.len < 260 { 1.0 / 1.2 } else { 1.0 });
        let ratio = theirs / ours;
        self.table.row(&[
            &format!("`{name}`"),
            &self.len,
            &duration(ours),
            &duration(theirs),
            &target.judge(ratio),
        ]);
        self.ratios.push(ratio);
    }
}

pub fn run(dll: Dll) {
    let columns = ["Routine", "Units", "tchar", "Microsoft", "Times as fast"];
    let mut rows =
        Rows { table: Table::new("String routines", &columns), len: 0, ratios: Vec::new() };
    for len in LENGTHS {
        rows.len = len;
        wide(dll, &mut rows);
        multibyte(dll, &mut rows);
    }
    if !rows.ratios.is_empty() {
        let mean = Target::AtLeast(3.0).judge(geometric_mean(&rows.ratios));
        rows.table.row(&[&"geometric mean", &"", &"", &"", &mean]);
    }
}

fn wide(dll: Dll, rows: &mut Rows) {
    from_dll! { dll;
        fn wcslen(text: *const u16) -> usize;
        fn wcschr(text: *const u16, unit: u16) -> *const u16;
        fn wcsrchr(text: *const u16, unit: u16) -> *const u16;
        fn wcsstr(text: *const u16, needle: *const u16) -> *const u16;
        fn wcscmp(left: *const u16, right: *const u16) -> i32;
        fn _wcsicmp(left: *const u16, right: *const u16) -> i32;
        fn wcscpy_s(dest: *mut u16, size: usize, source: *const u16) -> i32;
    }
    let buffer = |words: &str, len| Buffer::new(&words.encode_utf16().collect::<Vec<_>>(), len);
    let [text, twin, capitals] =
        [r"Data\report_", r"Data\report_", r"DATA\REPORT_"].map(|words| buffer(words, rows.len));
    let needle = buffer("_", ENDING.len());
    let (dot, slash) = (|| black_box(u16::from(b'.')), || black_box(u16::from(b'\\')));
    let dest = RefCell::new(text.units.clone());

    rows.add("wcslen", |fit| ours::wcslen(text.slice(fit)), || wcslen(text.pointer()));
    rows.add(
        "wcschr",
        |fit| ours::wcschr(text.slice(fit), dot()),
        || text.index_of(wcschr(text.pointer(), dot())),
    );
    rows.add(
        "wcsrchr",
        |fit| ours::wcsrchr(text.slice(fit), slash()),
        || text.index_of(wcsrchr(text.pointer(), slash())),
    );
    rows.add(
        "wcsstr",
        |fit| ours::wcsstr(text.slice(fit), needle.slice(fit)),
        || text.index_of(wcsstr(text.pointer(), needle.pointer())),
    );
    rows.add(
        "wcscmp",
        |fit| ours::wcscmp(text.slice(fit), twin.slice(fit)),
        || wcscmp(text.pointer(), twin.pointer()),
    );
    rows.add(
        "_wcsicmp",
        |fit| ours::_wcsicmp(text.slice(fit), capitals.slice(fit)),
        || _wcsicmp(text.pointer(), capitals.pointer()),
    );
    rows.add(
        "wcscpy_s",
        |fit| ours::wcscpy_s(black_box(&mut dest.borrow_mut()[..]), text.slice(fit)).is_ok(),
        || {
            wcscpy_s(black_box(dest.borrow_mut().as_mut_ptr()), text.units.len(), text.pointer())
                == 0
        },
    );
}

fn multibyte(dll: Dll, rows: &mut Rows) {
    from_dll! { dll;
        fn _mbschr(text: *const u8, code: u32) -> *const u8;
        fn _mbsrchr(text: *const u8, code: u32) -> *const u8;
        fn _mbsstr(text: *const u8, needle: *const u8) -> *const u8;
        fn _mbslen(text: *const u8) -> usize;
    }
    // Two of the trail bytes look like a backslash.
    let text = Buffer::new(tchar::mbcs::text!(r"表\ソフトv2_", cp = 932).as_slice(), rows.len);
    let needle = Buffer::new(b"_", ENDING.len());
    let (dot, slash) = (|| black_box(u32::from(b'.')), || black_box(u32::from(b'\\')));

    rows.add(
        "_mbschr",
        |fit| ours::_mbschr(text.slice(fit), dot()),
        || text.index_of(_mbschr(text.pointer(), dot())),
    );
    rows.add(
        "_mbsrchr",
        |fit| ours::_mbsrchr(text.slice(fit), slash()),
        || text.index_of(_mbsrchr(text.pointer(), slash())),
    );
    rows.add(
        "_mbsstr",
        |fit| ours::_mbsstr(text.slice(fit), needle.slice(fit)),
        || text.index_of(_mbsstr(text.pointer(), needle.pointer())),
    );
    rows.add("_mbslen", |fit| ours::_mbslen(text.slice(fit)), || _mbslen(text.pointer()));
}
