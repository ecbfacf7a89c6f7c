use tchar::{CommandLineError, join_command_line, split_arguments};

use crate::in_page;

in_every_mode! {
    use crate::in_page;

    fn parse(texts: &[&str]) -> Vec<TString> {
        texts.iter().map(|text| text.parse().unwrap()).collect()
    }

    #[test]
    fn arguments_split_as_microsoft_documents() {
        for (line, expected) in [
            (text!(r#""a b c" d e"#), &["a b c", "d", "e"][..]),
            (text!(r#""ab\"c" "\\" d"#), &[r#"ab"c"#, r"\", "d"]),
            (text!(r#"a\\\b d"e f"g h"#), &[r"a\\\b", "de fg", "h"]),
            (text!(r#"a\\\"b c d"#), &[r#"a\"b"#, "c", "d"]),
            (text!(r#"a\\\\"b c" d e"#), &[r"a\\b c", "d", "e"]),
            (text!(r#"a"b"" c d"#), &[r#"ab" c d"#]),
            (text!(r#"--cwd "C:\tmp\" -- foo"#), &["--cwd", r#"C:\tmp" -- foo"#]),
            (text!(" \t\"\"\ta\nb "), &["", "a\nb"]),
            (text!(" "), &[]),
        ] {
            assert_eq!(split_arguments(line), parse(expected), "{line}");
        }
    }

    #[test]
    fn nothing_is_escaped_in_the_program_name() {
        assert_eq!(split_command_line(text!(r#""C:\a b\"c d\"e"#)), parse(&[r"C:\a b\c", r#"d"e"#]));
        assert_eq!(split_command_line(text!(" a")), parse(&["", "a"]));
        assert_eq!(split_command_line(text!("")), parse(&[]));

        assert_eq!(join_command_line(parse(&[r"a b\", r"a b\"])).unwrap(), text!(r#""a b\" "a b\\""#));
        assert_eq!(join_command_line([text!("a\"b")]), Err(CommandLineError::QuoteInProgramName));
    }

    #[test]
    fn a_trail_byte_is_no_backslash() {
        in_page(932, || {
            let argv = parse(&["p", "a 表", "ソ\""]);
            let line = text!(r#"p "a 表" ソ\""#, cp = 932);
            assert_eq!(join_command_line(&argv).unwrap(), line);
            assert_eq!(split_command_line(line), argv);
        });
    }

    #[test]
    fn any_units_survive_the_round_trip_or_are_refused() {
        let mut rng = fastrand::Rng::with_seed(3);
        let units = b"\"\"\\\\ \t\na\x95\xe8\xa1".map(TCHAR::from);
        for page in [1252, 932, 950, 65001] {
            in_page(page, || for _ in 0..1000 {
                let mut argv: Vec<Vec<TCHAR>> = (0..rng.usize(..5))
                    .map(|_| (0..rng.usize(..7)).map(|_| units[rng.usize(..units.len())]).collect())
                    .collect();
                if let Some(name) = argv.first_mut() {
                    name.retain(|&unit| unit != text!('"'));
                }
                match join_command_line(&argv) {
                    Ok(line) => {
                        let split = split_command_line(&line).into_iter().map(TString::into_vec);
                        assert_eq!(split.collect::<Vec<_>>(), argv, "{line:?} in page {page}");
                    }
                    Err(CommandLineError::HalfCharacter(index)) => {
                        assert!(MODE != Mode::Unicode && matches!(page, 932 | 950));
                        assert!(argv[index].last() >= Some(&0x80));
                    }
                    Err(error) => panic!("{error}"),
                }
            });
        }
    }
}

#[test]
fn half_a_character_is_refused_because_it_would_swallow_the_blank() {
    in_page(932, || {
        assert_eq!(split_arguments(b"\x95 b").len(), 1);
        let error = join_command_line([b"p", b"\x95", b"b"]).unwrap_err();
        assert_eq!(error, CommandLineError::HalfCharacter(1));
        assert_eq!(error.to_string(), "argument 1 ends in half a double-byte character");
    });
}
