//! Writes `docs/mappings.md` and the reference's topic pages from the mapping, and the signatures that
//! the macros' advice goes by.
//!
//! With `--check` it only fails if a file is stale. With `--census FILE` it tells how many of
//! the call sites counted there (name, family and count, between tabs) have a working counterpart.

mod census;
mod mapping;
mod page;
mod signatures;
mod source;
mod topics;

use std::error::Error;
use std::{env, fs};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn main() -> Result<(), Box<dyn Error>> {
    let files = || {
        [
            ("docs/mappings.md", page::render()),
            ("src/generated/topics.rs", topics::render()),
            ("tchar-macros/src/generated/routines.txt", signatures::routines()),
            ("tchar-macros/src/generated/methods.txt", signatures::methods()),
            ("tchar-macros/src/generated/win32_functions.txt", signatures::win32_functions()),
        ]
    };
    match &env::args().skip(1).collect::<Vec<_>>()[..] {
        [] => {
            for (path, text) in files() {
                fs::write(format!("{ROOT}/{path}"), text)?;
            }
        }
        [check] if check == "--check" => {
            for (path, text) in files() {
                if fs::read_to_string(format!("{ROOT}/{path}"))?.replace("\r\n", "\n") != text {
                    return Err(
                        format!("{path} is stale; run `cargo run -p tchar-mappings`").into()
                    );
                }
            }
        }
        [option, file] if option == "--census" => census::report(&fs::read_to_string(file)?)?,
        _ => return Err("the options are --check and --census FILE".into()),
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::mapping::{ROWS, generic};

    /// A row without a hint works, or the `tchar` crate would not compile.
    #[test]
    fn every_name_in_tchar_h_works_or_has_a_hint() {
        let names = include_str!("../generic_names.txt").split_whitespace();
        assert_eq!(names.filter(|name| generic(name).is_none()).collect::<Vec<_>>(), [""; 0]);
    }

    #[test]
    fn no_name_has_two_rows() {
        let mut seen = HashSet::new();
        let names = ROWS.iter().filter_map(|row| row.generic);
        assert_eq!(names.filter(|&name| !seen.insert(name)).collect::<Vec<_>>(), [""; 0]);
    }

    #[test]
    fn hints_lead_to_names_that_work() {
        for hint in ROWS.iter().filter_map(|row| row.hint) {
            let quoted =
                hint.split('`').skip(1).step_by(2).filter_map(|code| code.split('(').next());
            for name in quoted.filter(|name| name.starts_with('_') && *name != "_tmain") {
                assert!(
                    generic(name).is_some_and(|row| row.hint.is_none()),
                    "`{name}` in {hint:?}"
                );
            }
        }
    }
}
