//! Compiles the file that is still C, while there is one.

use tchar_build::{Config, cc};

fn main() -> Result<(), tchar_build::Error> {
    if cfg!(feature = "half") {
        Config::from_features()?.compile(cc::Build::new().file("c/plugin.c"), "plugin")?;
    }
    Ok(())
}
