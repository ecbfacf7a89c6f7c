//! Moving, comparing and subtracting pointers. None of it can fail.

use core::cmp::Ordering;
use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::TextPtr;
use super::storage::Storage;

/// An integer that a pointer moves by. No other crate can name it.
#[diagnostic::on_unimplemented(
    message = "a `TextPtr` cannot move by `{Self}`",
    label = "this takes an integer; for a search's result write `if let Some(i) = .. {{ p += i }}`"
)]
pub trait Offset {
    fn value(self) -> isize;
}

macro_rules! offsets {
    ($($type:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl Offset for $type {
            /// A number that no buffer is as long as stays outside every buffer.
            #[inline]
            fn value(self) -> isize {
                isize::try_from(self).unwrap_or(isize::MIN / 4)
            }
        }
    )+};
}

offsets!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

impl<B, N: Offset> AddAssign<N> for TextPtr<B> {
    #[inline]
    fn add_assign(&mut self, offset: N) {
        self.index = self.index.wrapping_add(offset.value());
    }
}

impl<B, N: Offset> SubAssign<N> for TextPtr<B> {
    #[inline]
    fn sub_assign(&mut self, offset: N) {
        self.index = self.index.wrapping_sub(offset.value());
    }
}

impl<B, N: Offset> Add<N> for TextPtr<B> {
    type Output = Self;

    #[inline]
    fn add(mut self, offset: N) -> Self {
        self += offset;
        self
    }
}

impl<B, N: Offset> Sub<N> for TextPtr<B> {
    type Output = Self;

    #[inline]
    fn sub(mut self, offset: N) -> Self {
        self -= offset;
        self
    }
}

impl<B: Storage> TextPtr<B> {
    /// How many units this pointer is after `other`, which may have been made from another part of the buffer.
    #[inline]
    fn distance_from(&self, other: &Self) -> isize {
        let start = |pointer: &Self| pointer.buffer.slots().as_ptr().addr();
        let starts =
            start(self).wrapping_sub(start(other)) as isize / size_of::<B::Slot>() as isize;
        starts.wrapping_add(self.index).wrapping_sub(other.index)
    }
}

/// As in C, the result means nothing for pointers into different buffers.
impl<B: Storage> Sub for TextPtr<B> {
    type Output = isize;

    #[inline]
    fn sub(self, other: Self) -> isize {
        self.distance_from(&other)
    }
}

impl<B: Storage> PartialEq for TextPtr<B> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.distance_from(other) == 0
    }
}

impl<B: Storage> Eq for TextPtr<B> {}

impl<B: Storage> PartialOrd for TextPtr<B> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<B: Storage> Ord for TextPtr<B> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.distance_from(other).cmp(&0)
    }
}
