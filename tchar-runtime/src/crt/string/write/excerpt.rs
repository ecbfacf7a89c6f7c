//! The part of a source that a count selects.

use crate::crt::string::{Count, ends_with_lone_lead};
use crate::encoding::{Charset, LONGEST_CHARACTER, Layout, Unit};
use crate::text::Source;

/// The start of a source, up to a count.
pub(super) struct Excerpt<'a, U> {
    /// The whole characters.
    pub(super) text: &'a [U],
    /// Whether part of a character follows them: the count cuts it, or it lacks its trail byte.
    pub(super) broken: bool,
    /// How much of the count is left over because the source ended.
    pub(super) unused: usize,
}

impl<'a, U: Unit> Excerpt<'a, U> {
    #[inline]
    pub(super) fn of<C: Charset<Unit = U>>(chars: C, source: Source<'a, U>, count: Count) -> Self {
        if !chars.is_multibyte() {
            let text = source.limit(count.number()).text();
            return Self { text, broken: false, unused: count.number() - text.len() };
        }
        let (seen, end, used) = match count {
            Count::Units(count) => {
                let seen = source.limit(count.saturating_add(LONGEST_CHARACTER)).text();
                let end = count.min(seen.len());
                (seen, end, end)
            }
            Count::Characters(count) => {
                let seen = source.limit(count.saturating_mul(LONGEST_CHARACTER)).text();
                let mut end = 0;
                let mut used = 0;
                while used < count && end < seen.len() {
                    end += chars.char_len(&seen[end..]);
                    used += 1;
                }
                (seen, end, used)
            }
        };
        let text = if end < seen.len() {
            &seen[..chars.char_start(seen, end)]
        } else {
            without_lone_lead(chars, seen)
        };
        Self { text, broken: text.len() < end, unused: count.number() - used }
    }
}

/// `text`, which holds no NUL, without a last byte that starts a double-byte character.
#[inline]
pub(super) fn without_lone_lead<C: Charset>(chars: C, text: &[C::Unit]) -> &[C::Unit] {
    &text[..text.len() - usize::from(ends_with_lone_lead(chars, text))]
}

#[inline]
pub(super) fn is_double_byte<C: Charset>(chars: C) -> bool {
    matches!(chars.layout(), Layout::DoubleByte(_))
}
