//! What printf leaves in a buffer that is too small, or just large enough.

in_every_mode! {
    #[test]
    fn sntprintf_terminates_only_below_its_count() {
        for (text, result, left) in [("abc", 3, text_buf!("abc\0.")), ("abcd", 4, text_buf!("abcd.")), ("abcde", -1, text_buf!("abcd."))] {
            let mut buffer = text_buf!(".....");
            assert_eq!((_sntprintf!(&mut buffer, 4, "%s", text), buffer), (result, left));
        }
    }

    #[test]
    fn the_checked_forms() {
        let mut buffer = text_buf!("...");
        assert_eq!(_stprintf_s!(&mut buffer, "%d", 123), Ok(3));
        assert_eq!((_stprintf_s!(&mut buffer, "%d", 1234), buffer[0]), (Err(ERANGE), 0));
        assert_eq!(_stprintf_s!(&mut buffer[..0], ""), Err(EINVAL));
        assert_eq!((_sntprintf_s!(&mut buffer, 2, "%d", 567), _tcslen(&buffer)), (Err(STRUNCATE), 2));
        assert_eq!((_sntprintf_s!(&mut buffer, 4, "%d", 5678), buffer[0]), (Err(ERANGE), 0));
        assert_eq!((_sntprintf_s!(&mut buffer, _TRUNCATE, "%d", 5678), buffer), (Err(STRUNCATE), text_buf!("567")));
    }

    #[test]
    fn an_overflow_panics_before_any_write() {
        for width in [4, 2000] {
            let mut buffer = text_buf!("...");
            let print = std::panic::AssertUnwindSafe(|| _stprintf!(&mut buffer, "%*d", width, 1));
            let message = *std::panic::catch_unwind(print).unwrap_err().downcast::<String>().unwrap();
            assert!(message.contains(&format!("{} units", width + 1)) && message.contains("_stprintf_s"));
            assert_eq!(buffer, text_buf!("..."));
        }
    }

    #[test]
    #[should_panic = "5 units are needed but the buffer has 4"]
    fn a_count_beyond_the_buffer_panics_only_when_it_is_needed() {
        let mut buffer = text_buf!("...");
        assert_eq!(_sntprintf!(&mut buffer, 9, "%d", 123), 3);
        _sntprintf!(&mut buffer, 9, "%d", 1234);
    }

    #[test]
    fn huge_fields_take_no_time_or_memory() {
        let mut buffer = text_buf!("...");
        assert_eq!(_stprintf_s!(&mut buffer, "%2147483647d", 1), Err(ERANGE));
        assert_eq!(_sntprintf!(&mut buffer, 3, "%.2147483647f", 1.5), -1);
        assert_eq!(buffer, text_buf!("1.5"));
        assert_eq!(_stprintf_s!(&mut buffer, "%.2147483647e%#.2147483647g%.2147483647a", 0.1, 0.1, 0.1), Err(ERANGE));
        assert_eq!((_sntprintf_s!(&mut buffer, _TRUNCATE, "%.2147483647f", 2.5), buffer), (Err(STRUNCATE), text_buf!("2.5")));
        assert_eq!(_sctprintf!("%.2147483647d", 1), i32::MAX);
        assert_eq!(_sctprintf!("%.2147483647g", 0.5), 3);
    }

    #[test]
    fn every_size_holds_a_start_of_the_output() {
        let mut rng = fastrand::Rng::with_seed(2);
        let pieces = ["%", "%", "%", "d", "s", "x", "f", "g", "c", "-", "0", "#", "7", "300", ".", "*", "ll", "h", " ", "a"];
        let kinds = [FormatArg::new(&-12), FormatArg::new(&-12), FormatArg::new("text"), FormatArg::new(&1234.5)];
        let mut whole = vec![0; 4000];
        for _ in 0..4000 {
            let format: String = (0..rng.usize(..7)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
            let format: Vec<TCHAR> = crate::units(&format);
            let args = [(); 3].map(|()| kinds[rng.usize(..kinds.len())]);
            let mut buffer = vec![1; rng.usize(1..20)];
            let result = _vsntprintf_s(&mut buffer, _TRUNCATE, &format, &args);
            let held = TStr::from_buffer(&buffer).unwrap().as_slice();
            match usize::try_from(_vsctprintf(&format, &args)) {
                Ok(len) if len < whole.len() => {
                    assert_eq!(usize::try_from(_vstprintf(&mut whole, &format, &args)), Ok(len));
                    assert_eq!(held, &whole[..len.min(buffer.len() - 1)]);
                    assert_eq!(result, if len < buffer.len() { Ok(len) } else { Err(STRUNCATE) });
                }
                Ok(_) => assert_eq!(result, Err(STRUNCATE)),
                Err(_) => assert_eq!((result, held.len()), (Err(EINVAL), 0)),
            }
        }
    }
}
