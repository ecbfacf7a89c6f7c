//! An import's text that may be null.

use crate::encoding::Unit;
use crate::text::{Text, UnitStr};

/// What an import takes for an `LPCTSTR` that may be null: a reference to any [`Text`], or an
/// `Option<&TStr>`. Only that one `Option` is taken, so a bare `None` needs no type.
///
/// ```
/// use tchar::*;
///
/// # mod c {
/// #     #[unsafe(no_mangle)]
/// #     extern "system" fn IsGiven(text: *const u8) -> i32 { (!text.is_null()).into() }
/// # }
/// #[tchar(one_form)]
/// unsafe extern "system" {
///     safe fn IsGiven(title: impl OptionalText<TCHAR>) -> bool;
/// }
///
/// let buffer = text_buf!("Notes", MAX_PATH);
/// assert!(IsGiven(text!("Notes")) && IsGiven(&buffer) && !IsGiven(None));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither text made of `{U}` nor `None`",
    label = "pass `text!(\"...\")`, a reference to a `TString` or a buffer, or an `Option<&TStr>`",
    note = "a function that ends in `W` or `A` has one width; for `TCHAR` text, drop the `W` or the `A`"
)]
pub trait OptionalText<U: Unit>: Sealed<U> {}

pub trait Sealed<U> {
    /// As [`Text::__units_with_nul`].
    fn __optional_units(&self) -> Option<&[U]>;
}

/// Each row is `[generics] type, |text| its units;`.
macro_rules! optional_texts {
    ($([$($generics:tt)*] $type:ty, |$text:ident| $units:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<U: Unit, $($generics)*> OptionalText<U> for $type {}

        impl<U: Unit, $($generics)*> Sealed<U> for $type {
            #[inline]
            fn __optional_units(&self) -> Option<&[U]> {
                let $text = self;
                $units
            }
        }
    )+};
}

optional_texts! {
    [T: Text<U> + ?Sized] &T, |text| Some(text.__units_with_nul());
    [T: Text<U> + ?Sized] &mut T, |text| Some(text.__units_with_nul());
    [] Option<&UnitStr<U>>, |text| text.map(UnitStr::as_slice_with_nul);
}
