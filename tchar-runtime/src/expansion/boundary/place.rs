//! The memory that C lends to an export, from a pointer to a borrow.
//!
//! C may pass null, a size that is negative, or one buffer for two parameters, and a Rust reference
//! allows none of those. So the glue of an export first makes a [`Place`] of each pointer, which
//! checks it but borrows nothing. It then checks with [`require_disjoint`] that no two outputs share
//! memory. Only then does it borrow: first the inputs, and last the outputs.

use core::ops::Range;
use core::slice;

use super::{Fault, Integer, Measure, Spare};

/// These systems keep no memory below this address, and Windows passes a resource's number as such a
/// pointer.
const LOWEST_ADDRESS: usize = if cfg!(any(windows, unix)) { 0x1_0000 } else { 1 };

/// An element of an output, which an export clears before it borrows it.
///
/// # Safety
///
/// Memory in which every byte is zero must be a valid value of the type.
#[diagnostic::on_unimplemented(
    message = "an export cannot clear a buffer of `{Self}`",
    label = "mark the parameter `#[in_out]` if C initialises it, or write `MaybeUninit<{Self}>`"
)]
pub unsafe trait Zeroable {}

macro_rules! zeroable {
    ($($(<$generic:ident>)? for $type:ty),+) => {$(
        // SAFETY: zero is a number, null is a raw pointer, and `MaybeUninit` holds anything.
        #[diagnostic::do_not_recommend]
        unsafe impl $(<$generic>)? Zeroable for $type {}
    )+};
}

zeroable!(
    for u8, for u16, for u32, for u64, for usize, for i8, for i16, for i32, for i64, for isize,
    for f32, for f64, <T> for *const T, <T> for *mut T, <T> for core::mem::MaybeUninit<T>
);

/// Null, or `len` elements at an aligned address. Borrowing a null one gives `None`.
pub struct Place<T> {
    pub(super) pointer: *mut T,
    pub(super) len: usize,
}

impl<T> Place<T> {
    /// # Safety
    ///
    /// `pointer` is null, or points to room for `len` elements that exists while the place does,
    /// and that nothing uses meanwhile but the places of the same call.
    #[inline]
    pub unsafe fn new(pointer: *const T, len: usize) -> Result<Self, Fault> {
        let len = if pointer.is_null() { 0 } else { len };
        let bytes = len.checked_mul(size_of::<T>()).and_then(|bytes| isize::try_from(bytes).ok());
        let end = bytes.and_then(|bytes| pointer.addr().checked_add_signed(bytes));
        let is_memory = bytes == Some(0) || pointer.addr() >= LOWEST_ADDRESS;
        let is_possible = end.is_some() && pointer.is_aligned() && is_memory;
        is_possible.then_some(Self { pointer: pointer.cast_mut(), len }).ok_or(Fault::Invalid)
    }

    /// An output. Bytes beyond its last whole element stay unused.
    ///
    /// # Safety
    ///
    /// `pointer` is null, or points to room of that `size`, on the terms of [`Self::new`].
    #[inline]
    pub unsafe fn buffer<I: Integer>(
        pointer: *const T,
        size: I,
        measure: Measure,
    ) -> Result<Self, Fault> {
        // SAFETY: the division rounds down, so the elements are within `size`.
        unsafe { Self::new(pointer, size.checked().ok_or(Fault::Invalid)? / measure.scale::<T>()) }
    }

    /// An input, which cannot end inside an element.
    ///
    /// # Safety
    ///
    /// `pointer` is null, or points to room of that `size`, on the terms of [`Self::new`].
    #[inline]
    pub unsafe fn counted<I: Integer>(
        pointer: *const T,
        size: I,
        measure: Measure,
    ) -> Result<Self, Fault> {
        if size.checked().ok_or(Fault::Invalid)? % measure.scale::<T>() != 0 {
            return Err(Fault::Invalid);
        }
        // SAFETY: the caller's promise is the same.
        unsafe { Self::buffer(pointer, size, measure) }
    }

    #[inline]
    pub fn non_null(self) -> Result<Self, Fault> {
        if self.pointer.is_null() { Err(Fault::Invalid) } else { Ok(self) }
    }

    /// The addresses of its bytes.
    #[inline]
    pub fn region(&self) -> Range<usize> {
        self.pointer.addr()..self.pointer.addr() + self.len * size_of::<T>()
    }

    /// The elements of an input, or a copy of them if the call writes to any.
    ///
    /// # Safety
    ///
    /// The elements are initialised. `written` has the region of each output of the call, and none
    /// of those has been borrowed yet.
    #[inline]
    pub unsafe fn slice<'a>(
        &'a self,
        written: &[Range<usize>],
        spare: &'a mut Spare<T>,
    ) -> Result<Option<&'a [T]>, Fault>
    where
        T: Copy,
    {
        // SAFETY: the caller's promise is the same.
        unsafe { self.completed(|_| &[], written, spare) }
    }

    /// As [`Self::slice`], with the elements that are `missing` after them, which takes a copy too.
    ///
    /// # Safety
    ///
    /// As [`Self::slice`].
    #[inline]
    pub(super) unsafe fn completed<'a>(
        &'a self,
        missing: impl FnOnce(&[T]) -> &'a [T],
        written: &[Range<usize>],
        spare: &'a mut Spare<T>,
    ) -> Result<Option<&'a [T]>, Fault>
    where
        T: Copy,
    {
        if self.pointer.is_null() {
            return Ok(None);
        }
        // SAFETY: outputs are borrowed later, and by then this borrow is over if it overlaps one.
        let input = unsafe { slice::from_raw_parts(self.pointer, self.len) };
        let missing = missing(input);
        if overlaps(&self.region(), written) || !missing.is_empty() {
            spare.join(input, missing).map(Some)
        } else {
            Ok(Some(input))
        }
    }

    /// A `&T`. It may not be `Copy`, so one that the call writes to is refused.
    ///
    /// # Safety
    ///
    /// The place is null or one initialised element. `written` has the region of each output.
    #[inline]
    pub unsafe fn shared(&self, written: &[Range<usize>]) -> Result<Option<&T>, Fault> {
        if overlaps(&self.region(), written) {
            return Err(Fault::Invalid);
        }
        // SAFETY: it is null or one element, which the call does not write to.
        Ok(unsafe { self.pointer.as_ref() })
    }

    /// A `&mut T`. It starts as `value`, or without one as C left it.
    ///
    /// # Safety
    ///
    /// The place is null or one element, which is writable and in no other borrow. Without a `value` it is
    /// initialised.
    #[inline]
    pub unsafe fn holding(&mut self, value: Option<T>) -> Option<&mut T> {
        // SAFETY: it is null or one element, which nothing else borrows.
        unsafe {
            if let Some(value) = value.filter(|_| !self.pointer.is_null()) {
                self.pointer.write(value);
            }
            self.pointer.as_mut()
        }
    }

    /// The elements of an output, as C left them.
    ///
    /// # Safety
    ///
    /// The elements are initialised, writable and in no other borrow.
    #[inline]
    pub unsafe fn kept(&mut self) -> Option<&mut [T]> {
        // SAFETY: they are initialised, and nothing else borrows them.
        (!self.pointer.is_null())
            .then(|| unsafe { slice::from_raw_parts_mut(self.pointer, self.len) })
    }

    /// The elements of an output, set to zero since C need not have initialised them.
    ///
    /// # Safety
    ///
    /// The elements are writable and in no other borrow.
    #[inline]
    pub unsafe fn cleared(&mut self) -> Option<&mut [T]>
    where
        T: Zeroable,
    {
        // SAFETY: a null place has no elements to write, and zeros initialise a `Zeroable`.
        unsafe {
            self.pointer.write_bytes(0, self.len);
            self.kept()
        }
    }
}

impl<I: Integer> Place<I> {
    /// An in-and-out size. A caller who `only_asks` for the size passes no buffer, and need not have
    /// initialised it: the size is then 0.
    ///
    /// # Safety
    ///
    /// The place is one element, which is initialised unless the caller `only_asks`.
    #[inline]
    pub unsafe fn size_unless(&self, only_asks: bool) -> I {
        // SAFETY: it is one element, and comes with a buffer.
        if only_asks { I::nearest(0) } else { unsafe { *self.pointer } }
    }
}

/// Two outputs cannot both be right if they share memory.
#[inline]
pub fn require_disjoint(written: &[Range<usize>]) -> Result<(), Fault> {
    let collides = |index| overlaps(&written[index], &written[..index]);
    if (0..written.len()).any(collides) { Err(Fault::Invalid) } else { Ok(()) }
}

#[inline]
fn overlaps(region: &Range<usize>, others: &[Range<usize>]) -> bool {
    others.iter().any(|other| region.start.max(other.start) < region.end.min(other.end))
}

/// A buffer of a fixed size, under its own type.
#[inline]
pub fn as_array<T, const N: usize>(buffer: Option<&mut [T]>) -> Option<&mut [T; N]> {
    buffer?.first_chunk_mut()
}
