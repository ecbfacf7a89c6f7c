//! What the wrappers share. Nothing here is public API.

#[macro_use]
mod owners;
mod cutting;
mod refusal;
mod scratch;
#[cfg(feature = "alloc")]
mod system_page;
mod text;

pub use cutting::{read_cut, read_in_room};
pub use owners::{Lent, Owner, Returned};
pub use refusal::{keeping_last_error, made_or_error, refuse, refused};
pub use scratch::Scratch;
#[cfg(feature = "alloc")]
pub use system_page::SystemUnit;
pub use text::{
    at_most, copy_whole, has_empty_member, index_in, is_one_of, nonempty, optional_units, units,
};
