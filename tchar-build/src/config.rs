//! The options that give C the mode and the page of the Rust.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::cargo::{from_cargo, tell_cargo};
use crate::charsets::{Charsets, Compiler, UTF8};
use crate::dll::Dll;
use crate::{Error, Mode, literals, preprocessor, sources, watch};

/// The mode and the code page that the C of a package is compiled for.
///
/// Making one tells the package's `#[tchar]` items of the mode, and they do not compile in another.
/// The page is the one that `TCHAR_CODEPAGE`, or one of tchar's `cp` features, declares for the Rust's literals.
#[derive(Clone, Debug)]
pub struct Config {
    mode: Mode,
    page: Option<u32>,
    source_page: u32,
    is_for_windows: bool,
    is_for_mingw: bool,
    uses_char16: bool,
    dll: Dll,
}

impl Config {
    /// The mode that the package's own features `unicode` and `mbcs` choose. As in C, `unicode`
    /// wins.
    ///
    /// # Errors
    ///
    /// As [`for_mode`](Self::for_mode).
    pub fn from_features() -> Result<Self, Error> {
        let has = |feature| env::var_os(format!("CARGO_FEATURE_{feature}")).is_some();
        Self::for_mode(match (has("UNICODE"), has("MBCS")) {
            (true, _) => Mode::Unicode,
            (false, true) => Mode::Mbcs,
            (false, false) => Mode::Sbcs,
        })
    }

    /// For a package that always has one mode, or whose features have other names.
    ///
    /// # Errors
    ///
    /// Outside a build script, and if `TCHAR_CODEPAGE` is neither a number nor `utf-8`.
    pub fn for_mode(mode: Mode) -> Result<Self, Error> {
        tell_cargo("rerun-if-env-changed", "TCHAR_CODEPAGE");
        let package = from_cargo("CARGO_PKG_NAME")?;
        tell_cargo("rustc-env", format!("TCHAR_C_MODE={} in {package}", mode.name()));
        let is_for_windows = from_cargo("CARGO_CFG_TARGET_OS")? == "windows";
        Ok(Self {
            mode,
            // Cargo builds tchar-core once for this script and for tchar's macros, with the features of both.
            page: declared_page(&env::var("TCHAR_CODEPAGE").unwrap_or_default())?
                .or(tchar_core::pages::BY_FEATURE.map(u32::from)),
            source_page: UTF8,
            is_for_windows,
            is_for_mingw: is_for_windows && from_cargo("CARGO_CFG_TARGET_ENV")? == "gnu",
            uses_char16: false,
            dll: Dll::default(),
        })
    }

    /// The page that the C files are saved in, if that is not UTF-8.
    #[must_use]
    pub fn source_page(self, number: u32) -> Self {
        Self { source_page: number, ..self }
    }

    /// Says that off Windows the C makes its wide `TCHAR` of `char16_t`, and not of `wchar_t`, which
    /// has 32 bits there. Without this a Unicode build for such a target is an error.
    #[must_use]
    pub fn char16_off_windows(self) -> Self {
        Self { uses_char16: true, ..self }
    }

    /// Makes the package's DLL export what a module-definition (`.def`) file lists, from the C or
    /// the Rust, with its ordinals, other names and flags. Off Windows it does nothing.
    ///
    /// Give a Rust function that the file lists `#[tchar(export, hidden)]`, or it is exported twice.
    /// `LIBRARY` and `DESCRIPTION` are ignored, since Cargo names the DLL.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, has a line that is no export, or has another statement, such as
    /// `SECTIONS`.
    pub fn def_file(mut self, path: impl AsRef<Path>) -> Result<Self, Error> {
        if self.is_for_windows {
            self.dll.add_def_file(path.as_ref())?;
        }
        Ok(self)
    }

    /// The mode of the C.
    pub fn mode(&self) -> Mode {
        self.mode
    }

    /// The page of the C's narrow literals, if one is declared.
    pub fn page(&self) -> Option<u32> {
        self.page
    }

    /// The macros to define, for C that another tool compiles. [`compile`](Self::compile) also
    /// checks that the C keeps to them, and sets the page.
    ///
    /// # Errors
    ///
    /// In a Unicode build off Windows, without [`char16_off_windows`](Self::char16_off_windows).
    pub fn defines(&self) -> Result<Vec<&'static str>, Error> {
        if self.mode == Mode::Unicode && !self.is_for_windows && !self.uses_char16 {
            return Err(Error(
                "this target's wchar_t has 32 bits, but the Rust's TCHAR has 16, so the C's L\"..\" and wcs* would not fit it. Build a narrow mode here; or make the C's TCHAR a char16_t, and call `char16_off_windows()`".into(),
            ));
        }
        // Without it, MinGW's tchar.h refers to functions that no library has.
        let direct = (self.mode == Mode::Mbcs && self.is_for_mingw).then_some("_MB_MAP_DIRECT");
        Ok(self.mode.macros().iter().copied().chain(direct).collect())
    }

    /// The arguments for bindgen's `clang_args`, so that its bindings have the mode's types.
    ///
    /// # Errors
    ///
    /// As [`defines`](Self::defines).
    pub fn clang_args(&self) -> Result<Vec<String>, Error> {
        Ok(self.defines()?.iter().map(|name| format!("-D{name}")).collect())
    }

    /// Compiles the files of `build` into the library `name`, and links it, as
    /// [`cc::Build::compile`] does. Cargo does it again when a file in their folders changes, or
    /// any header that they include, unless the script itself writes that header.
    ///
    /// If the package is a `cdylib` for Windows, its DLL keeps each file that has a
    /// `__declspec(dllexport)`, a `DllMain`, a static initialiser or a resource, even if nothing
    /// refers to it. Programs, tests and static libraries take only the files that they use.
    ///
    /// # Errors
    ///
    /// - As [`defines`](Self::defines).
    /// - If the C does not compile, which it does not if its options or its text set another mode.
    /// - If a narrow literal beyond ASCII would not be in the Rust's page: Clang encodes only in
    ///   UTF-8, an option of the build's own such as `/utf-8` may choose another page, and on
    ///   Windows a page must be declared.
    /// - If no item of the package has `#[tchar]`, so that nothing would compare the modes.
    pub fn compile(&self, build: &mut cc::Build, name: &str) -> Result<(), Error> {
        let out_dir = PathBuf::from(from_cargo("OUT_DIR")?);
        watch::sources(build, &out_dir);
        sources::require_attribute(Path::new(&from_cargo("CARGO_MANIFEST_DIR")?))?;
        for name in self.defines()? {
            build.define(name, None);
        }
        let tool = build.try_get_compiler()?;
        let compiler = Compiler::of(&tool);
        let charsets = Charsets::new(compiler, compiler.options_of(&tool));
        for flag in charsets.flags(self.source_page, self.page.unwrap_or(UTF8))? {
            build.flag(flag);
        }
        if self.mode == Mode::Mbcs && self.is_for_mingw {
            // The direct names are the `_mbs*` routines themselves, which take `unsigned char`.
            build.flag_if_supported("-Wno-pointer-sign");
        }
        let guard = out_dir.join(format!("tchar_{}.h", self.mode.name()));
        fs::write(&guard, self.mode.guard()).map_err(|error| Error::in_file(&guard, error))?;
        match compiler {
            Compiler::Msvc | Compiler::ClangCl => build.flag(format!("/FI{}", guard.display())),
            Compiler::Gcc | Compiler::Clang => build.flag(format!("-include{}", guard.display())),
        };
        let headers = read_sources(build, self.why_only_ascii(&charsets).as_deref())?;
        watch::headers(&headers, &out_dir);
        if self.is_for_windows {
            self.dll.compile(build, name)
        } else {
            Ok(build.try_compile(name)?)
        }
    }

    /// Why the compiler would put narrow text in another page than the Rust reads, if it would.
    fn why_only_ascii(&self, charsets: &Charsets) -> Option<String> {
        match self.page {
            _ if self.mode == Mode::Unicode => None,
            Some(page) => charsets.why_not_in(page),
            None if self.is_for_windows => Some(
                "no code page is declared for it; turn on a feature of tchar's such as `cp932`, or set TCHAR_CODEPAGE".into(),
            ),
            None => charsets.why_not_in(UTF8),
        }
    }
}

/// Preprocesses each file once, both to check its literals and to name the files that it includes.
fn read_sources(
    build: &cc::Build,
    why_only_ascii: Option<&str>,
) -> Result<BTreeSet<PathBuf>, Error> {
    let compiler = build.try_get_compiler()?;
    let mut names = BTreeSet::new();
    for file in build.get_files() {
        let expanded = match (preprocessor::expand(&compiler, file), why_only_ascii) {
            (Ok(expanded), _) => expanded,
            (Err(error), Some(_)) => return Err(error),
            // It may be for an assembler. If not, the compiler will complain.
            (Err(_), None) => continue,
        };
        if let Some(reason) = why_only_ascii {
            literals::require_ascii(file, &expanded, reason)?;
        }
        names.extend(preprocessor::names_of_files(&expanded));
    }
    Ok(names)
}

fn declared_page(variable: &str) -> Result<Option<u32>, Error> {
    match variable.trim_ascii().to_ascii_lowercase().as_str() {
        "" => Ok(None),
        "utf8" | "utf-8" => Ok(Some(UTF8)),
        number => number.parse().map(Some).map_err(|_| {
            Error(format!(
                "TCHAR_CODEPAGE is {variable:?}; set it to a page's number, such as 1252"
            ))
        }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn mingw(mode: Mode, page: Option<u32>) -> Config {
        Config {
            mode,
            page,
            source_page: UTF8,
            is_for_windows: true,
            is_for_mingw: true,
            uses_char16: false,
            dll: Dll::default(),
        }
    }

    fn linux(mode: Mode, page: Option<u32>) -> Config {
        Config { is_for_windows: false, is_for_mingw: false, ..mingw(mode, page) }
    }

    #[test]
    fn only_mingw_maps_the_multibyte_names_directly() {
        let config = mingw(Mode::Mbcs, None);
        assert_eq!(config.clang_args().unwrap(), ["-D_MBCS", "-D_MB_MAP_DIRECT"]);
        assert_eq!(Config { is_for_mingw: false, ..config }.defines().unwrap(), ["_MBCS"]);
        assert!(mingw(Mode::Sbcs, None).defines().unwrap().is_empty());
    }

    #[test]
    fn a_unicode_build_off_windows_needs_char16() {
        let config = linux(Mode::Unicode, None);
        assert!(config.defines().unwrap_err().0.contains("wchar_t has 32 bits"));
        assert_eq!(config.char16_off_windows().defines().unwrap(), ["UNICODE", "_UNICODE"]);
    }

    #[test]
    fn literals_are_kept_to_ascii_where_their_page_would_be_wrong() {
        let cases = [
            (mingw(Mode::Sbcs, None), Compiler::Msvc, true),
            (mingw(Mode::Unicode, None), Compiler::Gcc, false),
            (mingw(Mode::Mbcs, Some(932)), Compiler::Gcc, false),
            (linux(Mode::Mbcs, Some(932)), Compiler::Clang, true),
            (linux(Mode::Mbcs, Some(UTF8)), Compiler::Clang, false),
            (linux(Mode::Mbcs, None), Compiler::Clang, false),
        ];
        for (config, compiler, expected) in cases {
            assert_eq!(
                config.why_only_ascii(&Charsets::new(compiler, Vec::new())).is_some(),
                expected,
                "{config:?} {compiler:?}"
            );
        }
    }

    /// What the check says of `/opt/a.c`, with a shell script for the compiler.
    #[cfg(unix)]
    fn check_with(compiler: &str, script: &str) -> String {
        use std::os::unix::fs::PermissionsExt;
        use std::process;

        let folder = env::temp_dir().join(format!("tchar-build-{}-{compiler}", process::id()));
        let path = folder.join(compiler);
        fs::create_dir_all(&folder).unwrap();
        fs::write(&path, format!("#!/bin/sh\n{script}")).unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
        let mut build = cc::Build::new();
        build.host("x86_64-unknown-linux-gnu").target("x86_64-unknown-linux-gnu").opt_level(0);
        build.cargo_metadata(false).out_dir(&folder).compiler(path).file("/opt/a.c");
        let outcome = read_sources(&build, Some("no page"));
        fs::remove_dir_all(folder).unwrap();
        outcome.unwrap_err().0
    }

    /// One test, since a script cannot start while another thread's child has it open for writing.
    #[cfg(unix)]
    #[test]
    fn a_file_that_was_not_read_does_not_pass() {
        let failure = check_with("gcc", "echo 'no such header' >&2; exit 1");
        assert!(failure.contains("/opt/a.c") && failure.contains("no such header"), "{failure}");

        // Without the dashes, clang-cl takes this path for its option `/o`.
        let only_after_dashes = r#"case "$*" in *"-- /opt/a.c") echo '"é"';; *) exit 1;; esac"#;
        let finding = check_with("clang-cl", only_after_dashes);
        assert!(finding.contains("\"é\" is beyond ASCII"), "{finding}");
    }

    #[test]
    fn reads_the_declared_page_as_tchar_does() {
        assert_eq!(
            ["", " 932 ", "UTF-8"].map(declared_page),
            [Ok(None), Ok(Some(932)), Ok(Some(UTF8))]
        );
        assert!(declared_page("sjis").is_err());
    }
}
