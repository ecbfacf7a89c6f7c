use std::borrow::Cow;
use std::ffi::{CStr, CString};

use tchar::{CodePage, TStrA, TStrW, TStringA, TStringW, TextErrorKind};
use widestring::{U16CStr, U16CString};

use crate::in_page;

in_every_mode! {
    use std::borrow::Cow;
    use std::path::{Path, PathBuf};

    #[test]
    fn a_destination_is_copied_and_a_cow_takes_either_string() {
        let out: &mut [TCHAR] = &mut text_buf!("ab", 8);
        let owned = TString::from(out);
        assert!(matches!(Cow::from(&*owned), Cow::Borrowed(text) if text == text!("ab")));
        assert_eq!(Cow::<TStr>::from(owned), text!("ab"));
    }

    #[test]
    fn a_nul_in_foreign_text_is_an_error() {
        let errors = ["é\0b".parse::<TString>(), TString::try_from(Path::new("ab\0")), TString::from_vec(vec![97, 98, 0, 99])];
        for error in errors.map(Result::unwrap_err) {
            assert_eq!((error.kind(), error.position()), (TextErrorKind::InteriorNul, 2));
        }
        assert_eq!(TString::from_str_lossy("a\0b"), text!("a?b"));
    }

    #[test]
    fn text_round_trips_in_every_direction() {
        for (page, sample) in [(932, "C:\\表\\ソ"), (1252, "€ café"), (949, "한글"), (65001, "😀é"), (437, "")] {
            crate::in_page(page, || {
                let string: TString = sample.parse().unwrap();
                assert_eq!(string.try_to_string().unwrap(), sample);
                assert_eq!(string.chars().collect::<Result<String, _>>().unwrap(), sample);
                assert_eq!(string.to_wide().unwrap().as_slice(), sample.encode_utf16().collect::<Vec<_>>());
                assert_eq!(TStr::from_wide(&string.to_wide().unwrap()).unwrap(), string);
                assert_eq!(TStr::from_narrow(&string.to_narrow().unwrap()).unwrap(), string);
                assert_eq!(string.to_path_buf().unwrap(), Path::new(sample));
                assert_eq!(TString::try_from(PathBuf::from(sample)).unwrap(), string);
            });
        }
    }
}

#[test]
fn a_look_alike_is_never_put_in() {
    let quoted = tchar::unicode::text!("a＂b");
    in_page(1252, || {
        let lacking = TextErrorKind::Unmappable('＂', CodePage::new(1252).unwrap());
        let error = quoted.to_narrow().unwrap_err();
        assert_eq!((error.kind(), error.position()), (lacking, 1));
        assert_eq!(
            "é＂".parse::<TStringA>().map_err(|error| (error.kind(), error.position())),
            Err((lacking, 2))
        );
        assert_eq!(quoted.to_narrow_lossy().as_slice(), b"a?b");
        assert_eq!(TStringA::from_str_lossy("é＂").as_slice(), b"\xe9?");
    });
}

#[test]
fn malformed_text_is_an_error_with_its_place() {
    let half = tchar::mbcs::text!(b"ab\x95");
    in_page(932, || {
        assert_eq!(half.to_wide().unwrap_err().position(), 2);
        assert_eq!(half.try_to_string().unwrap_err().position(), 2);
        assert_eq!(half.to_wide_lossy().as_slice(), [0x61, 0x62, 0xfffd]);
    });
    let unpaired = TStrW::from_buffer(&[0x61, 0xdc00, 0]).unwrap();
    assert_eq!(unpaired.try_to_string().unwrap_err().kind(), TextErrorKind::MalformedWide);
}

#[test]
fn a_named_page_overrides_the_active_one() {
    let japanese = CodePage::new(932).unwrap();
    let narrow = in_page(1252, || tchar::unicode::text!("表").encode(japanese)).unwrap();
    assert_eq!(narrow.as_slice(), b"\x95\x5c");
    assert_eq!(in_page(1252, || narrow.decode(japanese)).unwrap().as_slice(), [0x8868]);
}

#[test]
fn the_same_width_is_not_copied() {
    let (narrow, wide) = (tchar::mbcs::text!(b"\xff"), tchar::unicode::text!("a"));
    assert!(
        matches!(narrow.to_narrow(), Ok(Cow::Borrowed(same)) if same.as_ptr() == narrow.as_ptr())
    );
    assert!(matches!(wide.to_wide(), Ok(Cow::Borrowed(same)) if same.as_ptr() == wide.as_ptr()));
    assert_eq!(<&TStrA>::from(<&CStr>::from(narrow)).as_ptr(), narrow.as_ptr());
    assert_eq!(<&TStrW>::from(<&U16CStr>::from(wide)).as_ptr(), wide.as_ptr());
}

#[test]
fn owned_strings_change_type() {
    for text in [c"", c"ab"] {
        let ours = TStringA::from(CString::from(text));
        assert_eq!(ours.as_slice(), text.to_bytes());
        assert_eq!(&*CString::from(ours), text);
    }
    let theirs = U16CString::from_str("ab").unwrap();
    assert_eq!(U16CString::from(TStringW::from(theirs.clone())), theirs);
}

#[cfg(unix)]
#[test]
fn a_unix_path_keeps_its_bytes() {
    use std::os::unix::ffi::OsStrExt;

    let name = std::ffi::OsStr::from_bytes(b"a\xff");
    in_page(65001, || assert_eq!(TStringA::try_from(name).unwrap().to_os_string().unwrap(), name));
    assert_eq!(TStringW::try_from(name).unwrap_err().position(), 1);
}
