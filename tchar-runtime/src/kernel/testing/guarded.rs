//! Memory between two pages that fault when touched.

use crate::kernel::Width;

/// A multiple of every page size in use.
const PAGE: usize = 64 * 1024;

/// One page that can be used. It is never unmapped: a test makes only a few.
pub(crate) struct Guarded(*mut u8);

impl Guarded {
    pub(crate) fn new() -> Self {
        Self(crate::sys::guarded_memory(PAGE))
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
