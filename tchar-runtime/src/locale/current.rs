//! Which locale is in force.

use super::Locale;
use crate::codepage::{CodePage, DECLARED, Declared};

#[cfg(feature = "std")]
std::thread_local!(static SCOPED: core::cell::Cell<Option<Locale>> = const { core::cell::Cell::new(None) });

impl Locale {
    /// The locale in force on this thread.
    #[inline]
    pub fn current() -> Self {
        #[cfg(feature = "std")]
        if let Some(locale) = SCOPED.get() {
            return locale;
        }
        Self { page: if let Declared::Page(page) = DECLARED { page } else { CodePage::UTF8 } }
    }

    /// Runs `body` with this locale in force on this thread.
    #[cfg(feature = "std")]
    pub fn scope<T>(self, body: impl FnOnce() -> T) -> T {
        struct Restore(Option<Locale>);
        impl Drop for Restore {
            fn drop(&mut self) {
                SCOPED.set(self.0);
            }
        }
        let _restore = Restore(SCOPED.replace(Some(self)));
        body()
    }
}
