//! How much of real code has a working counterpart.

use std::error::Error;

use crate::mapping;
use crate::source::{ITEMS, Item};

/// The names that the attribute and the literal macros take care of.
const SYNTAX: [&str; 6] = ["_tmain", "_tWinMain", "_T", "TEXT", "_TEXT", "__T"];

pub fn report(census: &str) -> Result<(), Box<dyn Error>> {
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
        if name.strip_prefix("CString::").map_or_else(|| works(name), has_method) {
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

fn has_method(name: &str) -> bool {
    aliased(name).is_some() || mapping::ROWS.iter().any(|row| row.cstring_name() == Some(name))
}

/// The item that stands for this method of `CString`, or for this conversion macro of ATL's.
fn aliased(name: &str) -> Option<&'static Item> {
    let is_method = |item: &&Item| item.cstring_names().any(|own| own == name);
    let has_alias = |item: &&Item| item.aliases.iter().any(|alias| alias == name);
    ITEMS.iter().find(is_method).or_else(|| ITEMS.iter().find(has_alias))
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::{ROOT, source};

    /// The doc on the page that the reference has for a name of the census.
    fn doc(name: &str) -> Option<String> {
        let file = |path: &str| fs::read_to_string(format!("{ROOT}/src/docs/{path}.md")).ok();
        let method = name.strip_prefix("CString::");
        let for_method =
            mapping::ROWS.iter().find(|row| method.is_some() && row.cstring_name() == method);
        let item = match for_method.or(mapping::generic(name)).filter(|row| row.hint.is_none()) {
            Some(row) if row.via.is_some() => return file(&format!("variadic/{}", row.generic?)),
            Some(row) => source::item(row.concrete[2]),
            None if SYNTAX.contains(&name) => return file("tchar"),
            None => aliased(method.unwrap_or(name)),
        };
        item.map(|item| item.doc.clone())
    }

    /// The list has the 100 names with the most call sites in a census of public C and C++ programs.
    #[test]
    fn each_of_the_most_called_names_has_an_example_that_asserts() {
        let has_example = |name: &str| doc(name).is_some_and(|doc| doc.contains("assert"));
        let names = include_str!("../most_called.txt").split_whitespace();
        assert_eq!(names.filter(|name| !has_example(name)).collect::<Vec<_>>(), [""; 0]);
    }
}
