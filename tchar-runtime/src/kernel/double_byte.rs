//! Tells lead bytes from trail bytes, a vector at a time.
//!
//! A trail byte may have any value, so a byte in a lead range starts a character only if an even
//! number of such bytes comes right before it.

use super::bits::{first_bit, last_bit};
use super::pass::in_two_passes;
use super::plain;
use super::simd::Simd;
use super::window::{WIDEST, Window};

/// The first and last byte of each range of lead bytes. A page with one range gives it twice.
pub(crate) type LeadRanges = [(u8, u8); 2];

dispatch! {
    /// The characters in the text. A lead byte right before the terminator is not one.
    pub(crate) fn count_double_byte(text: &[u8], page: &LeadRanges) -> usize
        = count_on, else plain::count_double_byte(text, page);

    /// The first or last character that is `wanted`: a lead byte and its trail, or another byte
    /// and NUL.
    pub(crate) fn find_double_byte(text: &[u8], page: &LeadRanges, wanted: [u8; 2], which: Which)
        -> Option<usize> = find_on up to 32 bytes, else plain::find_double_byte(text, page, wanted, which);

    /// How many bytes at the end of the slice are in a lead range.
    pub(crate) fn trailing_leads(bytes: &[u8], page: &LeadRanges) -> usize
        = trailing_leads_on, else plain::trailing_leads(bytes, page);
}

/// The occurrence that a search is for.
#[derive(Clone, Copy)]
pub(crate) enum Which {
    First,
    Last,
}

/// The lead bytes of a window, from the bytes that are `in_range`. `opening_trail` is 1 if the
/// window before it ended with a lead byte.
#[inline(always)]
fn leads(in_range: u64, opening_trail: u64) -> u64 {
    const ODD: u64 = 0xaaaa_aaaa_aaaa_aaaa;

    let runs = in_range & !opening_trail;
    // The borrow ripples through each run and leaves every other bit set, from its first on.
    ((runs << 1 | ODD).wrapping_sub(runs) ^ ODD) & runs
}

#[inline(always)]
fn in_lead_ranges<S: Simd>(simd: S, bytes: S::Vector, page: &LeadRanges) -> S::Flags {
    let [low, high] = *page;
    simd.either(simd.within(bytes, low.0, low.1), simd.within(bytes, high.0, high.1))
}

#[inline(always)]
fn count_on<S: Simd>(simd: S, text: &[u8], page: &LeadRanges) -> usize {
    in_two_passes::<WIDEST, _, _>(
        simd,
        #[inline(always)]
        move |pass| {
            let mut at = 0;
            let mut pairs = 0;
            let mut opening_trail = 0;
            loop {
                let Window { len, next, is_last, flags: [in_range] } = Window::read(
                    simd,
                    pass,
                    text,
                    at,
                    #[inline(always)]
                    |bytes| (simd.nuls::<u8>(bytes), [in_lead_ranges(simd, bytes, page)]),
                )?;
                let leads = leads(in_range, opening_trail);
                pairs += leads.count_ones() as usize;
                if is_last {
                    return Some(at + len - pairs);
                }
                opening_trail = leads >> (next - at - 1);
                at = next;
            }
        },
    )
}

#[inline(always)]
fn find_on<S: Simd>(
    simd: S,
    text: &[u8],
    page: &LeadRanges,
    [first, trail]: [u8; 2],
    which: Which,
) -> Option<usize> {
    in_two_passes::<WIDEST, _, _>(
        simd,
        #[inline(always)]
        move |pass| {
            let mut at = 0;
            let mut found = None;
            // Whether the window before ended with a lead byte, and with the wanted one.
            let mut opening_trail = 0;
            let mut wanted_trail = 0;
            loop {
                let Window { next, is_last, flags: [in_range, firsts, trails], .. } = Window::read(
                    simd,
                    pass,
                    text,
                    at,
                    #[inline(always)]
                    |bytes| {
                        let in_range = in_lead_ranges(simd, bytes, page);
                        (
                            simd.nuls::<u8>(bytes),
                            [in_range, simd.holds(bytes, first), simd.holds(bytes, trail)],
                        )
                    },
                )?;
                let leads = leads(in_range, opening_trail);
                let starts = firsts & !(leads << 1 | opening_trail);
                // A character is found by its last byte.
                let ends = if trail == 0 { starts } else { (starts << 1 | wanted_trail) & trails };
                let start_of = |end: usize| Some(at + end - usize::from(trail != 0));
                match (ends, which) {
                    (0, _) => {}
                    (_, Which::First) => return Some(start_of(first_bit(ends))),
                    (_, Which::Last) => found = start_of(last_bit(ends)),
                }
                if is_last {
                    return Some(found);
                }
                opening_trail = leads >> (next - at - 1);
                wanted_trail = starts >> (next - at - 1);
                at = next;
            }
        },
    )
}

#[inline(always)]
fn trailing_leads_on<S: Simd>(simd: S, bytes: &[u8], page: &LeadRanges) -> usize {
    let [low, high] = *page;
    // Most pages have one range. Told so, the compiler tests it only once.
    let mut rest = if low == high {
        before_long_run(simd, bytes, &[low, low])
    } else {
        before_long_run(simd, bytes, page)
    };
    while !rest.is_empty() {
        let (before, block) = rest.split_at(rest.len().saturating_sub(S::BYTES));
        let leads = simd.bits::<u8>(in_lead_ranges(simd, simd.load(block), page));
        let run = (leads << (64 - block.len())).leading_ones() as usize;
        if run < block.len() {
            return bytes.len() - rest.len() + run;
        }
        rest = before;
    }
    bytes.len()
}

/// Takes four vectors at a time off the end of `bytes`, for as long as all are in a lead range.
#[inline(always)]
fn before_long_run<'a, S: Simd>(simd: S, mut bytes: &'a [u8], page: &LeadRanges) -> &'a [u8] {
    while let Some(start) = bytes.len().checked_sub(4 * S::BYTES) {
        let (before, step) = bytes.split_at(start);
        // SAFETY: the step holds four vectors. `load` would add its code for short slices to each.
        let [first, second, third, fourth] = unsafe {
            let start = step.as_ptr();
            [
                in_lead_ranges(simd, simd.read(start), page),
                in_lead_ranges(simd, simd.read(start.add(S::BYTES)), page),
                in_lead_ranges(simd, simd.read(start.add(2 * S::BYTES)), page),
                in_lead_ranges(simd, simd.read(start.add(3 * S::BYTES)), page),
            ]
        };
        let all = simd.both(simd.both(first, second), simd.both(third, fourth));
        if simd.bits::<u8>(all) != u64::MAX >> (64 - S::BYTES) {
            break;
        }
        bytes = before;
    }
    bytes
}
