use crate::in_page;

in_every_mode! {
    #[test]
    fn a_c_loop_can_walk_to_the_terminator() {
        let (mut rest, mut seen) = (text!("abc"), Vec::new());
        while rest[0] != 0 {
            seen.push(rest.to_string());
            rest = &rest[1..];
        }
        assert_eq!(seen, ["abc", "bc", "c"]);
        assert!(rest.is_empty());
    }

    #[test]
    #[should_panic(expected = "past the terminator")]
    fn a_tail_cannot_start_past_the_terminator() {
        let _ = &text!("ab")[3..];
    }

    #[test]
    fn a_buffer_without_a_terminator_is_an_error() {
        let error = TStr::from_buffer(&text_buf!("abc")[..3]).unwrap_err();
        assert_eq!((error.kind(), error.position()), (TextErrorKind::Unterminated, 3));
        assert!(TStr::from_buffer(&[]).is_err());
    }

    #[test]
    fn lists_end_at_an_empty_string_or_with_the_buffer() {
        let read = |buffer: &[TCHAR]| TStr::list_from_buffer(buffer).map(|list| list.map(TStr::len).collect::<Vec<_>>());
        assert_eq!(read(&text_buf!("ab\0c\0\0hidden")), Ok(vec![2, 1]));
        assert_eq!(read(&text_buf!("ab\0c")), Ok(vec![2, 1]));
        assert_eq!((read(&[0, 0]), read(&[])), (Ok(vec![]), Ok(vec![])));
        assert!(read(&text_buf!("ab\0c")[..4]).is_err());
    }

    #[test]
    fn pointers_go_out_and_come_back() {
        let raw: LPTSTR = TString::from(text!("abc")).into_raw();
        // SAFETY: `raw` is a live string of three units and a terminator, and is freed once.
        unsafe {
            assert_eq!(TStr::from_ptr(raw), text!("abc"));
            _tcscpy(buffer_from_ptr(raw, 4), text!("xyz"));
            assert_eq!(TString::from_raw(raw), text!("xyz"));
            assert_eq!(TString::from_raw(TString::new().into_raw()), text!(""));
            assert_eq!(TStr::from_nullable_ptr(std::ptr::null()), None);
        }
    }

    #[test]
    fn display_pads_by_characters() {
        let text = text!("表ab", cp = 932);
        assert_eq!(crate::in_page(932, || format!("[{text:>5}|{text:-<4.2}|{text:^5}]")), "[  表ab|表a--| 表ab ]");
    }
}

#[test]
fn debug_shows_bad_units() {
    let narrow = tchar::mbcs::text!(b"\x95\x5c\"\n\x95");
    assert_eq!(
        in_page(932, || format!("{narrow:?} {narrow}")),
        "\"表\\\"\\n\\x95\" 表\"\n\u{fffd}"
    );
    let wide = tchar::TStrW::from_buffer(&[0x61, 0xd800, 0]).unwrap();
    assert_eq!(format!("{wide:?} {wide}"), "\"a\\u{d800}\" a\u{fffd}");
}
