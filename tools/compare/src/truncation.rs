//! What a buffer that C has truncated holds once the cut is moved to a character boundary.

use tchar::runtime::Unit;

use crate::inputs::content;
use crate::oracle::Oracle;

/// C filled `buffer` from `start` on with the start of `text` and a terminator. Clears the first half
/// of a valid character that it cut, going by the C runtime's own lead and trail bytes.
pub fn clear_half_character<U: Unit>(c: &Oracle, buffer: &mut [U], start: usize, text: &[U]) {
    let code = |index: usize| -> u32 { content(text).get(index).map_or(0, |&unit| unit.into()) };
    let kept = buffer.len() - 1 - start;
    let Some(last) = kept.checked_sub(1) else { return };
    let is_cut = if size_of::<U>() == 2 {
        matches!((code(last), code(kept)), (0xd800..=0xdbff, 0xdc00..=0xdfff))
    } else {
        let mut next = 0;
        while next < kept {
            next += 1 + usize::from(c.call_named("_ismbblead", (code(next),)).is_true());
        }
        next > kept && c.call_named("_ismbbtrail", (code(kept),)).is_true()
    };
    if is_cut {
        buffer[start + last] = U::default();
    }
}
