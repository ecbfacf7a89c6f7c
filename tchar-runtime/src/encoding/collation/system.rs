//! Windows' collator.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ffi::c_void;
use core::ptr;

use super::Cases;
use super::order::Sort;
use crate::encoding::Width;

const NORM_IGNORECASE: u32 = 0x1;
const SORT_DIGITSASNUMBERS: u32 = 0x8;
const SORT_STRINGSORT: u32 = 0x1000;
const CSTR_EQUAL: i32 = 2;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn CompareStringEx(
        locale: *const u16,
        flags: u32,
        left: *const u16,
        left_len: i32,
        right: *const u16,
        right_len: i32,
        version: *const c_void,
        reserved: *const c_void,
        parameter: isize,
    ) -> i32;
}

/// Without a `tag`, or with one that this Windows does not know, the order is the user's.
pub(super) fn compare(
    tag: Option<&str>,
    left: &[u16],
    right: &[u16],
    cases: Cases,
    sort: Sort,
) -> Ordering {
    let case_flag = if cases == Cases::Equal { NORM_IGNORECASE } else { 0 };
    let sort_flag = match sort {
        Sort::Words => 0,
        Sort::Symbols => SORT_STRINGSORT,
        Sort::Numbers => SORT_DIGITSASNUMBERS,
    };
    let ask = |locale: Option<&[u16]>| {
        let left_len = left.len().try_into().ok()?;
        let right_len = right.len().try_into().ok()?;
        // The pointer of an empty slice leads nowhere, and Windows may look at a first unit.
        let start = |text: &[u16]| if text.is_empty() { u16::EMPTY } else { text }.as_ptr();
        // SAFETY: the locale's name is terminated or null, and each text has the length given.
        let result = unsafe {
            CompareStringEx(
                locale.map_or(ptr::null(), <[u16]>::as_ptr),
                case_flag | sort_flag,
                start(left),
                left_len,
                start(right),
                right_len,
                ptr::null(),
                ptr::null(),
                0,
            )
        };
        (result != 0).then(|| result.cmp(&CSTR_EQUAL))
    };
    let name = tag.map(|tag| tag.encode_utf16().chain([0]).collect::<Vec<_>>());
    name.and_then(|name| ask(Some(&name))).or_else(|| ask(None)).unwrap_or_else(|| left.cmp(right))
}
