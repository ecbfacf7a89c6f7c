//! How much of real code has a working counterpart.

use std::error::Error;
use std::fs;

use crate::{ROOT, mapping};

/// The names that the attribute and the literal macros take care of.
const SYNTAX: [&str; 6] = ["_tmain", "_tWinMain", "_T", "TEXT", "_TEXT", "__T"];

pub fn report(census: &str) -> Result<(), Box<dyn Error>> {
    let mut methods = String::new();
    for folder in ["methods", "interop", "text", "win32"] {
        for file in fs::read_dir(format!("{ROOT}/tchar-runtime/src/{folder}"))? {
            methods += &fs::read_to_string(file?.path()).unwrap_or_default();
        }
    }
    let mut working = 0;
    let mut total = 0;
    for line in census.lines().skip(1) {
        let [name, family, count, ..] = line.split('\t').collect::<Vec<_>>()[..] else {
            return Err(format!("{line:?} has fewer than three fields").into());
        };
        if family == "atlconv" {
            continue;
        }
        let count: u32 = count.parse()?;
        total += count;
        if name
            .strip_prefix("CString::")
            .map_or_else(|| works(name), |method| has_method(&methods, method))
        {
            working += count;
        } else {
            println!("no counterpart: {name} ({count})");
        }
    }
    println!(
        "{working} of {total} call sites work: {:.2}%",
        f64::from(working) * 100.0 / f64::from(total)
    );
    Ok(())
}

/// The census drops the `A` or `W` also where Windows has only one of them.
fn works(name: &str) -> bool {
    let is_concrete = |name: &str| mapping::ROWS.iter().any(|row| row.concrete.contains(&name));
    SYNTAX.contains(&name)
        || mapping::generic(name).is_some_and(|row| row.hint.is_none())
        || ["", "A", "W"].iter().any(|suffix| is_concrete(&format!("{name}{suffix}")))
}

/// A method has its C++ name as a doc alias, unless only the case differs.
fn has_method(source: &str, name: &str) -> bool {
    let is_alias = |line: &str| line.contains("doc(alias") && line.contains(&format!("\"{name}\""));
    source.contains(&format!("pub fn {}(", name.to_lowercase())) || source.lines().any(is_alias)
}
