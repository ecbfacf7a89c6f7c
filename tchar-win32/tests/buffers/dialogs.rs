//! The dialogs for a file or a folder. Each call opens one, so only the sizes at the edges are tried.

use windows_sys::Win32::UI::Shell::{SHFILEINFOW, SHGetFileInfoW};

use super::*;

type Ask = fn(&mut OPENFILENAME<'_>) -> bool;

/// Accepts the name `1`, to which the dialog adds `folder` and an extension.
fn accept(ask: Ask, folder: &Folder, file: &mut [TCHAR], title: &mut [TCHAR]) -> bool {
    file.iter_mut().zip(encoded("1\0")).for_each(|(slot, unit)| *slot = unit);
    let folder = t(&folder.path);
    let mut dialog = OPENFILENAME {
        lpstrFile: file,
        lpstrFileTitle: title,
        lpstrInitialDir: Some(&folder),
        lpstrDefExt: Some(text!("txt")),
        Flags: OFN_NOCHANGEDIR | OFN_DONTADDTORECENT,
        ..Default::default()
    };
    pressing(IDOK, || ask(&mut dialog)).0
}

fn check_file(ask: Ask) {
    if lacks_display() {
        return;
    }
    let (_com, _state) = (Com::start(), lock_process_state());
    let folder = Folder::ending_in(word());
    let expected = t(&folder.file("1.txt", b""));
    let needed = expected.len() + 1;
    these_sizes([0, 1, 2, needed - 1, needed, 1000], |file| {
        let outcome = (accept(ask, &folder, file, &mut []), CommDlgExtendedError());
        match file.len() {
            0 | 1 => assert_eq!(outcome, (false, CDERR_STRUCTSIZE)),
            size if size < needed && wine_miscounts() => {
                assert!(size > 2 || outcome == (false, FNERR_BUFFERTOOSMALL))
            }
            size if size < needed => {
                assert_eq!(outcome, (false, FNERR_BUFFERTOOSMALL));
                let asked_for = u16::from_le_bytes(*bytes_of(file).first_chunk().unwrap());
                assert!(usize::from(asked_for) >= expected.len(), "{asked_for} of {needed}");
            }
            _ => assert_eq!((outcome.0, &text_in(file)), (true, &expected)),
        }
    });
}

#[test]
fn the_file_to_open() {
    check_file(GetOpenFileName);
}

#[test]
fn the_file_to_save() {
    check_file(GetSaveFileName);
}

#[test]
fn the_title_of_the_file() {
    if lacks_display() {
        return;
    }
    let (_com, _state) = (Com::start(), lock_process_state());
    let folder = Folder::ending_in(word());
    let expected = t(&folder.file("1.txt", b""));
    these_sizes([1, 5, 6], |title| {
        let mut file = [0; MAX_PATH];
        accept(GetSaveFileName, &folder, &mut file, title);
        assert_eq!(text_in(&file), expected);
        // Microsoft does not say what becomes of a title that does not fit.
        assert!(title.len() < 6 || text_in(title) == t("1.txt"));
    });
}

fn display_name(list: &LPITEMIDLIST) -> TString {
    let mut info = SHFILEINFOW::default();
    let (size, flags) = (size_of_val(&info) as u32, SHGFI_PIDL | SHGFI_DISPLAYNAME);
    // SAFETY: with that flag the path is an item list, and the size is the struct's.
    assert_ne!(unsafe { SHGetFileInfoW(list.as_raw().cast(), 0, &mut info, size, flags) }, 0);
    t(String::from_utf16(&{ info.szDisplayName }).unwrap().split('\0').next().unwrap())
}

/// With no click, the folder is the desktop.
#[test]
fn the_name_of_the_folder() {
    if lacks_display() {
        return;
    }
    let _com = Com::start();
    let expected = display_name(&SHGetSpecialFolderLocation(None, CSIDL_DESKTOP).unwrap());
    these_sizes([0, expected.len(), expected.len() + 1], |name| {
        let mut dialog = BROWSEINFO { pszDisplayName: name, ..Default::default() };
        let chosen = pressing(IDOK, || SHBrowseForFolder(&mut dialog)).0.unwrap();
        assert_eq!(display_name(&chosen), expected);
        match name.len() {
            0 => {}
            // Wine gives no name.
            size if size <= expected.len() || is_wine() && name[0] == 0 => assert_eq!(name[0], 0),
            _ => assert_eq!(text_in(name), expected),
        }
    });
}
