//! The part of a source that a count selects.
//!
//! In multibyte text a count can end inside a character, and the text itself can end with a lead byte
//! that has no trail. Every counted routine copies only the whole characters, but each has its own
//! way with the rest, so an [`Excerpt`] tells what was left. In page 932 `a表` has three bytes:
//!
//! | Count | `text` | `broken` | `unused` |
//! |---|---|---|---|
//! | 2 units | `a` | true | 0 |
//! | 5 units | `a表` | false | 2 |
//! | 5 characters | `a表` | false | 3 |

use crate::crt::string::Count;
use crate::crt::string::lead_bytes::without_lone_lead;
use crate::encoding::{Charset, LONGEST_CHARACTER, Unit};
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
        // `seen` is enough of the text to judge the last character, `end` is where in it the count
        // ends, and `used` is how much of the count that took.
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
