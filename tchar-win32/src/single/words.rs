//! The numbers in messages, and the macros that pack them.

/// A message's first number.
pub type WPARAM = usize;
/// A message's second number, which for many messages is a pointer.
pub type LPARAM = isize;
/// The answer to a message.
pub type LRESULT = isize;

/// A number with two words in it: a `WPARAM`, an `LPARAM`, a `u32` or an `i32`.
pub trait Packed {
    /// Its low 32 bits.
    fn words(self) -> u32;
}

macro_rules! packed {
    ($($type:ty),+) => {$(
        impl Packed for $type {
            #[inline]
            fn words(self) -> u32 {
                self as u32
            }
        }
    )+};
}

packed!(usize, isize, u32, i32);

/// The low 16 bits.
///
/// ```
/// use tchar_win32::*;
///
/// let packed = MAKEWPARAM(7, LBN_SELCHANGE);
/// assert_eq!((LOWORD(packed), HIWORD(packed)), (7, LBN_SELCHANGE));
/// assert_eq!([GET_X_LPARAM, GET_Y_LPARAM].map(|get| get(MAKELPARAM(0xffff, 2))), [-1, 2]);
/// assert_eq!((RGB(1, 2, 3), MAKELANGID(LANG_JAPANESE, SUBLANG_DEFAULT)), (0x03_0201, 0x411));
/// ```
#[inline]
#[must_use]
pub fn LOWORD(number: impl Packed) -> u16 {
    number.words() as u16
}

/// The 16 bits above [`LOWORD`].
#[inline]
#[must_use]
pub fn HIWORD(number: impl Packed) -> u16 {
    (number.words() >> 16) as u16
}

/// The signed `x` of a mouse message.
#[inline]
#[must_use]
pub const fn GET_X_LPARAM(lparam: LPARAM) -> i32 {
    lparam as i16 as i32
}

/// The signed `y` of a mouse message.
#[inline]
#[must_use]
pub const fn GET_Y_LPARAM(lparam: LPARAM) -> i32 {
    GET_X_LPARAM(lparam >> 16)
}

/// Two words in one number.
#[inline]
#[must_use]
pub const fn MAKEWPARAM(low: u16, high: u16) -> WPARAM {
    (high as usize) << 16 | low as usize
}

/// As [`MAKEWPARAM`].
#[inline]
#[must_use]
pub const fn MAKELPARAM(low: u16, high: u16) -> LPARAM {
    MAKEWPARAM(low, high).cast_signed()
}

/// A language's number. It is a `u32`, as `FormatMessage` takes it, and so also the locale with the default order.
#[inline]
#[must_use]
pub const fn MAKELANGID(primary: u16, sub: u16) -> u32 {
    (sub as u32) << 10 | primary as u32
}

/// A `COLORREF`.
#[inline]
#[must_use]
pub const fn RGB(red: u8, green: u8, blue: u8) -> u32 {
    u32::from_le_bytes([red, green, blue, 0])
}
