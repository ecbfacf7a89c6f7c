use std::sync::Barrier;
use std::{panic, thread};

use tchar::{CodePage, Locale, runtime::*};

use crate::{in_locale, in_page};

#[test]
fn a_name_gives_its_page() {
    for (name, page) in [
        ("ja-JP", 932),
        ("JA_jp", 932),
        ("ja-JP.65001", 65001),
        ("ja_JP.UTF-8", 65001),
        ("Japanese_Japan.932", 932),
        ("chinese-traditional", 950),
        ("sr-Cyrl-RS", 1251),
        ("German.OCP", 850),
        ("Japanese.ACP", 932),
        ("hi-IN", 65001),
        ("Hindi.ACP", 65001),
        ("Hindi.OCP", 65001),
        (".949", 949),
    ] {
        assert_eq!(Locale::named(name).unwrap().code_page().number(), page, "{name}");
    }
    assert_eq!(Locale::named("C"), Ok(Locale::current()));
    assert_eq!(Locale::named("").unwrap().code_page(), Locale::current().code_page());
}

/// It tells the most where the user's locale and the system's differ. Wine takes the first from
/// `LC_MESSAGES`, and the second from `LC_CTYPE`.
#[test]
#[cfg(windows)]
fn acp_and_ocp_are_the_pages_of_the_users_locale() {
    const LOCALE_USER_DEFAULT: u32 = 0x400;
    const LOCALE_IDEFAULTCODEPAGE: u32 = 0xb;
    const LOCALE_IDEFAULTANSICODEPAGE: u32 = 0x1004;
    const LOCALE_RETURN_NUMBER: u32 = 0x2000_0000;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetLocaleInfoW(locale: u32, kind: u32, number: &mut u32, units: i32) -> i32;
    }
    for (name, kind) in [(".ACP", LOCALE_IDEFAULTANSICODEPAGE), (".OCP", LOCALE_IDEFAULTCODEPAGE)] {
        let mut page = 0;
        // SAFETY: the number has the room of two units.
        unsafe { GetLocaleInfoW(LOCALE_USER_DEFAULT, kind | LOCALE_RETURN_NUMBER, &mut page, 2) };
        // 0 and 1 say that the locale has no such page.
        let expected = if page <= 1 { 65001 } else { page };
        assert_eq!(Locale::named(name).unwrap().code_page().number(), expected, "{name}");
    }
}

#[test]
fn an_unknown_name_or_page_says_so() {
    for name in ["Elvish", "ja-", "-", "_", ".", "ja-JP-x", "ja-JP.sjis", "ZZZ", "日本語", "ja\0"]
    {
        assert!(Locale::named(name).unwrap_err().to_string().contains("write one like"), "{name}");
    }
    assert_eq!(Locale::named("ja.933").unwrap_err().to_string(), "code page 933 is not supported");
    for number in [CP_ACP, CP_OEMCP, CP_THREAD_ACP, CP_SYMBOL, CP_UTF7, 37, 1200, 65536 + 932] {
        assert!(CodePage::new(number).is_err(), "{number}");
    }
}

#[test]
fn scopes_nest_and_end_after_a_panic() {
    in_page(932, || {
        assert_eq!(in_page(949, _getmbcp), 949);
        assert_eq!(in_page(1252, _getmbcp), 0);
        assert!(
            panic::catch_unwind(|| in_page(936, || panic::resume_unwind(Box::new(())))).is_err()
        );
        assert_eq!(_getmbcp(), 932);
    });
}

#[test]
fn threads_keep_their_own_locales() {
    // The characters in one text, and the capital of one byte.
    let expected = [("ja-JP", 3, 0xff), ("zh-CN", 2, 0xff), ("en-US", 4, 0x9f), ("ru-RU", 4, 0xdf)];
    let (outside, all_inside) = (Locale::current(), Barrier::new(expected.len() + 1));
    thread::scope(|threads| {
        for (name, characters, capital) in expected {
            let all_inside = &all_inside;
            threads.spawn(move || {
                in_locale(name, || {
                    all_inside.wait();
                    let answers: Vec<_> =
                        (0..2000).map(|_| (_mbslen(b"\x95\x5c\xb1\xb2"), toupper(0xff))).collect();
                    all_inside.wait();
                    assert!(
                        answers.iter().all(|&answer| answer == (characters, capital)),
                        "{name}"
                    );
                });
            });
        }
        all_inside.wait();
        let meanwhile = Locale::current();
        all_inside.wait();
        assert_eq!(meanwhile, outside);
    });
    assert_eq!(in_page(950, || thread::spawn(Locale::current).join().unwrap()), outside);
}

#[cfg(not(windows))]
#[test]
fn off_windows_the_ansi_page_is_the_active_one() {
    for (ansi, oem) in [(1252, 437), (1251, 866), (932, 932), (65001, 65001)] {
        assert_eq!(in_page(ansi, || (GetACP(), GetOEMCP())), (ansi, oem));
    }
    let mut wide = [0];
    assert_eq!(in_page(1251, || MultiByteToWideChar(CP_ACP, 0, b"\xff", &mut wide)), Ok(1));
    assert_eq!(wide, ['я' as u16]);
    assert_eq!(MultiByteToWideChar(10029, 0, b"a", &mut wide), Err(ERROR_INVALID_PARAMETER));
}

#[cfg(windows)]
#[test]
fn on_windows_a_scope_leaves_the_ansi_page_alone() {
    assert_eq!(in_page(1251, GetACP), GetACP());
}

#[cfg(windows)]
#[test]
fn on_windows_other_pages_go_to_the_system() {
    use tchar::unicode::text;

    let mut bytes = [0; 8];
    assert_eq!(WideCharToMultiByte(CP_UTF7, 0, text!("é"), &mut bytes, None, None), Ok(5));
    assert_eq!(&bytes[..5], b"+AOk-");
    assert_eq!(MultiByteToWideChar(28592, 0, b"ab", &mut [0]), Err(ERROR_INSUFFICIENT_BUFFER));

    in_page(28592, || {
        assert_eq!(_mbctoupper(0xb3), 0xa3);
        assert_eq!(wcstombs(Some(&mut bytes), text!("ł"), 8), Ok(1));
        assert_eq!(bytes[0], 0xb3);
        assert_eq!(wcstombs(None, text!("\u{ff02}"), 0), Err(EILSEQ));
    });
    in_page(20932, || {
        assert_eq!(_mbslen(b"\xc9\xbda"), 2);
        assert_eq!(_mbschr(b"a\xc9\xbd", '表'), Some(1));
    });
}

#[cfg(windows)]
#[test]
fn on_windows_the_page_of_a_thread_is_that_of_its_locale() {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        safe fn SetThreadLocale(locale: u32) -> i32;
    }

    // Japanese, Russian and simplified Chinese.
    for (locale, is_lead) in [(0x411, true), (0x419, false), (0x804, true)] {
        let asking = thread::spawn(move || {
            assert_ne!(SetThreadLocale(locale), 0);
            IsDBCSLeadByteEx(CP_THREAD_ACP, 0xe0)
        });
        assert_eq!(asking.join().unwrap(), is_lead, "{locale:x}");
    }
}
