//! Which locale is in force.

use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::Relaxed;

use super::Locale;
use super::handle::{Multibyte, Rules, TimeRules};
use crate::encoding::CodePage;

// The parts of the process's locale are set apart, as in C, so each is a word of its own.
/// 0 until it is first needed, if only the system knows it.
static MULTIBYTE: AtomicU32 = AtomicU32::new(match CodePage::KNOWN_AT_START {
    Some(page) => Multibyte::of(page).0,
    None => 0,
});
static RULES: AtomicU32 = AtomicU32::new(Rules::C.0);
static TIME: AtomicU32 = AtomicU32::new(TimeRules::C.0);

pub(crate) fn set_multibyte(multibyte: Multibyte) {
    MULTIBYTE.store(multibyte.0, Relaxed);
}

#[cfg(feature = "std")]
pub(crate) fn set_rules(rules: Rules, time: TimeRules) {
    let old_ctype = Locale::of_process().ctype_page();
    RULES.store(rules.0, Relaxed);
    TIME.store(time.0, Relaxed);
    if Locale::of_process().ctype_page() != old_ctype {
        MULTIBYTE.fetch_and(!Multibyte::OVERRULES_CTYPE, Relaxed);
    }
}

impl Locale {
    /// The locale in force on this thread: that of the innermost [`scope`](Self::scope), else the
    /// process's.
    ///
    /// The process starts with the "C" locale's rules, and with the page that the build
    /// declares, else `GetACP()` on Windows, else UTF-8. `_setmbcp` and `_tsetlocale` change it.
    #[inline]
    pub fn current() -> Self {
        #[cfg(feature = "std")]
        if let Some(locale) = scoped::current() {
            return locale;
        }
        Self::of_process()
    }

    #[inline]
    pub(crate) fn of_process() -> Self {
        let multibyte = match MULTIBYTE.load(Relaxed) {
            0 if const { CodePage::KNOWN_AT_START.is_none() } => first_multibyte(),
            word => Multibyte(word),
        };
        Self { multibyte, rules: Rules(RULES.load(Relaxed)), time: TimeRules(TIME.load(Relaxed)) }
    }
}

#[cold]
fn first_multibyte() -> Multibyte {
    let first = Multibyte::of(CodePage::at_start());
    // Another thread's `_setmbcp` may have come first.
    MULTIBYTE.compare_exchange(0, first.0, Relaxed, Relaxed).map_or_else(Multibyte, |_| first)
}

#[cfg(feature = "std")]
mod scoped {
    use core::cell::Cell;
    use core::sync::atomic::AtomicBool;
    use core::sync::atomic::Ordering::Relaxed;

    use super::Locale;

    std::thread_local!(static SCOPED: Cell<Option<Locale>> = const { Cell::new(None) });

    /// Spares a program without scopes the thread-local, which is a call on some platforms.
    static EVER_SCOPED: AtomicBool = AtomicBool::new(false);

    #[inline]
    pub(crate) fn current() -> Option<Locale> {
        if EVER_SCOPED.load(Relaxed) { SCOPED.get() } else { None }
    }

    struct Restore(Option<Locale>);

    impl Drop for Restore {
        fn drop(&mut self) {
            SCOPED.set(self.0);
        }
    }

    impl Locale {
        /// Runs `body` with this locale in force on this thread, and then puts back the one that
        /// was, also after a panic. Other threads, even those that `body` starts, keep their own.
        ///
        /// ```
        /// use tchar::*;
        ///
        /// let before = Locale::current();
        /// assert_eq!(Locale::for_code_page(949)?.scope(_getmbcp), 949);
        /// assert_eq!(Locale::current(), before);
        /// # Ok::<(), UnknownCodePage>(())
        /// ```
        pub fn scope<T>(self, body: impl FnOnce() -> T) -> T {
            // Every thread reads this flag all the time, so it is written only once.
            if !EVER_SCOPED.load(Relaxed) {
                EVER_SCOPED.store(true, Relaxed);
            }
            let _restore = Restore(SCOPED.replace(Some(self)));
            body()
        }
    }
}
