//! INI files.

use super::*;

/// Two sections, the first with two keys. The file is UTF-16, so that it holds the word in any page.
fn settings(folder: &Folder) -> TString {
    let word = word();
    t(&folder.file(
        "a.ini",
        &utf16_bytes(&format!("\u{feff}[{word}]\r\n{word}={word}\r\nb=2\r\n[last]\r\n")),
    ))
}

/// A list that is cut has two terminators, and its length is two less than the buffer's.
fn check_list(members: &str, call: Fill<u32>) {
    let whole = encoded(members);
    each_size(whole.len() + 1, |list| {
        let (len, size) = (call(list) as usize, list.len());
        if size < 3 {
            assert_eq!((len, &*list), (0, &[0; 2][..size]));
        } else if size > whole.len() + 1 || len == whole.len() {
            assert_eq!((&list[..len], list[len]), (&whole[..], 0));
        } else {
            assert!(
                len == size - 2 && list[len - 1..].windows(2).any(|end| end == [0, 0]),
                "{len}: {list:x?}"
            );
            assert_start(&list[..len], members, len);
        }
    });
}

#[test]
fn a_value() {
    let folder = Folder::ending_in(word());
    let (file, name) = (settings(&folder), t(word()));
    cuts(word(), IfEmpty::GivesZero, &mut |value| {
        GetPrivateProfileString(&name, &name, None, value, &file) as usize
    });
}

#[test]
fn a_default() {
    let folder = Folder::ending_in(word());
    let (file, default) = (settings(&folder), t(&format!("{}  ", word())));
    cuts(word(), IfEmpty::GivesZero, &mut |value| {
        GetPrivateProfileString(text!("last"), text!("missing"), &default, value, &file) as usize
    });
}

#[test]
fn a_default_for_win_ini() {
    let (section, default) = (t(&unique_name()), t(word()));
    cuts(word(), IfEmpty::GivesZero, &mut |value| {
        GetProfileString(&section, text!("key"), &default, value) as usize
    });
}

#[test]
fn the_sections() {
    let folder = Folder::ending_in(word());
    let file = settings(&folder);
    check_list(&format!("{}\0last\0", word()), &mut |list| {
        GetPrivateProfileString(None, None, None, list, &file)
    });
}

#[test]
fn the_keys() {
    let folder = Folder::ending_in(word());
    let (file, section) = (settings(&folder), t(word()));
    check_list(&format!("{}\0b\0", word()), &mut |list| {
        GetPrivateProfileString(&section, None, None, list, &file)
    });
}

#[test]
fn the_lines() {
    let folder = Folder::ending_in(word());
    let (file, section) = (settings(&folder), t(word()));
    check_list(&format!("{0}={0}\0b=2\0", word()), &mut |list| {
        GetPrivateProfileSection(&section, list, &file)
    });
}

#[test]
fn empty_lists() {
    let folder = Folder::ending_in(word());
    let (file, missing) = (settings(&folder), t(&unique_name()));
    for section in [text!("last"), &missing] {
        check_list("", &mut |list| GetPrivateProfileSection(section, list, &file));
        check_list("", &mut |list| GetPrivateProfileString(section, None, None, list, &file));
    }
    check_list("", &mut |list| GetProfileString(&missing, None, None, list));
}
