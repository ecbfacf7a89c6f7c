//! Text files and the standard streams.
//!
//! [`reading`] turns bytes into the caller's units and [`writing`] does the reverse. A [`FILE`] has
//! both, and the C routines stand on those three.

mod control;
mod encoding;
mod error;
mod file;
mod file_or_std;
mod get;
mod guess;
mod late_mark;
mod leftover;
mod mode;
mod open;
mod plain_pages;
mod print;
mod put;
mod reading;
mod scan;
mod writing;

pub use control::*;
pub(crate) use encoding::narrow_page;
pub use error::ReadError;
pub use file::FILE;
pub use file_or_std::FileOrStd;
pub use get::*;
pub use open::*;
pub use print::*;
pub use put::*;
pub use reading::InputStream;
pub(crate) use reading::LineEnd;
pub use scan::*;
pub(crate) use writing::exit;
