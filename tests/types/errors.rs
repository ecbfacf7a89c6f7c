//! C's error codes as Rust's errors.

use std::io::{Error, ErrorKind};

use tchar::*;

#[test]
fn a_code_keeps_its_meaning_as_an_io_error() {
    for (code, kind) in [
        (ENOENT, ErrorKind::NotFound),
        (EACCES, ErrorKind::PermissionDenied),
        (EPIPE, ErrorKind::BrokenPipe),
        (EILSEQ, ErrorKind::InvalidData),
        (ERANGE, ErrorKind::InvalidInput),
        (EIO, ErrorKind::Other),
    ] {
        let error = Error::from(code);
        assert_eq!((error.kind(), Errno::from(&error)), (kind, code));
    }
    assert_eq!(Error::from(STRSAFE_E_END_OF_FILE).kind(), ErrorKind::UnexpectedEof);
    let malformed = ERROR_NO_UNICODE_TRANSLATION;
    assert_eq!(Error::from(malformed).kind(), ErrorKind::InvalidData);
    assert_eq!(Error::from(HResult::from(malformed)).kind(), ErrorKind::InvalidData);
}

#[test]
fn a_win32_error_has_the_kind_that_std_gives_it() {
    for (code, kind) in [
        (2, ErrorKind::NotFound),
        (3, ErrorKind::NotFound),
        (5, ErrorKind::PermissionDenied),
        (87, ErrorKind::InvalidInput),
        (183, ErrorKind::AlreadyExists),
    ] {
        let code = Win32Error::from_code(code);
        let error = Error::from(code);
        assert_eq!(error.kind(), kind);
        // Elsewhere the system would read the number as an `errno`.
        assert_eq!(error.raw_os_error(), cfg!(windows).then_some(code.code()));
        assert_eq!(Error::from(HResult::from(code)).kind(), kind);
    }
    // Its low half is 2, but it is no Win32 error.
    let other_facility = HResult::from_code(0x8009_0002_u32 as i32);
    assert_eq!(Error::from(other_facility).kind(), ErrorKind::Other);
}

/// An `HResult` goes by our own table on every platform, so it shows that table to be std's.
#[test]
#[cfg(windows)]
fn every_kind_is_stds() {
    for code in (0..16_000).filter(|code| ![38, 122, 1004, 1113].contains(code)) {
        let ours = Error::from(HResult::from(Win32Error::from_code(code))).kind();
        let stds = Error::from_raw_os_error(code as i32).kind();
        assert!(ours == stds || ours == ErrorKind::Other, "{code}: {ours:?}, not {stds:?}");
    }
}

#[test]
fn an_hresult_is_made_as_hresult_from_win32_makes_it() {
    let made = |code| HResult::from(Win32Error::from_code(code)).code() as u32;
    assert_eq!([0, 2, 0x1_0002, 0x8009_0016].map(made), [0, 0x8007_0002, 0x8007_0002, 0x8009_0016]);
}

#[test]
#[cfg(windows)]
fn a_win32_error_shows_the_systems_words() {
    for code in [2, 5, 193] {
        let words = Error::from_raw_os_error(code).to_string().replace("(os error", "(error");
        ERROR_INVALID_FLAGS.set_last();
        assert_eq!(Win32Error::from_code(code as u32).to_string(), words);
    }
    assert_eq!(Win32Error::from_code(0x2000_1234).to_string(), "error 536875572");
    assert_eq!(Win32Error::last(), ERROR_INVALID_FLAGS);
}
