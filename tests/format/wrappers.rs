//! Users' own variadic macros and functions, and the ways to write a format.

in_every_mode! {
    struct Log(Vec<String>);

    impl Log {
        fn add(&mut self, level: u8, format: &(impl Text<TCHAR> + ?Sized), args: va_list) {
            let mut line = [0; 32];
            _vstprintf_s(&mut line, format, args).unwrap();
            self.0.push(format!("{level} {}", TStr::from_buffer(&line).unwrap()));
        }
    }

    #[test]
    fn a_function_takes_a_format_and_a_list() {
        fn lengths(format: &TStr, args: va_list) -> (usize, usize) {
            (format.len(), args.len())
        }
        assert_eq!(va_call!(lengths(), "%*d", 1, 2), (3, 2));

        let (mut log, run_time) = (Log(Vec::new()), text!("%s!"));
        macro_rules! warn {
            ($format:expr $(, $argument:expr)*) => { va_call!(log.add(2, ), $format $(, $argument)*) };
        }
        warn!(text!("%d" "%%"), 5 + 5);
        warn!(run_time, "hot".to_uppercase());
        assert_eq!(log.0, ["2 10%", "2 HOT!"]);
    }

    #[test]
    fn a_macro_puts_a_prefix_before_a_literal() {
        macro_rules! length {
            ($format:literal, $($rest:tt)*) => { _sctprintf!(concat!("[", 1, "] ", $format), $($rest)*) };
        }
        assert_eq!(length!("%3d", 1), 7);
        assert_eq!(_sctprintf!(text!(concat!("%d", '!')), 1), 2);
        assert_eq!(_sctprintf!(concat!(stringify!(name), "=%d"), 1), 6);
    }

    #[test]
    fn arguments_are_evaluated_once_and_not_moved() {
        #[repr(C, packed)]
        struct Header(u8, u32);
        let (header, name, mut calls) = (Header(1, 22), String::from("abc"), 0);
        let mut next = || {
            calls += 1;
            calls
        };
        assert_eq!(_sctprintf!("%d%u%s%*d", header.0, header.1, name, next() + 1, next()), 8);
        assert_eq!((calls, name.len()), (2, 3));
    }
}
