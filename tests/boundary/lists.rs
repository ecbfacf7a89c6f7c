//! Double-NUL lists.

use std::cell::RefCell;
use std::ptr::null;

use tchar::{MultiStr, MultiString, OutText, tchar};

use crate::{INVALID, TOO_SMALL, UNCONVERTIBLE, in_page};

thread_local! {
    /// The members of the list that an export was last given.
    static SEEN: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

#[tchar(thunk, export)]
fn TakeList(list: Option<&MultiStr<TCHAR>>) -> Result<(), HResult> {
    SEEN.set(list.into_iter().flatten().map(ToString::to_string).collect());
    Ok(())
}

#[tchar(thunk, export)]
fn TakeSized(list: &MultiStr<TCHAR>, #[bytes(list)] _: i32) -> Result<(), HResult> {
    TakeListW(Some(list))
}

#[tchar(thunk, export)]
fn EchoList(
    list: &MultiStr<TCHAR>,
    #[len(list)] _: u32,
    out: &mut OutText<TCHAR>,
    #[len(out)] size: &mut u32,
) -> Result<(), HResult> {
    let outcome = out.set_list(list);
    *size = out.whole_len() as u32 + 1;
    Ok(outcome?)
}

#[allow(clashing_extern_declarations)]
mod c {
    unsafe extern "system" {
        pub fn TakeListA(list: *const u8) -> i32;
        pub fn TakeSizedA(list: *const u8, bytes: i32) -> i32;
        pub fn TakeSizedW(list: *const u16, bytes: i32) -> i32;
        pub fn EchoListA(list: *const u8, len: u32, out: *mut u8, size: *mut u32) -> i32;
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_second_unit(list: &[u16; 2]) -> u16 {
        list[1]
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_list() -> *const u8 {
        const { &[b'a', 0, b'b', 0, 0] }.as_ptr()
    }
}

/// What the export saw, or its failure. `call` gets a copy of `list` that has nothing after it.
fn seen<U: Copy>(list: &[U], call: impl FnOnce(*const U) -> i32) -> Result<Vec<String>, i32> {
    let list = Box::<[U]>::from(list);
    match in_page(932, || call(list.as_ptr())) {
        0 => Ok(SEEN.take()),
        code => Err(code),
    }
}

#[test]
fn a_list_with_no_size_ends_at_its_first_empty_string() {
    let take = |list| seen(list, |list| unsafe { c::TakeListA(list) });
    assert_eq!(take(b"a\0\x95\x5c\0\0c\0\0").unwrap(), ["a", "表"]);
    assert_eq!(take(b"\0"), Ok(vec![]));
    assert_eq!(take(b"a\0\x95\0\0"), Err(UNCONVERTIBLE));
    assert_eq!(unsafe { [c::TakeListA(null()), c::TakeListA(101 as _)] }, [0, INVALID]);
}

#[test]
fn a_size_keeps_empty_members_and_may_stop_short_of_the_terminators() {
    let cases: [(&str, &[&str]); 8] = [
        ("a\0\0b\0\0", &["a", "", "b"]),
        ("\0a\0\0\0", &["", "a", ""]),
        ("a\0b\0", &["a", "b"]),
        ("a\0b", &["a", "b"]),
        ("a", &["a"]),
        ("\0\0", &[""]),
        ("\0", &[]),
        ("", &[]),
    ];
    for (list, members) in cases {
        let size = list.len() as i32;
        let wide = Vec::from_iter(list.encode_utf16());
        assert_eq!(
            seen(list.as_bytes(), |list| unsafe { c::TakeSizedA(list, size) }).unwrap(),
            members
        );
        assert_eq!(seen(&wide, |list| unsafe { c::TakeSizedW(list, 2 * size) }).unwrap(), members);
        assert!(
            MultiString::from_units(&wide)
                .iter()
                .map(ToString::to_string)
                .eq(members.iter().copied())
        );
    }
    assert_eq!(seen(b"a\0\0b\0\0", |list| unsafe { c::TakeSizedA(list, -1) }).unwrap(), ["a"]);
}

#[test]
fn a_list_goes_out_whole_or_is_cut_and_still_ends() {
    let echo = |list: &[u8], mut size: u32| {
        let mut out = vec![0xcc; size as usize];
        let call = || unsafe {
            c::EchoListA(list.as_ptr(), list.len() as u32, out.as_mut_ptr(), &mut size)
        };
        (in_page(932, call), size, out)
    };
    let list = b"a\0\0\x95\x5c\0\0";
    assert_eq!(echo(list, 7), (0, 7, list.into()));
    assert_eq!(echo(list, 6), (TOO_SMALL, 7, b"a\0\0\0\xcc\xcc".into()));
    assert_eq!(echo(list, 4), (TOO_SMALL, 7, b"a\0\0\xcc".into()));
    assert_eq!(echo(list, 1), (TOO_SMALL, 7, b"\0".into()));
    assert_eq!(echo(b"\0", 2), (0, 1, b"\0\xcc".into()));
}

#[test]
fn an_import_takes_and_gives_a_list() {
    #[tchar(one_form)]
    unsafe extern "system" {
        safe fn c_second_unit(list: &MultiStr<WCHAR>) -> u16;
        safe fn c_list() -> &'static MultiStr<CHAR>;
    }
    // Some functions look for two NULs in a row, whatever comes first.
    assert_eq!(c_second_unit(&MultiString::new()), 0);
    assert_eq!(c_list().as_units(), b"a\0b\0\0");
}

in_every_mode! {
    use super::SEEN;

    #[tchar]
    unsafe extern "system" {
        safe fn TakeList(list: Option<&MultiStr<TCHAR>>) -> Result<(), HResult>;
        safe fn TakeSized(list: &MultiStr<TCHAR>, #[bytes(list)] _: i32) -> Result<(), HResult>;
    }

    #[test]
    fn an_empty_member_crosses_only_with_a_size() {
        let mut list = MultiString::from_iter([text!("a"), text!("bc")]);
        assert_eq!((TakeList(Some(&list)), SEEN.take().join("|")), (Ok(()), "a|bc".into()));
        list.extend([text!(""), text!("d")]);
        assert_eq!((TakeSized(&list), SEEN.take().join("|")), (Ok(()), "a|bc||d".into()));
        assert_eq!(TakeList(Some(&list)), Err(STRSAFE_E_INVALID_PARAMETER));
    }

    #[test]
    fn a_borrowed_list_has_every_terminator() {
        let units = text_buf!("a\0\0b\0");
        assert_eq!(format!("{:?}", MultiStr::from_units(&units).unwrap()), r#"["a", "", "b"]"#);
        assert_eq!(format!("{:?}", MultiStr::from_buffer(&units).unwrap().to_owned()), r#"["a"]"#);
        assert!((0..6).all(|len| MultiStr::from_units(&units[..len]).is_ok() == (len == 3)));
        assert!((0..6).all(|len| MultiStr::from_buffer(&units[..len]).is_ok() == (len >= 3)));
    }
}
