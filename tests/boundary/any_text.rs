//! An import's `impl Text` and `impl OptionalText`.

/// Stands for C: the length, or -1 for null. It also tells where the text was.
mod c {
    #[tchar::tchar(both)]
    #[unsafe(no_mangle)]
    extern "system" fn c_length(text: LPCTSTR, address: &mut usize) -> i32 {
        *address = text.addr();
        unsafe { TStr::from_nullable_ptr(text) }.map_or(-1, |text| text.len() as i32)
    }
}

in_every_mode! {
    #[tchar]
    unsafe extern "system" {
        safe fn c_length(text: impl Text<TCHAR>, address: &mut usize) -> i32;
        #[link_names("c_length_a", "c_length_w")]
        safe fn borrowed(text: &(impl Text<TCHAR> + ?Sized), address: &mut usize) -> i32;
        #[link_names("c_length_a", "c_length_w")]
        safe fn nullable(text: impl OptionalText<TCHAR>, address: &mut usize) -> i32;
        #[link_names("c_length_a", "c_length_w")]
        safe fn in_option(text: Option<impl Text<TCHAR>>, address: &mut usize) -> i32;
    }

    #[test]
    fn terminated_text_is_lent_as_it_is() {
        let buffer = text_buf!("abc", MAX_PATH);
        let string = TString::from(&buffer);
        let mut at = 0;
        assert_eq!((c_length(buffer.as_slice(), &mut at), at), (3, buffer.as_ptr().addr()));
        assert_eq!((borrowed(&*string, &mut at), at), (3, string.as_ptr().addr()));
        assert_eq!((nullable(&string, &mut at), at), (3, string.as_ptr().addr()));
    }

    #[test]
    fn text_with_no_terminator_gets_one() {
        let full = Box::<[TCHAR]>::from([1; 4]);
        assert_eq!([c_length(&full, &mut 0), borrowed(&text!("abc")[..2], &mut 0)], [4, 2]);
        assert_eq!([nullable(&full[..0], &mut 0), in_option(Some(&full[1..]), &mut 0)], [0, 3]);
    }

    #[test]
    fn none_is_null() {
        assert_eq!([nullable(None, &mut 0), nullable(Some(text!("a")), &mut 0)], [-1, 1]);
        assert_eq!(in_option(None::<&TStr>, &mut 0), -1);
    }
}
