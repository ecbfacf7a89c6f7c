//! The system's folders, and a path's other spellings.

use std::env;

use windows_sys::Win32::Storage::FileSystem::GetShortPathNameW;

use super::*;

#[test]
fn the_current_folder() {
    let _state = lock_process_state();
    let (folder, before) = (Folder::ending_in(word()), env::current_dir().unwrap());
    assert!(SetCurrentDirectory(&t(&folder.path)));
    let outcome =
        std::panic::catch_unwind(|| gives_length_or_size(&folder.path, &mut GetCurrentDirectory));
    env::set_current_dir(before).unwrap();
    outcome.unwrap();
}

#[test]
fn the_temporary_folder() {
    let _state = lock_process_state();
    let (folder, before) = (Folder::ending_in(word()), env::temp_dir());
    assert!(SetEnvironmentVariable(text!("TMP"), &t(&folder.path)));
    gives_length_or_size(&folder.join(""), &mut GetTempPath);
    assert!(SetEnvironmentVariable(text!("TMP"), &t(before.to_str().unwrap())));
}

#[test]
fn the_system_folder() {
    gives_length_or_size(&system_folder(), &mut GetSystemDirectory);
}

#[test]
fn the_windows_folder() {
    gives_length_or_size(system_folder().rsplit_once('\\').unwrap().0, &mut GetWindowsDirectory);
}

/// A file's long and short path.
fn spellings(folder: &Folder) -> (String, String) {
    let long = folder.file(&format!("{} and more.text", word()), b"");
    // SAFETY: the path is terminated, and the buffer has that size.
    let short =
        system_text(|short, size| unsafe { GetShortPathNameW(utf16(&long).as_ptr(), short, size) });
    (long, short)
}

#[test]
fn a_long_path() {
    let folder = Folder::ending_in(word());
    let (long, short) = spellings(&folder);
    gives_length_or_size(&long, &mut |path| GetLongPathName(&t(&short), path));
}

#[test]
fn a_short_path() {
    let folder = Folder::ending_in(word());
    let (long, short) = spellings(&folder);
    gives_length_or_size(&short, &mut |path| GetShortPathName(&t(&long), path));
}

/// The leaf's index is set only if the path fits.
fn check_path_and_leaf(
    folder: &str,
    name: &str,
    call: &dyn Fn(&mut [TCHAR], Option<&mut usize>) -> u32,
) {
    let expected = format!("{folder}{name}");
    gives_length_or_size(&expected, &mut |path| {
        let mut leaf = usize::MAX;
        let len = call(path, Some(&mut leaf));
        let fits = path.len() > encoded(&expected).len();
        assert_eq!(leaf, if fits { encoded(folder).len() } else { usize::MAX });
        len
    });
}

#[test]
fn a_full_path() {
    let folder = format!(r"C:\{}\", word());
    for name in [word(), ""] {
        let path = t(&format!(r"{folder}other\..\{name}"));
        check_path_and_leaf(&folder, name, &|full, leaf| GetFullPathName(&path, full, leaf));
    }
}

#[test]
fn a_path_that_was_searched_for() {
    let folder = Folder::ending_in(word());
    // Wine takes a second byte of 0x5C for the last backslash.
    let stem = if wine_miscounts() { "日本" } else { word() };
    let name = format!("{stem}.txt");
    folder.file(&name, b"");
    check_path_and_leaf(&folder.join(""), &name, &|found, leaf| {
        SearchPath(&t(&folder.path), &t(stem), text!(".txt"), found, leaf)
    });
}

#[test]
fn a_temporary_name() {
    let folder = Folder::ending_in(word());
    let (path, expected) = (t(&folder.path), t(&folder.join("abc1234.tmp")));
    each_size(MAX_PATH, |name| {
        let number = GetTempFileName(&path, text!("abcdef"), 0x1234, name);
        if name.len() < MAX_PATH {
            assert_eq!((number, GetLastError()), (0, ERROR_INSUFFICIENT_BUFFER));
        } else {
            assert_eq!((number, &text_in(name)), (0x1234, &expected));
        }
    });
}
