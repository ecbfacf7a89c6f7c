//! Room for a copy of an input that lacks its terminator, or that shares its memory with an output.
//!
//! C may call `GetLeaf(path, path, size)`, but Rust cannot borrow `path` both to read and to write.

use super::Fault;

#[cfg(feature = "alloc")]
pub struct Spare<T>(alloc::vec::Vec<T>);

#[cfg(feature = "alloc")]
impl<T: Copy> Spare<T> {
    pub const EMPTY: Self = Self(alloc::vec::Vec::new());

    pub(super) fn join(&mut self, input: &[T], tail: &[T]) -> Result<&[T], Fault> {
        self.0.try_reserve_exact(input.len() + tail.len()).map_err(|_| Fault::OutOfMemory)?;
        self.0.extend_from_slice(input);
        self.0.extend_from_slice(tail);
        Ok(&self.0)
    }
}

/// Without a heap there are 2 KiB of stack, which hold any classic path.
#[cfg(not(feature = "alloc"))]
pub struct Spare<T> {
    // The copy takes the bytes of the whole struct, which the empty array aligns for `T`.
    _room: core::mem::MaybeUninit<[u64; 256]>,
    _alignment: [T; 0],
}

#[cfg(not(feature = "alloc"))]
impl<T: Copy> Spare<T> {
    pub const EMPTY: Self = Self { _room: core::mem::MaybeUninit::uninit(), _alignment: [] };

    pub(super) fn join(&mut self, input: &[T], tail: &[T]) -> Result<&[T], Fault> {
        if size_of_val(input) + size_of_val(tail) > size_of::<Self>() {
            return Err(Fault::OutOfMemory);
        }
        let room = core::ptr::from_mut(self).cast::<T>();
        // SAFETY: `Self` is aligned for `T`, may hold any bytes, and is large enough.
        unsafe {
            room.copy_from_nonoverlapping(input.as_ptr(), input.len());
            room.add(input.len()).copy_from_nonoverlapping(tail.as_ptr(), tail.len());
            Ok(core::slice::from_raw_parts(room, input.len() + tail.len()))
        }
    }
}
