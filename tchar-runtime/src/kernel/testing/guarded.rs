//! Memory between two pages that fault when touched.

use crate::kernel::Width;

/// A multiple of every page size in use.
const PAGE: usize = 64 * 1024;

/// One page that can be used. It is never unmapped: a test makes only a few.
pub(crate) struct Guarded(*mut u8);

impl Guarded {
    pub(crate) fn new() -> Self {
        Self(middle_of_three_pages())
    }

    /// A copy of `units` that starts `gap` units after the first guard.
    pub(crate) fn at_start<U: Width>(&mut self, units: &[U], gap: usize) -> &mut [U] {
        // SAFETY: the page is readable, writable and aligned, any bits are valid units, and the
        // borrow of `self` keeps the slice unique.
        let page = unsafe { core::slice::from_raw_parts_mut(self.0.cast(), PAGE / size_of::<U>()) };
        let copy = &mut page[gap..][..units.len()];
        copy.copy_from_slice(units);
        copy
    }

    /// A copy of `units` that ends where the second guard starts.
    pub(crate) fn at_end<U: Width>(&mut self, units: &[U]) -> &mut [U] {
        self.at_start(units, PAGE / size_of::<U>() - units.len())
    }
}

#[cfg(unix)]
fn middle_of_three_pages() -> *mut u8 {
    use libc::{MAP_ANON, MAP_FAILED, MAP_PRIVATE, PROT_NONE, PROT_READ, PROT_WRITE};

    // SAFETY: the mapping is new, and only a part of it is changed.
    unsafe {
        let pages =
            libc::mmap(core::ptr::null_mut(), 3 * PAGE, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0);
        assert_ne!(pages, MAP_FAILED);
        assert_eq!(libc::mprotect(pages.byte_add(PAGE), PAGE, PROT_READ | PROT_WRITE), 0);
        pages.byte_add(PAGE).cast()
    }
}

#[cfg(windows)]
fn middle_of_three_pages() -> *mut u8 {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn VirtualAlloc(address: *mut u8, size: usize, kind: u32, protection: u32) -> *mut u8;
    }
    let commit = 0x1000;
    let reserve = 0x2000;
    let no_access = 1;
    let read_write = 4;

    // SAFETY: the reservation is new, and only a part of it is committed.
    unsafe {
        let pages = VirtualAlloc(core::ptr::null_mut(), 3 * PAGE, reserve, no_access);
        assert!(!pages.is_null());
        assert!(!VirtualAlloc(pages.add(PAGE), PAGE, commit, read_write).is_null());
        pages.add(PAGE)
    }
}
