//! What the macros learn from the files of the package that is being built, since its tokens do not say.

mod lexer;
mod manifest;
mod modules;

use std::env;
use std::path::PathBuf;

pub use self::lexer::lex;
pub use self::manifest::asks_for_mbcs;
pub use self::modules::modules_of_all_modes;

fn package_folder() -> Option<PathBuf> {
    env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from)
}
