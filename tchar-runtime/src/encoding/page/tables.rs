//! Whether this build has a page's tables. On Windows the [system](super::system) converts any other.
//!
//! A Windows build that asks for no tables still has those of a few small pages that the system cannot
//! convert. None of them is in use unless the program has named it. So until then the answer is no
//! for every page, and the optimiser drops those tables, with the code that reads tables, from a
//! program that never names a page.

use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use tchar_core::pages::inexact::Inexact;
use tchar_core::pages::{self, Exact, LINKS_ONLY_SPARES};

use super::CodePage;

static IS_SPARE_NAMED: AtomicBool = AtomicBool::new(false);

#[inline]
fn may_have_tables() -> bool {
    !LINKS_ONLY_SPARES || IS_SPARE_NAMED.load(Relaxed)
}

impl CodePage {
    /// The built-in page that a program names by its number. Its tables may have been left out.
    #[inline]
    pub(crate) fn named(number: u32) -> Option<Self> {
        if LINKS_ONLY_SPARES && number != Self::UTF8.number() && pages::is_linked(number) {
            IS_SPARE_NAMED.store(true, Relaxed);
        }
        Self::built_in(number)
    }

    #[inline]
    pub(super) fn exact_tables(self) -> Option<&'static Exact> {
        if may_have_tables() { Exact::linked(self.number()) } else { None }
    }

    #[inline]
    pub(super) fn inexact_tables(self) -> Option<Inexact> {
        if may_have_tables() { Inexact::linked(self.number()) } else { None }
    }
}
