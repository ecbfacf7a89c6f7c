//! Gives one generic algorithm its concrete C names.
//!
//! C has most routines three times: for single bytes, for multibyte text and for wide text. Here the
//! doc, the signature and the body are written once, with the names side by side:
//!
//! ```text
//! entry_points! {
//!     /// The units in the first character.
//!     pub fn _strclen | _mbclen | _wcsclen (text: &[Unit]) -> usize {
//!         Chars::active().char_len(text)
//!     }
//! }
//! ```
//!
//! The macro makes three private modules, `sbcs`, `mbcs` and `wide`, and re-exports what they hold.
//! Each gets a copy of the function under its own name, and its own meaning for two words: `Unit` is
//! `u8` or `u16`, and `Chars` is the [`Charset`](crate::encoding::Charset) `Sbcs`, `Mbcs` or `Wide`.
//!
//! With only two names there is no single-byte copy. The narrow routine then knows multibyte
//! characters, as Windows' `A` routines do.
//!
//! # `precompiled`
//!
//! A routine is generic over the types of its texts, so it is compiled in the caller's crate. A debug
//! build does not optimise it there, even if it optimises its dependencies. So the commonest routines
//! are marked `precompiled pub fn`, which moves the body into a function that is not generic, and is
//! compiled in this crate. Such a body gets each text as a `Source` and each character as a
//! `CharValue`. Each mark adds to the time of a clean build.

/// Declares a file's concrete routines. A body is a few lines at most: it is compiled for every name
/// and every type of text, so longer work goes into a function that is generic over the charset.
macro_rules! entry_points {
    // Packs each routine as `{[names] [mark] [attributes] [the rest]}`. `$mark` never matches: a
    // repetition needs some variable in it to be repeated in the output.
    ($(
        $(#[$attribute:meta])*
        $(precompiled $($mark:lifetime)?)? pub fn $($name:ident)|+ $(<$($generic:tt $(: $bound:path)?),+>)? ($($parameter:tt)*)
            $(-> $output:ty)? $body:block
    )+) => {
        entry_points!(@families $({
            [$($name)+]
            [$(precompiled $($mark)?)?]
            [$(#[$attribute])*]
            [$(<$($generic $(: $bound)?),+>)? ($($parameter)*) $(-> $output)? $body]
        })+);
    };

    // Makes a module for each family.
    (@families $($routine:tt)+) => {
        entry_points!(@family sbcs u8 Sbcs $($routine)+);
        entry_points!(@family mbcs u8 Mbcs $($routine)+);
        entry_points!(@family wide u16 Wide $($routine)+);
    };
    (@family $family:ident $unit:ident $charset:ident $($routine:tt)+) => {
        #[allow(unused_imports, reason = "a family may be empty")]
        pub use self::$family::*;
        #[allow(clippy::useless_conversion, clippy::unnecessary_cast, reason = "another width needs it")]
        mod $family {
            #[allow(unused_imports, reason = "a family may be empty")]
            use {super::*, crate::encoding::{$charset as Chars, Charset as _}, $unit as Unit};
            $(entry_points!(@pick $family $routine);)+
        }
    };

    // Picks the family's name out of three, or out of two.
    (@pick sbcs {[$name:ident $mbcs:ident $wide:ident] $($rest:tt)+}) => { entry_points!(@define $name $($rest)+); };
    (@pick mbcs {[$sbcs:ident $name:ident $wide:ident] $($rest:tt)+}) => { entry_points!(@define $name $($rest)+); };
    (@pick wide {[$sbcs:ident $mbcs:ident $name:ident] $($rest:tt)+}) => { entry_points!(@define $name $($rest)+); };
    (@pick sbcs {[$narrow:ident $wide:ident] $($rest:tt)+}) => {};
    (@pick mbcs {[$name:ident $wide:ident] $($rest:tt)+}) => { entry_points!(@define $name $($rest)+); };
    (@pick wide {[$narrow:ident $name:ident] $($rest:tt)+}) => { entry_points!(@define $name $($rest)+); };

    // Writes the function, without the mark or with it.
    (@define $name:ident [] [$($attribute:tt)*] [$($definition:tt)+]) => {
        $($attribute)*
        #[inline]
        pub fn $name $($definition)+
    };
    (
        @define $name:ident [precompiled] [$($attribute:tt)*]
        [($($parameter:tt)*) $(-> $output:ty)? $body:block]
    ) => {
        $($attribute)*
        #[inline]
        pub fn $name($($parameter)*) $(-> $output)? {
            precompiled!([$($parameter)*,] [] [$(-> $output)? $body])
        }
    };
}

/// Calls a routine's body as a function that is not generic. The input is `[parameters to do]
/// [parameters done] [result and body]`. Each of the first three rules moves one parameter over, as
/// `name: type = argument`; the last defines the function and calls it.
macro_rules! precompiled {
    ([$name:ident: &(impl Text<$unit:ty> + ?Sized), $($rest:tt)*] [$($seen:tt)*] $body:tt) => {
        precompiled!([$($rest)*] [$($seen)* $name: crate::text::Source<$unit> = $name.source(),] $body)
    };
    ([$name:ident: impl Character, $($rest:tt)*] [$($seen:tt)*] $body:tt) => {
        precompiled!([$($rest)*] [$($seen)* $name: crate::encoding::CharValue = $name.char_value(),] $body)
    };
    ([$name:ident: $type:ty, $($rest:tt)*] [$($seen:tt)*] $body:tt) => {
        precompiled!([$($rest)*] [$($seen)* $name: $type = $name,] $body)
    };
    ([$(,)?] [$($name:ident: $type:ty = $argument:expr,)*] [$($body:tt)+]) => {{
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[track_caller]
        fn body($($name: $type),*) $($body)+
        body($($argument),*)
    }};
}
