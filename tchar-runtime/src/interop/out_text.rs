//! An export's output that is written once, and never borrowed as a slice.

use core::marker::PhantomData;
use core::{fmt, ptr};

use crate::encoding::{Unit, whole_prefix};
use crate::error::{ERROR_INSUFFICIENT_BUFFER, Win32Error};
use crate::text::{MultiStr, Text};

/// The buffer of an export's caller, to which only the text that is [`set`](Self::set) is written.
///
/// A `&mut [TCHAR]` must be cleared before the body can borrow it. This is not, so a host that states a
/// larger size than it has loses nothing. It may also be null, which leaves no room but still measures.
///
/// **It counts in its caller's units.** In the `A` form of a thunk it converts the text as it is set, and
/// its lengths are those of the narrow text. So a body that takes its numbers from here can follow any of
/// C's ways to report a length or a cut, and answers the same as a thunk and under `both`.
///
/// ```
/// use tchar::*;
///
/// // As `GetTempPath`: the length, or the size that is needed.
/// #[tchar(thunk, export, on_error = 0)]
/// fn GetFolder(out: &mut OutText<TCHAR>, #[len(out)] _: u32) -> u32 {
///     let is_cut = out.set(_T("表示")).is_err();
///     out.whole_len() as u32 + u32::from(is_cut)
/// }
///
/// let mut buffer = [7; 6];
/// Locale::for_code_page(932).unwrap().scope(|| {
///     assert_eq!(GetFolderA(&mut OutText::new(&mut buffer)), 4);
///     assert_eq!(GetFolderA(&mut OutText::new(&mut [0; 4])), 5);
/// });
/// assert_eq!(&buffer, b"\x95\x5c\x8e\xa6\0\x07");
/// ```
pub struct OutText<'a, U> {
    target: Target<'a, U>,
    room: Room,
    lengths: Lengths,
}

enum Target<'a, U> {
    /// Null, or writable for as many units as are written.
    Memory(*mut U, PhantomData<&'a mut [U]>),
    /// A thunk's way to a buffer of the other width.
    #[cfg(feature = "alloc")]
    Converter(&'a mut dyn Converter<U>),
}

#[cfg(feature = "alloc")]
pub(crate) trait Converter<U> {
    /// As [`OutText::put`], and the lengths afterwards.
    fn put(&mut self, text: &[U], terminators: usize) -> (Result<(), Win32Error>, Lengths);
}

/// What the caller offers.
#[derive(Clone, Copy)]
pub(crate) struct Room {
    capacity: usize,
    unit_size: usize,
    is_null: bool,
}

/// Both count all but the last terminator.
#[derive(Clone, Copy, Default)]
pub(crate) struct Lengths {
    whole: usize,
    written: usize,
}

impl<'a, U: Unit> OutText<'a, U> {
    /// An output for a caller in Rust.
    pub fn new(buffer: &'a mut [U]) -> Self {
        // SAFETY: the whole buffer is borrowed for `'a`.
        unsafe { Self::from_raw_parts(buffer.as_mut_ptr(), buffer.len()) }
    }

    /// C's null, for a caller in Rust who only asks for the length.
    pub fn null() -> Self {
        // SAFETY: nothing is written to null.
        unsafe { Self::from_raw_parts(ptr::null_mut(), 0) }
    }

    /// # Safety
    ///
    /// `pointer` is null, with no capacity; or is aligned, and during `'a` each unit within `capacity`
    /// that comes to be written is writable and in no other borrow.
    #[inline]
    pub(crate) unsafe fn from_raw_parts(pointer: *mut U, capacity: usize) -> Self {
        let room = Room { capacity, unit_size: size_of::<U>(), is_null: pointer.is_null() };
        Self { target: Target::Memory(pointer, PhantomData), room, lengths: Lengths::default() }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn through(converter: &'a mut dyn Converter<U>, room: Room) -> Self {
        Self { target: Target::Converter(converter), room, lengths: Lengths::default() }
    }

    /// Writes `text` and a terminator at the buffer's start, and nothing after them.
    ///
    /// # Errors
    ///
    /// [`ERROR_INSUFFICIENT_BUFFER`] if they do not fit. The buffer then has the whole characters that do,
    /// terminated, unless it has no room at all.
    ///
    /// In a thunk, `ERROR_NO_UNICODE_TRANSLATION` if the page lacks a character. The buffer is then
    /// empty, and the call fails even if the body does not.
    pub fn set(&mut self, text: &(impl Text<U> + ?Sized)) -> Result<(), Win32Error> {
        self.put(text.source().text(), 1)
    }

    /// As [`set`](Self::set), for a list. One that is cut still ends with two NULs, if they fit.
    ///
    /// # Errors
    ///
    /// As `set`.
    pub fn set_list(&mut self, list: &MultiStr<U>) -> Result<(), Win32Error> {
        let units = list.as_units();
        let terminators = units.len().min(2);
        self.put(&units[..units.len() - terminators], terminators)
    }

    /// Writes `text`, which may hold NULs, and then that many terminators.
    pub(crate) fn put(&mut self, text: &[U], terminators: usize) -> Result<(), Win32Error> {
        let pointer = match &mut self.target {
            Target::Memory(pointer, _) => *pointer,
            #[cfg(feature = "alloc")]
            Target::Converter(converter) => {
                let outcome;
                (outcome, self.lengths) = converter.put(text, terminators);
                return outcome;
            }
        };
        let capacity = self.room.capacity;
        let needed = text.len() + terminators;
        let kept = match whole_prefix(text, capacity.saturating_sub(terminators)) {
            // A list that is cut after a member must not gain an empty one.
            [kept @ .., last] if needed > capacity && *last == U::NUL => kept,
            kept => kept,
        };
        let nuls = terminators.min(capacity);
        // SAFETY: together they are within the capacity, which is 0 for null.
        unsafe {
            pointer.copy_from_nonoverlapping(kept.as_ptr(), kept.len());
            pointer.add(kept.len()).write_bytes(0, nuls);
        }
        self.lengths =
            Lengths { whole: needed - 1, written: (kept.len() + nuls).saturating_sub(1) };
        if needed <= capacity { Ok(()) } else { Err(ERROR_INSUFFICIENT_BUFFER) }
    }

    /// The length of all the text that was last set, however much of it fitted. It does not count the
    /// last terminator, so a buffer needs one unit more.
    pub const fn whole_len(&self) -> usize {
        self.lengths.whole
    }

    /// The length of what is in the buffer, without the last terminator.
    pub const fn written_len(&self) -> usize {
        self.lengths.written
    }

    /// The units that the buffer has room for, terminators included.
    pub const fn capacity(&self) -> usize {
        self.room.capacity
    }

    /// The bytes in each of those units. Use it in place of `size_of::<TCHAR>()`, which is 2 in both forms
    /// of a thunk.
    pub const fn unit_size(&self) -> usize {
        self.room.unit_size
    }

    /// Whether the caller passed null, as one does who only asks for the length.
    pub const fn is_null(&self) -> bool {
        self.room.is_null
    }

    #[cfg(feature = "alloc")]
    pub(crate) const fn room(&self) -> Room {
        self.room
    }

    #[cfg(feature = "alloc")]
    pub(crate) const fn lengths(&self) -> Lengths {
        self.lengths
    }
}

impl<U: Unit> fmt::Debug for OutText<'_, U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OutText")
            .field("capacity", &self.capacity())
            .field("whole_len", &self.whole_len())
            .field("written_len", &self.written_len())
            .finish_non_exhaustive()
    }
}
