//! The numbers that a thunk's body reports as lengths of wide text, or as indices into it.

use super::super::boundary::{Integer, Measure};
use super::active_page;
use crate::encoding::{Layout, OnLoss, whole_prefix};

/// Converts a `length` of the input whose wide units are `text`.
pub fn convert_input_length<I: Integer>(
    length: Option<&mut I>,
    measure: Measure,
    text: Option<&[u16]>,
) {
    convert(length, measure, |units| bytes_of(text.unwrap_or_default(), units));
}

/// Replaces `length` by the `bytes` of as many units. A negative number is a code, and stays.
pub(super) fn convert<I: Integer>(
    length: Option<&mut I>,
    measure: Measure,
    bytes: impl FnOnce(usize) -> usize,
) {
    if let Some(length) = length
        && let Some(number) = length.checked()
    {
        *length = I::nearest(bytes(number.div_ceil(measure.scale::<u16>())));
    }
}

/// The narrow length of the first `units` of `text`. Each unit beyond its end is a terminator, and half a
/// pair does not count.
pub(super) fn bytes_of(text: &[u16], units: usize) -> usize {
    // Text that does not convert has failed the call already.
    let narrow = active_page().narrow_compactly(whole_prefix(text, units), OnLoss::Replace);
    narrow.map_or(0, |bytes| bytes.len()) + units.saturating_sub(text.len())
}

/// The most narrow bytes that so many wide units can need. UTF-8 has 4 only for a pair of units.
pub(super) fn most_bytes_of(units: usize) -> usize {
    units.saturating_mul(match active_page().layout() {
        Layout::SingleByte => 1,
        Layout::DoubleByte(_) => 2,
        Layout::Utf8 => 3,
    })
}
