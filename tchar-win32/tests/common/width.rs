//! What the test binaries share that has a width. It is compiled once for each.
#![allow(dead_code, reason = "not every binary needs all of it")]

use std::ops::Deref;
use std::ptr::{null, null_mut};

use windows_sys::Win32::Globalization::WideCharToMultiByte;
use windows_sys::Win32::System::Memory::{GMEM_FIXED, GlobalAlloc};
use windows_sys::Win32::System::Registry::RegDeleteTreeW;

use super::form::*;
use super::mode::{MultiString, TCHAR, TStr, TString, Win32Error};
use crate::common::*;

pub const IS_WIDE: bool = size_of::<TCHAR>() == 2;

/// Text beyond ASCII that this width can carry.
pub fn word() -> &'static str {
    if IS_WIDE || system_page() != 1252 { JAPANESE } else { WESTERN }
}

/// `text` in this width, NULs and all, as Windows converts it.
pub fn encoded(text: &str) -> Vec<TCHAR> {
    let wide: Vec<u16> = text.encode_utf16().collect();
    if IS_WIDE {
        return wide.into_iter().map(|unit| unit as _).collect();
    }
    let mut narrow = vec![0_u8; 3 * wide.len()];
    let (from, to, room) = (wide.as_ptr(), narrow.as_mut_ptr(), narrow.len() as i32);
    // SAFETY: each buffer has its size.
    let len =
        unsafe { WideCharToMultiByte(0, 0, from, wide.len() as i32, to, room, null(), null_mut()) };
    narrow[..len as usize].iter().map(|&unit| unit as _).collect()
}

pub fn t(text: &str) -> TString {
    TString::from(&encoded(text))
}

pub fn list_of(members: &[&str]) -> MultiString<TCHAR> {
    members.iter().map(|member| t(member)).collect()
}

/// The text in `buffer`, which must have a terminator.
#[track_caller]
pub fn text_in(buffer: &[TCHAR]) -> TString {
    assert!(buffer.contains(&0), "no terminator in {buffer:x?}");
    TString::from(buffer)
}

/// What `fill` writes to an ample buffer.
#[track_caller]
pub fn written<R>(fill: impl FnOnce(&mut [TCHAR]) -> R) -> TString {
    let mut buffer = [1; 1024];
    fill(&mut buffer);
    text_in(&buffer)
}

/// The result of `call`, and the last error that it has set.
pub fn with_error<T>(call: impl FnOnce() -> T) -> (T, Win32Error) {
    SetLastError(ERROR_SUCCESS);
    (call(), GetLastError())
}

/// A window that needs no display. It ends with its thread.
pub fn hidden_window(class: &TStr, style: u32) -> HWND {
    CreateWindow(class, None, style, 0, 0, 400, 200, Some(HWND_MESSAGE), None, None, None).unwrap()
}

/// Under Wine it needs a display, even if its parent does not.
pub fn child_window(parent: HWND, class: &TStr, style: u32, id: i32) -> HWND {
    CreateWindow(class, None, WS_CHILD | style, 0, 0, 300, 100, Some(parent), id, None, None)
        .unwrap()
}

/// Registers a class with a new name, and returns that.
pub fn new_class(procedure: WNDPROC) -> String {
    let name = format!("{}{}", word(), unique_name());
    let class =
        WNDCLASS { lpfnWndProc: Some(procedure), lpszClassName: &t(&name), ..Default::default() };
    assert_ne!(RegisterClass(&class), 0);
    name
}

pub fn leave_to_windows(_: HWND, _: u32, _: WPARAM, _: LPARAM, received: Received) -> LRESULT {
    received.def_window_proc()
}

/// A new `DROPFILES` block, whose own width may differ from ours.
pub fn drop_block(paths: &[&str], is_wide: bool) -> *mut std::ffi::c_void {
    let list = paths.join("\0") + "\0\0";
    let names = if is_wide { utf16_bytes(&list) } else { bytes_of(&encoded(&list)[..]).into() };
    let bytes = [bytes_of(&[20_u32, 0, 0, 0, is_wide.into()]), &names].concat();
    // SAFETY: fixed memory is its own handle, and has the size of `bytes`.
    unsafe {
        let block = GlobalAlloc(GMEM_FIXED, bytes.len());
        assert!(!block.is_null());
        block.cast::<u8>().copy_from(bytes.as_ptr(), bytes.len());
        block
    }
}

/// A key for one test, which is deleted when it is dropped.
pub struct TestKey {
    key: HKEY,
    /// Under `HKEY_CURRENT_USER`.
    pub path: String,
}

impl TestKey {
    pub fn create() -> Self {
        let path = format!(r"Software\{}{}", unique_name(), word());
        Self { key: create_key(HKEY_CURRENT_USER, &path, None), path }
    }
}

pub fn create_key(parent: &HKEY, path: &str, class: Option<&TStr>) -> HKEY {
    RegCreateKeyEx(parent, &t(path), 0, class, REG_OPTION_VOLATILE, KEY_ALL_ACCESS, None, None)
        .unwrap()
}

impl Deref for TestKey {
    type Target = HKEY;

    fn deref(&self) -> &HKEY {
        &self.key
    }
}

impl Drop for TestKey {
    fn drop(&mut self) {
        // SAFETY: the key is predefined, and the path is terminated.
        let status =
            unsafe { RegDeleteTreeW(HKEY_CURRENT_USER.as_raw(), utf16(&self.path).as_ptr()) };
        assert!(status == 0 || std::thread::panicking(), "{}: {status}", self.path);
    }
}
