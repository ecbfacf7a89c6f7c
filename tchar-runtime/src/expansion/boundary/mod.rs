//! What safe imports and exports expand to.
//!
//! An import turns borrows into C's `pointers`. An export turns C's pointers into borrows, each by
//! way of a `place`. Both convert a `size`, and tell of a failure by a `status`.

mod place;
mod pointers;
mod size;
mod spare;
mod status;

pub use place::{Place, as_array, require_disjoint};
pub use pointers::*;
pub use size::{Integer, Measure};
pub use spare::Spare;
pub use status::{Fault, Status, without_unwinding};
