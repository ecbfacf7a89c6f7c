//! The string types, and what counts as text and as a character.

mod as_tstr;
mod borrowed;
mod boundaries;
#[cfg(feature = "alloc")]
mod boxed;
mod buffer;
mod c_strings;
mod c_types;
mod character;
mod chars;
mod compare;
mod display;
mod list;
pub(crate) mod literal;
mod long_runs;
#[cfg(feature = "std")]
mod os_strings;
#[cfg(feature = "alloc")]
mod owned;
#[cfg(feature = "alloc")]
mod owned_list;
mod pointer;
#[cfg(feature = "alloc")]
mod recode;
#[cfg(feature = "serde")]
mod serde;
/// For `#[serde(with = "tchar::serde_buffer")]` on a `[TCHAR; N]`, which is then stored as Unicode text.
///
/// Without it the array is stored as numbers, which a build of another width or page misreads.
///
/// ```
/// use tchar::*;
///
/// let name = text_buf!("Arial", 32);
/// let json = serde_buffer::serialize(&name, serde_json::value::Serializer)?;
/// assert_eq!(json, "Arial");
/// let wide: [WCHAR; 8] = serde_buffer::deserialize(json)?;
/// assert_eq!(wide.as_tstr(), "Arial");
/// # Ok::<(), serde_json::Error>(())
/// ```
#[cfg(feature = "serde")]
pub mod serde_buffer;
mod source;

pub use as_tstr::AsTStr;
pub use borrowed::{TStrA, TStrW, UnitStr};
pub(crate) use boundaries::Boundaries;
pub use buffer::{_countof, ARRAYSIZE, MAX_PATH, buffer_from_ptr};
pub use c_types::*;
pub use character::Character;
pub use chars::Chars;
pub use list::{MultiStr, StringList};
#[cfg(feature = "std")]
pub use os_strings::os_strings;
#[cfg(feature = "std")]
pub(crate) use os_strings::to_os_string;
#[cfg(feature = "alloc")]
pub(crate) use owned::Lent;
#[cfg(feature = "alloc")]
pub use owned::{TStringA, TStringW, UnitString};
#[cfg(feature = "alloc")]
pub use owned_list::MultiString;
pub use pointer::{SharedUnit, TextPtr};
pub(crate) use source::Source;
pub use source::Text;
