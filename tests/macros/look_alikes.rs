//! Correct code that looks like one of C's slips. It gets no warning, and means what it says.

#![deny(warnings)]

use tchar::unicode::*;

#[test]
#[tchar]
fn sums_of_numbers_are_inferred_as_ever() {
    let (mut buffer, count) = (text_buf!("", 8), 1);
    assert_eq!(_tcsncmp(_T("abc"), _T("abd"), count + 1), 0);
    _itot(1 + 2, &mut buffer, 10);
    assert_eq!(_tcschr(&buffer, _T('0') + 3), Some(0));
    let shown = |number| text_format!(&TString::from(_T("%d")), number + 1);
    assert_eq!(shown(4_u8), _T("5"));
    const FLAGS: u32 = STRSAFE_FILL_BYTE(1 + 1);
    assert_eq!(STRSAFE_GET_FILL_PATTERN(FLAGS), 2);
}

#[test]
#[tchar]
fn a_comma_in_an_argument_does_not_end_it() {
    fn first<A, B>(pair: (A, B)) -> A {
        pair.0
    }
    macro_rules! compare {
        ($($argument:expr),+) => { _tcsncmp($($argument),+) };
    }
    let one = std::hint::black_box(1);
    assert_eq!(_tcsncmp(_T("abc"), _T("abd"), first::<usize, u8>((1, 0)) + one), 0);
    assert!(compare!(_T("abc"), _T("abd"), one + 2) < 0);
}

#[test]
#[tchar]
fn an_everyday_name_and_a_variant_get_no_advice() {
    #[derive(Debug)]
    #[allow(clippy::upper_case_acronyms)]
    enum Token {
        EOF,
    }
    assert_eq!(format!("{:?}", Token::EOF), "EOF");
    assert!(fflush(&mut std::io::stdout()).is_ok());
}

#[test]
#[tchar]
fn texts_and_characters_are_joined() {
    let (s, unit) = (_T("a"), _T('b'));
    let joined = text_format!("%s %s %s", s + unit, s + 'c' + s, s + _tcsnextc(s));
    assert_eq!(joined, _T("ab aca aa"));
    assert_eq!(_tcslen(&(s + &joined)), 10);
    let exclaimed = |word| text_format!("%s", word + "!");
    assert_eq!(exclaimed(String::from("a")), _T("a!"));
    let longer = joined + s + unit;
    assert_eq!(_tcslen(&(longer + _T('!'))), 12);
}

#[test]
#[tchar]
fn a_name_may_be_bound_again() {
    const fn next(s: Option<&TStr>, number: Option<usize>) -> usize {
        let text: &TStr = s.unwrap();
        match (text.len(), number) {
            (_, Some(text)) => text + 1,
            _ => 0,
        }
    }
    let s = _T("a");
    assert_eq!(next(Some(s), Some(1)), 2);
    for s in [['.'], ['.']] {
        assert!(s[0] == '.');
    }
    assert!([['.']].iter().all(|s| s[0] == '.'));
    assert!(matches!(Some(['.']), Some(s) if s[0] == '.'));
    if let Some(s) = Some(&_T('1')) {
        assert!(_istdigit(*s));
    }
    let mut stdout = Vec::new();
    _fputts(s, &mut stdout).unwrap();
    assert_eq!(stdout, b"a");
}

#[test]
#[tchar]
fn a_pointer_may_become_text_under_its_own_name() {
    fn copy(out: LPTSTR, text: LPCTSTR) -> usize {
        // SAFETY: the caller passes a buffer of four units, and a string.
        let (out, text) = unsafe { (buffer_from_ptr(out, 4), TStr::from_ptr(text)) };
        _tcscpy(out, text);
        _tcscat(out, text);
        _tcslen(out)
    }
    assert_eq!(copy([0; 4].as_mut_ptr(), _T("a").as_ptr()), 2);
    assert!(_sctprintf(_T("%p"), _T("a").as_ptr()) > 0);
}

#[test]
#[tchar]
fn a_reader_may_tell_an_error_from_the_end() -> std::io::Result<()> {
    let path = std::env::temp_dir().join(format!("tchar-look-alikes-{}", std::process::id()));
    std::fs::write(&path, "a\nb\nc\n")?;
    let mut file = _tfopen(&TString::try_from(path.as_path())?, _T("r"))?;
    let (mut line, mut lines) = (text_buf!("", 8), 1);
    let Ok(Some(_)) = _fgetts(&mut line, &mut file) else { panic!("there is a first line") };
    while let Some(2) = _fgetts(&mut line, &mut file)? {
        lines += 1;
    }
    assert_eq!(lines, 3);
    drop(file);
    std::fs::remove_file(path)
}

#[test]
fn a_nul_may_come_before_a_digit() {
    assert_eq!(text_buf!("a\0" "10"), [97, 0, 49, 48, 0]);
    assert_eq!(text!("\x26" "3A"), text!("&3A"));
}

/// Only outside a macro is `mod name;` refused.
#[tchar]
mod with_a_file {
    macro_rules! declare {
        ($item:item) => {
            $item
        };
    }

    declare! {
        #[cfg(target_os = "none")]
        mod firmware;
    }
}
