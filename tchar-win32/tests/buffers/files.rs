//! Files, searches and volumes.

use std::fs::{self, File};
use std::ptr::null_mut;

use windows_sys::Win32::Storage::FileSystem::GetVolumeInformationW;
use windows_sys::w;

use super::*;

#[test]
fn reading() {
    let folder = Folder::ending_in(word());
    let contents = word().as_bytes();
    let file = File::open(folder.file("file", contents)).unwrap();
    each_size(contents.len(), |buffer| {
        let (mut read, len) = (9999, buffer.len().min(contents.len()));
        assert!(
            SetFilePointerEx(&file, 0, None, FILE_BEGIN)
                && ReadFile(&file, buffer, &mut read, None)
        );
        assert_eq!(buffer[..read as usize], contents[..len]);
    });
}

#[test]
fn writing() {
    let folder = Folder::ending_in(word());
    let path = folder.join("file");
    for len in 0..=word().len() {
        as_input(&word().as_bytes()[..len], |bytes| {
            let mut written = 9999;
            assert!(WriteFile(&File::create(&path).unwrap(), bytes, &mut written, None));
            assert_eq!((written as usize, &fs::read(&path).unwrap()[..]), (len, bytes));
        });
    }
}

#[test]
fn found_files() {
    let folder = Folder::ending_in(word());
    let names = [format!("{}.txt", word()), word().repeat(8)];
    names.iter().for_each(|name| _ = folder.file(name, b"abc"));
    let pattern = t(&folder.join("*"));
    as_values(1, |found: &mut [WIN32_FIND_DATA]| {
        let search = FindFirstFile(&pattern, &mut found[0]).unwrap();
        let mut seen = vec![(text_in(&found[0].cFileName), found[0].nFileSizeLow)];
        while FindNextFile(&search, &mut found[0]) {
            seen.push((text_in(&found[0].cFileName), found[0].nFileSizeLow));
        }
        assert_eq!((GetLastError(), seen.len()), (ERROR_NO_MORE_FILES, 4));
        assert!(names.iter().all(|name| seen.contains(&(t(name), 3))), "{seen:?}");
    });
}

fn check_volume_text(expected: &str, call: Fill<bool>) {
    let expected = t(expected);
    each_size(expected.len() + 1, |text| {
        let is_done = call(text);
        match text.len() {
            0 => assert!(is_done),
            size if size <= expected.len() => assert!(!is_done, "{text:x?}"),
            _ => assert_eq!((is_done, &text_in(text)), (true, &expected)),
        }
    });
}

#[test]
fn the_label_of_a_volume() {
    let none = null_mut();
    // SAFETY: the buffer has that size, and the rest is optional.
    let expected = system_text(|label, size| unsafe {
        GetVolumeInformationW(w!(r"C:\"), label, size, none, none, none, null_mut(), 0)
    });
    check_volume_text(&expected, &mut |label| {
        GetVolumeInformation(text!(r"C:\"), label, None, None, None, &mut [])
    });
}

#[test]
fn the_file_system_of_a_volume() {
    check_volume_text("NTFS", &mut |name| {
        GetVolumeInformation(text!(r"C:\"), &mut [], None, None, None, name)
    });
}

#[test]
fn peeking() {
    let contents = word().as_bytes();
    let (reader, writer) = CreatePipe(None, 0).unwrap();
    assert!(WriteFile(&writer, contents, &mut 0, None));
    each_size(contents.len(), |buffer: &mut [u8]| {
        let [mut read, mut available] = [0; 2];
        assert!(PeekNamedPipe(&reader, buffer, Some(&mut read), Some(&mut available), None));
        assert_eq!(available as usize, contents.len());
        assert_eq!(buffer[..read as usize], contents[..buffer.len().min(contents.len())]);
    });
}
