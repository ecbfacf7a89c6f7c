//! What can be told without a collator: whether two texts are the same.

use core::fmt;

use super::Cases;
use crate::encoding::letters::equal_ignoring_case;
use crate::encoding::{Charset, CodePage, Unit};

pub(crate) const HAS_COLLATOR: bool = false;

const MISSING: &str = "linguistic order needs the `collation` feature of tchar";

/// The result of `lstrcmp` and its kin: an `i32` with the `collation` feature, and on Windows with
/// `alloc`.
///
/// This build has neither, so the result can only stand before `== 0` or `!= 0`. Any other
/// use is a compile error that names the feature.
///
/// ```compile_fail,E0369
/// use tchar::*;
///
/// let in_order = lstrcmp(text!("a"), text!("B")) < 0;
/// ```
pub type Collated = OrderNeedsTheCollationFeature;

/// Whether two texts are equal. Its name is what the compiler says to one who asks for more.
#[derive(Clone, Copy)]
pub struct OrderNeedsTheCollationFeature {
    equal: bool,
}

// The mirror image, on `i32`, would break type inference in every crate that uses this one.
impl PartialEq<i32> for Collated {
    #[track_caller]
    fn eq(&self, sign: &i32) -> bool {
        assert!(*sign == 0, "{MISSING}");
        self.equal
    }
}

impl fmt::Debug for Collated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.equal { f.write_str("0") } else { write!(f, "not 0 ({MISSING})") }
    }
}

pub(crate) fn by_words<C: Charset>(
    chars: C,
    left: &[C::Unit],
    right: &[C::Unit],
    cases: Cases,
) -> Collated {
    let equal = left == right || (cases == Cases::Equal && equal_ignoring_case(chars, left, right));
    Collated { equal }
}

pub(crate) fn by_numbers(left: &[u16], right: &[u16]) -> Collated {
    by_words(crate::encoding::Wide, left, right, Cases::Equal)
}

#[track_caller]
pub(crate) fn by_symbols<U: Unit>(tag: &str, _: CodePage, _: &[U], _: &[U], _: Cases) -> i32 {
    panic!("cannot collate for {tag}: {MISSING}")
}
