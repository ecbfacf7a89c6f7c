// The crate of `exports.h`, which the release 530b073 wrote.

use std::os::raw::c_int;

const NAME_LEN: usize = 8;

#[repr(C)]
pub struct Point {
    x: i32,
    y: i32,
}

/// One entry of a «list».
#[tchar(both)]
#[repr(C)]
pub struct ENTRY {
    name: [TCHAR; NAME_LEN + 1],
    at: Point,
    next: *const ENTRY,
}

/// 高さ
#[tchar(both(ENTRY), export, on_error = -1)]
fn Height(entry: &ENTRY) -> c_int {
    entry.at.y
}

#[cfg(windows)]
#[tchar(export)]
fn Show(window: usize) {}

/// Does nothing.
#[cfg(not(windows))]
#[tchar(export)]
fn Show(_: usize) {}

#[cfg(feature = "off")]
#[tchar(export)]
fn Absent(point: &Point) {}

#[cfg_attr(feature = "off", unsafe(no_mangle))]
extern "C" fn optional() {}
