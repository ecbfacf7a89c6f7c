//! Files, folders and volumes.

use std::fs::{self, File};
use std::io::Read;
use std::os::windows::io::OwnedHandle;
use std::path::Path;

use super::*;

/// With no sharing, so that a second attempt tells whether the first handle is still open.
fn open(path: &TStr, disposition: u32, flags: u32) -> Result<HANDLE, Win32Error> {
    CreateFile(path, GENERIC_READ | GENERIC_WRITE, 0, None, disposition, flags, None)
}

#[test]
fn copying_moving_and_deleting() {
    let folder = Folder::ending_in(word());
    let [first, second, third] =
        [1, 2, 3].map(|number| folder.join(&format!("{number}{}", word())));
    fs::write(&first, "abc").unwrap();
    assert!(CopyFile(&t(&first), &t(&second), true));
    assert_eq!(with_error(|| CopyFile(&t(&first), &t(&second), true)), (false, ERROR_FILE_EXISTS));
    assert!(MoveFile(&t(&second), &t(&third)));
    assert_eq!(with_error(|| MoveFile(&t(&first), &t(&third))), (false, ERROR_ALREADY_EXISTS));
    assert!(MoveFileEx(&t(&first), &t(&third), MOVEFILE_REPLACE_EXISTING));
    assert_eq!(
        (fs::read(&third).unwrap(), fs::read_dir(&folder.path).unwrap().count()),
        (b"abc".into(), 1)
    );
    assert!(DeleteFile(&t(&third)));
    assert_eq!(with_error(|| DeleteFile(&t(&third))), (false, ERROR_FILE_NOT_FOUND));
}

#[test]
fn making_and_removing_a_folder() {
    let folder = Folder::ending_in(word());
    let inner = folder.join(word());
    assert!(
        CreateDirectory(&t(&inner), Some(&SECURITY_ATTRIBUTES::default()))
            && Path::new(&inner).is_dir()
    );
    assert_eq!(with_error(|| CreateDirectory(&t(&inner), None)), (false, ERROR_ALREADY_EXISTS));
    assert_eq!(with_error(|| RemoveDirectory(&t(&folder.path))), (false, ERROR_DIR_NOT_EMPTY));
    assert!(RemoveDirectory(&t(&inner)) && !Path::new(&inner).exists());
}

#[test]
fn attributes() {
    let folder = Folder::ending_in(word());
    let path = folder.file(word(), b"");
    assert!(SetFileAttributes(&t(&path), FILE_ATTRIBUTE_READONLY));
    assert!(fs::metadata(&path).unwrap().permissions().readonly());
    assert_ne!(GetFileAttributes(&t(&path)) & FILE_ATTRIBUTE_READONLY, 0);
    assert!(SetFileAttributes(&t(&path), FILE_ATTRIBUTE_NORMAL));
    let missing = t(&folder.join("missing"));
    assert_eq!(
        with_error(|| GetFileAttributes(&missing)),
        (INVALID_FILE_ATTRIBUTES, ERROR_FILE_NOT_FOUND)
    );
}

#[test]
fn a_volume() {
    let root = text!(r"C:\");
    assert_eq!(GetDriveType(root), DRIVE_FIXED);
    let [mut available, mut total, mut free] = [0; 3];
    assert!(GetDiskFreeSpaceEx(root, Some(&mut available), Some(&mut total), Some(&mut free)));
    assert!(0 < available && available <= free && free < total, "{available} {free} {total}");
    let [mut longest, mut flags] = [0; 2];
    assert!(GetVolumeInformation(
        root,
        &mut [],
        None,
        Some(&mut longest),
        Some(&mut flags),
        &mut []
    ));
    assert_eq!((longest, flags & FILE_CASE_PRESERVED_NAMES), (255, FILE_CASE_PRESERVED_NAMES));
}

#[test]
fn writing_seeking_and_reading() {
    let folder = Folder::ending_in(word());
    let file = open(&t(&folder.join(word())), CREATE_NEW, 0).unwrap();
    let (mut count, mut size, mut position, mut bytes) = (0, 0, 0, [0; 4]);
    assert!(WriteFile(&file, b"abcdef", &mut count, None) && FlushFileBuffers(&file));
    assert!(
        GetFileSizeEx(&file, &mut size)
            && SetFilePointerEx(&file, -2, Some(&mut position), FILE_END)
    );
    assert_eq!((count, size, position), (6, 6, 4));
    assert!(ReadFile(&file, &mut bytes, &mut count, None));
    assert_eq!(bytes[..count as usize], *b"ef");
    assert_eq!((ReadFile(&file, &mut bytes, &mut count, None), count), (true, 0));
    assert!(SetFilePointerEx(&file, 1 << 33, Some(&mut position), FILE_BEGIN));
    assert_eq!(position, 1 << 33);
}

#[test]
fn a_handle_closes_and_keeps_the_last_error() {
    let folder = Folder::ending_in(word());
    let path = t(&folder.file(word(), b""));
    let (file, error) = with_error(|| open(&path, OPEN_ALWAYS, 0).unwrap());
    assert_eq!(
        (error, open(&path, OPEN_EXISTING, 0).err()),
        (ERROR_ALREADY_EXISTS, Some(ERROR_SHARING_VIOLATION))
    );
    drop_keeping_error(file);
    assert!(CloseHandle(open(&path, OPEN_EXISTING, 0).unwrap()));
    assert!(open(&path, OPEN_EXISTING, 0).is_ok());
}

#[test]
fn a_handle_goes_to_std_and_back() {
    let folder = Folder::ending_in(word());
    let path = t(&folder.file(word(), b"abc"));
    let mut file = File::from(OwnedHandle::from(open(&path, OPEN_EXISTING, 0).unwrap()));
    let mut bytes = [0; 3];
    file.read_exact(&mut bytes[..1]).unwrap();
    assert!(ReadFile(&file, &mut bytes[1..2], &mut 0, None));
    let handle = HANDLE::from(OwnedHandle::from(file));
    assert!(ReadFile(&handle, &mut bytes[2..], &mut 0, None));
    assert_eq!(bytes, *b"abc");
    drop(handle);
    assert!(open(&path, OPEN_EXISTING, 0).is_ok());
}

#[test]
fn an_overlapped_file_is_refused() {
    let folder = Folder::ending_in(word());
    let path = folder.file(word(), b"abc");
    let file = open(&t(&path), OPEN_EXISTING, FILE_FLAG_OVERLAPPED).unwrap();
    let [mut read, mut written] = [9; 2];
    assert_refused(|| ReadFile(&file, &mut [0; 3], &mut read, None));
    assert_refused(|| WriteFile(&file, b"xyz", &mut written, None));
    drop(file);
    assert_eq!((read, written, fs::read(&path).unwrap()), (0, 0, b"abc".into()));
}

#[test]
fn a_search_ends() {
    let folder = Folder::ending_in(word());
    let mut found = WIN32_FIND_DATA::default();
    assert_eq!(
        FindFirstFile(&t(&folder.join("*.txt")), &mut found).err(),
        Some(ERROR_FILE_NOT_FOUND)
    );
    let pattern = t(&folder.join("*"));
    assert!(FindClose(FindFirstFile(&pattern, &mut found).unwrap()));
    let search = FindFirstFile(&pattern, &mut found).unwrap();
    let open_alone = || {
        CreateFile(
            &t(&folder.path),
            GENERIC_READ,
            0,
            None,
            OPEN_EXISTING,
            FILE_FLAG_BACKUP_SEMANTICS,
            None,
        )
    };
    assert_eq!(open_alone().err(), Some(ERROR_SHARING_VIOLATION));
    drop_keeping_error(search);
    assert!(open_alone().is_ok());
}

#[test]
fn a_folder_is_watched() {
    let folder = Folder::ending_in(word());
    let start =
        |path: &str| FindFirstChangeNotification(&t(path), false, FILE_NOTIFY_CHANGE_FILE_NAME);
    assert_eq!(start(&folder.join("missing")).err(), Some(ERROR_FILE_NOT_FOUND));
    let watch = start(&folder.path).unwrap();
    assert_eq!(WaitForSingleObject(&watch, 0), WAIT_TIMEOUT);
    for name in ["first", "second"] {
        folder.file(name, b"");
        assert_eq!(WaitForSingleObject(&watch, 10_000), WAIT_OBJECT_0);
        assert!(FindNextChangeNotification(&watch));
    }
    assert!(FindCloseChangeNotification(watch));
    drop_keeping_error(start(&folder.path).unwrap());
}

#[test]
fn a_temporary_file_is_made() {
    let folder = Folder::ending_in(word());
    let mut path = [0; MAX_PATH];
    let number = GetTempFileName(&t(&folder.path), text!("ab"), 0, &mut path);
    assert!(Path::new(&folder.join(&format!("ab{number:x}.tmp"))).is_file());
    let too_long = t(&format!(r"C:\{}", "a".repeat(MAX_PATH - 16)));
    assert_eq!(
        with_error(|| GetTempFileName(&too_long, text!("ab"), 1, &mut path)),
        (0, ERROR_FILENAME_EXCED_RANGE)
    );
}
