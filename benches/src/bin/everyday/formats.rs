//! printf into a buffer and scanf from one, with literal formats.

use tchar::unicode::*;
use tchar_benches::{Dll, PRINTF_OPTIONS, from_dll};

use crate::inputs::{Buffer, Inputs};
use crate::jobs::Jobs;

/// Visual C++'s option for scanf: Microsoft's wide `%s`.
const SCANF_OPTIONS: u64 = 2;

pub fn run(dll: Dll, jobs: &mut Jobs, wide: &Inputs<u16>, narrow: &Inputs<u8>) {
    from_dll! { dll;
        fn __stdio_common_vswprintf(
            options: u64, dest: LPTSTR, size: usize, format: LPCTSTR, locale: usize, args: *const u64
        ) -> i32;
        fn __stdio_common_vsprintf(
            options: u64, dest: *mut u8, size: usize, format: *const u8, locale: usize, args: *const u64
        ) -> i32;
        fn __stdio_common_vswscanf(
            options: u64, text: LPCTSTR, size: usize, format: LPCTSTR, locale: usize, args: *const u64
        ) -> i32;
    }
    let swprintf = |dest: &mut Buffer<u16>, format: &TStr, args: &[u64]| {
        let dest = dest.as_mut_ptr();
        let format = format.as_ptr();
        __stdio_common_vswprintf(PRINTF_OPTIONS, dest, MAX_PATH, format, 0, args.as_ptr())
    };
    let &Inputs { words, paths, integers, decimals, .. } = wide;
    let word = |at: usize| words[at].as_ptr() as u64;
    let path = |at: usize| paths[at].as_ptr() as u64;

    jobs.writing(
        "`_stprintf` of `%d`",
        |at, dest| _stprintf!(dest, "%d", integers[at]),
        |at, dest| swprintf(dest, text!("%d"), &[integers[at] as u64]),
    );
    jobs.writing(
        r"`_stprintf_s` of `%s\%s`",
        |at, dest| _stprintf_s!(dest, r"%s\%s", &paths[at], &words[at]).is_ok(),
        |at, dest| swprintf(dest, text!(r"%s\%s"), &[path(at), word(at)]) >= 0,
    );
    jobs.writing(
        "`StringCchPrintf` of `%-12s error %d (0x%08X)`",
        |at, dest| {
            StringCchPrintf!(dest, "%-12s error %d (0x%08X)", &words[at], integers[at], at as u32)
                .is_ok()
        },
        |at, dest| {
            let args = [word(at), integers[at] as u64, at as u64];
            swprintf(dest, text!("%-12s error %d (0x%08X)"), &args) >= 0
        },
    );
    let amount = |at: usize| f64::from(integers[at]) / 1000.0;
    jobs.writing(
        "`_sntprintf` of `%.2f`",
        |at, dest| _sntprintf!(dest, MAX_PATH, "%.2f", amount(at)),
        |at, dest| swprintf(dest, text!("%.2f"), &[amount(at).to_bits()]),
    );
    jobs.writing(
        "`sprintf` of `%s=%d`",
        |at, dest| tchar::sbcs::_stprintf!(dest, "%s=%d", &narrow.words[at], integers[at]),
        |at, dest| {
            let args = [narrow.words[at].as_ptr() as u64, integers[at] as u64];
            let dest = dest.as_mut_ptr();
            let format = c"%s=%d".as_ptr().cast();
            __stdio_common_vsprintf(PRINTF_OPTIONS, dest, MAX_PATH, format, 0, args.as_ptr())
        },
    );
    jobs.reading(
        "`_stscanf` of `%d`",
        |at| {
            let mut value = 0_i32;
            (_stscanf!(&decimals[at], "%d", &mut value), value)
        },
        |at| {
            let mut value = 0_i32;
            let (text, format) = (decimals[at].as_ptr(), text!("%d").as_ptr());
            let args = [&raw mut value as u64];
            (
                __stdio_common_vswscanf(SCANF_OPTIONS, text, usize::MAX, format, 0, args.as_ptr()),
                value,
            )
        },
    );
}
