//! The A/W pairs, with a file for each family. This folder is compiled twice, as `ansi` and as `wide`.
//!
//! A function that needs a guard or an owner has its declaration in the file's `mod c`.

mod certificates;
mod classes;
mod controls;
mod creation;
mod dialogs;
mod drawing;
mod environment;
mod errors;
mod files;
mod locale;
mod menus;
mod messages;
mod modules;
mod objects;
mod paths;
mod process;
mod profile;
mod registry;
mod resources;
mod shell;
#[rustfmt::skip]
#[path = "../generated/text_structs.rs"]
mod text_structs;
mod version;
mod windows;

pub use self::certificates::*;
pub use self::classes::*;
pub use self::controls::*;
pub use self::creation::*;
pub use self::dialogs::*;
pub use self::drawing::*;
pub use self::environment::*;
pub use self::errors::*;
pub use self::files::*;
pub use self::locale::*;
pub use self::menus::*;
pub use self::messages::*;
pub use self::modules::*;
pub use self::objects::*;
pub use self::paths::*;
pub use self::process::*;
pub use self::profile::*;
pub use self::registry::*;
pub use self::resources::*;
pub use self::shell::*;
pub use self::text_structs::*;
pub use self::version::*;
pub use self::windows::*;
use super::mode;

/// What each family starts with.
mod prelude {
    pub use core::ffi::c_void;
    pub use core::ptr;

    pub use super::mode::{
        LocalString, MAX_PATH, MultiStr, NameOrId, OptionalText, TCHAR, TStr, Text, Win32Error,
        WinBool, tchar,
    };
    pub(super) use crate::raw;
    pub(super) use crate::single::resource::{try_with_name, with_name};
    pub use crate::single::*;
    pub use crate::support::*;

    /// A twin's text as C takes it.
    #[inline]
    pub fn pointer_to(text: Option<&TStr>) -> *const TCHAR {
        text.map_or(ptr::null(), TStr::as_ptr)
    }
}
