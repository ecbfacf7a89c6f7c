//! The advice for a name that the compiler cannot find, beside the crates that a port depends on.

use std::fs;

use crate::diagnostics::assert_printed;
use crate::project::Project;

const WIN32: &str = "tchar-win32 = { path = 'TCHAR/tchar-win32' }\n";
const LIBC: &str = "libc = '0.2'\n";
const WINDOWS_SYS: &str = "windows-sys = { version = '0.101', features = [
    'Win32_Storage_FileSystem', 'Win32_System_Diagnostics_ToolHelp'] }\n";

fn project(dependencies: &[&str], source: &str) -> Project {
    let head = "edition = '2024'\n[dependencies]\ntchar = { path = 'TCHAR' }\n";
    Project::with_manifest("names", &format!("{head}{}", dependencies.concat()), source)
}

fn assert_diagnostics(dependencies: &[&str], source: &str) {
    assert_printed(source, &project(dependencies, source).diagnostics("tchar/unicode"));
}

#[test]
fn a_glob_that_lacks_a_name_does_not_hide_its_advice() {
    let dependencies =
        [WIN32, LIBC, WINDOWS_SYS, "fastrand = { version = '2', default-features = false }"];
    assert_diagnostics(&dependencies, include_str!("mistakes/names_beside_globs.rs"));
}

#[test]
fn a_pair_is_told_its_import_from_windows_sys() {
    assert_diagnostics(&[WINDOWS_SYS], include_str!("mistakes/unimported_pairs.rs"));
}

#[test]
fn the_import_fits_the_packages_dependencies() {
    let renamed = "sys = { package = 'windows-sys', version = '0.101' }";
    // Only its name is read, so an empty crate stands in for it.
    let windows = "windows = { path = 'windows' }";
    for (dependency, name, advice) in [
        (WIN32, "CopyFile", "write `use tchar_win32::*;`"),
        ("", "CopyFile", "add `tchar-win32` to the dependencies, and write `use tchar_win32::*;`"),
        (WIN32, "GetStartupInfo", "add `windows-sys` to the dependencies"),
        (renamed, "CopyFile", "`#[tchar] use ::sys::Win32::Storage::FileSystem::CopyFile;`"),
        (windows, "CopyFile", "`#[tchar] use windows::Win32::Storage::FileSystem::CopyFile;`"),
    ] {
        let source = format!("#[tchar::tchar] fn main() {{ {name}(); }}");
        let project = project(&[dependency], &source);
        fs::create_dir_all(project.path("windows/src")).unwrap();
        fs::write(project.path("windows/Cargo.toml"), "package.name = 'windows'").unwrap();
        fs::write(project.path("windows/src/lib.rs"), "").unwrap();
        crate::assert_has(&project.diagnostics("tchar/unicode"), advice);
    }
}

#[test]
fn a_private_import_reaches_only_the_modules_inside() {
    let import = "#[tchar::tchar] use windows_sys::Win32::Storage::FileSystem::CopyFile;";
    let user = "use super::*; #[tchar::tchar] fn f() { let _ = CopyFile; }";
    let project = project(&[WINDOWS_SYS], "#![allow(unused)] mod a; mod b; fn main() {}");
    fs::create_dir(project.path("src/a")).unwrap();
    fs::write(project.path("src/a.rs"), format!("{import} mod inner;")).unwrap();
    fs::write(project.path("src/a/inner.rs"), user).unwrap();
    fs::write(project.path("src/b.rs"), user).unwrap();
    let printed = project.diagnostics("tchar/unicode");
    let warned = printed.lines().filter(|line| line.contains("is not imported"));
    assert_eq!(Vec::from_iter(warned.map(|line| &line[..8])), ["src/b.rs"], "{printed}");
}

#[test]
fn a_name_that_is_found_gets_no_advice() {
    let project = project(&[LIBC, WINDOWS_SYS], include_str!("mistakes/own_names/main.rs"));
    for (file, source) in [
        ("src/child.rs", include_str!("mistakes/own_names/child.rs")),
        ("src/included.rs", include_str!("mistakes/own_names/included.rs")),
        ("src/util.rs", include_str!("mistakes/own_names/util.rs")),
    ] {
        fs::write(project.path(file), source).unwrap();
    }
    assert_eq!(project.diagnostics("tchar/unicode"), "");
}

#[test]
fn a_call_of_windows_is_told_how_it_differs_from_cs() {
    assert_diagnostics(&[WIN32, WINDOWS_SYS], include_str!("mistakes/windows_calls.rs"));
}
