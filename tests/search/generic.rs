//! What every mode answers alike.

in_every_mode! {
    #[test]
    fn text_ends_at_a_nul_or_with_its_slice() {
        let buffer = text_buf!("ab\0cd");
        assert_eq!((_tcslen(&buffer), _tcslen(&buffer[..1]), _tcslen(&buffer[..0])), (2, 1, 0));
        assert_eq!((_tcsclen(&buffer), _tcsclen(&buffer[3..5])), (2, 2));
        assert_eq!((_tcschr(&buffer, 'c'), _tcsrchr(&buffer, 'd')), (None, None));
        assert_eq!(_tcsstr(&buffer, text!("cd")), None);
        assert_eq!(_tcsstr(text!("cab"), &buffer), Some(1));
        assert_eq!(_tcscmp(&buffer, &buffer[..2]), 0);
        assert_eq!(_tcscspn(text!("cdb"), &buffer), 2);
    }

    #[test]
    fn counts_stop_at_the_end() {
        let text = text!("abc");
        for (count, expected) in [(0, 0), (2, 2), (3, 3), (4, 3), (usize::MAX, 3)] {
            let answers = [
                _tcsnlen(text, count),
                _tcscnlen(text, count),
                _tcscnlen_l(text, count, Locale::current()),
                _tcsnbcnt(text, count),
                _tcsnccnt(text, count),
                _tcsninc(text, count),
            ];
            assert_eq!(answers, [expected; 6], "{count}");
        }
    }

    #[test]
    fn nul_finds_the_end() {
        assert_eq!((_tcschr(text!("ab"), 0), _tcsrchr(text!("ab"), '\0')), (Some(2), Some(2)));
        assert_eq!(_tcschr(&text_buf!("ab")[..1], text!('\0')), Some(1));
    }

    #[test]
    fn empty_arguments() {
        let (empty, text) = (text!(""), text!("ab"));
        assert_eq!((_tcsstr(text, empty), _tcsstr(empty, empty)), (Some(0), Some(0)));
        assert_eq!(_tcsstr(empty, text), None);
        assert_eq!((_tcsspn(text, empty), _tcscspn(text, empty)), (0, 2));
        assert_eq!((_tcspbrk(text, empty), _tcsspnp(text, empty)), (None, Some(0)));
        assert_eq!((_tcsnextc(empty), _tclen(empty), _tcsinc(empty)), (0, 1, 1));
        assert_eq!((_tcsncmp(text, empty, 0), _tcsnicmp(text, empty, 0)), (0, 0));
    }

    #[test]
    fn steps_back() {
        let text = text!("ab");
        assert_eq!([0, 1, 2, 3].map(|at| _tcsdec(text, at)), [None, Some(0), Some(1), Some(2)]);
    }

    #[test]
    fn a_step_back_from_outside_lands_inside() {
        assert_eq!(_tcsdec(text!("ab"), 4), Some(2));
        assert_eq!(_tcsdec(&text_buf!("ab")[..2], usize::MAX), Some(1));
        assert_eq!(_tcsdec(&text_buf!("")[..0], 1), None);
    }

    #[test]
    fn case_is_folded_down() {
        assert!(_tcscmp(text!("A"), text!("_")) < 0);
        assert!(_tcsicmp(text!("A"), text!("_")) > 0);
        assert_ne!(_tcsicmp(text!("@["), text!("`{")), 0);
        assert_eq!(_tcsncicmp(text!("ABx"), text!("aby"), 2), 0);
        assert!(_tcsncicmp_l(text!("ABx"), text!("abY"), 3, Locale::current()) < 0);
    }

    #[test]
    fn only_the_first_character_is_compared() {
        assert_eq!(_tccmp(text!("ab"), text!("ac")), 0);
        assert!(_tccmp(text!(""), text!("a")) < 0);
    }
}
