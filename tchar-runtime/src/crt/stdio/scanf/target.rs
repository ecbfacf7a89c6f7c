//! The typed target that stands in for a pointer among C's `...`.

use core::slice;

use tchar_core::grammar::scanf::Destination;

use crate::crt::stdio::printf::kinds::{Copied, Narrow, Wide};
use crate::encoding::ByWidth;

/// One target of a scanf format, which knows its type and size. The variadic macros make these.
///
/// ```
/// use tchar::*;
///
/// let mut width = 0;
/// let mut unit = text_buf!("", 4);
/// let mut targets = [ScanArg::new(&mut width), ScanArg::new(&mut unit)];
/// assert_eq!(_vstscanf(text!("80px"), text!("%d%s"), &mut targets), 2);
/// assert_eq!((width, unit), (80, text_buf!("px", 4)));
/// ```
#[derive(Debug)]
pub struct ScanArg<'a>(pub(crate) Target<'a>);

impl<'a> ScanArg<'a> {
    /// The argument that stores into `target`.
    #[inline]
    pub fn new<Kind>(target: &'a mut (impl Scannable<Kind> + ?Sized)) -> Self {
        Self(target.target())
    }
}

/// A target, whatever its type was.
#[derive(Debug)]
pub enum Target<'a> {
    I8(&'a mut i8),
    U8(&'a mut u8),
    I16(&'a mut i16),
    U16(&'a mut u16),
    I32(&'a mut i32),
    U32(&'a mut u32),
    I64(&'a mut i64),
    U64(&'a mut u64),
    Isize(&'a mut isize),
    Usize(&'a mut usize),
    F32(&'a mut f32),
    F64(&'a mut f64),
    Narrow(&'a mut [u8]),
    Wide(&'a mut [u16]),
    /// Suits no conversion: a buffer that was given a size that it does not have.
    Invalid,
}

impl Target<'_> {
    pub(super) fn suits(&self, destination: Destination) -> bool {
        use Destination::*;
        matches!(
            (destination, self),
            (Integer8, Self::I8(_) | Self::U8(_))
                | (Integer16, Self::I16(_) | Self::U16(_))
                | (Integer32, Self::I32(_) | Self::U32(_))
                | (Integer64, Self::I64(_) | Self::U64(_))
                | (PointerSized, Self::Isize(_) | Self::Usize(_))
                | (Single, Self::F32(_))
                | (Double, Self::F64(_))
                | (NarrowText | NarrowCharacters, Self::Narrow(_))
                | (WideText | WideCharacters, Self::Wide(_))
                | (NarrowCharacters, Self::U8(_))
                | (WideCharacters, Self::U16(_))
        )
    }

    /// Stores a number: as many low bits of an integer as fit, or the bits of a float.
    pub(super) fn store(&mut self, bits: u64) {
        match self {
            Self::I8(target) => **target = bits as i8,
            Self::U8(target) => **target = bits as u8,
            Self::I16(target) => **target = bits as i16,
            Self::U16(target) => **target = bits as u16,
            Self::I32(target) => **target = bits as i32,
            Self::U32(target) => **target = bits as u32,
            Self::I64(target) => **target = bits as i64,
            Self::U64(target) => **target = bits,
            Self::Isize(target) => **target = bits as isize,
            Self::Usize(target) => **target = bits as usize,
            Self::F32(target) => **target = f32::from_bits(bits as u32),
            Self::F64(target) => **target = f64::from_bits(bits),
            Self::Narrow(_) | Self::Wide(_) | Self::Invalid => {}
        }
    }

    /// The target as a buffer, if it is one or a single unit.
    pub(super) fn buffer(&mut self) -> Option<ByWidth<&mut [u8], &mut [u16]>> {
        match self {
            Self::U8(unit) => Some(ByWidth::Narrow(slice::from_mut(unit))),
            Self::U16(unit) => Some(ByWidth::Wide(slice::from_mut(unit))),
            Self::Narrow(units) => Some(ByWidth::Narrow(units)),
            Self::Wide(units) => Some(ByWidth::Wide(units)),
            _ => None,
        }
    }
}

/// What scanf can store into. `Kind` is always inferred; it keeps the groups of types apart.
///
/// | Directive | Takes a `&mut` |
/// |---|---|
/// | `%d %i %u %o %x %n`, also after `l` or `I32` | `i32` or `u32` |
/// | the same after `hh`; `h`; `ll`, `I64` or `j` | an integer of 8; 16; 64 bits |
/// | the same after `z`, `t` or `I`, and `%p` | `usize` or `isize` |
/// | `%f %e %g %a`; after `l` or `L` | `f32`; `f64` |
/// | `%s %[...]` | an array, slice or `Vec` of the directive's width |
/// | `%c` | the same, or one unit |
#[diagnostic::on_unimplemented(
    message = "scanf cannot store into `{Self}`",
    label = "pass a `&mut` of an integer, a float or a buffer of `TCHAR`"
)]
pub trait Scannable<Kind> {
    /// No other crate can name the result, so none can implement this trait.
    #[doc(hidden)]
    fn target(&mut self) -> Target<'_>;
}

macro_rules! scannable {
    ($([$($generics:tt)*] $type:ty, $kind:ty, $target:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Scannable<$kind> for $type {
            #[inline]
            fn target(&mut self) -> Target<'_> {
                $target(self)
            }
        }
    )+};
}

scannable! {
    [] i8, Copied, Target::I8;
    [] u8, Copied, Target::U8;
    [] i16, Copied, Target::I16;
    [] u16, Copied, Target::U16;
    [] i32, Copied, Target::I32;
    [] u32, Copied, Target::U32;
    [] i64, Copied, Target::I64;
    [] u64, Copied, Target::U64;
    [] isize, Copied, Target::Isize;
    [] usize, Copied, Target::Usize;
    [] f32, Copied, Target::F32;
    [] f64, Copied, Target::F64;
    [T: AsMut<[u8]> + ?Sized] T, Narrow, narrow;
    [T: AsMut<[u16]> + ?Sized] T, Wide, wide;
}

fn narrow(buffer: &mut (impl AsMut<[u8]> + ?Sized)) -> Target<'_> {
    Target::Narrow(buffer.as_mut())
}

fn wide(buffer: &mut (impl AsMut<[u16]> + ?Sized)) -> Target<'_> {
    Target::Wide(buffer.as_mut())
}
