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
