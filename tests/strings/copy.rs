//! Copying and appending.

in_every_mode! {
    use crate::panic_of;

    #[test]
    fn a_copy_and_an_append_build_a_sentence() {
        let mut title = text_buf!("####################", 24);
        _tcscpy(&mut title, text!("Bleak"));
        assert_eq!(title[..7], text_buf!("Bleak\0#")[..7]);
        _tcscat(&mut title, text!(" House\n"));
        assert_eq!(_tcslen(&title), 12);
        assert_eq!(_tcscmp(&title, text!("Bleak House\n")), 0);
        assert!(_tcscmp(text!("Bleak"), &title) < 0);
    }

    #[test]
    fn the_checked_forms_build_it_too() {
        let mut title: [TCHAR; 12] = [0; 12];
        assert_eq!(_tcscpy_s(&mut title, text!("Bleak")), Ok(()));
        assert_eq!(_tcscat_s(&mut title, text!(" House")), Ok(()));
        assert_eq!(title, text_buf!("Bleak House"));
        assert_eq!((_tcsnlen(&title, 50), _tcsnlen(&title, 4)), (11, 4));
        assert_eq!(_tcscat_s(&mut title, text!("")), Ok(()));
        assert_eq!(_tcscat_s(&mut title, text!("s")), Err(ERANGE));
        assert_eq!(title[0], 0);
    }

    #[test]
    fn a_source_may_end_with_its_slice() {
        let mut word: [TCHAR; 3] = [9; 3];
        assert_eq!(_tcscpy_s(&mut word, &text!("abcdef")[2..4]), Ok(()));
        assert_eq!(word, text_buf!("cd"));
    }

    #[test]
    fn an_overflow_panics_at_the_caller_before_any_write() {
        type Routine = fn(&mut [TCHAR]);
        let overflows: [(Routine, usize, &str); 6] = [
            (|dest| _tcscpy(dest, text!("wxyz")), 5, "_tcscpy_s"),
            (|dest| _tcscat(dest, text!("wxyz")), 7, "_tcscat_s"),
            (|dest| _tcsncpy(dest, text!("w"), 9), 9, "_tcsncpy_s"),
            (|dest| _tcsncat(dest, text!("wxyz"), 2), 5, "_tcsncat_s"),
            (|dest| _tcsnccpy(dest, text!("w"), usize::MAX), usize::MAX, "cpy_s"),
            (|dest| _tcsnccat(dest, text!("wxyz"), 3), 6, "cat_s"),
        ];
        for (overflow, needed, checked) in overflows {
            let mut dest = text_buf!("ab", 4);
            let message = panic_of(|| overflow(&mut dest));
            let sizes = format!("{needed} units are needed but the buffer has 4");
            assert!(message.contains(&sizes) && message.contains(checked), "{message}");
            assert_eq!(dest, text_buf!("ab", 4));
        }
        assert!(panic_of(|| _tccpy(&mut [], text!("a"))).contains("_tccpy_s"));
        assert!(panic_of(|| _tcscat(&mut [9; 2], text!(""))).contains("3 units"));
    }

    #[test]
    fn ncpy_pads_and_does_not_terminate() {
        let mut field = text_buf!("######");
        _tcsncpy(&mut field, text!("abcdef"), 3);
        assert_eq!(field, text_buf!("abc###"));
        _tcsncpy(&mut field, text!("x"), 4);
        assert_eq!(field, text_buf!("x\0\0\0##"));
    }

    #[test]
    fn ncat_stops_at_the_count_or_the_terminator() {
        let mut line = text_buf!("a\0#####");
        _tcsncat(&mut line, text!("bcd"), 2);
        assert_eq!(line, text_buf!("abc\0###"));
        _tcsncat(&mut line, text!("de\x01"), 0);
        _tcsncat(&mut line, &text_buf!("de\0f"), 99);
        assert_eq!(TStr::from_buffer(&line), Ok(text!("abcde")));
    }

    #[test]
    fn truncate_keeps_what_fits() {
        let mut line = text_buf!("ab", 5);
        assert_eq!(_tcsncat_s(&mut line, text!("c"), _TRUNCATE), Ok(()));
        assert_eq!(_tcsncat_s(&mut line, text!("def"), _TRUNCATE), Err(STRUNCATE));
        assert_eq!(line, text_buf!("abcd"));
        assert_eq!(_tcsnccpy_s(&mut line, text!("vwxyz"), _TRUNCATE), Err(STRUNCATE));
        assert_eq!(line, text_buf!("vwxy"));
    }

    #[test]
    fn a_buffer_without_a_string_is_invalid() {
        assert_eq!(_tcscpy_s(&mut [], text!("")), Err(EINVAL));
        assert_eq!(_tcsncpy_s(&mut [], text!("a"), _TRUNCATE), Err(EINVAL));
        let mut full: [TCHAR; 2] = [9; 2];
        assert_eq!(_tcscat_s(&mut full, text!("")), Err(EINVAL));
        assert_eq!(full, [0, 9]);
    }

    #[test]
    fn one_character_is_copied_without_a_terminator() {
        let (mut word, mut copied) = (text_buf!("cat"), 9);
        assert_eq!(_tccpy_s(&mut word, Some(&mut copied), text!("hello")), Ok(()));
        assert_eq!((word, copied), (text_buf!("hat"), 1));
        _tccpy(&mut word[2..], text!(""));
        assert_eq!(word, text_buf!("ha", 4));
        assert_eq!(_tccpy_s(&mut [], None, text!("a")), Err(EINVAL));
    }

    #[test]
    fn a_duplicate_ends_at_the_terminator() {
        assert_eq!(_tcsdup(&text_buf!("ab\0cd")), text!("ab"));
    }
}

#[test]
fn a_bounded_length_has_a_checked_name() {
    use tchar::runtime::{strnlen_s, wcsnlen_s};
    assert_eq!((strnlen_s(b"Bleak\0House", 50), strnlen_s(b"Bleak", 4)), (5, 4));
    assert_eq!(wcsnlen_s(tchar::unicode::text!("Bleak House"), 50), 11);
}
