//! `from_growing_buffer`, against a model of each of Windows' ways to say "too small".

in_every_mode! {
    use crate::in_page;

    /// Texts whose ends fall on and around the sizes of the first buffers, with a long character last.
    fn texts() -> impl Iterator<Item = TString> {
        let lengths = (0..2).chain(252..272).chain(524..540).chain([5000]);
        lengths.map(|len| format!("{}😀", "x".repeat(len)).parse().unwrap()).chain([TString::new()])
    }

    /// Copies as many whole characters as fit, and tells whether that is all.
    fn cut(buffer: &mut [TCHAR], text: &TStr) -> bool {
        StringCchCopy(buffer, text).is_ok()
    }

    fn assert_whole<R: tchar::runtime::FillResult<Error: std::fmt::Debug>>(call: impl Fn(&mut [TCHAR], &TStr) -> R) {
        in_page(65001, || for text in texts() {
            assert_eq!(TString::from_growing_buffer(|buffer| call(buffer, &text)).unwrap(), text);
        });
    }

    #[test]
    fn a_number_may_say_too_small() {
        // `GetTempPath` writes nothing, and returns the size that it needs.
        assert_whole(|buffer, text| (text.len() + usize::from(_tcscpy_s(buffer, text).is_err())) as u32);
        // `ExpandEnvironmentStrings` always counts the terminator.
        assert_whole(|buffer, text| (_tcscpy_s(buffer, text), text.len() + 1).1);
        // `GetModuleFileName` returns the buffer's size.
        assert_whole(|buffer, text| if cut(buffer, text) { text.len() } else { buffer.len() });
        assert_whole(|buffer, text| Ok::<_, Win32Error>(text.len() + usize::from(_tcscpy_s(buffer, text).is_err())));
        // `_sntprintf` returns -1.
        assert_whole(|buffer, text| if cut(buffer, text) { text.len() as i32 } else { -1 });
        // `GetWindowText` returns the length of what it has cut.
        assert_whole(|buffer, text| (cut(buffer, text), _tcslen(buffer) as i32).1);
    }

    #[test]
    fn an_error_may_say_too_small() {
        for code in [111, 122, 234].map(Win32Error::from_code) {
            assert_whole(|buffer, text| _tcscpy_s(buffer, text).map_err(|_| code));
            assert_whole(|buffer, text| _tcscpy_s(buffer, text).map_err(|_| HResult::from(code)));
            #[cfg(windows)]
            assert_whole(|buffer, text| _tcscpy_s(buffer, text).map_err(|_| code.set_last()).is_ok());
        }
        assert_whole(_tcscpy_s);
    }

    #[test]
    fn any_other_failure_ends_the_loop() {
        assert_eq!(TString::from_growing_buffer(|_| Err::<(), _>(EACCES)), Err(EACCES));
        assert!(TString::from_growing_buffer(|_| -1).is_err());
        assert_eq!(TString::from_growing_buffer(|_| u32::MAX), Err(ERROR_INSUFFICIENT_BUFFER));
    }

    #[test]
    fn a_list_that_was_cut_is_asked_for_again() {
        for count in [0, 1, 64, 65, 66, 67, 1000] {
            let list = MultiString::from_iter(vec![text!("abc"); count]);
            // `GetPrivateProfileSectionNames` cuts the last member, and tells of it by its result alone.
            let copy = MultiString::from_growing_buffer(|buffer| {
                _ = OutText::new(buffer).set_list(&list);
                Ok::<_, Errno>(())
            });
            assert_eq!(copy, Ok(list));
        }
    }
}
