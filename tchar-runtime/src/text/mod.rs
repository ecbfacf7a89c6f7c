//! The string types, and what counts as text and as a character.

mod as_tstr;
mod borrowed;
#[cfg(feature = "alloc")]
mod boxed;
mod buffer;
mod c_strings;
mod c_types;
mod character;
mod chars;
mod compare;
mod display;
#[cfg(feature = "alloc")]
mod landmark;
mod list;
pub(crate) mod literal;
#[cfg(feature = "std")]
mod os_strings;
#[cfg(feature = "alloc")]
mod owned;
#[cfg(feature = "alloc")]
mod owned_list;
#[cfg(feature = "alloc")]
mod recode;
#[cfg(feature = "serde")]
mod serde;
mod source;

pub use as_tstr::AsTStr;
pub use borrowed::{TStrA, TStrW, UnitStr};
pub use buffer::{_countof, ARRAYSIZE, MAX_PATH, buffer_from_ptr};
pub use c_types::*;
pub use character::Character;
pub use chars::Chars;
#[cfg(feature = "alloc")]
pub(crate) use landmark::Landmark;
pub use list::{MultiStr, StringList};
#[cfg(feature = "std")]
pub(crate) use os_strings::to_os_string;
#[cfg(feature = "alloc")]
pub use owned::{TStringA, TStringW, UnitString};
#[cfg(feature = "alloc")]
pub use owned_list::MultiString;
pub(crate) use source::Source;
pub use source::Text;
