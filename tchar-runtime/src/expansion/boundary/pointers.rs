//! The pointers that an import passes to C. `None` is null.

use core::ptr;
use core::sync::atomic::AtomicUsize;

use super::{Fault, Spare};
use crate::encoding::Unit;
use crate::interop::{NameOrId, OptionalText};
use crate::text::{MultiStr, Text, UnitStr};

/// Text whose end C can find by itself: a string or a list.
#[diagnostic::on_unimplemented(message = "`{Self}` is not tchar's `TStr`")]
pub trait Terminated {
    type Unit;

    fn pointer(&self) -> *const Self::Unit;
    /// The units that a size counts. For a list those are always all.
    fn counted(&self, with_nul: bool) -> &[Self::Unit];
    /// # Safety
    ///
    /// As the type's own function of this name.
    unsafe fn from_nullable_ptr<'a>(pointer: *const Self::Unit) -> Option<&'a Self>;
}

impl<U: Unit> Terminated for UnitStr<U> {
    type Unit = U;

    #[inline]
    fn pointer(&self) -> *const U {
        self.as_ptr()
    }
    #[inline]
    fn counted(&self, with_nul: bool) -> &[U] {
        if with_nul { self.as_slice_with_nul() } else { self.as_slice() }
    }
    #[inline]
    unsafe fn from_nullable_ptr<'a>(pointer: *const U) -> Option<&'a Self> {
        // SAFETY: the caller's promise is the same.
        unsafe { Self::from_nullable_ptr(pointer) }
    }
}

impl<U: Unit> Terminated for MultiStr<U> {
    type Unit = U;

    #[inline]
    fn pointer(&self) -> *const U {
        self.as_ptr()
    }
    #[inline]
    fn counted(&self, _: bool) -> &[U] {
        self.as_units()
    }
    #[inline]
    unsafe fn from_nullable_ptr<'a>(pointer: *const U) -> Option<&'a Self> {
        // SAFETY: the caller's promise is the same.
        unsafe { Self::from_nullable_ptr(pointer) }
    }
}

#[inline]
pub fn string_pointer<T: Terminated + ?Sized>(text: Option<&T>) -> *const T::Unit {
    text.map_or(ptr::null(), T::pointer)
}

#[inline]
pub fn name_pointer<U: Unit>(name: Option<NameOrId<'_, U>>) -> *const U {
    name.map_or(ptr::null(), NameOrId::as_ptr)
}

/// What an import's result points to.
///
/// # Safety
///
/// As [`Terminated::from_nullable_ptr`].
#[inline]
#[track_caller]
pub unsafe fn required<'a, T: Terminated + ?Sized>(pointer: *const T::Unit) -> &'a T {
    // SAFETY: the caller's promise is the same.
    unsafe { T::from_nullable_ptr(pointer) }.expect("C returned null; make the result an `Option`")
}

/// An `impl Text` as a string.
#[inline]
pub fn as_string<'a, U: Unit>(
    text: Option<&'a impl Text<U>>,
    spare: &'a mut Spare<U>,
) -> Result<Option<&'a UnitStr<U>>, Fault> {
    text.map(|text| terminated(text.__units_with_nul(), spare)).transpose()
}

/// An `impl OptionalText` as a string.
#[inline]
pub fn as_optional_string<'a, U: Unit>(
    text: &'a impl OptionalText<U>,
    spare: &'a mut Spare<U>,
) -> Result<Option<&'a UnitStr<U>>, Fault> {
    text.__optional_units().map(|units| terminated(units, spare)).transpose()
}

/// The string in `units`, or a copy if it has no terminator there.
fn terminated<'a, U: Unit>(
    units: &'a [U],
    spare: &'a mut Spare<U>,
) -> Result<&'a UnitStr<U>, Fault> {
    match UnitStr::from_buffer(units) {
        Ok(string) => Ok(string),
        Err(_) => Ok(UnitStr::from_buffer(spare.join(units, U::EMPTY)?)?),
    }
}

/// C takes an empty member for the end of a list that has no size.
#[inline]
pub fn require_no_empty_member<U: Unit>(list: Option<&MultiStr<U>>) -> Result<(), Fault> {
    if list.into_iter().flatten().any(UnitStr::is_empty) { Err(Fault::Invalid) } else { Ok(()) }
}

/// C finds the end of a buffer that has no size only by its terminator.
#[inline]
pub fn require_terminator<U: Unit>(buffer: Option<&[U]>) -> Result<(), Fault> {
    buffer.map(UnitStr::from_buffer).transpose().map(drop).map_err(|_| Fault::Invalid)
}

/// An empty slice may point nowhere, but some functions take a size of 0 for "terminated", and
/// others a low address for a resource's number. So they get the address of a terminator.
#[inline]
pub fn slice_pointer<T>(slice: Option<&[T]>) -> *const T {
    static ZEROS: u64 = 0;
    match slice {
        Some([]) if align_of::<T>() <= align_of::<u64>() => (&raw const ZEROS).cast(),
        other => const_pointer(other),
    }
}

/// An empty slice may point nowhere, but some functions write a terminator whatever the size. So they get memory
/// that nobody reads.
#[inline]
pub fn buffer_pointer<T: ?Sized, Element>(buffer: Option<&mut T>) -> *mut Element {
    static SINK: AtomicUsize = AtomicUsize::new(0);
    match buffer {
        Some(empty) if size_of_val(empty) == 0 && align_of::<Element>() <= align_of::<usize>() => {
            SINK.as_ptr().cast()
        }
        other => mut_pointer(other),
    }
}

#[inline]
pub fn const_pointer<T: ?Sized, Element>(target: Option<&T>) -> *const Element {
    target.map_or(ptr::null(), |target| ptr::from_ref(target).cast())
}

#[inline]
pub fn mut_pointer<T: ?Sized, Element>(target: Option<&mut T>) -> *mut Element {
    target.map_or(ptr::null_mut(), |target| ptr::from_mut(target).cast())
}
