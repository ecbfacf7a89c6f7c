#![doc = include_str!("docs/front.md")]
#![no_std]
#![forbid(unsafe_code)]

mod expansions;
#[macro_use]
mod mode;

pub use mode::Mode;

#[doc = include_str!("docs/wide_text.md")]
#[doc(alias("wchar_t", "OLESTR"))]
#[macro_export]
macro_rules! L {
    ($($input:tt)*) => { $crate::__private::text!([$crate] unicode $($input)*) };
}

/// The concrete routines and types: `strlen`, `_mbslen`, `wcslen`, `lstrlenA`, `lstrlenW` and the
/// rest, all three families in every build.
pub mod runtime {
    #[doc(inline)]
    pub use tchar_runtime::*;

    tchar_macros::variadic_macros!(printf_and_scanf);
}

/// The generic names for single-byte text: `TCHAR` is `u8`, and every byte is a character.
pub mod sbcs {
    generic_api!(
        $ sbcs Sbcs TStr TString MODE
        __sbcs_text __sbcs_text_buf __sbcs_include_text __sbcs_match_mode __sbcs_va_call
    );
}

/// The generic names for multibyte text: `TCHAR` is `u8`, and the active code page groups bytes
/// into characters.
pub mod mbcs {
    generic_api!(
        $ mbcs Mbcs TStr TString MODE
        __mbcs_text __mbcs_text_buf __mbcs_include_text __mbcs_match_mode __mbcs_va_call
    );
}

/// The generic names for UTF-16 text: `TCHAR` is `u16` on every platform.
pub mod unicode {
    generic_api!(
        $ unicode Unicode TStr TString MODE
        __unicode_text __unicode_text_buf __unicode_include_text __unicode_match_mode __unicode_va_call
    );
}

#[cfg(all(feature = "mbcs", not(feature = "unicode")))]
#[doc(no_inline)]
pub use mbcs::*;
#[cfg(not(any(feature = "mbcs", feature = "unicode")))]
#[doc(no_inline)]
pub use sbcs::*;
#[cfg(feature = "unicode")]
#[doc(no_inline)]
pub use unicode::*;

/// The reference by topic. These modules are only pages: they hold nothing, and no build has them.
///
/// In their tables a generic name leads to its page in [`unicode`]. The one in [`sbcs`] or [`mbcs`]
/// has `u8` for `u16`.
#[cfg(any(doc, doctest))]
#[path = "generated/topics.rs"]
#[rustfmt::skip]
pub mod topics;

/// What expansions name. Not public API.
#[doc(hidden)]
pub mod __private {
    pub use tchar_macros::{
        c_call, c_macro_call, include_text, match_mode, sum, text, text_buf, va_call, variadic,
    };
    pub use tchar_runtime::__private::*;

    pub use crate::{
        __for_directive as for_directive, __kept as kept, __on_windows as on_windows,
        __size_first as size_first,
    };

    /// For each mode, the names that differ in the others.
    #[allow(non_snake_case, reason = "a module stands in for a name that is left out")]
    pub mod names {
        pub mod sbcs {
            tchar_macros::names_of_mode!([] sbcs);
        }
        pub mod mbcs {
            tchar_macros::names_of_mode!([] mbcs);
        }
        pub mod unicode {
            tchar_macros::names_of_mode!([] unicode);
        }
    }
}

/// Makes the manual's Rust blocks part of the tests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/compatibility.md")]
    mod compatibility {}
    #[doc = include_str!("../docs/files.md")]
    mod files {}
    #[doc = include_str!("../docs/modes.md")]
    mod modes {}
    #[doc = include_str!("../docs/plugins.md")]
    mod plugins {}
    #[doc = include_str!("../docs/porting.md")]
    mod porting {}
    #[doc = include_str!("../docs/upgrading.md")]
    mod upgrading {}
    #[doc = include_str!("../docs/windows.md")]
    mod windows {}
}
