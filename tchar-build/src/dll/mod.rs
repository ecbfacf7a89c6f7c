//! Keeps in a DLL the C that nothing refers to.
//!
//! A linker takes every object of an all-C DLL. Here the C is a static library, from which it takes
//! only the objects that define a symbol that it lacks. So we ask it for a symbol of each object that
//! has an export, a `DllMain`, a static initialiser or a resource. An object with no symbol to ask
//! for is given one, its *anchor*.
//!
//! Linking the whole library would be shorter, but then an unused file that calls a missing function
//! would stop the build, and that of the package's programs and tests too.

mod archive;
mod coff;
mod def;

use std::fs;
use std::path::{Path, PathBuf};

use self::archive::Member;
use self::coff::Object;
use crate::Error;
use crate::cargo::{from_cargo, tell_cargo, watch_path};

/// Initialisers, finalisers and thread callbacks of either toolchain, and resources.
const SELF_STARTING_SECTIONS: [&str; 4] = [".CRT$", ".ctors", ".dtors", ".rsrc"];

/// The DLL that a package for Windows may build.
#[derive(Clone, Debug, Default)]
pub struct Dll {
    /// The exports of its module-definition files.
    listed: Vec<def::Export>,
}

impl Dll {
    /// Exports what the module-definition file at `path` lists.
    pub fn add_def_file(&mut self, path: &Path) -> Result<(), Error> {
        watch_path(path);
        let text = fs::read(path).map_err(|error| Error::in_file(path, error))?;
        let exports = def::parse(&String::from_utf8_lossy(&text));
        let exports = exports.map_err(|error| Error::in_file(path, error))?;
        if is_msvc()? {
            exports.iter().for_each(|export| tell_linker(&export.as_msvc_option()));
        } else {
            let name = format!("tchar_exports_{}.def", self.listed.len());
            let copy = Path::new(&from_cargo("OUT_DIR")?).join(name);
            let lines = String::from_iter(exports.iter().map(def::Export::as_line));
            write(&copy, format!("EXPORTS\n{lines}").as_bytes())?;
            tell_linker(&copy.to_string_lossy());
            tell_linker("-Wl,--enable-stdcall-fixup");
        }
        self.listed.extend(exports);
        Ok(())
    }

    /// Compiles `build` into the library `name`, and has the DLL, if there is one, keep its part.
    pub fn compile(&self, build: &cc::Build, name: &str) -> Result<(), Error> {
        if self.listed.is_empty() && !package_is_dll()? {
            return Ok(build.try_compile(name)?);
        }
        let path = compile_library(build, name)?;
        let library = fs::read(&path).map_err(|error| Error::in_file(&path, error))?;
        let members = archive::members(&library);
        let members = members.ok_or_else(|| Error::in_file(&path, "this is no static library"))?;

        let prefix = format!("tchar_anchor_{}_{name}", from_cargo("CARGO_PKG_NAME")?);
        let prefix = prefix.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let mut anchored = Vec::new();
        for (index, member) in members.iter().enumerate() {
            anchored.push(self.keep(member, &format!("{prefix}_{index}"))?);
        }
        if anchored.iter().any(Option::is_some) {
            rewrite_library(build, name, &path, &members, &anchored)?;
        }
        Ok(())
    }

    /// Asks the linker for `member`, if the DLL needs it. Gives its new content if that takes `anchor`.
    fn keep(&self, member: &Member, anchor: &str) -> Result<Option<Vec<u8>>, Error> {
        let Some(object) = Object::read(member.bytes) else {
            let warning = format!(
                "tchar-build cannot read {}, so the DLL lacks its exports and initialisers unless something refers to it; compile it without /GL or -flto",
                member.name
            );
            tell_cargo("warning", warning);
            return Ok(None);
        };
        // By their own names, so that a file stays out if the Rust now defines all of its exports.
        let exported = exported_names(&object.directives);
        let listed = self.listed.iter().map(def::Export::name_in_source);
        let names = exported.iter().map(String::as_str).chain(listed).chain(["DllMain"]);
        names.filter_map(|name| object.symbol_for(name)).try_for_each(require_symbol)?;

        let starts_itself = object
            .sections
            .iter()
            .any(|section| SELF_STARTING_SECTIONS.iter().any(|start| section.starts_with(start)));
        let forwards = exported.iter().any(|name| object.symbol_for(name).is_none());
        if !starts_itself && !forwards {
            return Ok(None);
        }
        require_symbol(anchor)?;
        let damaged = || Error::in_file(Path::new(&member.name), "this object file is damaged");
        object.with_symbol(anchor).map(Some).ok_or_else(damaged)
    }
}

/// What the `/EXPORT:name=target,DATA` among an object's directives refer to.
fn exported_names(directives: &str) -> Vec<String> {
    let directives = directives.replace(['"', '\u{feff}'], "");
    let target = |directive: &str| {
        let (option, definition) = directive.strip_prefix(['/', '-'])?.split_once(':')?;
        let target = definition.split(',').next()?.rsplit('=').next()?;
        option.eq_ignore_ascii_case("export").then(|| target.into())
    };
    directives.split([' ', '\t', '\0']).filter_map(target).collect()
}

/// Compiles the library, and gives its path.
fn compile_library(build: &cc::Build, name: &str) -> Result<PathBuf, Error> {
    let is_file_name = name.starts_with("lib") && name.ends_with(".a");
    let file = if is_file_name { name.into() } else { format!("lib{name}.a") };
    let usual = Path::new(&from_cargo("OUT_DIR")?).join(&file);
    _ = fs::remove_file(&usual);
    build.try_compile(name)?;
    if usual.exists() {
        return Ok(usual);
    }
    // The build has a folder of its own, which cc tells only by compiling again.
    let objects = build.try_compile_intermediates()?;
    Ok(objects.first().map_or(usual, |object| object.with_file_name(file)))
}

/// Makes the library at `path` again, with the `anchored` objects in place of their `members`.
fn rewrite_library(
    build: &cc::Build,
    name: &str,
    path: &Path,
    members: &[Member],
    anchored: &[Option<Vec<u8>>],
) -> Result<(), Error> {
    let mut library = cc::Build::new();
    let archiver = build.try_get_archiver()?;
    // The default one keeps its arguments and its environment only if it is not named.
    if !library.try_get_archiver().is_ok_and(|it| it.get_program() == archiver.get_program()) {
        library.archiver(archiver.get_program());
    }
    for (index, (member, anchored)) in members.iter().zip(anchored).enumerate() {
        let file = path.with_file_name(format!("{index:04}-{}", member.name));
        write(&file, anchored.as_deref().unwrap_or(member.bytes))?;
        library.object(file);
    }
    Ok(library.cargo_metadata(false).out_dir(path.with_file_name("")).try_compile(name)?)
}

/// Cargo warns of a DLL's linker options in any other package, and only the manifest tells.
fn package_is_dll() -> Result<bool, Error> {
    let path = Path::new(&from_cargo("CARGO_MANIFEST_DIR")?).join("Cargo.toml");
    watch_path(&path);
    Ok(has_cdylib(&fs::read_to_string(&path).map_err(|error| Error::in_file(&path, error))?))
}

fn has_cdylib(manifest: &str) -> bool {
    let mut table = String::new();
    manifest.lines().any(|line| {
        let line = line.split('#').next().unwrap_or_default().replace([' ', '\t'], "");
        if line.starts_with('[') {
            table.clone_from(&line);
        }
        let is_about_library = table == "[lib]" || (table.is_empty() && line.starts_with("lib"));
        is_about_library && line.split(['"', '\'']).any(|string| string == "cdylib")
    })
}

fn require_symbol(symbol: &str) -> Result<(), Error> {
    let option = if is_msvc()? { "/INCLUDE:" } else { "-Wl,--undefined=" };
    tell_linker(&format!("{option}{symbol}"));
    Ok(())
}

fn tell_linker(argument: &str) {
    tell_cargo("rustc-link-arg-cdylib", argument);
}

fn is_msvc() -> Result<bool, Error> {
    Ok(from_cargo("CARGO_CFG_TARGET_ENV")? == "msvc")
}

fn write(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    fs::write(path, bytes).map_err(|error| Error::in_file(path, error))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_exports_among_the_directives_of_each_compiler() {
        let cl = "\u{feff}/EXPORT:_A@4 /DEFAULTLIB:\"MSVCRT\" /EXPORT:?b@@3HA,DATA \"/export:C=_D@0,@2\"";
        assert_eq!(exported_names(cl), ["_A@4", "?b@@3HA", "_D@0"]);
        let gcc = " -export:\"A@4\" -aligncomm:\"_n\",2 -export:\"b\",data\0\0";
        assert_eq!(exported_names(gcc), ["A@4", "b"]);
    }

    #[test]
    fn only_the_package_s_own_library_makes_it_a_dll() {
        assert!(has_cdylib("[ lib ] # a\r\ncrate-type = [\r\n  'rlib',\r\n  'cdylib',\r\n]"));
        assert!(has_cdylib("lib.crate-type = [\"cdylib\"]\n[package]"));
        assert!(!has_cdylib(
            "[lib]\n# crate-type = ['cdylib']\n[[example]]\ncrate-type = ['cdylib']"
        ));
    }
}
