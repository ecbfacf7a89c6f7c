//! Lead bytes that have lost their trail.
//!
//! In a double-byte page a lead byte and the byte after it are one character. Text that was cut can
//! end with the lead byte alone. That *lone lead* must not take the terminator for its trail, and
//! nearly every `_mbs` routine has a rule for it. In any other charset there is no such byte.

use crate::encoding::{ByWidth, Charset, Layout, Unit};
use crate::kernel;

/// The bytes of `units`, which the caller knows to be narrow because its layout is multibyte.
#[inline]
pub(super) fn bytes<U: Unit>(units: &[U]) -> &[u8] {
    match U::by_width(units) {
        ByWidth::Narrow(bytes) => bytes,
        ByWidth::Wide(_) => unreachable!("wide text has no multibyte layout"),
    }
}

#[inline]
pub(super) fn is_double_byte<C: Charset>(chars: C) -> bool {
    matches!(chars.layout(), Layout::DoubleByte(_))
}

/// Whether the character that starts at `index` is a lone lead.
#[inline]
pub(super) fn is_lone_lead<C: Charset>(chars: C, units: &[C::Unit], index: usize) -> bool {
    units.get(index).is_some_and(|&unit| chars.is_lead(unit))
        && kernel::code_at(units, index + 1) == 0
}

/// Whether `text`, which holds no NUL, ends with a lone lead. A trail byte can look like a lead, so
/// the possible leads at the end are counted: an odd one is left without a trail.
#[inline]
pub(super) fn ends_with_lone_lead<C: Charset>(chars: C, text: &[C::Unit]) -> bool {
    let Layout::DoubleByte(page) = chars.layout() else { return false };
    text.last().is_some_and(|&last| chars.is_lead(last))
        && kernel::trailing_leads(bytes(text), &page.lead_ranges) % 2 == 1
}

/// `text`, which holds no NUL, without a lone lead at its end.
#[inline]
pub(super) fn without_lone_lead<C: Charset>(chars: C, text: &[C::Unit]) -> &[C::Unit] {
    &text[..text.len() - usize::from(ends_with_lone_lead(chars, text))]
}
