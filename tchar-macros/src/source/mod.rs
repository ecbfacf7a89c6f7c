//! What the macros learn from the files of the package that is being built, since its tokens do not say.

mod bindings;
mod cache;
pub mod declarations;
mod exports;
mod facts;
mod glob;
mod lexer;
pub mod macros;
mod manifest;
pub mod missing_names;
pub mod outline;
pub mod phrases;
mod places;
pub mod supply;
mod toml;
mod win32;

pub use self::bindings::{is_imported_as_it_is, is_raw_windows_name};
pub use self::facts::{
    declares_this_mode, is_macro_with_generic_names, is_macro_with_win32_names,
    is_module_of_all_modes, macros_of_this_file, package_declares,
};
pub use self::lexer::words;
pub use self::manifest::{
    asks_for_mbcs, library_name, name_of_package, package_named, win32_crate,
};
pub use self::win32::{
    WIN32_NAMES, crate_of_pair, hides_pair_in_module, is_win32_name, means_win32,
};
