//! What a shared pointer leads to.

use core::cell::Cell;
use core::cmp::Ordering;
use core::ptr;

use crate::encoding::Unit;

/// `*p` or `p[n]` of a [shared](super::TextPtr::shared) pointer. It compares as its unit does, so C's
/// `*p == _T('.')` stays as it is.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct SharedUnit<U: Unit>(Cell<U>);

impl<U: Unit> SharedUnit<U> {
    #[inline]
    pub(super) fn all(cells: &[Cell<U>]) -> &[Self] {
        // SAFETY: `Self` is a transparent wrapper of `Cell<U>`.
        unsafe { &*(ptr::from_ref(cells) as *const [Self]) }
    }

    /// The unit that is there now.
    #[inline]
    pub fn get(&self) -> U {
        self.0.get()
    }

    /// Writes `unit` there, for every pointer to see.
    #[inline]
    pub fn set(&self, unit: U) {
        self.0.set(unit);
    }
}

impl<U: Unit> PartialEq<U> for SharedUnit<U> {
    #[inline]
    fn eq(&self, other: &U) -> bool {
        self.get() == *other
    }
}

impl<U: Unit> PartialOrd<U> for SharedUnit<U> {
    #[inline]
    fn partial_cmp(&self, other: &U) -> Option<Ordering> {
        self.get().partial_cmp(other)
    }
}
