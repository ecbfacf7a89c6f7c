//! The C header of a crate's exports.

mod c_types;
mod declarations;
mod form;
mod items;

use std::fs;
use std::path::{Path, PathBuf};

use tchar_signature::mode::HALVES;

use self::declarations::{Declarations, generic_names};
use self::items::Crate;
use crate::Error;

/// The C header of a crate's exports, for C and C++ on any platform.
///
/// It declares each function that has `#[tchar(export)]`, `no_mangle` or `export_name`, whatever
/// its `cfg`: both forms of a pair, and the plain name for the one that `UNICODE` picks. It defines
/// the crate's `#[repr(C)]` structs that those name. Any other type keeps its name, for
/// `<windows.h>` or an [`include`](Self::include) to declare.
///
/// It reads the source as it is written, so it does not see what a `macro_rules!` exports.
///
/// ```no_run
/// tchar_build::Header::of("src/lib.rs").write("include/leaf.h")?;
/// # Ok::<(), tchar_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Header {
    root: PathBuf,
    includes: Vec<String>,
    declared_elsewhere: Vec<String>,
    has_overloads: bool,
}

impl Header {
    /// The header of the crate whose root is this file.
    pub fn of(root: impl Into<PathBuf>) -> Self {
        Self {
            root: root.into(),
            includes: Vec::new(),
            declared_elsewhere: Vec::new(),
            has_overloads: false,
        }
    }

    /// Adds `#include "name"`.
    #[must_use]
    pub fn include(mut self, name: &str) -> Self {
        self.includes.push(name.into());
        self
    }

    /// Leaves out a type of the crate that the C has already, as it has the original of a port.
    #[must_use]
    pub fn without(mut self, type_name: &str) -> Self {
        self.declared_elsewhere.push(type_name.into());
        self
    }

    /// Adds a C++ overload of each wide function for text that is made of `unsigned short`, as that
    /// of code from before `/Zc:wchar_t` is. `decltype` then cannot name the function.
    #[must_use]
    pub fn unsigned_short_overloads(self) -> Self {
        Self { has_overloads: true, ..self }
    }

    /// The text of the header.
    ///
    /// # Errors
    ///
    /// If a file of the crate cannot be read or parsed, if `#[tchar]` would refuse the signature of
    /// an export, if C has no way to write a type, or if there is no export.
    pub fn generate(&self) -> Result<String, Error> {
        let mut source = Crate::default();
        source.read_file(&self.root, self.root.parent().unwrap_or(&self.root))?;
        source.types.retain(|_, definition| !self.declared_elsewhere.contains(&definition.name));
        if source.exports.is_empty() {
            let advice = "this crate has no export; write `#[tchar(both, export)]` on a function";
            return Err(Error::in_file(&self.root, advice));
        }
        let mut declarations = Declarations::default();
        source.exports.iter().try_for_each(|export| declarations.add_export(&source, export))?;
        let Declarations { typedefs, structs, functions, overloads, .. } = declarations;
        let includes: String =
            self.includes.iter().map(|name| format!("#include \"{name}\"\n")).collect();
        let mut text =
            include_str!("prelude.h").replace('\r', "") + &includes + &typedefs + &structs;
        text += &format!(
            "\n#ifdef __cplusplus\nextern \"C\" {{\n#endif\n{functions}\n#ifdef __cplusplus\n}}\n#endif\n"
        );
        if self.has_overloads {
            let is_distinct =
                "defined __cplusplus && (!defined _MSC_VER || defined _NATIVE_WCHAR_T_DEFINED)";
            text += &format!("\n#if {is_distinct}\n{overloads}#endif\n");
        }
        let pairs = source.exports.iter().filter(|export| export.form.is_pair);
        let pairs =
            pairs.map(|export| (&export.symbol, HALVES.map(|half| export.symbol_of(Some(half)))));
        Ok(text + &generic_names(&Vec::from_iter(pairs)))
    }

    /// Writes the header to `path`, unless that holds it already.
    ///
    /// # Errors
    ///
    /// As [`generate`](Self::generate), and if the file cannot be written.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let text = self.generate()?;
        if holds(path, &text) {
            return Ok(());
        }
        let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
        folder.and_then(|()| fs::write(path, text)).map_err(|error| Error::in_file(path, error))
    }

    /// Checks a header that is kept with the source. With `TCHAR_UPDATE_HEADER=1` in the
    /// environment it writes the header instead.
    ///
    /// # Errors
    ///
    /// As [`generate`](Self::generate), and if the file is missing or differs in more than its line
    /// ends.
    pub fn check(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        tell_cargo("rerun-if-env-changed", "TCHAR_UPDATE_HEADER");
        tell_cargo("rerun-if-changed", path.display());
        if std::env::var_os("TCHAR_UPDATE_HEADER").is_some_and(|value| value == "1") {
            return self.write(path);
        }
        let advice =
            "this is not the header of the crate's exports; build once with TCHAR_UPDATE_HEADER=1";
        if holds(path, &self.generate()?) { Ok(()) } else { Err(Error::in_file(path, advice)) }
    }
}

fn holds(path: &Path, text: &str) -> bool {
    fs::read_to_string(path).is_ok_and(|held| held.lines().eq(text.lines()))
}

/// Prints a directive, unless this is some other program than a build script.
fn tell_cargo(key: &str, value: impl std::fmt::Display) {
    if std::env::var_os("CARGO_CFG_TARGET_OS").is_some() {
        println!("cargo::{key}={value}");
    }
}
