//! The modes, and what each mode's module holds.

/// One of the three ways to build generic text. `MODE` is the one in force.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mode {
    /// Single-byte text: neither `_MBCS` nor `_UNICODE` in C.
    Sbcs,
    /// Multibyte text: C's `_MBCS`.
    Mbcs,
    /// UTF-16 text: C's `_UNICODE`.
    Unicode,
}

/// Fills a mode's module. `$d` is a dollar sign for the inner macros. Those are exported at the
/// crate's root, so each mode brings names of its own for them.
macro_rules! generic_api {
    ($d:tt $mode:ident $variant:ident $text:ident $text_buf:ident $include_text:ident $match_mode:ident $va_call:ident) => {
        tchar_macros::generic_names!([] $mode);

        #[doc = include_str!("docs/tstr.md")]
        pub type TStr = crate::runtime::UnitStr<TCHAR>;

        #[cfg(feature = "alloc")]
        #[doc = include_str!("docs/tstring.md")]
        #[doc(alias("CString", "CAtlString", "tstring"))]
        pub type TString = crate::runtime::UnitString<TCHAR>;

        #[doc(no_inline)]
        pub use crate::Mode;

        /// The mode of the names beside it. With [`match_mode!`] it stands in for `#ifdef _UNICODE`.
        pub const MODE: Mode = Mode::$variant;

        #[doc = include_str!("docs/tchar.md")]
        #[doc(alias("_tmain", "_tWinMain"))]
        #[doc(inline)]
        pub use tchar_macros::$mode as tchar;

        #[doc(hidden)]
        #[macro_export]
        macro_rules! $text {
            ($d($d input:tt)*) => { $crate::__private::text!([$crate] $mode $d($d input)*) };
        }
        #[doc = include_str!("docs/text.md")]
        #[doc(inline)]
        pub use $text as text;
        /// C's name for [`text!`].
        #[doc(inline)]
        pub use {$text as _T, $text as _TEXT, $text as TEXT, $text as __T, $text as __TEXT};

        #[doc(hidden)]
        #[macro_export]
        macro_rules! $text_buf {
            ($d($d input:tt)*) => { $crate::__private::text_buf!([$crate] $mode $d($d input)*) };
        }
        #[doc = include_str!("docs/text_buf.md")]
        #[doc(inline)]
        pub use $text_buf as text_buf;

        #[doc(hidden)]
        #[macro_export]
        macro_rules! $include_text {
            ($d($d input:tt)*) => { $crate::__private::include_text!([$crate] $mode $d($d input)*) };
        }
        #[doc = include_str!("docs/include_text.md")]
        #[doc(inline)]
        pub use $include_text as include_text;

        #[doc(hidden)]
        #[macro_export]
        macro_rules! $match_mode {
            ($d($d input:tt)*) => { $crate::__private::match_mode! { [$crate] $mode $d($d input)* } };
        }
        #[doc = include_str!("docs/match_mode.md")]
        #[doc(inline)]
        pub use $match_mode as match_mode;

        #[doc(hidden)]
        #[macro_export]
        macro_rules! $va_call {
            ($d($d input:tt)*) => { $crate::__private::va_call!([$crate] $mode $d($d input)*) };
        }
        #[doc = include_str!("docs/va_call.md")]
        #[doc(inline)]
        pub use $va_call as va_call;
    };
}
