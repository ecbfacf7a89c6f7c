//! Macros that expansions call, through `__private`. Not public API.

/// The first expression on Windows, and elsewhere the second. Unlike a block with `cfg`s in it, this keeps a
/// constant one `'static` behind a `&`.
#[cfg(windows)]
#[doc(hidden)]
#[macro_export]
macro_rules! __on_windows {
    ($windows:expr, $elsewhere:expr) => {
        $windows
    };
}
#[cfg(not(windows))]
#[doc(hidden)]
#[macro_export]
macro_rules! __on_windows {
    ($windows:expr, $elsewhere:expr) => {
        $elsewhere
    };
}

/// A call, with the sizes that it names evaluated before it.
#[doc(hidden)]
#[macro_export]
macro_rules! __size_first {
    ($($name:ident = $size:expr,)+ => $call:expr) => {
        match ($($size,)+) {
            ($($name,)+) => $call,
        }
    };
}

/// A value whose pointer is kept, with a warning if it is text that is about to be dropped.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __kept {
    ($value:expr) => {
        match $value {
            __tchar_value => {
                $crate::__private::temporaries::of(&__tchar_value).choose().pass(__tchar_value)
            }
        }
    };
}
#[cfg(not(feature = "alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __kept {
    ($value:expr) => {
        $value
    };
}

/// A borrowed argument of a constant format, with a warning if the directive does not take it.
#[doc(hidden)]
#[macro_export]
macro_rules! __for_directive {
    ($directive:ident, $value:expr) => {
        match $value {
            __tchar_value => {
                use $crate::__private::constant_format::{of, $directive};
                of::<$directive, _, _>(__tchar_value).choose().pass(__tchar_value)
            }
        }
    };
}
