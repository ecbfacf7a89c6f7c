//! The shell's paths, names and dropped files.

use windows_sys::Win32::UI::Shell::{ILCreateFromPathW, SHGetSpecialFolderPathW};

use super::*;

fn item_list(path: &str) -> LPITEMIDLIST {
    // SAFETY: the path is terminated, and the list is ours to free.
    unsafe { LPITEMIDLIST::from_raw(ILCreateFromPathW(utf16(path).as_ptr()).cast()) }
}

#[test]
fn a_special_folder() {
    // SAFETY: the buffer has more than `MAX_PATH` units.
    let expected = system_text(|path, _| unsafe {
        SHGetSpecialFolderPathW(std::ptr::null_mut(), path, CSIDL_APPDATA, 0)
    });
    gives_all_or_nothing(&expected, &mut |path| {
        SHGetSpecialFolderPath(None, path, CSIDL_APPDATA, false)
    });
}

#[test]
fn the_path_of_an_item_list() {
    let _com = Com::start();
    let folder = Folder::ending_in(word());
    let list = item_list(&folder.path);
    gives_all_or_nothing(&folder.path, &mut |path| SHGetPathFromIDList(&list, path));
}

#[test]
fn how_a_file_is_shown() {
    let _com = Com::start();
    let folder = Folder::ending_in(word());
    let path = t(&folder.file(word(), b""));
    as_values(1, |info: &mut [SHFILEINFO]| {
        assert_ne!(
            SHGetFileInfo(&path, 0, &mut info[0], SHGFI_DISPLAYNAME | SHGFI_TYPENAME | SHGFI_ICON),
            0
        );
        assert_eq!(text_in(&info[0].szDisplayName), t(word()));
        assert!(info[0].hIcon.is_some() && !text_in(&info[0].szTypeName).is_empty());
    });
}

#[test]
fn a_type_name_that_is_too_long_for_its_field() {
    let _com = Com::start();
    let path = t(&format!("a.{}", word().repeat(20)));
    as_values(1, |info: &mut [SHFILEINFO]| {
        let flags = SHGFI_USEFILEATTRIBUTES | SHGFI_TYPENAME;
        assert_ne!(SHGetFileInfo(&path, FILE_ATTRIBUTE_NORMAL, &mut info[0], flags), 0);
    });
}

fn check_dropped_files(is_block_wide: bool) {
    let path = format!(r"C:\{}", word());
    // SAFETY: the block is a `DROPFILES` that nothing else frees.
    let files = unsafe { HDROP::from_raw(drop_block(&["first", &path], is_block_wide)) };
    cuts(&path, IfEmpty::Measures, &mut |path| DragQueryFile(&files, 1, path) as usize);
    each_size(0, |path| {
        assert_eq!([u32::MAX, 2].map(|index| DragQueryFile(&files, index, path)), [2, 0])
    });
}

#[test]
fn dropped_files_in_a_wide_block() {
    check_dropped_files(true);
}

#[test]
fn dropped_files_in_a_block_of_this_width() {
    check_dropped_files(IS_WIDE);
}
