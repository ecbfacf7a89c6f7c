//! Any format with any arguments: a small buffer holds a terminated start of the whole output, and
//! the routines agree on its length and on what is a fault.

#![no_main]

use libfuzzer_sys::fuzz_target;
use tchar::runtime::FormatArg;
use tchar_fuzz::{in_both_widths, in_page, widened};

/// Each argument's kind and bits.
type Arguments = [(u8, u64); 4];

fuzz_target!(|input: (u8, u8, Arguments, &[u8], &[u8])| {
    let (page, size, arguments, text, format) = input;
    let wide = widened(text);
    let rust = String::from_utf8_lossy(text);
    let numbers = arguments.map(|(kind, bits)| {
        (kind, bits, bits as i32, bits as usize, f64::from_bits(bits), char::from_u32(bits as u32))
    });
    let args = numbers.each_ref().map(|(kind, long, int, size, float, character)| {
        match (kind % 8, character) {
            (0, _) => FormatArg::new(long),
            (1, _) => FormatArg::new(size),
            (2, _) => FormatArg::new(float),
            (3, _) => FormatArg::new(text),
            (4, _) => FormatArg::new(&wide),
            (5, _) => FormatArg::new(&rust),
            (6, Some(character)) => FormatArg::new(character),
            _ => FormatArg::new(int),
        }
    });
    in_page(page, |_| {
        in_both_widths!(|units| {
            let format = units(format);
            let mut small = vec![1; usize::from(size) + 1];
            let result = _vsntprintf_s(&mut small, _TRUNCATE, &format, &args);
            let held = TStr::from_buffer(&small).expect("a terminator").as_slice();
            let len = usize::try_from(_vsctprintf(&format, &args)).ok();
            match (len, check_printf_format(&format, &args)) {
                (None, Err(fault)) if fault.kind() == FormatErrorKind::TooLong => {
                    assert_eq!(result, Err(STRUNCATE));
                }
                (None, Err(fault)) => {
                    assert_eq!((result, held.len()), (Err(fault.into()), 0));
                    assert!(fault.position() <= format.len());
                }
                (Some(len), Ok(())) => {
                    assert_eq!(result, if len < small.len() { Ok(len) } else { Err(STRUNCATE) });
                    if len < 1 << 14 {
                        let mut whole = vec![1; len + 1];
                        assert_eq!(_vstprintf(&mut whole, &format, &args), len as i32);
                        assert!(whole.starts_with(held));
                        // Only the start of one character is given up.
                        assert!(held.len() + 3 >= _tcslen(&whole).min(small.len() - 1));
                    }
                }
                disagreeing => panic!("{disagreeing:?}"),
            }
        });
    });
});
