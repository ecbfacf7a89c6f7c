//! The care that a value needs although it crosses as it is. It goes by the type, so an alias gets it too.

use core::marker::PhantomData;
use core::mem::{ManuallyDrop, MaybeUninit, transmute_copy};

use super::super::accepted::accepted;
use super::super::choice::{Case, Choice, cases};
use super::Fault;
use crate::interop::{CoTaskString, LocalString};

/// Refuses C's null for a type that cannot hold it, such as a callback's.
///
/// Those are the types in which `Option` finds room for its `None`, and C's null is that `None`.
///
/// # Safety
///
/// `value` is a `T`, or the null that stands for none.
#[inline]
pub unsafe fn require_not_null<T>(value: &MaybeUninit<T>) -> Result<(), Fault> {
    // SAFETY: an `Option` of the same size is the `T` itself, or its `None`. The copy is not dropped.
    let is_null = size_of::<Option<T>>() == size_of::<T>()
        && unsafe { transmute_copy::<_, ManuallyDrop<Option<T>>>(value) }.is_none();
    if is_null { Err(Fault::Invalid) } else { Ok(()) }
}

/// `Start::<T>::NEW.choose()` says what a `&mut T` starts as.
pub type Start<T> = Choice<Allocated, T>;

cases! {
    Allocated: [T: OwnsMemory] T => StartsNull<T>;
    Other: [T] T => StartsAsItIs<T>;
}

accepted! {
    OwnsMemory: [Default] = [U] LocalString<U>, [U] CoTaskString<U>;
}

/// C's callers leave such a pointer uninitialised, and C's functions overwrite it without freeing it.
pub struct StartsNull<T>(PhantomData<T>);

impl<T: Default> StartsNull<T> {
    #[inline]
    pub fn value(self) -> Option<T> {
        Some(T::default())
    }
}

pub struct StartsAsItIs<T>(PhantomData<T>);

impl<T> StartsAsItIs<T> {
    #[inline]
    pub fn value(self) -> Option<T> {
        None
    }
}

/// Gives what `target` points to its first `value`, if there is one.
#[inline]
pub fn start<T>(target: Option<&mut T>, value: Option<T>) {
    if let Some((target, value)) = target.zip(value) {
        *target = value;
    }
}
