//! How the process was started, its standard streams, and the resources of its modules.

use core::ffi::c_void;
use core::{ptr, slice};
use std::fs::File;
use std::io;
use std::os::windows::io::AsHandle;

use widestring::U16CStr;

#[derive(Default)]
#[repr(C)]
struct STARTUPINFOW {
    size: u32,
    names: [usize; 3],
    window: [u32; 7],
    flags: u32,
    show: u16,
    reserved: u16,
    handles: [usize; 4],
}

#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn GetCommandLineW() -> *const u16;
    fn GetModuleHandleW(name: *const u16) -> *mut c_void;
    safe fn GetStartupInfoW(info: &mut STARTUPINFOW);
}
#[link(name = "user32")]
unsafe extern "system" {
    fn LoadStringW(module: *mut c_void, id: u32, text: &mut *const u16, size: i32) -> i32;
}
unsafe extern "C" {
    /// The linker puts this at the start of every program and DLL, so its address is the handle.
    safe static __ImageBase: u8;
    fn __acrt_iob_func(descriptor: u32) -> *mut c_void;
    fn fflush(stream: *mut c_void) -> i32;
}

pub fn duplicate(stream: impl AsHandle) -> io::Result<File> {
    stream.as_handle().try_clone_to_owned().map(File::from)
}

pub fn flush_c_stream(descriptor: u32) {
    // SAFETY: the runtime has three standard streams, which last as long as the process.
    unsafe { fflush(__acrt_iob_func(descriptor.min(2))) };
}

#[inline]
pub fn command_line() -> Option<&'static [u16]> {
    // SAFETY: the system's copy is terminated, and lives as long as the process.
    Some(unsafe { U16CStr::from_ptr_str(GetCommandLineW()) }.as_slice())
}

/// The module of the program, also when this code is in a DLL.
pub fn instance() -> *mut c_void {
    // SAFETY: null asks for the program's own module.
    unsafe { GetModuleHandleW(ptr::null()) }
}

/// How the program that started this one wants its first window shown.
pub fn show_command() -> i32 {
    const STARTF_USESHOWWINDOW: u32 = 1;

    let mut info = STARTUPINFOW::default();
    GetStartupInfoW(&mut info);
    if info.flags & STARTF_USESHOWWINDOW == 0 { super::SHOW_DEFAULT } else { info.show.into() }
}

/// The program or DLL that this code is linked into.
#[inline]
pub fn this_module() -> *mut c_void {
    (&raw const __ImageBase).cast_mut().cast()
}

/// A string resource as it is stored, unless it is missing or empty.
///
/// # Safety
///
/// `module` is null, for the program, or an `HMODULE` that stays loaded while the result is used.
#[inline]
pub unsafe fn load_string<'a>(module: *mut c_void, id: u32) -> Option<&'a [u16]> {
    // Windows would drop the high bits of an ID, and so load another string.
    let id = u16::try_from(id).ok()?;
    let mut text = ptr::null();
    // SAFETY: given no size, it stores a pointer to the resource itself.
    let len = unsafe { LoadStringW(module, id.into(), &mut text, 0) };
    // SAFETY: the resource has that many units, and its module is loaded.
    (len > 0).then(|| unsafe { slice::from_raw_parts(text, len as usize) })
}
