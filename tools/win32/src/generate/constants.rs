//! Turns `constants.txt` into `constants.rs`.

use std::collections::BTreeSet;

use crate::metadata::Metadata;
use crate::{Result, repository};

pub struct Constant {
    pub name: String,
    pub rust_type: String,
    expression: String,
    doc: String,
}

pub fn list(text: &str, metadata: &Metadata) -> Result<Vec<Constant>> {
    let mut constants: Vec<Constant> = Vec::new();
    let mut group = None;
    for line in repository::entries(text) {
        if let Some(heading) = line.strip_prefix('[') {
            group = heading.split_once("] ");
            continue;
        }
        let (rust_type, doc) = group.ok_or(format!("no `[type] Heading` comes before {line}"))?;
        for pattern in line.split_whitespace() {
            for (name, value) in matching(pattern, metadata)? {
                if constants.iter().any(|earlier| earlier.name == name) {
                    return Err(format!("{name} is listed twice").into());
                }
                let expression = expression(value, rust_type)
                    .ok_or(format!("{name} is {value}, which is no {rust_type}"))?;
                let rust_type = rust_type.into();
                constants.push(Constant { name, rust_type, expression, doc: doc.into() });
            }
        }
    }
    Ok(constants)
}

fn matching(pattern: &str, metadata: &Metadata) -> Result<Vec<(String, i64)>> {
    if let Some((name, value)) = pattern.split_once('=') {
        return Ok(vec![(name.into(), value.parse()?)]);
    }
    let found = match pattern.strip_suffix('*') {
        Some(prefix) => metadata.constants_from(prefix),
        None => Vec::from_iter(metadata.constant(pattern).map(|value| (pattern.into(), value))),
    };
    if found.is_empty() {
        return Err(format!("the metadata has no integer constant {pattern}").into());
    }
    Ok(found)
}

/// The value in Rust, if the type can hold it.
fn expression(value: i64, rust_type: &str) -> Option<String> {
    Some(match rust_type {
        "u32" => format!("{:#X}", u32::try_from(value).ok()?),
        "i32" => i32::try_from(value).ok()?.to_string(),
        "u16" => u16::try_from(value).ok()?.to_string(),
        "usize" => usize::try_from(value).ok()?.to_string(),
        "Win32Error" => format!("Win32Error::from_code({})", u32::try_from(value).ok()?),
        _ => return None,
    })
}

pub fn render(constants: &[Constant], names_of_tchar: &BTreeSet<String>) -> String {
    let mut text = String::from("use tchar::Win32Error;\n\n");
    for Constant { name, rust_type, expression, doc } in constants {
        // Two globs may both give a name only if it is the same item.
        text += &if names_of_tchar.contains(name) {
            format!("pub use tchar::{name};\n")
        } else {
            format!("/// {doc}\npub const {name}: {rust_type} = {expression};\n")
        };
    }
    text
}

#[test]
fn a_wrong_list_is_refused() {
    let metadata = Metadata::load();
    let error = |text| list(text, &metadata).err().unwrap().to_string();
    assert!(error("[u32] A.\nMB_OKAY").contains("no integer constant"));
    assert!(error("[u32] A.\nCW_USEDEFAULT").contains("no u32"));
    assert!(error("[i32] A.\nCSTR_* CSTR_EQUAL").contains("twice"));
}
