//! What safe imports and exports expand to.
//!
//! An import turns borrows into C's `pointers`. An export turns C's pointers into borrows, each by
//! way of a `place` or a `text_place`. Both convert a `size`, and tell of a failure by a `status`. A type
//! that crosses as it is gets the compiler's `checks`, and the little care that its `values` need.

pub mod checks;
mod place;
mod pointers;
mod size;
mod spare;
mod status;
mod text_place;
pub mod values;

pub use place::{Place, as_array, require_disjoint};
pub use pointers::*;
pub use size::{Integer, Measure, input_size, output_size, require_whole};
pub use spare::Spare;
pub use status::{Fault, Status, without_unwinding};
