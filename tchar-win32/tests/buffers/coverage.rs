//! A function that is added to the crate must be added to the tests.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::common::lock_process_state;

/// The lines of a folder's files that `is_wanted`, less comments and each private `mod c`.
fn code_in(folder: &str, is_wanted: impl Fn(&Path) -> bool) -> String {
    // A path with no drive depends on the current folder.
    let _state = lock_process_state();
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let mut code = String::new();
    for path in entries.map(|entry| entry.unwrap().path()).filter(|path| is_wanted(path)) {
        let mut is_private = false;
        for line in fs::read_to_string(path).unwrap().lines() {
            is_private = line.ends_with("mod c {") || is_private && line != "}";
            if !is_private && !line.trim_start().starts_with("//") {
                code.extend([line, "\n"]);
            }
        }
    }
    code
}

fn exported_code() -> String {
    let is_exported = |path: &Path| {
        let export = format!("pub use self::{}::", path.file_stem().unwrap().display());
        fs::read_to_string(path.with_file_name("mod.rs")).unwrap().contains(&export)
    };
    code_in("src/pairs", is_exported) + &code_in("src/single", is_exported)
}

fn tests_in(folder: &str) -> String {
    code_in(&format!("tests/{folder}"), |path| !path.ends_with("coverage.rs"))
}

fn identifiers(code: &str) -> impl Iterator<Item = &str> {
    code.split(|letter: char| !letter.is_alphanumeric() && letter != '_')
}

/// Each public function's name, and its signature.
fn functions(code: &str) -> impl Iterator<Item = (&str, &str)> {
    let starts =
        ["pub fn ", "pub safe fn ", "pub unsafe fn ", "pub const fn ", "pub const unsafe fn "];
    starts.into_iter().flat_map(|start| code.split(start).skip(1)).map(|rest| {
        let signature = rest.split("{\n").next().unwrap().split(";\n").next().unwrap();
        (identifiers(signature).next().unwrap(), signature)
    })
}

fn unnamed<'a>(names: &BTreeSet<&'a str>, tests: &str) -> Vec<&'a str> {
    let named: BTreeSet<_> = identifiers(tests).collect();
    names.iter().copied().filter(|name| !named.contains(name)).collect()
}

#[test]
fn each_function_with_a_buffer_is_named_here() {
    let code = exported_code();
    let takes_buffer = |signature: &str| signature.split("->").next().unwrap().contains("&mut [");
    let names = functions(&code)
        .filter(|(_, signature)| takes_buffer(signature))
        .map(|(name, _)| name)
        .collect();
    assert_eq!(unnamed(&names, &tests_in("buffers")), [""; 0]);
    assert!(names.len() >= 40, "the search has found only {names:?}");
}

#[test]
fn each_function_is_named_in_some_test() {
    let code = exported_code();

    let names = functions(&code).map(|(name, _)| name).collect();
    assert_eq!(unnamed(&names, &(tests_in("buffers") + &tests_in("behaviour"))), [""; 0]);
    assert!(names.len() >= 200, "the search has found only {names:?}");
}
