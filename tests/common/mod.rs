//! What the test binaries share.

/// Compiles the items once for each mode, with that mode's names in scope.
macro_rules! in_every_mode {
    ($($item:item)*) => {
        #[allow(clippy::useless_conversion, clippy::unnecessary_cast, reason = "wide text needs it")]
        mod sbcs { use tchar::sbcs::*; $($item)* }
        #[allow(clippy::useless_conversion, clippy::unnecessary_cast, reason = "wide text needs it")]
        mod mbcs { use tchar::mbcs::*; $($item)* }
        mod unicode { use tchar::unicode::*; $($item)* }
    };
}

#[allow(dead_code, reason = "not every binary needs it")]
pub fn in_page<T>(page: u32, body: impl FnOnce() -> T) -> T {
    tchar::Locale::for_code_page(page).unwrap().scope(body)
}
