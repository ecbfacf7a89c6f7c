//! Numbers from text, and integers to text.

in_every_mode! {
    fn parts<T>(parsed: Parsed<T>) -> (T, usize, bool) {
        (parsed.value, parsed.end, parsed.overflow)
    }

    fn units(ascii: &str) -> Vec<TCHAR> {
        crate::units(ascii)
    }

    fn bits(text: &str) -> (u64, usize, bool) {
        let parsed = _tcstod(&units(text));
        (parsed.value.to_bits(), parsed.end, parsed.overflow)
    }

    #[test]
    fn integers_take_prefixes_and_stop_at_what_is_no_digit() {
        assert_eq!(parts(_tcstol(text!(" \t+017x"), 0)), (15, 6, false));
        assert_eq!(parts(_tcstol(text!("0XfFg"), 16)), (255, 4, false));
        assert_eq!(parts(_tcstol(text!("08"), 0)), (0, 1, false));
        assert_eq!(parts(_tcstol(text!("Zz"), 36)), (1295, 2, false));
        assert_eq!(parts(_tcstol(&text_buf!("123")[..2], 10)), (12, 2, false));
        for (text, base) in [("", 10), (" - 1", 10), ("0xg", 0), ("1", 1), ("1", 37), ("1", -1)] {
            assert_eq!(parts(_tcstol(&units(text), base)), (0, 0, false), "{text} in {base}");
        }
    }

    #[test]
    fn integers_out_of_range_are_the_nearest_limit() {
        assert_eq!(parts(_tcstol(text!("-2147483648"), 10)), (i32::MIN, 11, false));
        assert_eq!(parts(_tcstol(text!("-2147483649"), 10)), (i32::MIN, 11, true));
        assert_eq!(parts(_tcstoul(text!("-4294967295"), 10)), (1, 11, false));
        assert_eq!(parts(_tcstoul(text!("-4294967296"), 10)), (u32::MAX, 11, true));
        assert_eq!(parts(_tcstoi64(text!("9223372036854775808"), 10)), (i64::MAX, 19, true));
        assert_eq!(parts(_tcstoui64(text!("18446744073709551615"), 10)), (u64::MAX, 20, false));
        assert_eq!(parts(_tcstoull(text!("184467440737095516160;"), 10)), (u64::MAX, 21, true));
        assert_eq!((_tstol(text!("99999999999")), _ttoi64(text!("99999999999"))), (i32::MAX, 99_999_999_999));
    }

    #[test]
    fn integers_survive_the_round_trip() {
        let mut rng = fastrand::Rng::with_seed(3);
        let mut buffer = [0; 66];
        for _ in 0..2000 {
            let (value, radix) = (rng.u64(..) >> rng.u32(..64), rng.u8(2..=36));
            let text = _ui64tot(value, &mut buffer, radix.into());
            assert_eq!(u64::from_str_radix(&text.to_string(), radix.into()), Ok(value));
            assert_eq!(parts(_tcstoui64(text, radix.into())), (value, text.len(), false));
            let signed = rng.i64(..);
            assert_eq!(_i64tot(signed, &mut buffer, 10).to_string(), signed.to_string());
        }
    }

    #[test]
    fn writing_an_integer_checks_the_buffer_and_the_radix() {
        let mut buffer = text_buf!("...");
        assert_eq!((_ltot_s(-12, &mut buffer, 10), buffer), (Ok(()), text_buf!("-12")));
        assert_eq!((_itot_s(-123, &mut buffer, 10), buffer[0]), (Err(ERANGE), 0));
        assert_eq!(_ultot_s(1, &mut buffer, 37), Err(EINVAL));
        assert_eq!(_i64tot_s(1, &mut [], 10), Err(EINVAL));
    }

    #[test]
    #[should_panic = "5 units are needed but the buffer has 4; use `_itot_s`"]
    fn an_unchecked_integer_does_not_overflow() {
        _itot(-123, &mut [0; 4], 10);
    }

    #[test]
    fn floats_end_after_the_longest_number() {
        for (text, value, end) in [("1e+", 1.0, 1), ("-.5e1x", -5.0, 5), ("1.", 1.0, 2), ("-0x", -0.0, 2), ("0x1.8p1x", 3.0, 7), ("0x1p", 1.0, 3), (".e1", 0.0, 0), ("infinit", f64::INFINITY, 3), ("-INFINITY", f64::NEG_INFINITY, 9)] {
            assert_eq!(bits(text), (value.to_bits(), end, false), "{text}");
        }
        assert_eq!(bits("nan(a b)"), (u64::MAX >> 1, 3, false));
        assert_eq!(bits("nan(IND)"), (0xfff8 << 48, 8, false));
    }

    #[test]
    fn floats_out_of_range_say_so() {
        assert_eq!(bits("1e99999999999999999999999"), (f64::INFINITY.to_bits(), 25, true));
        assert_eq!(bits("0e99999999999"), (0, 13, false));
        assert_eq!((bits("4e-324"), bits("2e-324")), ((1, 6, false), (0, 6, true)));
        assert_eq!((bits("0x1.8p-1075"), bits("0x1p-1075")), ((1, 11, false), (0, 9, true)));
        assert!(_tcstof(text!("1e39")).overflow);
    }

    #[test]
    fn every_digit_of_a_float_counts() {
        let tie = format!("9007199254740993.{}", "0".repeat(5000));
        assert_eq!(bits(&tie).0, 9_007_199_254_740_992_f64.to_bits());
        assert_eq!(bits(&(tie + "1")).0, 9_007_199_254_740_994_f64.to_bits());
        assert_eq!(bits(&format!("0.{}1e20001", "0".repeat(20_000))).0, 1_f64.to_bits());
    }

    #[test]
    fn floats_survive_the_round_trip() {
        let mut rng = fastrand::Rng::with_seed(4);
        for _ in 0..1000 {
            let raw = rng.u64(..0x7ff << 52) >> (12 * rng.u32(..2));
            let value = f64::from_bits(raw);
            assert_eq!(bits(&printed!("%.17g", value)).0, raw);
            assert_eq!(bits(&printed!("%a", value)).0, raw);
            #[expect(clippy::cast_possible_truncation, reason = "the cast is the model")]
            let single = value as f32;
            assert_eq!(_tcstof(&units(&printed!("%a", value))).value.to_bits(), single.to_bits());
        }
    }

    #[test]
    fn a_named_locale_gives_the_decimal_point() {
        let end = |text| Locale::named("de-DE").unwrap().scope(|| bits(text).1);
        assert_eq!((end("1,5"), end("1.5")), (3, 1));
    }
}

#[test]
fn wide_text_may_have_other_digits_and_spaces() {
    use tchar::unicode::*;
    assert_eq!(_ttoi(text!("\u{3000}１２３")), 123);
}
