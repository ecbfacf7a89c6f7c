//! Between a slice's length and the size that C has for it, which may be any type of integer,
//! and may count elements or bytes.

use super::Fault;

/// The type of a size.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the size of a slice",
    label = "write C's integer type here, such as `u32` for a `DWORD`"
)]
pub trait Integer: Copy + TryFrom<usize> + TryInto<i32> {
    const MAX: Self;

    /// The nearest number that this type holds.
    #[inline]
    fn nearest(number: usize) -> Self {
        Self::try_from(number).unwrap_or(Self::MAX)
    }

    /// The nearest number that a `usize` holds.
    fn to_usize(self) -> usize;
}

macro_rules! integers {
    ($($type:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl Integer for $type {
            const MAX: Self = <$type>::MAX;

            #[inline]
            fn to_usize(self) -> usize {
                usize::try_from(self.max(0)).unwrap_or(usize::MAX)
            }
        }
    )+};
}

integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

/// What a size counts.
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

    #[inline]
    fn of<T>(self, slice: Option<&[T]>) -> usize {
        slice.map_or(0, <[T]>::len) * self.scale::<T>()
    }

    /// The size of an input, if `I` holds it.
    #[inline]
    pub fn exactly<I: Integer, T>(self, slice: Option<&[T]>) -> Option<I> {
        I::try_from(self.of(slice)).ok()
    }

    /// The size of as many whole elements of an output as `I` can count.
    #[inline]
    pub fn at_most<I: Integer, T>(self, slice: Option<&[T]>) -> I {
        let most = I::MAX.to_usize();
        I::nearest(self.of(slice).min(most - most % self.scale::<T>()))
    }
}

/// A size from C. Like strsafe, this takes one beyond `i32::MAX` for a negative number that went
/// through an unsigned type.
#[inline]
pub(super) fn checked(size: impl Integer) -> Result<usize, Fault> {
    size.try_into().ok().and_then(|size: i32| usize::try_from(size).ok()).ok_or(Fault::Invalid)
}
