//! What has one form: the handles, and the functions that take no generic text.

mod bstr;
mod bytes;
mod certificate;
mod checked;
mod command_line;
mod drawing;
mod errors;
mod handle;
mod io;
mod key;
#[cfg(feature = "alloc")]
mod key_values;
mod menus;
mod messages;
mod module;
mod objects;
pub(crate) mod procedure;
mod process;
pub(crate) mod resource;
mod search;
mod security;
mod shell;
pub(crate) mod system_classes;
mod time;
#[cfg(feature = "alloc")]
mod version;
#[cfg(feature = "alloc")]
mod version_node;
mod waiting;
mod window_values;
mod windows;
mod words;

pub use self::bstr::*;
pub use self::bytes::*;
pub use self::certificate::*;
pub use self::checked::*;
pub use self::command_line::*;
pub use self::drawing::*;
pub use self::errors::*;
pub use self::handle::*;
pub use self::io::*;
pub use self::key::*;
pub use self::menus::*;
pub use self::messages::*;
pub use self::module::*;
pub use self::objects::*;
pub use self::procedure::{Received, WNDPROC};
pub use self::process::*;
pub use self::resource::*;
pub use self::search::*;
pub use self::security::*;
pub use self::shell::*;
pub use self::time::*;
#[cfg(feature = "alloc")]
pub use self::version::*;
pub use self::waiting::*;
pub use self::window_values::*;
pub use self::windows::*;
pub use self::words::*;
pub use crate::generated::constants::*;
pub use crate::generated::structs::*;
