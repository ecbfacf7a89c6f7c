//! The eleven string routines. Each has to read all of its text to find the answer.

use std::cell::{Cell, RefCell};
use std::convert::identity;
use std::fmt::Debug;
use std::hint::black_box;

use tchar::runtime as ours;
use tchar_benches::{Dll, Table, Target, duration, from_dll, geometric_mean, race, timed, wanted};

const LENGTHS: [usize; 3] = [16, 260, 65_536];

/// Every text ends with this, and has no other `.`.
const ENDING: &str = ".txt";

const WIDE_WORDS: &str = r"Data\report_";

/// The NULs after each text.
const SPARE: usize = 260;

/// `len` units: as many whole `words` as fit, some filler and [`ENDING`]. Then the buffer goes on.
fn buffer<U: Copy + From<u8>>(words: &[U], len: usize) -> Vec<U> {
    let mut units = words.repeat((len - ENDING.len()) / words.len());
    units.resize(len - ENDING.len(), U::from(b'_'));
    units.extend(ENDING.bytes().map(U::from));
    units.resize(len + SPARE, U::from(0));
    units
}

fn wide_buffer(words: &str, len: usize) -> Vec<u16> {
    buffer(&words.encode_utf16().collect::<Vec<_>>(), len)
}

/// Turns C's pointer into `text` into an index.
fn index_in<U>(text: &[U]) -> impl Fn(*const U) -> Option<usize> {
    |found| (!found.is_null()).then(|| (found.addr() - text.as_ptr().addr()) / size_of::<U>())
}

struct Rows {
    table: Table,
    len: usize,
    ratios: Vec<f64>,
}

impl Rows {
    fn new(title: &str) -> Self {
        let columns = ["Routine", "Units", "tchar", "Microsoft", "Times as fast"];
        Self { table: Table::new(title, &columns), len: 0, ratios: Vec::new() }
    }

    /// Times a routine on `buffers`. tchar gets them whole, and also cut after their terminators:
    /// its slower time counts. `read` turns C's answer into ours, to check that they agree.
    fn add<U, const N: usize, Ours: Copy + PartialEq + Debug, Theirs: Copy>(
        &mut self,
        name: &str,
        buffers: [&[U]; N],
        ours: impl Fn([&[U]; N]) -> Ours,
        theirs: impl Fn([*const U; N]) -> Theirs,
        read: impl Fn(Theirs) -> Ours,
    ) {
        if !wanted(name) {
            return;
        }
        let ours = &ours;
        let pointers = buffers.map(<[U]>::as_ptr);
        let cut = buffers.map(|buffer| &buffer[..=buffer.len() - SPARE]);
        let our_answers = [const { Cell::new(None) }; 2];
        let their_answer = Cell::new(None);
        let [on_whole, on_cut] = [(buffers, &our_answers[0]), (cut, &our_answers[1])]
            .map(|(slices, answer)| timed(move || answer.set(Some(ours(*black_box(&slices))))));
        let theirs = timed(|| their_answer.set(Some(theirs(*black_box(&pointers)))));

        let [on_whole, on_cut, theirs] = race([on_whole, on_cut, theirs]);
        assert_eq!(our_answers.map(Cell::into_inner), [their_answer.get().map(read); 2], "{name}");
        let ours = on_whole.max(on_cut);
        let target = Target::AtLeast(if self.len < 260 { 1.0 / 1.2 } else { 1.0 });
        let name = format!("`{name}`");
        let ratio = theirs / ours;
        self.table.row(&[
            &name,
            &self.len,
            &duration(ours),
            &duration(theirs),
            &target.judge(ratio),
        ]);
        self.ratios.push(ratio);
    }
}

pub fn run(dll: Dll) {
    let mut rows = Rows::new("String routines");
    for len in LENGTHS {
        rows.len = len;
        wide(dll, &mut rows);
        multibyte(dll, &mut rows);
    }
    if !rows.ratios.is_empty() {
        let mean = Target::AtLeast(3.0).judge(geometric_mean(&rows.ratios));
        rows.table.row(&[&"geometric mean", &"", &"", &"", &mean]);
    }

    let mut rows = Rows::new("A needle whose first unit is common");
    for len in LENGTHS {
        rows.len = len;
        substring(dll, &mut rows, &ENDING[1..]);
    }
}

fn substring(dll: Dll, rows: &mut Rows, needle: &str) {
    from_dll! { dll; fn wcsstr(text: *const u16, needle: *const u16) -> *const u16; }
    let text = &wide_buffer(WIDE_WORDS, rows.len)[..];
    let needle: Vec<u16> = needle.encode_utf16().chain([0; SPARE]).collect();
    rows.add(
        "wcsstr",
        [text, &needle],
        |[t, n]| ours::wcsstr(t, n),
        |[t, n]| wcsstr(t, n),
        index_in(text),
    );
}

fn wide(dll: Dll, rows: &mut Rows) {
    from_dll! { dll;
        fn wcslen(text: *const u16) -> usize;
        fn wcschr(text: *const u16, unit: u16) -> *const u16;
        fn wcsrchr(text: *const u16, unit: u16) -> *const u16;
        fn wcscmp(left: *const u16, right: *const u16) -> i32;
        fn _wcsicmp(left: *const u16, right: *const u16) -> i32;
        fn wcscpy_s(dest: *mut u16, size: usize, source: *const u16) -> i32;
    }
    let text = &wide_buffer(WIDE_WORDS, rows.len)[..];
    let twin = &text.to_vec()[..];
    let capitals = &wide_buffer(r"DATA\REPORT_", rows.len)[..];
    let [dot, slash] = black_box(*b".\\").map(u16::from);
    let dest = RefCell::new(text.to_vec());

    rows.add("wcslen", [text], |[t]| ours::wcslen(t), |[t]| wcslen(t), identity);
    rows.add("wcschr", [text], |[t]| ours::wcschr(t, dot), |[t]| wcschr(t, dot), index_in(text));
    rows.add(
        "wcsrchr",
        [text],
        |[t]| ours::wcsrchr(t, slash),
        |[t]| wcsrchr(t, slash),
        index_in(text),
    );
    substring(dll, rows, ENDING);
    rows.add("wcscmp", [text, twin], |[l, r]| ours::wcscmp(l, r), |[l, r]| wcscmp(l, r), identity);
    rows.add(
        "_wcsicmp",
        [text, capitals],
        |[l, r]| ours::_wcsicmp(l, r),
        |[l, r]| _wcsicmp(l, r),
        identity,
    );
    rows.add(
        "wcscpy_s",
        [text],
        |[t]| ours::wcscpy_s(&mut dest.borrow_mut(), t).is_ok(),
        |[t]| wcscpy_s(dest.borrow_mut().as_mut_ptr(), text.len(), t),
        |error| error == 0,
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
    let text = &buffer(tchar::mbcs::text!(r"表\ソフトv2_", cp = 932).as_slice(), rows.len)[..];
    let needle = &buffer(b"_", ENDING.len())[..];
    let [dot, slash] = black_box(*b".\\").map(u32::from);

    rows.add("_mbschr", [text], |[t]| ours::_mbschr(t, dot), |[t]| _mbschr(t, dot), index_in(text));
    rows.add(
        "_mbsrchr",
        [text],
        |[t]| ours::_mbsrchr(t, slash),
        |[t]| _mbsrchr(t, slash),
        index_in(text),
    );
    rows.add(
        "_mbsstr",
        [text, needle],
        |[t, n]| ours::_mbsstr(t, n),
        |[t, n]| _mbsstr(t, n),
        index_in(text),
    );
    rows.add("_mbslen", [text], |[t]| ours::_mbslen(t), |[t]| _mbslen(t), identity);
}
