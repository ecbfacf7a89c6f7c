//! The error that says what to write where text is given to `std` as a path or an argument.
//!
//! Text cannot be borrowed as either, since it may have to be converted, and that can fail. As in
//! `pointers.rs`, each impl asks for a trait that no type has, whose message is the advice.

use core::marker::PhantomData;
use std::ffi::OsStr;
use std::path::Path;

use crate::text::{UnitStr, UnitString};

#[diagnostic::on_unimplemented(
    message = "`std` takes a `TStr` or a `TString` only after it is converted",
    label = "write `os_path(&text)?` for a path or a program, `text.to_os_string()?` for an argument, or `os_strings(&texts)?` for several"
)]
pub trait Converted {
    fn borrowed<'a, Wanted: ?Sized>() -> &'a Wanted;
}

// A bound on `U` would leave open whether `PathBuf: From<&TStr>`, and so clash with our `TryFrom`.
// With one on `Self`, rustc shows its own message.
macro_rules! advice {
    ($($text:ident as $wanted:ty),+) => {$(
        #[doc(hidden)]
        impl<U> AsRef<$wanted> for $text<U> where PhantomData<U>: Converted {
            fn as_ref(&self) -> &$wanted {
                PhantomData::<U>::borrowed()
            }
        }
    )+};
}

advice!(UnitStr as Path, UnitStr as OsStr, UnitString as Path, UnitString as OsStr);
