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

/// Declares the macro `$name` of a mode's module, which tells the procedural macro of that name its
/// mode. `$d` is a dollar sign.
///
/// A macro can be exported only at the crate's root, so each mode has a name `$exported` for it.
/// That name is hidden from rustdoc alone: editors offer no hidden macro, under any of its names.
macro_rules! mode_macro {
    ($d:tt $mode:ident $exported:ident as $name:ident, $doc:literal $($alias:literal)*) => {
        #[cfg_attr(doc, doc(hidden))]
        #[doc = include_str!($doc)]
        #[macro_export]
        macro_rules! $exported {
            ($d($d input:tt)*) => { $crate::__private::$name! { [$crate] $mode $d($d input)* } };
        }
        $(#[doc(alias = $alias)])*
        #[doc(inline)]
        pub use $exported as $name;
    };
}

/// Fills a mode's module. It is given the names that it declares, so that an editor finds one
/// definition for each: three items, then the five that [`mode_macro!`] exports.
macro_rules! generic_api {
    (
        $d:tt $mode:ident $variant:ident $TStr:ident $TString:ident $MODE:ident
        $text:ident $text_buf:ident $include_text:ident $match_mode:ident $va_call:ident
    ) => {
        tchar_macros::generic_names!([] $mode);

        #[doc = include_str!("docs/tstr.md")]
        #[doc(alias("c_str", "basic_string_view", "tstring_view", "TStrA", "TStrW"))]
        pub type $TStr = crate::runtime::UnitStr<TCHAR>;

        #[cfg(feature = "alloc")]
        #[doc = include_str!("docs/tstring.md")]
        #[doc(alias("CString", "CAtlString", "CStringArray", "AfxExtractSubString"))]
        #[doc(alias("TStringA", "TStringW"))]
        #[doc(alias("tstring", "wstring", "basic_string", "substr", "npos"))]
        #[doc(alias("stringstream", "ostringstream", "wstringstream", "tstringstream"))]
        #[doc(alias = "tostringstream")]
        pub type $TString = crate::runtime::UnitString<TCHAR>;

        #[doc(no_inline)]
        pub use crate::{L, Mode};

        /// The mode of the names beside it. With [`match_mode!`] it stands in for `#ifdef _UNICODE`.
        pub const $MODE: Mode = Mode::$variant;

        #[doc = include_str!("docs/tchar.md")]
        #[doc(alias("_tmain", "_tWinMain", "wmain", "wWinMain", "WinMain"))]
        #[doc(inline)]
        pub use tchar_macros::$mode as tchar;

        mode_macro!($d $mode $text as text, "docs/text.md");
        /// C's name for [`text!`].
        #[doc(inline)]
        pub use {$text as _T, $text as _TEXT, $text as TEXT, $text as __T, $text as __TEXT};

        mode_macro!($d $mode $text_buf as text_buf, "docs/text_buf.md"
            "memcpy" "memmove" "memset" "memcmp" "memchr" "wmemcpy" "wmemmove" "wmemset" "wmemcmp"
            "wmemchr" "CopyMemory" "MoveMemory" "ZeroMemory");
        mode_macro!($d $mode $include_text as include_text, "docs/include_text.md");
        mode_macro!($d $mode $match_mode as match_mode, "docs/match_mode.md" "_UNICODE" "_MBCS");
        mode_macro!($d $mode $va_call as va_call, "docs/va_call.md" "va_start" "TRACE" "ATLTRACE");
    };
}
