//! ASCII alone, for a page whose other characters someone else converts.

use super::blocks::{copy_ascii, copy_ascii_by_units};
use crate::kernel::{ByWidth, Width};

dispatch! {
    fn widen(bytes: &[u8], wide: &mut [u16]) -> usize
        = copy_ascii up to 32 bytes, else copy_ascii_by_units(bytes, wide);
    fn narrow(wide: &[u16], bytes: &mut [u8]) -> usize
        = copy_ascii up to 32 bytes, else copy_ascii_by_units(wide, bytes);
}

/// Copies the ASCII that starts `source` to the other width, as far as it fits, and gives its length.
#[inline]
pub(crate) fn convert_ascii<From: Width, To: Width>(source: &[From], dest: &mut [To]) -> usize {
    match (From::by_width(source), To::by_width_mut(dest)) {
        (ByWidth::Narrow(bytes), ByWidth::Wide(wide)) => widen(bytes, wide),
        (ByWidth::Wide(wide), ByWidth::Narrow(bytes)) => narrow(wide, bytes),
        _ => unreachable!("the widths differ"),
    }
}
