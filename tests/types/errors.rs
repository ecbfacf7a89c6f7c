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
