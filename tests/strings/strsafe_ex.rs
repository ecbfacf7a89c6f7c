//! strsafe's `Ex` routines.

in_every_mode! {
    const UNIT: usize = size_of::<TCHAR>();
    const CUT: Result<(), HResult> = Err(STRSAFE_E_INSUFFICIENT_BUFFER);
    const INVALID: Result<(), HResult> = Err(STRSAFE_E_INVALID_PARAMETER);
    /// A unit whose every byte is 0xFE.
    const FILL: TCHAR = TCHAR::from_ne_bytes([0xfe; UNIT]);
    const UNSET: usize = 99;

    /// The result, the buffer, the end and the remaining count.
    type Outcome = (Result<(), HResult>, [TCHAR; 5], usize, usize);

    fn outcome(
        write: impl FnOnce(&mut [TCHAR], Option<&mut usize>, Option<&mut usize>) -> Result<(), HResult>,
    ) -> Outcome {
        let (mut dest, mut end, mut remaining) = (text_buf!("a\0##"), UNSET, UNSET);
        (write(&mut dest, Some(&mut end), Some(&mut remaining)), dest, end, remaining)
    }

    fn copy(text: &TStr, flags: u32) -> Outcome {
        outcome(|dest, end, remaining| StringCchCopyEx(dest, text, end, remaining, flags))
    }

    fn append(text: &TStr, flags: u32) -> Outcome {
        outcome(|dest, end, remaining| StringCchCatEx(dest, text, end, remaining, flags))
    }

    #[test]
    fn the_remaining_count_includes_the_terminator() {
        assert_eq!(copy(text!("xy"), 0), (S_OK, text_buf!("xy\0#"), 2, 3));
        assert_eq!(append(text!(""), 0), (S_OK, text_buf!("a\0##"), 1, 4));
        assert_eq!(append(text!("wxyz"), 0), (CUT, text_buf!("awxy"), 4, 1));
    }

    #[test]
    fn the_byte_forms_count_bytes_but_the_end_is_an_index() {
        let (text, expected) = (text!("xyz"), (S_OK, text_buf!("axy\0"), 3, 2 * UNIT));
        assert_eq!(outcome(|dest, end, left| StringCbCatNEx(dest, text, 2 * UNIT, end, left, 0)), expected);
        assert_eq!(outcome(|dest, end, left| StringCbCatEx(dest, &text[..2], end, left, 0)), expected);
        assert_eq!(outcome(|dest, end, left| StringCbCopyEx(dest, text!("axy"), end, left, 0)), expected);
    }

    #[test]
    fn printf_reports_and_obeys_the_flags_too() {
        let print = |number: i32, flags| {
            outcome(|dest, end, left| StringCbPrintfEx!(dest, end, left, flags, "%d", number))
        };
        assert_eq!(print(12, STRSAFE_FILL_BYTE(0)), (S_OK, text_buf!("12", 5), 2, 3 * UNIT));
        assert_eq!(print(12345, 0), (CUT, text_buf!("1234"), 4, UNIT));
        assert_eq!(print(12345, STRSAFE_NO_TRUNCATION), (CUT, text_buf!("\x00234"), 0, 5 * UNIT));
    }

    #[test]
    fn a_fill_behind_the_terminator_is_for_success_only() {
        let flags = STRSAFE_FILL_BYTE(0xfe);
        assert_eq!(copy(text!("x"), flags), (S_OK, [text!('x'), 0, FILL, FILL, FILL], 1, 4));
        assert_eq!(copy(text!("vwxyz"), flags), (CUT, text_buf!("vwxy"), 4, 1));
    }

    #[test]
    fn a_failure_can_fill_or_empty_the_buffer() {
        let long = text!("vwxyz");
        assert_eq!(append(long, STRSAFE_FAILURE_BYTE(0xfe)), (CUT, [FILL, FILL, FILL, FILL, 0], 4, 1));
        assert_eq!(append(long, STRSAFE_FILL_ON_FAILURE), (CUT, [0; 5], 0, 5));
        assert_eq!(append(long, STRSAFE_NULL_ON_FAILURE), (CUT, text_buf!("\0vwx"), 0, 5));
        assert_eq!(append(text!("x"), STRSAFE_NULL_ON_FAILURE), (S_OK, text_buf!("ax\0#"), 2, 3));
    }

    #[test]
    fn no_truncation_is_all_or_nothing() {
        let flags = STRSAFE_NO_TRUNCATION;
        assert_eq!(append(text!("xyz"), flags), (S_OK, text_buf!("axyz"), 4, 1));
        assert_eq!(append(text!("wxyz"), flags), (CUT, text_buf!("a\0##"), 1, 4));
        assert_eq!(copy(text!("vwxyz"), flags), (CUT, text_buf!("\0wxy"), 0, 5));
    }

    #[test]
    fn an_unknown_flag_is_invalid_and_reports_no_end() {
        assert_eq!(append(text!("x"), 0x2000), (INVALID, text_buf!("a\0##"), UNSET, UNSET));
        assert_eq!(copy(text!("x"), 0x2000), (INVALID, text_buf!("\0\0##"), UNSET, UNSET));
    }

    #[test]
    fn an_empty_buffer_passes_only_as_an_ignored_null() {
        let absent: Option<&TStr> = [].first().copied();
        let flags = STRSAFE_IGNORE_NULLS;
        assert_eq!(StringCchCatEx(&mut [], absent.unwrap_or_default(), None, None, flags), S_OK);
        assert_eq!(StringCchCopyEx(&mut [], text!("a"), None, None, flags), INVALID);
        assert_eq!(StringCchCopyEx(&mut [], text!(""), None, None, 0), INVALID);
    }
}
