//! `<string.h>` and `<mbstring.h>`.

mod collate;
mod count;
mod lead_bytes;
mod messages;
mod read;
mod write;

pub use self::collate::*;
use self::count::Count;
pub use self::messages::*;
pub use self::read::*;
pub use self::write::*;
