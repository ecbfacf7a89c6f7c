//! The `Path*` routines that Windows itself serves.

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
    fn GetWindowTextW(window: *mut c_void, text: *mut u16, size: i32) -> i32;
}

#[link(name = "gdi32")]
unsafe extern "system" {
    safe fn CreateCompatibleDC(like: usize) -> *mut c_void;
}

/// A wide label that is never shown.
fn label(parent: usize, item: usize) -> *mut c_void {
    const WS_CHILD: u32 = 0x4000_0000;
    let (class, title) = (c"STATIC".as_ptr().cast(), c"".as_ptr().cast());
    // SAFETY: both strings are terminated.
    unsafe { CreateWindowExA(0, class, title, WS_CHILD, 0, 0, 2000, 20, parent, item, 0, 0) }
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
    fn the_registry_knows_content_types() {
        assert!(PathIsContentType(text!("index.html"), text!("text/html")));
        assert!(!PathIsContentType(text!("index.html"), text!("image/png")));
    }

    #[test]
    fn a_control_shows_the_path() {
        const HWND_MESSAGE: usize = -3_isize as usize;
        let dialog = super::label(HWND_MESSAGE, 0);
        let control = super::label(dialog.addr(), 7);
        PathSetDlgItemPath(dialog, 7, text!(r"C:\a.txt"));
        let mut shown = [0; 9];
        // SAFETY: the buffer has that size.
        unsafe { super::GetWindowTextW(control, shown.as_mut_ptr(), 9) };
        assert_eq!(shown, tchar::unicode::text_buf!(r"C:\a.txt"));
    }
}
