//! scanf on strings.

in_every_mode! {
    #[test]
    fn each_size_has_its_type() {
        let mut got = (0_u8, 0_i16, 0_u32, 0_i64, 0_usize, 0_f32, 0_f64, 0);
        let input = text!("300 -2 ff 0x10 7 1.5 -2e1!");
        let stored = _stscanf!(input, "%hhu%hd%lx%I64i%zu%f%lf%n", &mut got.0, &mut got.1, &mut got.2, &mut got.3, &mut got.4, &mut got.5, &mut got.6, &mut got.7);
        assert_eq!((stored, got), (7, (44, -2, 255, 16, 7, 1.5, -20.0, 25)));
    }

    #[test]
    fn the_result_tells_a_mismatch_from_the_end() {
        let scan = |input: &TStr| _stscanf_s!(input, "a%*c%2d,%d", &mut 0, &mut 0);
        let results = [text!(""), text!("a_ "), text!("b"), text!("a_123"), text!("a_1,"), text!("a_12, 3")].map(scan);
        assert_eq!(results, [-1, -1, 0, 1, 1, 2]);
        assert_eq!(_stscanf!(text!("1e+x"), "%f", &mut 0_f32), 0);
    }

    #[test]
    fn a_strings_buffer_is_a_target() {
        let mut word = TString::new();
        assert_eq!(_stscanf!(text!(" ab c"), "%s", &mut word.get_buffer(8)), 1);
        assert_eq!(word, "ab");
    }

    #[test]
    fn text_and_sets() {
        let (mut word, mut rest, mut one, mut two) = (text_buf!("", 4), vec![1; 6], 0, [0; 2]);
        let stored = _stscanf!(text!(" abcd-]c-a,xy"), "%3s%c%[]a-c-]%*[^x]%2c", &mut word, &mut one, &mut rest, &mut two);
        assert_eq!((stored, word, one, two), (4, text_buf!("abc"), text!('d'), [text!('x'), text!('y')]));
        assert_eq!(rest, text_buf!("-]c-a"));
    }

    #[test]
    fn text_that_does_not_fit_ends_the_scan() {
        let (mut word, mut number) = (text_buf!("..."), 0);
        assert_eq!((_stscanf!(text!("abcd 1"), "%s%d", &mut word, &mut number), word[0], number), (0, 0, 0));
        assert_eq!(_stscanf!(text!("a"), "%s", &mut word[..0]), 0);
    }

    #[test]
    fn a_count_ends_the_input() {
        let mut number = 0;
        assert_eq!((_sntscanf!(text!("12345"), 3, "%d", &mut number), number), (1, 123));
        assert_eq!((_sntscanf_s!(&text_buf!("45\06"), 9, "%d", &mut number), number), (1, 45));
    }

    #[test]
    fn a_run_time_format_is_checked_before_anything_is_stored() {
        let (mut number, mut ratio) = (0, 0_f64);
        for (format, position) in [(text!("%d%f"), 2), (text!("%d%lf%d"), 5), (text!("%d%[a"), 2), (text!("%d %y"), 3)] {
            assert_eq!((_stscanf!(text!("1 2"), format, &mut number, &mut ratio), number), (-1, 0));
            let targets = [ScanArg::new(&mut number), ScanArg::new(&mut ratio)];
            assert_eq!(check_scanf_format(format, &targets).unwrap_err().position(), position);
        }
    }

    #[tchar]
    fn with_sizes(format: &TStr, word: &mut [TCHAR], size: usize) -> [i32; 3] {
        let (mut number, mut unit): (i32, TCHAR) = (0, 0);
        [
            _stscanf_s(_T("abc 1x"), _T("%s %d%c"), word, size, &mut number, &mut unit, 1),
            _stscanf_s(_T("abc 1x"), format, word, size, &mut number, &mut unit, 1),
            _sntscanf_s(_T("abc 1x"), 5, "%s %d", word, word.len(), &mut number),
        ]
    }

    #[test]
    fn cs_sizes_cut_the_buffers() {
        let (format, mut word) = (text!("%s %d%c"), [0; 4]);
        assert_eq!((with_sizes(format, &mut word, 4), word), ([3, 3, 2], text_buf!("abc")));
        assert_eq!(with_sizes(format, &mut word, 3), [0, 0, 2]);
        assert_eq!(with_sizes(format, &mut word, 8), [-1, -1, 2]);
    }

    #[test]
    fn no_format_or_input_panics_or_leaves_text_unterminated() {
        let mut rng = fastrand::Rng::with_seed(5);
        let mut joined = |pieces: &[&str]| -> Vec<TCHAR> {
            (0..rng.usize(..7)).flat_map(|_| crate::units(pieces[rng.usize(..pieces.len())])).collect()
        };
        for _ in 0..5000 {
            let format = joined(&["%", "%", "%[", "%s", "%*", "]", "^", "-", "2", "d", "s", "l", "f", "c", "a", " "]);
            let input = joined(&["a", "abcd", "1", "-", "0x", "1e", " ", "]", "é"]);
            let (mut word, mut number): ([TCHAR; 4], _) = ([1; 4], 0);
            let stored = _stscanf!(&input, &format, &mut word, &mut number);
            assert!((-1..=2).contains(&stored));
            assert!(stored < 1 || format.contains(&text!('c')) || word.contains(&0));
        }
    }
}

#[test]
fn a_target_of_the_other_width_gets_whole_characters() {
    use tchar::runtime::{Locale, sscanf, swscanf};
    let (narrow, wide) = (tchar::mbcs::text!("表😀", cp = 65001), tchar::unicode::text!("表😀"));
    let (mut bytes, mut units) = ([1_u8; 8], [1_u16; 4]);
    Locale::for_code_page(65001).unwrap().scope(|| {
        assert_eq!(
            (swscanf!(wide, "%hs", &mut bytes), &bytes[..]),
            (1, narrow.as_slice_with_nul())
        );
        assert_eq!((sscanf!(narrow, "%ls", &mut units), &units[..]), (1, wide.as_slice_with_nul()));
    });
    Locale::for_code_page(932).unwrap().scope(|| {
        assert!(swscanf!(wide, "%hs", &mut bytes) < 1);
        assert_eq!(bytes[0], 0);
    });
}
