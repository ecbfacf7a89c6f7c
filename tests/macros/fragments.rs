//! What a user's `macro_rules!` passes in stays in one piece.

in_every_mode! {
    macro_rules! scaled {
        ($name:ident, $sum:expr, $function:expr, $kind:ty, $pattern:pat) => {
            #[tchar]
            fn $name(text: $kind) -> [i32; 6] {
                let found = match text.len() {
                    $pattern => 1,
                    _ => 0,
                };
                [$sum * 2, 10 - $sum, -$sum, $sum.pow(2), $function($sum), found]
            }
        };
    }

    scaled!(numbers, 1 + 2_i32, |number| number + 1, &TStr, 1 | 2);

    #[test]
    fn the_attribute_keeps_precedence() {
        assert_eq!(numbers(text!("a")), [6, 7, -3, 9, 4, 1]);
    }

    macro_rules! signed {
        ($low:literal) => {
            #[test]
            #[tchar]
            fn a_negative_literal_stays_a_literal() {
                assert!(matches!($low.abs() - 3, $low..=0));
            }
        };
    }

    signed!(-2_i32);

    #[test]
    fn the_macros_keep_precedence() {
        macro_rules! doubled {
            ($sum:expr) => {
                (text_format!("%d", $sum * 2), text_buf!("", $sum * 2).len(), match_mode! { _ => { $sum * 2 } })
            };
        }
        assert_eq!(doubled!(1 + 2), (TString::from(text!("6")), 6, 6));
    }
}
