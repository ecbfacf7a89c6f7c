//! The `Path*` routines that need a font, a window or the registry.

use std::ffi::c_void;

#[link(name = "user32")]
unsafe extern "system" {
    fn CreateWindowExA(
        extended_style: u32,
        class: *const u8,
        title: *const u8,
        style: u32,
        x: i32,
        y: i32,
        width: i32,
        height: i32,
        parent: usize,
        item: usize,
        instance: usize,
        parameter: usize,
    ) -> *mut c_void;
    safe fn SetParent(window: usize, parent: usize) -> usize;
    fn GetWindowTextW(window: *mut c_void, text: *mut u16, size: i32) -> i32;
}

#[link(name = "gdi32")]
unsafe extern "system" {
    safe fn CreateCompatibleDC(like: usize) -> *mut c_void;
}

#[link(name = "advapi32")]
unsafe extern "system" {
    fn RegCreateKeyA(parent: isize, name: *const u8, key: &mut isize) -> i32;
    fn RegSetKeyValueA(
        key: isize,
        name: *const u8,
        value: *const u8,
        kind: u32,
        data: *const u8,
        size: u32,
    ) -> i32;
    fn RegDeleteTreeA(parent: isize, name: *const u8) -> i32;
    safe fn RegOverridePredefKey(predefined: isize, key: isize) -> i32;
}

/// A wide label that needs no display.
fn label(item: usize) -> *mut c_void {
    const HWND_MESSAGE: usize = -3_isize as usize;
    const WS_CHILD: u32 = 0x4000_0000;
    let (class, title) = (c"STATIC".as_ptr().cast(), c"".as_ptr().cast());
    // SAFETY: both strings are terminated.
    unsafe { CreateWindowExA(0, class, title, WS_CHILD, 0, 0, 2000, 20, HWND_MESSAGE, item, 0, 0) }
}

in_every_mode! {
    #[test]
    fn a_path_is_compacted_to_a_width() {
        let device = super::CreateCompatibleDC(0);
        let mut path = text_buf!(r"C:\a rather long directory\another long one\a.txt", MAX_PATH);
        assert!(PathCompactPath(device, &mut path, 150));
        assert!(PathMatchSpec(&path, text!(r"C:*...\a.txt")), "{:?}", TStr::from_buffer(&path));
    }

    #[test]
    fn a_control_shows_the_path() {
        let (dialog, control) = (super::label(0), super::label(7));
        super::SetParent(control.addr(), dialog.addr());
        PathSetDlgItemPath(dialog, 7, text!(r"C:\a.txt"));
        let mut shown = [0; 9];
        // SAFETY: the buffer has that size.
        unsafe { super::GetWindowTextW(control, shown.as_mut_ptr(), 9) };
        assert_eq!(shown, tchar::unicode::text_buf!(r"C:\a.txt"));
    }
}

#[test]
fn the_registry_knows_content_types() {
    use tchar::{mbcs, unicode};
    const CLASSES_ROOT: isize = 0x8000_0000_u32 as i32 as isize;
    const CURRENT_USER: isize = CLASSES_ROOT + 1;
    const REG_SZ: u32 = 1;

    // A key of our own stands in for the classes, in this process only.
    let scratch = format!("Software\\tchar-test-{}\0", std::process::id());
    let (extension, value, data) = (b".note\0", b"Content Type\0", b"text/plain\0");
    let mut key = 0;
    // SAFETY: every string is terminated, and the data has the size given.
    unsafe {
        RegCreateKeyA(CURRENT_USER, scratch.as_ptr(), &mut key);
        RegSetKeyValueA(
            key,
            extension.as_ptr(),
            value.as_ptr(),
            REG_SZ,
            data.as_ptr(),
            data.len() as u32,
        );
    }
    RegOverridePredefKey(CLASSES_ROOT, key);
    let answers = [
        mbcs::PathIsContentType(b"a.note", data),
        unicode::PathIsContentType(unicode::text!("a.note"), unicode::text!("text/plain")),
        mbcs::PathIsContentType(b"a.note", b"image/png"),
    ];
    RegOverridePredefKey(CLASSES_ROOT, 0);
    // SAFETY: the name is terminated.
    unsafe { RegDeleteTreeA(CURRENT_USER, scratch.as_ptr()) };
    assert_eq!(answers, [true, true, false]);
}
