//! A place in a buffer that moves as C's pointer does.

mod arithmetic;
mod shared;
mod storage;

use core::cell::Cell;
use core::fmt;
use core::ops::{Deref, DerefMut, Index, IndexMut, Range, RangeFrom, RangeFull, RangeTo};

use self::arithmetic::Offset;
pub use self::shared::SharedUnit;
use self::storage::{Storage, Writable};
#[cfg(feature = "alloc")]
use super::UnitString;
use super::{AsTStr, Source, Text, UnitStr};
use crate::encoding::Unit;

/// A place in a buffer that moves, reads and writes as C's pointer does, and cannot overrun.
///
/// | In C | Here | Made by | It |
/// |---|---|---|---|
/// | `const TCHAR *` | `TextPtr<&[TCHAR]>` | [`new`](Self::new) | is `Copy`, and `&p` is text |
/// | `TCHAR *` | `TextPtr<&mut [TCHAR]>` | [`new_mut`](Self::new_mut) | has `*p = c`; `&p` is text, and `&mut p[..]` a destination |
/// | several `TCHAR *` into one buffer | `TextPtr<&[Cell<TCHAR>]>` | [`shared`](Self::shared) | is `Copy`; `*p` can be compared, and is read and written by `p.get()` and `p.set(c)` |
///
/// Each has `p + n`, `p -= n` and `p[n]` for any integer, and [`take`](Self::take) and [`put`](Self::put) for
/// `*p++`. Pointers compare by their addresses, and `p - start` is an `isize`. A range such as `p[..n]` is a
/// slice that counts from the pointer.
///
/// # Panics
///
/// A pointer may move anywhere. Reading or writing outside its buffer panics, so the buffer of a `&TStr` ends
/// with the terminator. Only a read-only pointer finds a NUL just after text that has none.
///
/// ```
/// use tchar::*;
///
/// // while ((*d++ = *s++) != 0) if (s[-1] == '%') *d++ = '%';
/// let mut out = [0; 16];
/// let mut d = TextPtr::new_mut(&mut out);
/// let mut s = TextPtr::new(text!("5% off"));
/// while d.put(s.take()) != 0 {
///     if s[-1] == text!('%') {
///         d.put(text!('%'));
///     }
/// }
/// assert_eq!(out.as_tstr(), "5%% off");
///
/// // Two pointers remove the blanks in place.
/// let start = TextPtr::shared(&mut out);
/// let (mut from, mut to) = (start, start);
/// while *from != 0 {
///     if *from != text!(' ') {
///         to.put(from.get());
///     }
///     from += 1;
/// }
/// to.set(0);
/// assert_eq!(to - start, 6);
/// assert_eq!(out.as_tstr(), "5%%off");
/// ```
#[derive(Clone, Copy)]
pub struct TextPtr<B> {
    buffer: B,
    /// It may be outside the buffer, as in a loop that ends with `p < start`.
    index: isize,
}

impl<'a, U: Unit> TextPtr<&'a [U]> {
    /// A pointer that reads, at the start of a string or buffer. It reaches all of a buffer, also
    /// what follows a NUL there.
    #[inline]
    pub fn new(text: &'a (impl Text<U> + ?Sized)) -> Self {
        Self { buffer: text.__units_with_nul(), index: 0 }
    }

    /// The text from here to the next NUL.
    ///
    /// # Panics
    ///
    /// If the buffer has no NUL from here on.
    #[track_caller]
    pub fn as_tstr(&self) -> &'a UnitStr<U> {
        self.buffer[self.position()..].as_tstr()
    }
}

impl<'a, U: Unit> TextPtr<&'a mut [U]> {
    /// The only pointer into `buffer`, at its start.
    #[inline]
    pub fn new_mut(buffer: &'a mut [U]) -> Self {
        Self { buffer, index: 0 }
    }
}

impl<'a, U: Unit> TextPtr<&'a [Cell<U>]> {
    /// A pointer to the start of `buffer`, whose copies can all write to it.
    ///
    /// Since another copy could change the units, no routine can borrow them. Give it
    /// [`to_tstring`](Self::to_tstring), or the buffer itself once the pointers are done.
    #[inline]
    pub fn shared(buffer: &'a mut [U]) -> Self {
        Self { buffer: Cell::from_mut(buffer).as_slice_of_cells(), index: 0 }
    }
}

impl<B: Storage> TextPtr<B> {
    /// The unit here: `*p`.
    #[inline]
    #[track_caller]
    pub fn get(&self) -> B::Unit {
        B::unit(&self[0])
    }

    /// The unit here, after which the pointer moves on: `*p++`.
    #[inline]
    #[track_caller]
    pub fn take(&mut self) -> B::Unit {
        let unit = self.get();
        self.index += 1;
        unit
    }

    /// The index in the buffer: `p - buffer`.
    ///
    /// # Panics
    ///
    /// If the pointer is before the buffer, or further than just after it.
    #[inline]
    #[track_caller]
    pub fn position(&self) -> usize {
        let size = self.buffer.slots().len();
        match usize::try_from(self.index) {
            Ok(position) if position <= size => position,
            _ => outside(self.index, size),
        }
    }

    /// A copy of the text from here to the next NUL, or to the end of the buffer.
    #[cfg(feature = "alloc")]
    #[must_use]
    #[track_caller]
    pub fn to_tstring(&self) -> UnitString<B::Unit> {
        let units = self[..].iter().map(B::unit);
        UnitString::from_buffer_vec(units.take_while(|&unit| unit != B::Unit::default()).collect())
    }

    /// The index of the unit that is `offset` from here, which has to be in the buffer.
    #[inline]
    #[track_caller]
    fn index_at(&self, offset: isize) -> usize {
        let index = self.index.wrapping_add(offset);
        let size = self.buffer.slots().len();
        // A negative index becomes larger than any size.
        if index as usize >= size {
            outside(index, size);
        }
        index as usize
    }
}

impl<B: Writable> TextPtr<B> {
    /// Writes `unit` here, and moves on: `*p++ = unit`. Like that assignment, it gives the unit.
    #[inline]
    #[track_caller]
    pub fn put(&mut self, unit: B::Unit) -> B::Unit {
        self.buffer.write(self.index_at(0), unit);
        self.index += 1;
        unit
    }
}

impl<U: Unit> TextPtr<&mut [U]> {
    /// Writes `unit` here: `*p = unit`, as a shared pointer has it through its [`SharedUnit`].
    #[inline]
    #[track_caller]
    pub fn set(&mut self, unit: U) {
        self[0] = unit;
    }
}

#[cold]
#[track_caller]
fn outside(index: isize, size: usize) -> ! {
    panic!("a `TextPtr` is used at index {index} of a buffer of {size} units")
}

impl<B: Storage, N: Offset> Index<N> for TextPtr<B> {
    type Output = B::Slot;

    #[inline]
    fn index(&self, offset: N) -> &B::Slot {
        let offset = offset.value();
        let is_at_end = self.index.wrapping_add(offset) as usize == self.buffer.slots().len();
        if is_at_end && let Some(terminator) = self.buffer.missing_terminator() {
            return terminator;
        }
        &self.buffer.slots()[self.index_at(offset)]
    }
}

impl<U: Unit, N: Offset> IndexMut<N> for TextPtr<&mut [U]> {
    #[inline]
    fn index_mut(&mut self, offset: N) -> &mut U {
        let index = self.index_at(offset.value());
        &mut self.buffer[index]
    }
}

macro_rules! ranges {
    ($($range:ty),+) => {$(
        impl<B: Storage> Index<$range> for TextPtr<B> {
            type Output = [B::Slot];

            #[inline]
            fn index(&self, range: $range) -> &[B::Slot] {
                &self.buffer.slots()[self.position()..][range]
            }
        }

        impl<U: Unit> IndexMut<$range> for TextPtr<&mut [U]> {
            #[inline]
            fn index_mut(&mut self, range: $range) -> &mut [U] {
                let position = self.position();
                &mut self.buffer[position..][range]
            }
        }
    )+};
}

ranges!(RangeFull, RangeFrom<usize>, RangeTo<usize>, Range<usize>);

impl<B: Storage> Deref for TextPtr<B> {
    type Target = B::Slot;

    #[inline]
    #[track_caller]
    fn deref(&self) -> &B::Slot {
        &self[0]
    }
}

impl<U: Unit> DerefMut for TextPtr<&mut [U]> {
    #[inline]
    #[track_caller]
    fn deref_mut(&mut self) -> &mut U {
        &mut self[0]
    }
}

#[diagnostic::do_not_recommend]
impl<U: Unit, B: Storage<Slot = U>> Text<U> for TextPtr<B> {
    #[inline]
    fn source(&self) -> Source<'_, U> {
        Source::unmeasured(&self[..])
    }
}

impl<B: Storage> fmt::Debug for TextPtr<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.buffer.slots().len();
        f.debug_struct("TextPtr").field("index", &self.index).field("size", &size).finish()
    }
}
