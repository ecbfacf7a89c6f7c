//! The C header of a crate's exports.
//!
//! | Step | Files |
//! |---|---|
//! | Read the source into `items` | `reader`, with `conditions` and `macros`; `form` |
//! | Find the `exports`, and what their `names` mean | `speller`; `originals` for what C has already |
//! | Print the `declarations` | `prototypes`, `c_types`, `text` |
//! | Have both compilers check each `layout` | `facts`, `c_checks`, `bits`, `rust_checks` |

mod bits;
mod c_checks;
mod c_types;
mod conditions;
mod declarations;
mod exports;
mod facts;
mod form;
mod items;
mod layout;
mod macros;
mod names;
mod originals;
mod prototypes;
mod reader;
mod rust_checks;
mod speller;
mod text;

use std::path::{Path, PathBuf};
use std::{env, fs};

use tchar_signature::mode::HALVES;

use self::conditions::Conditions;
use self::declarations::Declarations;
use self::exports::Export;
use self::items::Crate;
use self::originals::Originals;
use self::text::{generic_names, in_ascii};
use crate::Error;
use crate::cargo::{is_build_script, tell_cargo, watch_path};

/// The C header of a crate's exports, for C and C++ on any platform.
///
/// It declares each function that has `#[tchar(export)]`, `no_mangle` or `export_name`, whatever
/// its `cfg`: both forms of a pair, and the plain name for the one that `UNICODE` picks. It defines
/// the crate's `#[repr(C)]` structs that those name. Any other type keeps its name, for
/// `<windows.h>` or an [`include`](Self::include) to declare.
///
/// It reads the source as it is written, and expands no macro but `include!`. An export that it
/// cannot declare fails the build. The header makes the C compiler assert each struct's size,
/// alignment and offsets, and the crate's `#[tchar]` items make the Rust compiler assert the same
/// numbers. The text is ASCII, so it suits any source page.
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
    options: Vec<(String, bool)>,
    has_overloads: bool,
}

impl Header {
    /// The header of the crate whose root is this file.
    pub fn of(root: impl Into<PathBuf>) -> Self {
        Self {
            root: root.into(),
            includes: Vec::new(),
            declared_elsewhere: Vec::new(),
            options: Vec::new(),
            has_overloads: false,
        }
    }

    /// Adds `#include "name"`.
    #[must_use]
    pub fn include(mut self, name: &str) -> Self {
        self.includes.push(name.into());
        self
    }

    /// Leaves out a type of the crate that the C has already, as it has the original of a port. C
    /// still checks a struct's layout, if it is passed or held by value, or if an
    /// [`include`](Self::include) in the package defines it.
    ///
    /// The name may also be that of an export, or of a macro that writes `no_mangle` functions. If
    /// a type has the name too, only the type is left out.
    #[must_use]
    pub fn without(mut self, type_name: &str) -> Self {
        self.declared_elsewhere.push(type_name.into());
        self
    }

    /// Says whether a `cfg` option is set, where Cargo does not tell a build script: one that the
    /// script itself sets, or `debug_assertions`. Write one that has a value as `key="value"`.
    ///
    /// It is needed only if the option chooses between definitions, and the build then says so.
    #[must_use]
    pub fn cfg(mut self, option: &str, is_set: bool) -> Self {
        self.options.push((option.replace(" = ", "="), is_set));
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
    /// an export, if C has no way to write a type, if two structs that differ would have one name
    /// in C, if a macro hides a `no_mangle` function or a definition, or if there is no export.
    pub fn generate(&self) -> Result<String, Error> {
        Ok(self.texts(|_| true)?.checked)
    }

    /// The header of the exports that are `wanted`.
    fn texts(&self, wanted: impl Fn(&Export) -> bool) -> Result<Texts, Error> {
        let source = Crate::read(&self.root, self.conditions())?;
        let mut exports = exports::find(&source, &self.declared_elsewhere)?;
        if exports.is_empty() {
            let advice = "this crate has no export outside a macro; write `#[tchar(both, export)]` on a function";
            return Err(Error::in_file(&self.root, advice));
        }
        exports.retain(wanted);
        let originals = Originals::new(self);
        let declarations = Declarations::of(&source, &originals, &exports)?;
        rust_checks::leave_notes(self, &declarations)?;
        let bits = bits::assertion(self, &declarations).unwrap_or_default();
        Ok(Texts {
            checked: self.print(&declarations, &(bits + &c_checks::assertions(&declarations))),
            unchecked: self.print(&declarations, ""),
        })
    }

    fn conditions(&self) -> Conditions {
        Conditions {
            given: self.options.clone(),
            is_own_build: self.is_own_build(),
            is_edition_2015: self.is_edition_2015(),
            ..Conditions::default()
        }
    }

    /// Whether this is the build script of the crate's own package. The root may be one of another.
    fn is_own_build(&self) -> bool {
        let own =
            env::var_os("CARGO_MANIFEST_DIR").and_then(|folder| fs::canonicalize(folder).ok());
        is_build_script() && self.package().is_none_or(|package| Some(package) == own)
    }

    fn is_edition_2015(&self) -> bool {
        let manifest = self.package().and_then(|it| fs::read_to_string(it.join("Cargo.toml")).ok());
        let is_later =
            |line: &str| line.trim_start().starts_with("edition") && !line.contains("2015");
        manifest.is_some_and(|manifest| !manifest.lines().any(is_later))
    }

    /// The folder of the package that the root is in.
    fn package(&self) -> Option<PathBuf> {
        let root = fs::canonicalize(&self.root).ok()?;
        root.ancestors().find(|folder| folder.join("Cargo.toml").exists()).map(Into::into)
    }

    fn print(&self, declarations: &Declarations, assertions: &str) -> String {
        let Declarations { typedefs, definitions, functions, overloads, exports, .. } =
            declarations;
        let includes: String =
            self.includes.iter().map(|name| format!("#include \"{name}\"\n")).collect();
        let mut text = include_str!("prelude.h").replace('\r', "")
            + &includes
            + typedefs
            + definitions
            + assertions;
        text += &format!(
            "\n#ifdef __cplusplus\nextern \"C\" {{\n#endif\n{functions}\n#ifdef __cplusplus\n}}\n#endif\n"
        );
        if self.has_overloads {
            let is_distinct =
                "defined __cplusplus && (!defined _MSC_VER || defined _NATIVE_WCHAR_T_DEFINED)";
            text += &format!("\n#if {is_distinct}\n{overloads}#endif\n");
        }
        let pairs = exports.iter().filter(|export| export.form.is_pair);
        let pairs =
            pairs.map(|export| (&export.symbol, HALVES.map(|half| export.symbol_of(Some(half)))));
        in_ascii(&(text + &generic_names(&Vec::from_iter(pairs))))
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
    /// As [`generate`](Self::generate), and if the file is missing or differs. It may differ in its
    /// line ends, have its comments in UTF-8, lack the assertions of layouts, and lack an export that
    /// a `cfg` leaves out of this build.
    pub fn check(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        tell_cargo("rerun-if-env-changed", "TCHAR_UPDATE_HEADER");
        watch_path(path);
        if env::var_os("TCHAR_UPDATE_HEADER").is_some_and(|value| value == "1") {
            return self.write(path);
        }
        let advice =
            "this is not the header of the crate's exports; build once with TCHAR_UPDATE_HEADER=1";
        let held = in_ascii(&fs::read_to_string(path).unwrap_or_default());
        let is_in_file = |export: &Export| {
            [' ', '*']
                .iter()
                .any(|before| held.contains(&format!("{before}{}(", export.symbols()[0])))
        };
        let texts = self.texts(|export| !export.presence.is_off || is_in_file(export))?;
        if [texts.checked, texts.unchecked].contains(&held) {
            Ok(())
        } else {
            Err(Error::in_file(path, advice))
        }
    }
}

/// A header with the assertions of its layouts, and without them.
struct Texts {
    checked: String,
    unchecked: String,
}

fn holds(path: &Path, text: &str) -> bool {
    fs::read_to_string(path).is_ok_and(|held| held.lines().eq(text.lines()))
}
