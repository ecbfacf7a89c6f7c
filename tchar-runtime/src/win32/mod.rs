//! The string helpers of kernel32, user32 and shlwapi, and linguistic order.

mod byte_size;
mod case;
mod caseless;
mod collation;
mod copy;
mod find;
mod integer;
mod letters;
mod path;
mod print;
mod step;
mod string_type;
mod trim;

pub use self::{
    byte_size::*, case::*, caseless::*, collation::*, copy::*, find::*, integer::*, path::*,
    print::*, step::*, string_type::*, trim::*,
};
pub use crate::properties::flags::*;
