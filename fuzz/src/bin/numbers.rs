//! Any text as a number: the part that is read gives the same by itself, and core agrees with it.

#![no_main]

use libfuzzer_sys::fuzz_target;
use tchar_fuzz::in_both_widths;

fuzz_target!(|input: (i8, &[u8])| {
    let base = i32::from(input.0 % 40);
    let bytes = input.1;
    let read = |end: usize| str::from_utf8(&bytes[..end]).unwrap_or_default().trim_start();
    in_both_widths!(|units| {
        let text = units(bytes);

        let integer = _tcstoi64(&text, base);
        assert_eq!(_tcstoi64(&text[..integer.end], base), integer);
        assert_eq!(_tcstoul(&text, base).end, integer.end);
        if let 2..=36 = base
            && let Ok(exact) = i128::from_str_radix(read(integer.end), base as u32)
        {
            assert_eq!(i128::from(integer.value), exact.clamp(i64::MIN.into(), i64::MAX.into()));
            assert_eq!(integer.overflow, i64::try_from(exact).is_err());
        }

        let long = StrToInt64Ex(&text, STIF_SUPPORT_HEX);
        let int = StrToIntEx(&text, STIF_SUPPORT_HEX);
        assert_eq!(long.map(|long| long as i32), int);
        if let Ok(exact) = str::from_utf8(bytes).unwrap_or_default().parse() {
            assert_eq!(long, Some(exact));
        }

        let double = _tcstod(&text);
        let single = _tcstof(&text);
        assert_eq!(single.end, double.end);
        assert_eq!(_tcstod(&text[..double.end]).value.to_bits(), double.value.to_bits());
        if !double.value.is_nan() {
            if let (Ok(wide), Ok(narrow)) = (read(double.end).parse(), read(double.end).parse()) {
                assert_eq!((double.value, single.value), (wide, narrow));
            }
            for format in [text!("%.17g"), text!("%a")] {
                let mut printed = [0; 32];
                _stprintf_s!(&mut printed, format, double.value).expect("room for any `f64`");
                assert_eq!(_tstof(&printed).to_bits(), double.value.to_bits());
            }
        }
    });
});
