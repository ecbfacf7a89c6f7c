//! Two formats and `wcstol`.

use std::alloc::{GlobalAlloc, Layout, System};
use std::fmt::Debug;
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use tchar::unicode::{_stprintf_s, _tcstol, TStr, text, text_buf};
use tchar_benches::{Dll, PRINTF_OPTIONS, Table, Target, duration, from_dll, race, timed, wanted};

type Buffer = [u16; 260];

pub fn run(dll: Dll) {
    from_dll! { dll;
        fn __stdio_common_vswprintf_s(
            options: u64, dest: *mut u16, size: usize, format: *const u16, locale: usize, args: *const u64
        ) -> i32;
        fn wcstol(text: *const u16, end: *mut *const u16, base: i32) -> i32;
    }
    let swprintf_s = |dest: &mut Buffer, format: &TStr, args: &[u64]| {
        let size = dest.len();
        let format = format.as_ptr();
        __stdio_common_vswprintf_s(
            PRINTF_OPTIONS,
            dest.as_mut_ptr(),
            size,
            format,
            0,
            args.as_ptr(),
        ) as usize
    };
    let columns = ["Work", "tchar", "Microsoft", "Times as fast", "Allocations"];
    let table = Table::new("Formats and numbers", &columns);

    let folder = text_buf!(r"C:\Users\Public\logs", 260);
    let name = text_buf!("server", 32);
    let args = || black_box((&folder[..], &name[..], 42_i32, 0xc0ffee_u32));
    row(
        &table,
        r"`swprintf_s` of `%s\%s_%04d.log (%08x)`",
        |dest| {
            let (folder, name, day, id) = args();
            _stprintf_s!(dest, r"%s\%s_%04d.log (%08x)", folder, name, day, id).unwrap()
        },
        |dest| {
            let (folder, name, day, id) = args();
            let slots = [folder.as_ptr() as u64, name.as_ptr() as u64, day as u64, id.into()];
            swprintf_s(dest, text!(r"%s\%s_%04d.log (%08x)"), &slots)
        },
    );

    let price = || black_box(12345.678_f64);
    row(
        &table,
        "`swprintf_s` of `%.2f`",
        |dest| _stprintf_s!(dest, "%.2f", price()).unwrap(),
        |dest| swprintf_s(dest, text!("%.2f"), &[price().to_bits()]),
    );

    let digits = text_buf!("-1234567", 32);
    row(
        &table,
        "`wcstol` of `-1234567`",
        |_| {
            let parsed = _tcstol(black_box(&digits[..]), black_box(10));
            (parsed.value, parsed.end)
        },
        |_| {
            let mut end = std::ptr::null();
            let value = wcstol(black_box(digits.as_ptr()), &mut end, black_box(10));
            (value, (end.addr() - digits.as_ptr().addr()) / size_of::<u16>())
        },
    );
}

fn row<T: PartialEq + Debug>(
    table: &Table,
    name: &str,
    ours: impl Fn(&mut Buffer) -> T,
    theirs: impl Fn(&mut Buffer) -> T,
) {
    if !wanted(name) {
        return;
    }
    let mut our_buffer = [0; 260];
    let mut their_buffer = [0; 260];
    let before = ALLOCATIONS.load(Relaxed);
    let answer = ours(&mut our_buffer);
    let allocations = ALLOCATIONS.load(Relaxed) - before;
    assert_eq!((answer, our_buffer), (theirs(&mut their_buffer), their_buffer), "{name}");

    let [ours, theirs] = race([
        timed(|| ours(black_box(&mut our_buffer))),
        timed(|| theirs(black_box(&mut their_buffer))),
    ]);
    let ratio = Target::AtLeast(2.0).judge(theirs / ours);
    table.row(&[&name, &duration(ours), &duration(theirs), &ratio, &allocations]);
}

static ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);

#[global_allocator]
static ALLOCATOR: Counting = Counting;

struct Counting;

// SAFETY: every request goes to the system's allocator as it is.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Relaxed);
        // SAFETY: the caller's promises are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}
