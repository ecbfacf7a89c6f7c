//! `LocalAlloc`'s heap and COM's.

use core::ffi::c_void;

#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn LocalAlloc(flags: u32, bytes: usize) -> *mut c_void;
    #[link_name = "LocalFree"]
    pub fn local_free(memory: *mut c_void) -> *mut c_void;
}
#[link(name = "ole32")]
unsafe extern "system" {
    #[link_name = "CoTaskMemAlloc"]
    pub safe fn task_alloc(bytes: usize) -> *mut c_void;
    #[link_name = "CoTaskMemFree"]
    pub fn task_free(memory: *mut c_void);
}

pub fn local_alloc(bytes: usize) -> *mut c_void {
    const LMEM_FIXED: u32 = 0;
    LocalAlloc(LMEM_FIXED, bytes)
}
