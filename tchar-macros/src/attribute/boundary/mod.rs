//! Functions that C calls or that call C, with text in its safe types.
//!
//! `tchar_signature` says what a signature means. These files print code from that model, and the
//! code calls the runtime's `expansion/boundary/`, whose path they all call `boundary`.

mod allowed;
pub mod checks;
pub mod counts;
mod export;
mod glue;
mod hidden;
mod import;
mod marks;
pub mod pieces;
mod preparation;
mod structs;
mod stub;

pub use allowed::warning_at;
pub use export::Export;
pub use import::{is_wrapped, wrapper};
pub use marks::{refuse_marks, without_marks};
pub use structs::mark_struct;
pub use stub::stub;
