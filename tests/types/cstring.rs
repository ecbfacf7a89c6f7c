//! `CString`'s methods, with the edge cases that its documentation gives.

in_every_mode! {
    use std::collections::{BTreeSet, HashSet};
    use std::fmt::Write;

    fn string(text: &str) -> TString {
        text.parse().unwrap()
    }

    #[test]
    fn everything_adds() {
        let (mut sum, buffer) = (TString::repeat('-', 2), text_buf!("b", 9));
        sum += text!("a");
        sum += &buffer;
        sum += text!('c');
        sum += 'd';
        assert_eq!(text!("<") + &sum + sum.right(1) + '>', text!("<--abcdd>"));
        assert_eq!([text!("a"), text!("b")].into_iter().collect::<TString>(), text!("ab"));
        write!(sum, "{:03}", 7).unwrap();
        assert_eq!(sum, text!("--abcd007"));
    }

    #[test]
    fn a_nul_is_refused() {
        let mut text = string("a");
        assert_eq!(text.append_char('\0').unwrap_err().kind(), TextErrorKind::InteriorNul);
        assert!(write!(text, "b\0").is_err());
        assert!(append_format!(&mut text, "b%c", text!('\0')).is_err());
        assert_eq!(text, text!("a"));
    }

    #[test]
    #[should_panic(expected = "NUL")]
    fn set_at_does_not_cut() {
        string("abc").set_at(1, '\0');
    }

    #[test]
    fn counts_are_clamped() {
        let text = string("abcdef");
        assert_eq!([text.left(0), text.left(9), text.right(2), text.right(9)], ["", "abcdef", "ef", "abcdef"].map(string));
        assert_eq!([text.mid(4, usize::MAX), text.mid(9, 1), text.mid_from(5)], ["ef", "", "f"].map(string));
        let mut text = text;
        assert_eq!((text.insert(99, '!'), text.delete(99, 1), text.delete(1, 2), text.delete(3, 99)), (7, 7, 5, 3));
        text.truncate(99);
        assert_eq!((text.get_at(2), text[3]), (text!('e'), 0));
    }

    #[test]
    fn finding() {
        let text = string("abcabc");
        assert_eq!((text.find('c'), text.find(text!("ca")), text.find('x')), (Some(2), Some(2), None));
        assert_eq!((text.find_from('a', 1), text.find_from('a', 6), text.find_from(text!(""), 7)), (Some(3), None, None));
        assert_eq!((text.find(text!("")), text.find('\0')), (Some(0), Some(6)));
        assert_eq!((text.reverse_find('a'), text.find_one_of(text!("xcb"))), (Some(3), Some(1)));
        assert_eq!([text.span_including(text!("ba")), text.span_excluding(text!("c"))], ["ab", "ab"].map(string));
    }

    #[test]
    fn replacing_goes_left_to_right_and_once() {
        let mut text = string("aaa-a");
        assert_eq!((text.replace(text!("aa"), text!("aaa")), text.to_string()), (1, "aaaa-a".into()));
        assert_eq!((text.replace(text!(""), 'x'), text.replace('\0', 'x'), text.remove('\0')), (0, 0, 0));
        assert_eq!((text.remove('a'), text.replace('-', text!(""))), (5, 1));
        assert_eq!(text, TString::new());
    }

    #[test]
    fn tokenize_moves_past_the_delimiter() {
        let (text, mut position) = (string("%ab  c#"), 0);
        let mut next = || text.tokenize(text!("% #"), &mut position).map(|token| (token.to_string(), position));
        assert_eq!([next(), next(), next()], [Some(("ab".into(), 4)), Some(("c".into(), 7)), None]);
        assert_eq!(text.tokenize(text!(""), &mut 3), Some(string("  c#")));
        assert_eq!(text.tokenize(text!(" "), &mut 99), None);
    }

    #[test]
    fn tokenize_without_delimiters_gives_the_rest_once() {
        let mut position = 1;
        assert_eq!((text!("abc").tokenize(text!(""), &mut position), position), (Some(string("bc")), 4));
        assert_eq!(text!("abc").tokenize(text!(""), &mut position), None);
    }

    #[test]
    fn trimming_and_case() {
        assert_eq!(*string("\t\n a b\r\x0b ").trim(), text!("a b"));
        assert_eq!(*string("  ").trim_right(), text!(""));
        assert_eq!(*string("*?a*?").trim_left_matches(text!("?*")), text!("a*?"));
        assert_eq!(*string("aBc").make_lower().make_reverse(), text!("cba"));
        assert!(string("a").compare(text!("B")) > 0 && string("a").compare_no_case(text!("B")) < 0);
    }

    #[test]
    fn the_buffer_guard_restores_the_length() {
        let mut text = string("abc");
        let mut buffer = text.get_buffer(5);
        assert_eq!(*buffer, text_buf!("abc", 6));
        buffer[1] = 0;
        buffer.release_buffer();
        assert_eq!((text.len(), text.as_slice_with_nul()), (1, &text_buf!("a")[..]));

        text.get_buffer_set_length(2).fill(text!('x'));
        assert_eq!(text, text!("xxx"));
        assert_eq!(text.lock_buffer().release_buffer_set_length(2), Ok(()));
        assert_eq!(text.get_buffer(4).release_buffer_set_length(3).unwrap_err().position(), 2);
        assert_eq!(text, text!("xx"));

        std::mem::forget(TString::new().get_buffer(0));
    }

    #[test]
    fn formatting() {
        let mut text = text_format!("%s=%600d", "n", 1);
        assert_eq!((text.len(), text.right(2)), (602, string(" 1")));
        text.format_v(text!("%x"), &[FormatArg::new(&255)]).unwrap();
        let translated = text!("%s");
        assert!(append_format!(&mut text, translated, 1).is_err());
        assert_eq!(text, text!("ff"));
    }

    #[test]
    fn messages_reorder_their_inserts() {
        let mut text = TString::new();
        let args = [FormatArg::new("a"), FormatArg::new(&4), FormatArg::new(&7)];
        text.format_message(text!("%2!*d!%t%1%1%!%n%0dropped"), &args).unwrap();
        assert_eq!(text, text!("   7\taa!\r\n"));
        let mut fault = |format| text.format_message(format, &args).map_err(|error| (error.kind(), error.position()));
        assert_eq!(fault(text!("a%12")), Err((FormatErrorKind::MissingArgument { index: 11 }, 1)));
        assert_eq!(fault(text!("%1!s")), Err((FormatErrorKind::Unfinished, 0)));
        assert!(matches!(fault(text!("%3")), Err((FormatErrorKind::WrongArgument { index: 2, .. }, 0))));
    }

    #[test]
    fn the_environment_is_read() {
        let mut value = string("old");
        assert_eq!(value.get_environment_variable(text!("CARGO_PKG_NAME")), Ok(true));
        assert_eq!(value, text!("tchar"));
        assert_eq!((value.get_environment_variable(text!("TCHAR_NOT_SET")), value.len()), (Ok(false), 0));
    }

    #[test]
    fn strings_are_keys() {
        let mut emptied = string("x");
        emptied.clear();
        let strings = [string("b"), string("ab"), emptied, string("a"), TString::new()];
        assert!(HashSet::from(strings.clone()).contains(text!("ab")));
        let sorted = BTreeSet::from(strings);
        assert!(sorted.contains(text!("")) && sorted.iter().eq(&["", "a", "ab", "b"].map(string)));
    }
}
