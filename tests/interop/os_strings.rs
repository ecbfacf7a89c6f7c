//! Windows' file names are any UTF-16 units, valid or not.

use std::ffi::OsString;
use std::os::windows::ffi::{OsStrExt, OsStringExt};
use std::path::Path;

use tchar::{TextErrorKind, mbcs, unicode};

use crate::{fault, in_page};

/// A low surrogate, a high one, a letter, a whole pair, and a high one at the end.
const NAME: [u16; 6] = [0xdc00, 0xd800, 0x61, 0xd83d, 0xde00, 0xd83d];

#[test]
fn wide_text_keeps_unpaired_surrogates() {
    let name = OsString::from_wide(&NAME);
    let ours = unicode::TString::try_from(name.as_os_str()).unwrap();
    assert_eq!(ours.as_slice(), NAME);
    assert_eq!(unicode::TString::try_from(Path::new(&name)).unwrap(), ours);
    assert!(ours.to_os_string().unwrap().encode_wide().eq(NAME));
    assert!(ours.to_path_buf().unwrap().as_os_str().encode_wide().eq(NAME));
}

#[test]
fn narrow_text_refuses_them_even_in_utf8() {
    let outcome = in_page(65001, || mbcs::TString::try_from(OsString::from_wide(&NAME)));
    assert_eq!(fault(outcome), Some((TextErrorKind::MalformedWide, 0)));
}
