//! C's two sizes of truth value, for where a `bool` would not say which is meant.

use core::fmt;

macro_rules! booleans {
    ($($(#[$doc:meta])* pub struct $name:ident($integer:ty);)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Default)]
        #[repr(transparent)]
        pub struct $name($integer);

        impl $name {
            /// 0.
            pub const FALSE: Self = Self(0);
            /// 1.
            pub const TRUE: Self = Self(1);

            /// Whether it is other than 0.
            #[inline]
            #[must_use]
            pub const fn as_bool(self) -> bool {
                self.0 != 0
            }
        }

        impl From<bool> for $name {
            #[inline]
            fn from(value: bool) -> Self {
                Self(value.into())
            }
        }

        /// All true values are equal.
        impl PartialEq for $name {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.as_bool() == other.as_bool()
            }
        }

        impl Eq for $name {}

        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.as_bool().fmt(f)
            }
        }
    )+};
}

booleans! {
    /// Windows' `BOOL`, which has four bytes. Every value but 0 is true.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// // C sees `void WINAPI IsBlankA(LPCSTR text, BOOL *answer)`, and `IsBlankW`.
    /// #[tchar(both, export)]
    /// fn IsBlank(text: &TStr, answer: &mut WinBool) {
    ///     *answer = text.is_empty().into();
    /// }
    ///
    /// let mut answer = WinBool::FALSE;
    /// IsBlank(text!(""), &mut answer);
    /// assert!(answer.as_bool());
    /// ```
    pub struct WinBool(i32);

    /// C's and C++'s own `bool`, or Windows' `BOOLEAN`, which have one byte. Every value but 0 is true.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!((size_of::<CBool>(), CBool::from(true)), (1, CBool::TRUE));
    /// ```
    pub struct CBool(u8);
}
