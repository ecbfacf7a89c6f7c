//! The two widths of text.

use core::fmt::Debug;
use core::hash::Hash;

use crate::charset::HasCharset;

/// What text is made of: `u8` when narrow, `u16` when wide. No other type implements it.
pub trait Unit:
    Width + HasCharset + Copy + Ord + Hash + Debug + Default + From<u8> + Into<u32> + Send + Sync
{
}

impl Unit for u8 {}
impl Unit for u16 {}

/// The internal side of [`Unit`], which also seals it.
pub trait Width: Sized + 'static {
    #[doc(hidden)]
    const NUL: Self;
    #[doc(hidden)]
    const WIDE: bool;
    /// A terminator alone.
    #[doc(hidden)]
    const EMPTY: &'static [Self];

    /// The low bits of `value`.
    #[doc(hidden)]
    fn truncate(value: u32) -> Self;
    #[doc(hidden)]
    fn by_width(units: &[Self]) -> ByWidth<&[u8], &[u16]>;
    /// `units`, if they are of this width.
    #[doc(hidden)]
    fn if_same_width<Other: Width>(units: &[Other]) -> Option<&[Self]>;
    #[doc(hidden)]
    fn by_width_mut(units: &mut [Self]) -> ByWidth<&mut [u8], &mut [u16]>;
}

/// Generic text told apart, for the steps that differ with the width.
#[derive(Clone, Copy, Debug)]
pub enum ByWidth<Narrow, Wide> {
    Narrow(Narrow),
    Wide(Wide),
}

impl Width for u8 {
    const NUL: Self = 0;
    const WIDE: bool = false;
    const EMPTY: &'static [Self] = &[0];

    #[inline]
    fn truncate(value: u32) -> Self {
        value as u8
    }
    #[inline]
    fn by_width(units: &[Self]) -> ByWidth<&[u8], &[u16]> {
        ByWidth::Narrow(units)
    }
    #[inline]
    fn if_same_width<Other: Width>(units: &[Other]) -> Option<&[Self]> {
        if let ByWidth::Narrow(units) = Other::by_width(units) { Some(units) } else { None }
    }
    #[inline]
    fn by_width_mut(units: &mut [Self]) -> ByWidth<&mut [u8], &mut [u16]> {
        ByWidth::Narrow(units)
    }
}

impl Width for u16 {
    const NUL: Self = 0;
    const WIDE: bool = true;
    const EMPTY: &'static [Self] = &[0];

    #[inline]
    fn truncate(value: u32) -> Self {
        value as u16
    }
    #[inline]
    fn by_width(units: &[Self]) -> ByWidth<&[u8], &[u16]> {
        ByWidth::Wide(units)
    }
    #[inline]
    fn if_same_width<Other: Width>(units: &[Other]) -> Option<&[Self]> {
        if let ByWidth::Wide(units) = Other::by_width(units) { Some(units) } else { None }
    }
    #[inline]
    fn by_width_mut(units: &mut [Self]) -> ByWidth<&mut [u8], &mut [u16]> {
        ByWidth::Wide(units)
    }
}

/// The most units that one character has, in either width.
pub(crate) const LONGEST_CHARACTER: usize = 4;

/// The first character of `wide`, which is not empty, or `None` if that is half a surrogate pair;
/// and how many units to step over.
#[inline]
pub(crate) fn first_scalar(wide: &[u16]) -> (Option<char>, usize) {
    let scalar = char::decode_utf16(wide.iter().copied()).next().and_then(Result::ok);
    (scalar, scalar.map_or(1, char::len_utf16))
}

/// The one to four units of one character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoded<U> {
    units: [U; LONGEST_CHARACTER],
    len: u8,
}

impl<U: Unit> Encoded<U> {
    /// Takes one to four units.
    #[inline]
    pub const fn new(character: &[U]) -> Self {
        let mut units = [U::NUL; LONGEST_CHARACTER];
        units.split_at_mut(character.len()).0.copy_from_slice(character);
        Self { units, len: character.len() as u8 }
    }

    /// The units, lead first.
    #[inline]
    pub const fn as_slice(&self) -> &[U] {
        self.units.split_at(self.len as usize).0
    }
}

impl Encoded<u8> {
    /// The bytes of a code as `_mbsnextc` packs them, lead byte high.
    #[inline]
    pub fn from_code(code: u32) -> Self {
        let unused = (code | 1).leading_zeros() as usize / 8;
        Self::new(&code.to_be_bytes()[unused..])
    }

    /// The inverse of [`from_code`](Self::from_code).
    #[inline]
    pub fn code(&self) -> u32 {
        packed(self.as_slice())
    }
}

/// The code of a narrow character: its bytes, lead byte high.
#[inline]
pub(crate) fn packed<U: Unit>(character: &[U]) -> u32 {
    character.iter().take(4).fold(0, |code, &byte| code << 8 | byte.into())
}
