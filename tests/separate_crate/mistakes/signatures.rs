//! Declarations that cannot work. Each gets one error, and leaves its neighbours and its callers alone.

#![allow(dead_code, non_snake_case, unused_variables)]

use tchar::*;

type Name<'a> = &'a TStr;
type Status = Result<(), HResult>;

#[tchar]
unsafe extern "system" {
    safe fn GetTempPath(#[len(path)] _: u32, path: &mut [TCHAR]) -> u32;
    safe fn GetLeaf(path: &TStr, leaf: &mut [TCHAR], #[len(lead)] _: u32) -> bool;
    //~ error: there is no parameter `lead`
    safe fn Shorten(text: &mut TStr, most: u32);
    //~ error: write `#[in_out] text: &mut [TCHAR]`
    safe fn Sort(list: &mut MultiStr<TCHAR>);
    //~ error: cannot be written to
    fn Fill(out: &mut OutText<TCHAR>, #[len(out)] _: u32);
    //~ error: an `OutText` is for an export
    safe fn FindLeaf(path: &impl Text<TCHAR>) -> &TStr;
    //~ error: which the result must not point into
    safe fn Show(name: Name, flags: u32);
    //~ error: cannot cross to C as it is written here
    safe fn Flush() -> Status;
    //~ error: cannot cross to C as it is written here
    safe fn GetFolder() -> Option<CoTaskString<WCHAR>>;
    //~ error: cannot cross to C as it is written here
    #[cfg(any())]
    safe fn Absent(out: &mut [TCHAR]);
    safe fn DeleteFile(path: impl Text<TCHAR>) -> bool;
}

#[tchar]
extern "system" {
    safe fn First(text: &TStr);
    //~ error: write `unsafe extern` for the block
    safe fn Second(text: &TStr);
}

#[tchar(both)]
#[repr(C)]
struct DEVICE {
    name: [TCHAR; 4],
}

#[tchar(thunk, export)]
fn GetDevice(device: &mut DEVICE) {}
//~ error: a thunk cannot convert the text in

/// Both forms take the wide struct, as it says.
#[tchar(thunk, export)]
fn GetWideDevice(name: &TStr, #[allow(deprecated)] device: &mut DEVICEW) {}

#[tchar(both, export)]
fn GetName(out: &mut [TCHAR], #[len(uot)] size: u32) -> Result<(), HResult> {
    //~ error: there is no parameter `uot`
    StringCchCopy(out, size, _T("name"))
}

#[tchar(both, export)]
fn GetTitle(out: Option<&mut OutText<TCHAR>>, #[len(out)] _: u32) {}
//~ error: remove the `Option`

#[tchar(thunk, export, on_error = 0, returns = len(out))]
//~ error: give `out.whole_len()`
fn GetCaption(out: &mut OutText<TCHAR>, #[len(out)] _: u32) -> u32 {
    0
}

#[tchar(thunk, export)]
fn Translate(from: &[TCHAR], to: &mut [TCHAR], #[len(from, to)] _: u32) {}
//~ error: these would no longer have one size

#[tchar(both, export)]
fn GetCount(out: &mut [TCHAR], #[len(out)] _: u32, #[len(out)] count: &mut u32) {}
//~ error: write `#[stores(len(out))]`

#[tchar(both, export)]
fn GetTotal(text: &TStr, #[stores(len(text))] total: *mut u32) {}
//~ error: a length is stored in a `&mut` integer

#[tchar(thunk, export)]
fn GetEnd(text: &TStr, #[stores(len(text))] end: &mut std::mem::MaybeUninit<u32>) {}
//~ error: which starts as 0

#[tchar(both, export)]
fn GetLabel(out: OutText<TCHAR>) {}
//~ error: cannot cross to C as it is written here

#[tchar(both, export)]
fn SetName(name: impl Text<TCHAR>) {}
//~ error: C passes a string

#[tchar(export)]
#[link_names("Next", "NextW")]
//~ error: this export has one symbol
fn Next() {}

#[tchar(one_form)]
//~ error: `one_form` is for an extern block
fn plain() {}

fn main() {
    let mut path = [0; MAX_PATH];
    let _: u32 = GetTempPath(&mut path);
    let _: bool = GetLeaf(text!("a"), &mut path) && DeleteFile(&path);
    First(text!("a"));
    Second(text!("a"));
    let _ = (GetName(&mut path), GetNameA(&mut [0; 4]), GetNameW(&mut [0; 4]));
}
