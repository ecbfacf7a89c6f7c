//! The string types, and what counts as text and as a character.

mod borrowed;
mod character;
#[cfg(feature = "alloc")]
mod owned;
mod source;

pub use borrowed::{TStrA, TStrW, UnitStr};
pub(crate) use character::CharValue;
pub use character::Character;
#[cfg(feature = "alloc")]
pub use owned::{TStringA, TStringW, UnitString};
pub(crate) use source::Source;
pub use source::Text;
