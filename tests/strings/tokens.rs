//! Tokenising.

use crate::in_page;

in_every_mode! {
    #[test]
    fn each_token_takes_one_delimiter() {
        let mut line = text_buf!(" ,a, b,,\0c");
        let tokens: Vec<&TStr> = _tcstok(&mut line, text!(", ")).collect();
        assert_eq!(tokens, [text!("a"), text!("b")]);
        assert_eq!(line, text_buf!(" ,a\0 b\0,\0c"));
    }

    #[test]
    fn nothing_but_delimiters_gives_nothing_for_good() {
        let mut line = text_buf!(",,");
        let mut tokens = _tcstok_s(&mut line, text!(","));
        assert_eq!((tokens.next(), tokens.next_with(text!("x"))), (None, None));
        assert_eq!((tokens.offset(), tokens.rest()), (2, text!("")));
    }

    #[test]
    fn loops_can_be_nested() {
        let mut table = text_buf!("a=1;b=2");
        let mut cells = Vec::new();
        let mut rows = _tcstok(&mut table, text!(";"));
        while let Some(row) = rows.next_mut() {
            assert_eq!(row.len(), 4);
            cells.extend(_tcstok(row, text!("=")).map(ToString::to_string));
        }
        assert_eq!(cells, ["a", "1", "b", "2"]);
    }

    #[test]
    fn the_rest_outlives_the_iterator() {
        let mut line = text_buf!("echo a b");
        let mut tokens = _tcstok(&mut line, text!(" "));
        let command = tokens.next().unwrap();
        assert_eq!(tokens.offset(), 5);
        assert_eq!((command, tokens.into_rest()), (text!("echo"), text!("a b")));
    }

    #[test]
    fn a_buffer_needs_a_terminator() {
        let message = crate::panic_of(|| drop(_tcstok(&mut text_buf!("a,b")[..3], text!(","))));
        assert!(message.contains("no terminator"), "{message}");
    }
}

#[test]
fn a_trail_byte_is_no_delimiter() {
    let path = tchar::mbcs::text_buf!("表\\ソフト、x", cp = 932);
    in_page(932, || {
        let mut copy = path;
        let parts: Vec<_> =
            tchar::mbcs::_tcstok(&mut copy, tchar::mbcs::text!("\\、", cp = 932)).collect();
        assert_eq!(
            parts.iter().map(ToString::to_string).collect::<Vec<_>>(),
            ["表", "ソフト", "x"]
        );
        assert_eq!(
            tchar::sbcs::_tcstok(&mut path.clone(), b"\\").next().unwrap().as_slice(),
            b"\x95"
        );
    });
}
