//! Writes the generated files of `tchar-win32`.
//!
//! With `--check` it writes nothing, and fails if a file is stale or a declaration is wrong.

mod check;
mod dependencies;
mod generate;
mod metadata;
mod repository;
mod windows_sys;

use std::error::Error;
use std::process::ExitCode;
use std::{env, fs};

use metadata::Metadata;
use windows_sys::WindowsSys;

type Result<T, E = Box<dyn Error>> = std::result::Result<T, E>;

fn main() -> ExitCode {
    let result = match &env::args().skip(1).collect::<Vec<_>>()[..] {
        [] => write(),
        [option] if option == "--check" => check(),
        _ => Err("the only option is --check".into()),
    };
    let Err(error) = result else { return ExitCode::SUCCESS };
    eprintln!("{error}");
    ExitCode::FAILURE
}

fn write() -> Result<()> {
    for (path, text) in generate::files(&Metadata::load(), &WindowsSys::load()?)? {
        // An untouched file causes no rebuild.
        if !is_current(path, &text) {
            let path = repository::path(path);
            fs::create_dir_all(path.parent().expect("a file is in a folder"))?;
            fs::write(path, text)?;
        }
    }
    Ok(())
}

fn check() -> Result<()> {
    let metadata = Metadata::load();
    let sys = WindowsSys::load()?;
    println!("{}", check::run(&metadata, &sys)?);
    for (path, text) in generate::files(&metadata, &sys)? {
        if !is_current(path, &text) {
            return Err(format!("{path} is stale; run the tool without --check").into());
        }
    }
    Ok(())
}

fn is_current(path: &str, text: &str) -> bool {
    repository::read(path).is_ok_and(|old| old == text)
}
