//! What the wrappers share. Nothing here is public API.

#[macro_use]
mod owners;
mod cutting;
#[cfg(feature = "alloc")]
mod little_endian;
mod refusal;
mod scratch;
#[cfg(feature = "alloc")]
mod system_page;
mod text;

pub use cutting::{read_cut, read_in_room};
#[cfg(feature = "alloc")]
pub use little_endian::{each_word, words};
pub use owners::{Lent, Owner, Returned};
pub use refusal::{keeping_last_error, made_or_error, refuse, refused};
pub use scratch::{Scratch, free_local};
#[cfg(feature = "alloc")]
pub use system_page::SystemUnit;
#[cfg(feature = "alloc")]
pub use text::same_in_any_case;
pub use text::{
    at_most, copy_whole, has_empty_member, index_in, is_one_of, nonempty, optional_units, units,
};
