//! What the macros learn from the files of the package that is being built, since its tokens do not say.

mod facts;
mod lexer;
mod manifest;

use std::env;
use std::path::PathBuf;

pub use self::facts::{
    declares_this_mode, is_macro_with_generic_names, is_module_of_all_modes, macros_of_this_file,
};
pub use self::lexer::lex;
pub use self::manifest::{asks_for_mbcs, library_name};

fn package_folder() -> Option<PathBuf> {
    env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from)
}
