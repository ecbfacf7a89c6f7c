//! What an import passes to C, and what it makes of the result.

/// Stands for C. The text is only pointed at, so one function serves both widths.
mod c {
    use std::ffi::c_void;

    #[unsafe(no_mangle)]
    extern "system" fn c_size(buffer: *const c_void, size: u8) -> i32 {
        if buffer.is_null() { -1 - i32::from(size) } else { size.into() }
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_double(size: &mut u32, _buffer: *mut c_void) {
        *size *= 2;
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_code(_text: *const c_void, code: i32) -> i32 {
        code
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_same(text: *const c_void) -> *const c_void {
        text
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_first_byte(text: &u8, _len: u32) -> u8 {
        *text
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_terminate(buffer: *mut u8, _len: u32) {
        unsafe { buffer.write(0) };
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_width(_text: *const u8) -> usize {
        1
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_widthW(_text: *const u16) -> usize {
        2
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_true() -> i32 {
        0x100
    }

    /// Ends the text after `keep` units of that size.
    #[unsafe(no_mangle)]
    extern "system" fn c_shorten(text: *mut u8, keep: usize, unit: usize) -> usize {
        if !text.is_null() {
            unsafe { text.add(keep * unit).write_bytes(0, unit) };
        }
        keep
    }

    #[tchar::tchar(both)]
    #[unsafe(no_mangle)]
    fn RustLen(text: &TStr, more: &[TCHAR]) -> usize {
        text.len() + more.len()
    }
}

in_every_mode! {
    #[tchar]
    unsafe extern "system" {
        #[link_name = "c_size"]
        safe fn output_len(out: Option<&mut [TCHAR]>, #[len(out)] size: u8) -> i32;
        #[link_name = "c_size"]
        safe fn output_bytes(out: &mut [TCHAR], #[bytes(out)] _: u8) -> i32;
        #[link_name = "c_size"]
        safe fn input_len(text: &[TCHAR], #[len(text)] _: u8) -> i32;
        #[link_name = "c_size"]
        safe fn checked_input(data: Option<&[u32]>, #[bytes(data)] _: u8) -> Result<(), HResult>;
        #[link_name = "c_double"]
        safe fn double(#[bytes(out)] size: &mut u32, out: &mut [TCHAR]);
        #[link_name = "c_code"]
        safe fn as_bool(text: &TStr, code: i32) -> bool;
        #[link_name = "c_code"]
        safe fn of_bool(text: &TStrW, flag: bool) -> i32;
        #[link_name = "c_code"]
        safe fn as_hresult(text: &TStr, code: i32) -> Result<(), HResult>;
        #[link_name = "c_code"]
        safe fn as_errno(text: &TStr, code: i32) -> Result<(), Errno>;
        #[link_name = "c_code"]
        safe fn as_win32_error(text: LPCTSTR, code: i32) -> Result<(), Win32Error>;
        #[link_name = "c_same"]
        safe fn same(text: Option<&TStr>) -> Option<&TStr>;
        #[link_name = "c_terminate"]
        safe fn terminate(buffer: &mut [TCHAR], #[len(buffer)] _: u32);
        #[link_name = "c_first_byte"]
        safe fn first_byte(text: &[TCHAR], #[len(text)] _: u32) -> u8;
        #[link_names("c_width", "c_widthW")]
        fn width(text: &TStr) -> usize;
        #[cfg(any())]
        safe fn absent(text: &TStr, unknown: Unknown);
    }

    #[tchar]
    unsafe extern "Rust" {
        safe fn RustLen(text: &TStr, more: &[TCHAR]) -> usize;
    }

    #[tchar(one_form)]
    unsafe extern "system" {
        safe fn c_true() -> WinBool;
        safe fn c_shorten(#[in_out] text: Option<&mut [TCHAR]>, keep: usize, unit: usize) -> usize;
        #[link_names("c_width", "c_widthW")]
        safe fn paired_width(text: &TStr) -> usize;
    }

    #[test]
    fn a_block_of_one_form_has_no_suffixes() {
        assert!(c_true().as_bool());
        assert_eq!(paired_width(text!("")), size_of::<TCHAR>());
    }

    #[test]
    fn writable_text_with_no_size_is_one_pointer() {
        let mut text = TString::from(text!("abcde"));
        assert_eq!(c_shorten(Some(&mut text.lock_buffer()), 2, size_of::<TCHAR>()), 2);
        assert_eq!(text, "ab");
        assert_eq!(c_shorten(None, 1000, 0), 1000);
    }

    #[test]
    #[should_panic(expected = "`text` has no terminator, and no size in `c_shorten`")]
    fn writable_text_with_no_size_must_be_terminated() {
        c_shorten(Some(&mut [1; 4]), 0, 0);
    }

    const UNIT: i32 = size_of::<TCHAR>() as i32;

    #[test]
    fn an_output_is_cut_to_what_its_size_can_count() {
        let mut out = [0; 300];
        assert_eq!([output_len(Some(&mut out[..5])), output_len(Some(&mut out)), output_len(None)], [5, 255, -1]);
        assert_eq!([output_bytes(&mut out[..5]), output_bytes(&mut out)], [5 * UNIT, 256 - UNIT]);
    }

    #[test]
    #[should_panic(expected = "`text` is too long for `input_len`, whose size is a `u8`")]
    fn an_input_is_never_cut() {
        assert_eq!(input_len(&[1; 255]), 255);
        input_len(&[1; 256]);
    }

    #[test]
    fn an_input_that_is_too_long_is_an_error_where_there_can_be_one() {
        assert_eq!(checked_input(Some(&[0; 63])), Ok(()));
        assert_eq!(checked_input(Some(&[0; 64])), Err(STRSAFE_E_INVALID_PARAMETER));
    }

    #[test]
    fn an_in_and_out_size_starts_as_that_of_the_slice() {
        let mut size = 1000;
        double(&mut size, &mut [0; 3]);
        assert_eq!(size, 6 * UNIT as u32);
    }

    #[test]
    fn codes_become_results() {
        let text = text!("");
        assert_eq!([0, 1, 0x100].map(|code| as_bool(text, code)), [false, true, true]);
        assert_eq!(of_bool(tchar::unicode::text!(""), true), 1);
        assert_eq!([0, 1, crate::INVALID].map(|code| as_hresult(text, code)), [Ok(()), Ok(()), Err(STRSAFE_E_INVALID_PARAMETER)]);
        assert_eq!([0, 34].map(|code| as_errno(text, code)), [Ok(()), Err(ERANGE)]);
        assert_eq!([0, 2].map(|code| as_win32_error(text.as_ptr(), code)), [Ok(()), Err(Win32Error::from_code(2))]);
    }

    #[test]
    fn a_string_comes_back_and_null_is_none() {
        assert_eq!([same(Some(text!("a"))), same(None)], [Some(text!("a")), None]);
    }

    #[test]
    fn an_empty_input_points_to_a_terminator() {
        assert_eq!([first_byte(&Vec::new()), first_byte(&text!("a")[..0])], [0, 0]);
    }

    #[test]
    fn an_empty_output_can_take_a_terminator() {
        let mut units = [7];
        terminate(&mut units[..0]);
        assert_eq!(units, [7]);
    }

    #[test]
    fn the_symbols_of_a_pair_can_be_spelt() {
        assert_eq!(unsafe { width(text!("")) }, size_of::<TCHAR>());
    }

    #[test]
    fn rusts_own_abi_keeps_its_slices() {
        assert_eq!(RustLen(text!("ab"), &[0; 3]), 5);
    }
}
