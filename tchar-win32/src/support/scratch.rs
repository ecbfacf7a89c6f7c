//! A buffer of our own, for what Windows may overrun or change. It needs no Rust allocator.

use core::ffi::c_void;
use core::ops::{Deref, DerefMut};
use core::ptr::NonNull;
use core::slice;

use tchar::Win32Error;
use tchar::runtime::Unit;

use super::keeping_last_error;
use crate::ERROR_OUTOFMEMORY;

#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn LocalAlloc(flags: u32, bytes: usize) -> *mut c_void;
    fn LocalFree(memory: *mut c_void) -> *mut c_void;
}

/// Units that are aligned for any of C's types.
pub struct Scratch<U> {
    start: NonNull<U>,
    len: usize,
}

impl<U: Unit> Scratch<U> {
    /// `len` zeros.
    pub fn new(len: usize) -> Result<Self, Win32Error> {
        const LMEM_ZEROINIT: u32 = 0x40;
        let bytes = len.checked_mul(size_of::<U>()).filter(|&bytes| isize::try_from(bytes).is_ok());
        let start = bytes.and_then(|bytes| NonNull::new(LocalAlloc(LMEM_ZEROINIT, bytes)));
        Ok(Self { start: start.ok_or(ERROR_OUTOFMEMORY)?.cast(), len })
    }

    /// `units`, and then `zeros` zeros.
    pub fn copy_of(units: &[U], zeros: usize) -> Result<Self, Win32Error> {
        let mut copy = Self::new(units.len() + zeros)?;
        copy[..units.len()].copy_from_slice(units);
        Ok(copy)
    }
}

impl<U> Deref for Scratch<U> {
    type Target = [U];

    fn deref(&self) -> &[U] {
        // SAFETY: the memory is ours, has `len` units, and started as zeros.
        unsafe { slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }
}

impl<U> DerefMut for Scratch<U> {
    fn deref_mut(&mut self) -> &mut [U] {
        // SAFETY: as for `deref`.
        unsafe { slice::from_raw_parts_mut(self.start.as_ptr(), self.len) }
    }
}

impl<U> Drop for Scratch<U> {
    fn drop(&mut self) {
        // SAFETY: the memory is ours, from `LocalAlloc`.
        unsafe { free_local(self.start) };
    }
}

/// Frees a block, and keeps the last error.
///
/// # Safety
///
/// `block` is from `LocalAlloc`, and is not used again.
pub unsafe fn free_local<T>(block: NonNull<T>) {
    // SAFETY: the caller's promise is the same.
    keeping_last_error(|| unsafe { LocalFree(block.as_ptr().cast()) });
}
