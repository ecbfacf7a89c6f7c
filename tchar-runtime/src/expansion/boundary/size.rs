//! Between a slice's length and the size that C has for it, which may be any type of integer,
//! and may count elements or bytes.

use super::{Fault, Terminated};
use crate::encoding::Unit;
use crate::interop::{OrTerminated, OutText, WithNul};
use crate::kernel;

/// The type of a size.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a size or a length",
    label = "write C's integer type here, such as `u32` for a `DWORD`"
)]
pub trait Integer: Copy {
    /// The largest number that both this type and `usize` hold.
    const MOST: usize;
    /// Whether the size of a string counts its terminator.
    const COUNTS_NUL: bool;

    /// The nearest number that this type holds.
    fn nearest(number: usize) -> Self;
    /// The nearest number that a `usize` holds.
    fn to_usize(self) -> usize;
    /// A size from C. Like strsafe, this takes one beyond `i32::MAX` for a negative number that went
    /// through an unsigned type, and gives `None` for either.
    fn checked(self) -> Option<usize>;
    /// Whether it is `value`, after C's cast of that.
    fn is(self, value: i32) -> bool;
    /// Whether it stands for the length of terminated text.
    fn means_terminated(self) -> bool;
}

macro_rules! integers {
    ($($type:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl Integer for $type {
            const MOST: usize = <$type>::MAX as usize;
            const COUNTS_NUL: bool = false;

            #[inline]
            fn nearest(number: usize) -> Self {
                Self::try_from(number).unwrap_or(Self::MAX)
            }
            #[inline]
            fn to_usize(self) -> usize {
                usize::try_from(self.max(0)).unwrap_or(usize::MAX)
            }
            #[inline]
            fn checked(self) -> Option<usize> {
                usize::try_from(i32::try_from(self).ok()?).ok()
            }
            #[inline]
            fn is(self, value: i32) -> bool {
                self == value as Self
            }
            #[inline]
            fn means_terminated(self) -> bool {
                i32::try_from(self) == Ok(-1)
            }
        }
    )+};
}

integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

/// Each row is `[generics] type, its COUNTS_NUL, |the integer in it| whether that means terminated;`.
macro_rules! wrapped_integers {
    ($([$($generics:tt)*] $type:ty, $counts_nul:expr, |$size:ident| $is_terminated:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<I: Integer, $($generics)*> Integer for $type {
            const MOST: usize = I::MOST;
            const COUNTS_NUL: bool = $counts_nul;

            fn nearest(number: usize) -> Self {
                Self(I::nearest(number))
            }
            fn to_usize(self) -> usize {
                self.0.to_usize()
            }
            fn checked(self) -> Option<usize> {
                self.0.checked()
            }
            fn is(self, value: i32) -> bool {
                self.0.is(value)
            }
            fn means_terminated(self) -> bool {
                let $size = self.0;
                $is_terminated
            }
        }
    )+};
}

wrapped_integers! {
    [] WithNul<I>, true, |size| size.means_terminated();
    [const VALUE: i32] OrTerminated<I, VALUE>, I::COUNTS_NUL, |size| size.is(VALUE);
}

/// What a size counts. Its methods measure one parameter, and give `None` for one that is null.
#[derive(Clone, Copy)]
pub enum Measure {
    Len,
    Bytes,
}

impl Measure {
    /// What one `T` adds to a size: 1, or its bytes. It is never 0, since sizes are divided by it.
    #[inline]
    pub(crate) fn scale<T>(self) -> usize {
        match self {
            Self::Len => 1,
            Self::Bytes => size_of::<T>().max(1),
        }
    }

    /// The size of an input.
    #[inline]
    pub fn of<T>(self, slice: Option<&[T]>) -> Option<usize> {
        Some(slice?.len() * self.scale::<T>())
    }

    /// The size of a string or a list, as an `I` counts it.
    #[inline]
    pub fn of_text<I: Integer, T: Terminated + ?Sized>(self, text: Option<&T>) -> Option<usize> {
        self.of(text.map(|text| text.counted(I::COUNTS_NUL)))
    }

    /// The size of as many whole elements of an output as `I` can count.
    #[inline]
    pub fn room<I: Integer, T>(self, slice: Option<&[T]>) -> Option<usize> {
        Some(self.of(slice)?.min(I::MOST - I::MOST % self.scale::<T>()))
    }

    /// The size of an [`OutText`], as its caller counts.
    #[inline]
    pub fn room_in<U: Unit>(self, out: &OutText<'_, U>) -> Option<usize> {
        let scale = if matches!(self, Self::Bytes) { out.unit_size() } else { 1 };
        (!out.is_null()).then(|| out.capacity() * scale)
    }
}

/// Refuses a `size` that would cut the text in an `#[in_out]` buffer.
#[inline]
pub fn require_whole<U: Unit>(
    buffer: Option<&[U]>,
    size: impl Integer,
    measure: Measure,
) -> Result<(), Fault> {
    let text = buffer.map(|units| &units[..units.len().min(kernel::length(units) + 1)]);
    if measure.of(text) > Some(size.to_usize()) { Err(Fault::Invalid) } else { Ok(()) }
}

/// The one size of some outputs, which is the smallest.
#[inline]
pub fn output_size<I: Integer>(rooms: &[Option<usize>]) -> I {
    I::nearest(rooms.iter().flatten().min().copied().unwrap_or(0))
}

/// The one size of some inputs and outputs. It is refused if to pass any would cut an input: if they
/// differ, if an output is smaller, or if `I` cannot hold it.
#[inline]
pub fn input_size<I: Integer>(
    inputs: &[Option<usize>],
    rooms: &[Option<usize>],
) -> Result<I, Fault> {
    let mut inputs = inputs.iter().flatten();
    let Some(&size) = inputs.next() else { return Ok(output_size(rooms)) };
    let suits_all =
        inputs.all(|&other| other == size) && rooms.iter().flatten().all(|&room| room >= size);
    if suits_all && size <= I::MOST { Ok(I::nearest(size)) } else { Err(Fault::Invalid) }
}
