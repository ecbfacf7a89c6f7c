//! The two widths of a unit.

use core::fmt::Debug;
use core::hash::Hash;

/// `u8` or `u16`. It is the internal side of the public `Unit`, which it also seals.
pub trait Width:
    Copy + Ord + Hash + Debug + Default + From<u8> + Into<u32> + Send + Sync + 'static
{
    #[doc(hidden)]
    const NUL: Self;
    #[doc(hidden)]
    const WIDE: bool;
    /// A terminator alone.
    #[doc(hidden)]
    const EMPTY: &'static [Self];
    /// The end of a list.
    #[doc(hidden)]
    const TWO_NULS: &'static [Self];

    /// The low bits of `value`.
    #[doc(hidden)]
    fn truncate(value: u32) -> Self;
    /// `unit.into()`, which would be a call in a debug build.
    #[doc(hidden)]
    fn widen(unit: Self) -> u32;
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
    const TWO_NULS: &'static [Self] = &[0, 0];

    #[inline(always)]
    fn truncate(value: u32) -> Self {
        value as u8
    }
    #[inline(always)]
    fn widen(unit: Self) -> u32 {
        unit as u32
    }
    #[inline(always)]
    fn by_width(units: &[Self]) -> ByWidth<&[u8], &[u16]> {
        ByWidth::Narrow(units)
    }
    #[inline(always)]
    fn if_same_width<Other: Width>(units: &[Other]) -> Option<&[Self]> {
        if let ByWidth::Narrow(units) = Other::by_width(units) { Some(units) } else { None }
    }
    #[inline(always)]
    fn by_width_mut(units: &mut [Self]) -> ByWidth<&mut [u8], &mut [u16]> {
        ByWidth::Narrow(units)
    }
}

impl Width for u16 {
    const NUL: Self = 0;
    const WIDE: bool = true;
    const EMPTY: &'static [Self] = &[0];
    const TWO_NULS: &'static [Self] = &[0, 0];

    #[inline(always)]
    fn truncate(value: u32) -> Self {
        value as u16
    }
    #[inline(always)]
    fn widen(unit: Self) -> u32 {
        unit as u32
    }
    #[inline(always)]
    fn by_width(units: &[Self]) -> ByWidth<&[u8], &[u16]> {
        ByWidth::Wide(units)
    }
    #[inline(always)]
    fn if_same_width<Other: Width>(units: &[Other]) -> Option<&[Self]> {
        if let ByWidth::Wide(units) = Other::by_width(units) { Some(units) } else { None }
    }
    #[inline(always)]
    fn by_width_mut(units: &mut [Self]) -> ByWidth<&mut [u8], &mut [u16]> {
        ByWidth::Wide(units)
    }
}
