//! Character classes and the case of one character.

use crate::locale::Locale;
use crate::unit::Unit;

/// `isspace` for a byte and `iswspace` for a wide unit.
#[inline]
pub(crate) fn is_space<U: Unit>(unit: U, _locale: Locale) -> bool {
    matches!(unit.into(), 9..=13 | 32)
}
