//! What a width or a precision may claim. All the process's allocations are counted, so this is one
//! test.

#![cfg(feature = "std")]

#[macro_use]
mod common;

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The documented limit.
const LIMIT: i32 = 1_048_576;

static ALLOCATED: AtomicUsize = AtomicUsize::new(0);

struct Counting;

// SAFETY: the system's allocator does the work.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.fetch_add(layout.size(), Relaxed);
        // SAFETY: the caller's promise is the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promise is the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static COUNTING: Counting = Counting;

#[track_caller]
fn in_little_memory<T>(call: impl FnOnce() -> T) -> T {
    let before = ALLOCATED.load(Relaxed);
    let result = call();
    let allocated = ALLOCATED.load(Relaxed) - before;
    assert!(allocated < 100_000, "{allocated} bytes");
    result
}

#[test]
fn padding_has_a_limit_where_it_takes_memory() {
    sbcs::check();
    mbcs::check();
    unicode::check();
}

in_every_mode! {
    use crate::{LIMIT, in_little_memory};

    pub fn check() {
        too_much_padding_is_refused();
        the_limit_is_for_the_whole_call();
        a_literal_format_has_the_limit_too();
        what_pads_nothing_is_free();
        buffers_counts_and_streams_answer_as_in_c();
    }

    #[track_caller]
    fn assert_refused(format: &str, args: va_list) {
        let format: TString = format.parse().unwrap();
        let mut target = TString::from(text!("kept"));
        let results = in_little_memory(|| [
            append_format_v(&mut target, &format, args),
            target.format_v(&format, args),
            try_text_format_v(&format, args).map(drop),
        ]);
        assert_eq!(results.map(|result| result.unwrap_err().kind()), [FormatErrorKind::TooLong; 3]);
        assert_eq!(target, "kept");
    }

    fn too_much_padding_is_refused() {
        let integer = FormatArg::new(&7);
        for format in ["%500000000d", "%-500000000u", "%0500000000x", "%.500000000d", "%2147483647c"] {
            assert_refused(format, &[integer]);
        }
        for format in ["%500000000g", "%.500000000f", "%.500000000e", "%.500000000a", "%#.500000000g"] {
            assert_refused(format, &[FormatArg::new(&0.5)]);
        }
        assert_refused("%500000000.1s", &[FormatArg::new(text!("text"))]);
        assert_refused("%-500000000s", &[FormatArg::new("str")]);
        assert_refused("%500000000p", &[FormatArg::new(&7_usize)]);
        for amount in [500_000_000, -500_000_000, i32::MAX, i32::MIN] {
            assert_refused("%*d", &[FormatArg::new(&amount), integer]);
        }
        assert_refused("%.*d", &[FormatArg::new(&500_000_000), integer]);
    }

    fn the_limit_is_for_the_whole_call() {
        let seven = FormatArg::new(&7);
        // The last adds up to more than a 32-bit `usize` holds.
        for directive in ["%1000000d", "%300d", "%1073741825d"] {
            assert_refused(&directive.repeat(4096), &[seven; 4096]);
        }
        for (format, padding) in [("%*d", " "), ("%0*d", "0"), ("%.*d", "0")] {
            let widest = try_text_format!(&format.parse::<TString>().unwrap(), LIMIT + 1, 7);
            assert!(widest.unwrap() == (padding.repeat(LIMIT as usize) + "7").as_str());
            assert_refused(format, &[FormatArg::new(&(LIMIT + 2)), seven]);
        }
        assert_refused("%02d%*d", &[seven, FormatArg::new(&(LIMIT + 1)), seven]);
    }

    fn a_literal_format_has_the_limit_too() {
        let mut target = TString::from(text!("kept"));
        let error = in_little_memory(|| append_format!(&mut target, "%0500000000d", 7)).unwrap_err();
        assert!(error.to_string().contains(&LIMIT.to_string()), "{error}");
        assert_eq!(target, "kept");
        assert!(std::panic::catch_unwind(|| text_format!("%500000000d", 7)).is_err());
    }

    fn what_pads_nothing_is_free() {
        let short = in_little_memory(|| {
            text_format!("%.2147483647s %.*s %.500000000g %.*d", "ab", i32::MAX, text!("cd"), 0.5, i32::MIN, 7)
        });
        assert_eq!(short, "ab cd 0.5 7");
        let long: TString = " ".repeat(3_000_000).parse().unwrap();
        assert_eq!(text_format!("%s%3000001s", long, long).len(), 6_000_001);
        assert_eq!(try_text_format!(&long).unwrap().len(), 3_000_000);
    }

    fn buffers_counts_and_streams_answer_as_in_c() {
        in_little_memory(|| {
            let mut buffer = [0; 4];
            assert_eq!(_sctprintf!("%500000000d", 7), 500_000_000);
            assert_eq!(_stprintf_s!(&mut buffer, "%.500000000f", 0.5), Err(ERANGE));
            assert_eq!(_sntprintf_s!(&mut buffer, _TRUNCATE, "%-500000000d", 7), Err(STRUNCATE));
            assert_eq!(buffer.as_tstr(), "7  ");
            assert!(StringCchPrintf!(&mut buffer, "%.500000000d", 7).is_err());
            assert_eq!(buffer.as_tstr(), "000");
            assert_eq!(_ftprintf!(&mut std::io::sink(), "%3000000d", 7).unwrap(), 3_000_000);
        });
    }
}
