//! Finding where a character starts, without reading the text from its beginning each time.
//!
//! In a double-byte page many bytes can be either a lead or a trail. A run of them pairs up from its
//! start, so a byte is a trail if an odd number of possible leads stand before it. Chinese or Korean
//! text can be one such run from end to end, and counting it at each step of a loop would be quadratic.
//! But the bytes also pair up from any known start of a character, forwards and backwards. So the last
//! answer is kept as a [`Landmark`], and the next count covers only the distance from there.

use crate::encoding::Width as _;
use crate::encoding::{ByWidth, Charset, DoubleBytes, Layout, whole_prefix};
use crate::kernel;

/// A place in a text where a character is known to start.
#[derive(Clone, Copy)]
pub(crate) struct Landmark {
    index: u32,
    /// The lead bytes of the page in which `index` was found. Under another page it means nothing.
    lead_ranges: [(u8, u8); 2],
}

impl Landmark {
    pub(crate) const START: Self = Self { index: 0, lead_ranges: [(0, 0); 2] };

    /// The start of the character or surrogate pair that holds `text[index]`, or the end if `index`
    /// is past it. `text` has no NUL, and is the one that the landmark was last used on.
    #[inline]
    pub(crate) fn char_start<C: Charset>(
        &mut self,
        chars: C,
        text: &[C::Unit],
        index: usize,
    ) -> usize {
        if index >= text.len() {
            return text.len();
        }
        match (C::Unit::by_width(text), chars.layout()) {
            (ByWidth::Narrow(bytes), Layout::DoubleByte(page)) => self.move_to(page, bytes, index),
            (ByWidth::Narrow(_), _) => chars.char_start(text, index),
            (ByWidth::Wide(units), _) => whole_prefix(units, index).len(),
        }
    }

    /// Takes note that the text has changed from `index` on.
    pub(crate) fn forget_from(&mut self, index: usize) {
        if index < self.index as usize {
            *self = Self::START;
        }
    }

    #[inline]
    fn move_to(&mut self, page: &DoubleBytes, bytes: &[u8], index: usize) -> usize {
        let known = if self.lead_ranges == page.lead_ranges { self.index as usize } else { 0 };
        let leads = |range| kernel::trailing_leads(&bytes[range], &page.lead_ranges);
        // How many possible lead bytes lie between `index` and some start of a character.
        let run = if index == 0 || !page.leads.contains(bytes[index - 1]) {
            0
        } else if known < index {
            leads(known..index)
        } else if known - index < index && leads(index..known) == known - index {
            // The landmark is ahead, nearer than the text's start, and in the same run.
            known - index
        } else {
            leads(0..index)
        };
        let start = index - run % 2;
        *self = Self { index: start.try_into().unwrap_or(0), lead_ranges: page.lead_ranges };
        start
    }
}
