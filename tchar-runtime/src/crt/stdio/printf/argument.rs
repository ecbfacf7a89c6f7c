//! The typed argument that stands in for C's `...`.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, boxed::Box, string::String};
use core::ptr::NonNull;

use self::kinds::{Copied, Narrow, Nullable, Rust, Textual, Wide};
use super::float::FloatArgument;
use super::optional::StrArgument;
use crate::encoding::Unit;
use crate::error::{Errno, HResult, Win32Error};
use crate::text::{Source, Text};

/// C's `va_list`: the arguments of a printf format, as the `_v` routines take them.
pub type va_list<'a> = &'a [FormatArg<'a>];

/// One argument of a printf format, which knows its type. The variadic macros make these.
///
/// ```
/// use tchar::*;
///
/// let args = [FormatArg::new("disk"), FormatArg::new(&3)];
/// let mut line: [TCHAR; 16] = [0; 16];
/// assert_eq!(_vstprintf_s(&mut line, text!("%s %d"), &args), Ok(6));
/// assert_eq!(_tcscmp(&line, text!("disk 3")), 0);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct FormatArg<'a>(pub(crate) Value<'a>);

impl<'a> FormatArg<'a> {
    /// The argument that prints `value`.
    #[inline]
    pub fn new<Kind>(value: &'a (impl Printable<Kind> + ?Sized)) -> Self {
        Self(value.value())
    }

    /// The same argument, for a directive of a literal format that prints text made of `U`.
    #[inline(always)]
    pub(crate) fn for_width<U: Unit>(self) -> Self {
        match self.0 {
            Value::Str(text) => Self(Value::Str(text.for_width::<U>())),
            _ => self,
        }
    }
}

/// An argument, whatever its type was. An integer is extended to 64 bits by its own sign.
#[derive(Clone, Copy, Debug)]
pub enum Value<'a> {
    Integer32(i64),
    /// A `c_char`: signed as a number, but a plain byte as a character.
    SignedByte(i8),
    Integer64(i64),
    Isize(isize),
    Usize(usize),
    Float(FloatArgument),
    Char(char),
    Pointer(usize),
    Narrow(Source<'a, u8>),
    Wide(Source<'a, u16>),
    Str(StrArgument<'a>),
    /// `None` for text, which prints as `(null)`.
    Null,
}

/// What printf can print. `Kind` is always inferred; it keeps the groups of types apart.
///
/// | Directive | Takes |
/// |---|---|
/// | `%d %i %u %o %x %X` | an integer of either sign and at most 32 bits, a `bool`, an error code; in a run-time format, also a `usize` or `isize` whose value fits |
/// | the same after `ll`, `I64`, `j`, `z`, `t` or `I` | also `i64`, `u64`, `isize` and `usize` |
/// | `%f %e %g %a` | `f64` or `f32` |
/// | `%c` | a [`Character`](crate::Character) |
/// | `%s` | [`Text`] of the directive's width, a Rust string, or an `Option` of one (`None` prints `(null)`) |
/// | `%p` | a raw pointer, `NonNull`, `usize` or `isize` |
#[diagnostic::on_unimplemented(
    message = "printf cannot print `{Self}`",
    label = "pass a number, a character, text or a raw pointer"
)]
pub trait Printable<Kind> {
    /// No other crate can name the result, so none can implement this trait.
    #[doc(hidden)]
    fn value(&self) -> Value<'_>;
}

/// The values of [`Printable`]'s `Kind`. Without it the two widths of `Text` would overlap.
pub mod kinds {
    /// A number, a character or a pointer.
    pub enum Copied {}
    /// Text made of `u8`.
    pub enum Narrow {}
    /// Text made of `u16`.
    pub enum Wide {}
    /// A Rust string.
    pub enum Rust {}
    /// An `Option` of text or of a Rust string.
    pub struct Nullable<Kind>(Kind);

    /// The kinds that are strings.
    pub trait Textual {}
    impl Textual for Narrow {}
    impl Textual for Wide {}
    impl Textual for Rust {}
}

macro_rules! printable {
    ($([$($generics:tt)*] $type:ty, $kind:ty, |$this:ident| $value:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Printable<$kind> for $type {
            #[inline]
            fn value(&self) -> Value<'_> {
                let $this = self;
                $value
            }
        }
    )+};
}

printable! {
    [T: Scalar + ?Sized] T, Copied, |scalar| scalar.scalar();
    [T: Text<u8> + ?Sized] T, Narrow, |text| Value::Narrow(text.source());
    [T: Text<u16> + ?Sized] T, Wide, |text| Value::Wide(text.source());

    [] str, Rust, |text| Value::Str(StrArgument::new(text));
    [T: Printable<Rust> + ?Sized] &T, Rust, |text| T::value(text);
    [T: Printable<Rust> + ?Sized] &mut T, Rust, |text| T::value(text);

    [K: Textual, T: Printable<K>] Option<T>, Nullable<K>, |text| text.as_ref().map_or(Value::Null, T::value);
    [K: Textual, T: Printable<K>] &Option<T>, Nullable<K>, |text| text.as_ref().map_or(Value::Null, T::value);
}

#[cfg(feature = "alloc")]
printable! {
    [] String, Rust, |text| Value::Str(StrArgument::new(text));
    [] Box<str>, Rust, |text| Value::Str(StrArgument::new(text));
    [] Cow<'_, str>, Rust, |text| Value::Str(StrArgument::new(text));
}

/// An argument that borrows nothing.
pub trait Scalar {
    fn scalar(&self) -> Value<'static>;
}

macro_rules! scalars {
    ($([$($generics:tt)*] $type:ty, |$this:ident| $value:expr;)+) => {$(
        impl<$($generics)*> Scalar for $type {
            #[inline]
            fn scalar(&self) -> Value<'static> {
                let $this = self;
                $value
            }
        }
    )+};
}

scalars! {
    [] bool, |flag| Value::Integer32(i64::from(*flag));
    [] i8, |number| Value::SignedByte(*number);
    [] u8, |number| Value::Integer32(i64::from(*number));
    [] i16, |number| Value::Integer32(i64::from(*number));
    [] u16, |number| Value::Integer32(i64::from(*number));
    [] i32, |number| Value::Integer32(i64::from(*number));
    [] u32, |number| Value::Integer32(i64::from(*number));
    [] i64, |number| Value::Integer64(*number);
    [] u64, |number| Value::Integer64(*number as i64);
    [] isize, |number| Value::Isize(*number);
    [] usize, |number| Value::Usize(*number);
    [] Errno, |error| Value::Integer32(i64::from(error.code()));
    [] HResult, |error| Value::Integer32(i64::from(error.code()));
    [] Win32Error, |error| Value::Integer32(i64::from(error.code()));
    [] f32, |number| Value::Float(FloatArgument::new(f64::from(*number)));
    [] f64, |number| Value::Float(FloatArgument::new(*number));
    [] char, |character| Value::Char(*character);
    [T: ?Sized] *const T, |pointer| Value::Pointer(pointer.addr());
    [T: ?Sized] *mut T, |pointer| Value::Pointer(pointer.addr());
    [T: ?Sized] NonNull<T>, |pointer| Value::Pointer(pointer.addr().get());
    [T: Scalar + ?Sized] &T, |scalar| T::scalar(scalar);
    [T: Scalar + ?Sized] &mut T, |scalar| T::scalar(scalar);
}
