//! A key's values as text, lists and numbers. What is stored is written and read as UTF-16 bytes.

use super::*;
use crate::common::resources::IN_NO_PAGE;

/// A key whose value, named by the word, is exactly `bytes`.
fn holding(kind: u32, bytes: &[u8]) -> TestKey {
    let key = TestKey::create();
    RegSetValueExW(&key, &utf16(word()), 0, kind, bytes).unwrap();
    key
}

fn stored(key: &HKEY) -> (u32, Vec<u8>) {
    let (mut kind, mut bytes, mut size) = (0, [0; 256], 0);
    RegQueryValueExW(key, &utf16(word()), None, Some(&mut kind), Some(&mut bytes), &mut size)
        .unwrap();
    (kind, bytes[..size as usize].into())
}

fn text_of(bytes: &[u8]) -> Result<TString, Win32Error> {
    holding(REG_SZ, bytes).text(&t(word()))
}

#[test]
fn each_kind_is_stored_with_its_terminators() {
    let (key, word, name) = (TestKey::create(), word(), t(word()));
    key.set_text(&name, &name).unwrap();
    assert_eq!(stored(&key), (REG_SZ, utf16_bytes(&format!("{word}\0"))));
    key.set_text(&name, text!("")).unwrap();
    assert_eq!(stored(&key), (REG_SZ, vec![0, 0]));
    key.set_expandable_text(&name, text!("%OS%")).unwrap();
    assert_eq!(stored(&key), (REG_EXPAND_SZ, utf16_bytes("%OS%\0")));
    key.set_list(&name, &list_of(&[word, "", "c"])).unwrap();
    assert_eq!(stored(&key), (REG_MULTI_SZ, utf16_bytes(&format!("{word}\0\0c\0\0"))));
    key.set_dword(&name, 0x0403_0201).unwrap();
    assert_eq!((stored(&key), key.dword(&name)), ((REG_DWORD, vec![1, 2, 3, 4]), Ok(0x0403_0201)));
}

#[test]
fn text_ends_at_its_first_nul_and_needs_none() {
    for end in ["", "\0", "\0\0", "\0more", &format!("\0{IN_NO_PAGE}")] {
        assert_eq!(text_of(&utf16_bytes(&format!("{}{end}", word()))), Ok(t(word())), "{end:?}");
    }
    assert_eq!([text_of(&[]), text_of(&[0]), text_of(&[0, 0])], [""; 3].map(|text| Ok(t(text))));
}

#[test]
fn an_odd_byte_is_an_error_only_if_it_is_text() {
    assert_eq!([text_of(b"a\0\0"), text_of(b"a\0\0\0b")], [Ok(t("a")), Ok(t("a"))]);
    assert_eq!(text_of(b"a\0b"), Err(ERROR_INVALID_DATA));
}

#[test]
fn text_has_any_length() {
    for len in [255, 256, 257, 300_000] {
        let text = "a".repeat(len - word().chars().count()) + word();
        assert!(text_of(&utf16_bytes(&text)) == Ok(t(&text)), "{len}");
    }
}

#[test]
fn only_expandable_text_is_expanded() {
    let (variable, name, long) = (unique_name(), t(word()), word().repeat(300));
    assert!(SetEnvironmentVariableW(&utf16(&variable), &utf16(&long)));
    let source = format!("<%{variable}%>");
    let key = holding(REG_EXPAND_SZ, &utf16_bytes(&source));
    assert_eq!(
        (key.text(&name), key.expanded_text(&name)),
        (Ok(t(&source)), Ok(t(&format!("<{long}>"))))
    );
    assert_eq!(holding(REG_SZ, &utf16_bytes(&source)).expanded_text(&name), Ok(t(&source)));
    assert_eq!(holding(REG_EXPAND_SZ, &[]).expanded_text(&name), Ok(t("")));
}

#[test]
fn a_list_keeps_empty_members_and_needs_no_terminators() {
    let cases: [(&str, &[&str]); 8] = [
        ("a\0b\0\0", &["a", "b"]),
        ("a\0b\0", &["a", "b"]),
        ("a\0b", &["a", "b"]),
        ("\0a\0\0b\0\0\0", &["", "a", "", "b", ""]),
        (word(), &[word()]),
        ("\0\0", &[]),
        ("\0", &[]),
        ("", &[]),
    ];
    for (units, members) in cases {
        let list = holding(REG_MULTI_SZ, &utf16_bytes(units)).list(&t(word()));
        assert_eq!(list, Ok(list_of(members)), "{units:?}");
    }
}

#[test]
fn another_type_is_an_error() {
    let (key, name) = (holding(REG_BINARY, b"a\0\0\0"), t(word()));
    let errors = [
        key.text(&name).err(),
        key.expanded_text(&name).err(),
        key.list(&name).err(),
        key.dword(&name).err(),
    ];
    assert_eq!(errors, [Some(ERROR_UNSUPPORTED_TYPE); 4]);
    assert_eq!(key.text(text!("missing")), Err(ERROR_FILE_NOT_FOUND));
}

#[test]
fn a_number_has_four_bytes() {
    for len in [0, 3, 5, 8] {
        assert_eq!(holding(REG_DWORD, &vec![1; len]).dword(&t(word())), Err(ERROR_INVALID_DATA));
    }
}

#[test]
fn a_character_that_the_page_lacks_is_an_error() {
    // Windows would put an A for the second.
    for text in [IN_NO_PAGE, "\u{100}"] {
        let expected = if IS_WIDE { Ok(t(text)) } else { Err(ERROR_NO_UNICODE_TRANSLATION) };
        assert_eq!(text_of(&utf16_bytes(text)), expected);
        let list = holding(REG_MULTI_SZ, &utf16_bytes(text)).list(&t(word()));
        assert_eq!(list, expected.map(|_| list_of(&[text])));
    }
}

#[test]
fn half_a_character_is_not_stored() {
    let whole = encoded(word());
    let is_half = whole.len() > word().chars().count();
    let expected = if is_half { Err(ERROR_NO_UNICODE_TRANSLATION) } else { Ok(()) };
    assert_eq!(TestKey::create().set_text(text!("a"), &whole[..1]), expected);
}
