//! Declarations that compile, and may be wrong.

#![allow(dead_code, non_snake_case, non_camel_case_types, unused_variables)]
#![allow(improper_ctypes, reason = "the compiler's own warning does not say what to write")]

use std::ffi::{CStr, c_void};
use std::mem::MaybeUninit;

use tchar::*;

type Flag = bool;
type HWND = *mut c_void;
type DWORD = u32;

#[tchar]
unsafe extern "system" {
    safe fn GetFlag(name: &TStr, flag: &mut bool) -> bool;
    //~ warning: write `WinBool` for a `BOOL`, or `CBool`
    safe fn GetFlags(flags: &mut [bool], #[len(flags)] _: u32);
    //~ warning: this `bool` has one byte
    safe fn IsWindow(window: HWND) -> bool;
    //~ warning: this `bool` has one byte
    safe fn Enable(window: HWND, enable: bool);
    //~ warning: this `bool` has one byte
    safe fn HasName(name: &TStr) -> Flag;
    //~ warning: this `bool` has one byte
    fn GetRaw(flag: *mut Flag);
    //~ warning: this `bool` has one byte
    fn EnumWindows(callback: Option<extern "system" fn(HWND, isize) -> bool>, data: isize);
    //~ warning: this `bool` has one byte
    safe fn GetSaid(name: &TStr, flag: &mut WinBool, own: Option<&mut CBool>, input: bool) -> bool;
    safe fn IsSaid(window: HWND, enable: WinBool) -> CBool;
    #[allow(deprecated)]
    safe fn IsAllowed() -> bool;
    safe fn SetAllowed(#[allow(deprecated)] flag: bool);
    #[cfg(any())]
    safe fn Absent(flag: &mut bool, unknown: Unknown);
    safe fn Borrowing<'a>(number: &'a mut DWORD, #[cfg(any())] unknown: Unknown) -> &'a DWORD;
    fn Nested<'a, 'b>(inner: &'a mut Option<&'b DWORD>);
    #[cfg_attr(all(), cfg(any()))]
    fn Gone(unknown: Unknown);
    #[cfg_attr(all(), allow(deprecated), doc = "")]
    fn IsAllowedHere() -> bool;
    fn Poll(ready: extern "system" fn() -> bool);
    //~ warning: this `bool` has one byte
    fn Visit(visit: Option<extern "system" fn(&DWORD, *mut bool)>);
    //~ warning: this `bool` has one byte
    fn Exit(code: DWORD) -> !;
    fn Print(format: LPCTSTR, callback: extern "C" fn(DWORD));

    safe fn Write(data: &[u8], flags: u32);
    //~ warning: this is a pointer and a length
    safe fn Open(name: &CStr);
    //~ warning: this is a pointer and a length
    safe fn GetPart(path: &TStr, part: Option<&mut Option<&TStr>>);
    //~ warning: what this points to has Rust's layout
    safe fn GetFolder(folder: &mut Option<CoTaskString<WCHAR>>);
    //~ warning: with no `Option` inside

    safe fn Run(#[in_out] line: &mut [TCHAR], flags: DWORD);
    safe fn Repeat(#[in_out] line: &mut [TCHAR], #[allow(deprecated)] count: DWORD);
    safe fn Append(#[in_out] path: &mut [TCHAR], size: DWORD);
    //~ warning: If `size` is its size, mark that `#[len(path)]`
}

#[tchar(both, export)]
fn Ask(name: &TStr, answer: Option<&mut MaybeUninit<bool>>) {}
//~ warning: this `bool` has one byte

#[tchar(export)]
fn Tell(plain: bool, aliased: Flag) {}
//~ warning: this `bool` has one byte

type LPDWORD<'a> = &'a mut DWORD;

#[tchar(export)]
fn Count(total: LPDWORD) {}
//~ warning: write `&T` or `&mut T` out

#[tchar(export)]
fn CountAgain<'a>(total: LPDWORD<'a>) {}
//~ warning: write `&T` or `&mut T` out

#[tchar]
#[derive(Clone, Copy)]
#[repr(C)]
struct DEVICE {
    name: [TCHAR; 4],
}

#[repr(C)]
struct POINT(i32, i32);

#[repr(C)]
struct SIZE(i32, i32);

impl OneForm for SIZE {}

#[repr(u32)]
enum Style {
    Plain,
}

#[tchar(export)]
fn SetStyle(style: Style, handle: std::ptr::NonNull<c_void>, on_tick: OnTick, at: POINT) {}
//~ warning: take the integer and convert it

type Name = [TCHAR; 4];
type Unit = TCHAR;
type Text = LPCTSTR;
type OnName = extern "system" fn(LPCTSTR) -> i32;
type OnTick = Option<extern "system" fn(HWND, DWORD) -> i32>;

#[tchar(thunk, export)]
fn Describe(
    device: &mut DEVICE,
    //~ warning: both forms get this as it is
    devices: Option<&[DEVICE]>,
    //~ warning: write `impl tchar::OneForm for YourType {}`
    #[len(devices)] _: u32,
    name: &mut Name,
    //~ warning: both forms get this as it is
    units: &mut [Unit],
    //~ warning: both forms get this as it is
    #[len(units)] _: u32,
    text: Text,
    //~ warning: both forms get this as it is
    on_name: OnName,
    //~ warning: both forms get this as it is
) {
}

#[tchar(thunk, export)]
fn Place(
    title: &TStr,
    window: HWND,
    #[allow(deprecated)] at: &POINT,
    extent: Option<&mut MaybeUninit<SIZE>>,
    corner: POINT,
    #[allow(deprecated)] style: Style,
    flags: &mut DWORD,
    data: &mut [u8],
    #[len(data)] _: DWORD,
    wide: LPCWSTR,
    on_tick: OnTick,
) {
}

#[tchar(thunk)]
#[unsafe(no_mangle)]
extern "system" fn Reset(device: *mut DEVICE) {}
//~ warning: both forms get this as it is

/// Rust's callers have their types checked.
#[tchar(thunk)]
fn Rename(device: &mut DEVICE, name: &TStr) {}

#[tchar(thunk, export, on_error = 0)]
fn GetName(out: &mut [TCHAR], #[len(out)] _: u32) -> u32 {
    //~ warning: If it is a length of `out`, write `returns = len(out)`
    _tcslen(out) as u32
}

#[tchar(thunk, export)]
fn GetTitle(out: &mut [TCHAR], #[len(out)] _: u32, pcchWritten: &mut u32) {}
//~ warning: write `#[stores(len(out))]`

#[tchar(thunk, export, on_error = 0, returns = len(out))]
fn GetBoth(out: &mut [TCHAR], #[len(out)] _: u32, #[stores(len(out))] length: &mut u32) -> u32 {
    _tcslen(out) as u32
}

#[tchar(thunk, export, on_error = -1)]
fn Code(name: &TStr) -> i32 {
    if name.len() > 3 {
        return 1;
    }
    0
}

#[tchar(thunk, export)]
fn GetFileSize(name: &TStr, #[allow(deprecated)] size: &mut u64) {}

type Owned = LocalString<TCHAR>;
type NameOf = extern "system" fn(DWORD) -> LPCTSTR;

#[tchar(thunk, export, on_error = Owned::default())]
fn Enumerate(
    device: DEVICE,
    //~ warning: both forms get this as it is
    visit: extern "system" fn(&DEVICE),
    //~ warning: both forms get this as it is
    name_of: NameOf,
    //~ warning: both forms get this as it is
    out: &mut [tchar::TCHAR; 4],
    //~ warning: has the build's width in both forms
    wide: &unicode::TStr,
) -> Owned {
    //~ warning: both forms get this as it is
    Owned::default()
}

#[tchar(both)]
#[repr(C)]
struct FONT {
    face: [TCHAR; 4],
}

#[tchar(both, export)]
fn Choose(
    font: &mut FONT,
    //~ warning: list it, as in `both(INFO)`
    wide_font: &mut FONTW,
    device: &DEVICE,
    //~ warning: both forms get this as it is
    units: &mut [Unit],
    //~ warning: both forms get this as it is
    #[len(units)] _: u32,
    title: &tchar::TStr,
    //~ warning: has the build's width in both forms
    at: &POINT,
) {
}

#[tchar(both(FONT), export)]
fn ChooseListed(font: &mut FONT) {}

fn main() {}
