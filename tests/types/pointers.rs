//! `TextPtr`, beside what C's pointers give.

in_every_mode! {
    use std::panic::{AssertUnwindSafe, catch_unwind};

    fn panic_of<T>(body: impl FnOnce() -> T) -> String {
        let payload = catch_unwind(AssertUnwindSafe(body)).err().expect("it panics");
        *payload.downcast::<String>().unwrap()
    }

    #[test]
    fn it_moves_reads_and_subtracts_with_any_integer() {
        let text = text!("key=value");
        let start = TextPtr::new(text);
        let mut p = start + _tcschr(&start, '=').unwrap();
        assert_eq!([p[-1], *p, p[1_usize], *(p - 3_u32)], text!("y=vk").as_slice());
        assert_eq!((p - start, start - p, p.position()), (3, -3, 3));
        assert!(start < p && p - 3 == start && p + -4 < start);
        assert_eq!(p.take(), text!('='));
        assert_eq!((p.as_tstr(), _tcslen(&p)), (text!("value"), 5));
        assert_eq!(text_format!("%s|%s", &p, &start[..3]), "value|key");
        assert_eq!(TextPtr::new(&text[4..]), p);
        assert_eq!(TextPtr::new(&text[6..]) - start, 6);
    }

    #[test]
    fn a_loop_may_end_before_the_start() {
        for (text, kept) in [(text!("ab  "), 2), (text!("  "), 0), (text!(""), 0)] {
            let start = TextPtr::new(text);
            let mut end = start + text.len() - 1;
            while end >= start && *end == text!(' ') {
                end -= 1;
            }
            assert_eq!(end - start + 1, kept);
        }
    }

    #[test]
    fn it_writes_and_is_a_destination() {
        let mut out = [0; 12];
        let mut d = TextPtr::new_mut(&mut out);
        *d = text!('[');
        d += 1;
        _tcscpy(&mut d[..], text!("ab,"));
        d += _tcslen(&d);
        d[-1] = text!(']');
        assert_eq!(d.put(text!('!')), text!('!'));
        d.set(0);
        assert_eq!(d.position(), 5);
        assert_eq!(out.as_tstr(), "[ab]!");
    }

    #[test]
    fn shared_pointers_see_each_others_writes() {
        let mut buffer = text_buf!("abcde");
        let start = TextPtr::shared(&mut buffer);
        let (mut left, mut right) = (start, start + 4);
        while left < right {
            let unit = left.get();
            left.put(right.get());
            right.set(unit);
            right -= 1;
        }
        assert_eq!(left.to_tstring(), "cba");
        assert_eq!(left[-1].get(), text!('d'));
        assert_eq!(buffer.as_tstr(), "edcba");
    }

    #[test]
    fn it_walks_a_double_nul_list_in_a_buffer_but_not_in_a_string() {
        fn members(mut p: TextPtr<&[TCHAR]>) -> Vec<&TStr> {
            let mut members = Vec::new();
            while *p != 0 {
                members.push(p.as_tstr());
                p += _tcslen(&p) + 1;
            }
            members
        }
        let list = text_buf!("a\0bc\0");
        assert_eq!(members(TextPtr::new(&list)), [text!("a"), text!("bc")]);
        assert!(panic_of(|| members(TextPtr::new(list.as_tstr()))).contains("index 2 of a buffer of 2"));
    }

    #[test]
    fn nothing_outside_the_buffer_is_reached() {
        let p = TextPtr::new(text!("ab"));
        assert_eq!(*(TextPtr::new(&p[..1]) + 1), 0);
        assert!(panic_of(|| p[-1]).contains("index -1 of a buffer of 3 units"));
        assert!(panic_of(|| p[3]).contains("index 3 "));
        assert!(panic_of(|| _tcslen(&(p + 4))).contains("index 4 "));
        for huge in [u64::MAX, 1 << 63, 1 << 32] {
            panic_of(|| (p + 1)[huge]);
            panic_of(|| *(p + 1 - huge));
        }

        let mut out = [7; 3];
        let mut d = TextPtr::new_mut(&mut out[..2]);
        assert!(panic_of(|| (0..3).for_each(|_| _ = d.put(text!('a')))).contains("index 2 of a buffer of 2"));
        assert_eq!(out, [97, 97, 7]);
    }
}
