//! Names and comments as C writes them.

use syn::ext::IdentExt;
use syn::{Attribute, Ident};
use tchar_signature::names::string_value;

/// Words that are names in Rust, but keywords or macros in C, C++ or `<windows.h>`.
const RESERVED: &str = "and auto bool case catch char class default delete double errno explicit \
    export far float friend goto inline int interface long namespace near new not operator or \
    private protected public register restrict short signed sizeof small switch template this \
    throw typedef typename union unsigned using void volatile xor";

/// The macros that make the plain name of each pair that of the half which `UNICODE` picks.
pub fn generic_names(pairs: &[(&String, [String; 2])]) -> String {
    let defines = |half: usize| {
        // The narrow half of an irregular pair may have the plain name itself.
        let renamed = pairs.iter().filter(|(name, halves)| halves[half] != **name);
        renamed
            .map(|(name, halves)| format!("#define {name} {}\n", halves[half]))
            .collect::<String>()
    };
    if pairs.is_empty() {
        return String::new();
    }
    format!("\n#ifdef UNICODE\n{}#else\n{}#endif\n", defines(1), defines(0))
}

pub fn c_name(name: &Ident) -> String {
    let word = name.unraw().to_string();
    let is_reserved = *name != word || RESERVED.split(' ').any(|reserved| reserved == word);
    if is_reserved { word + "_" } else { word }
}

/// An item's documentation as a comment, with a line end after it.
pub fn comment(attributes: &[Attribute]) -> String {
    let docs = attributes.iter().filter_map(|attribute| string_value(attribute, "doc")?.ok());
    let text = docs.collect::<Vec<_>>().join("\n").trim().replace("*/", "* /").replace("/*", "/ *");
    let lines: Vec<_> =
        text.lines().map(|line| format!("  {line}").trim_end().to_owned()).collect();
    if lines.is_empty() {
        String::new()
    } else {
        format!("/* {} */\n", lines.join("\n").trim_start())
    }
}

/// `text` in ASCII, which is the same in every source page. Any other character is written as
/// `\u8868`, which C also takes in a name. The name of a file to include must stay as it is.
pub fn in_ascii(text: &str) -> String {
    let escaped = |character: char| match character {
        ' '..='~' | '\t' => character.to_string(),
        '\0'..='\u{ffff}' => format!("\\u{:04X}", u32::from(character)),
        _ => format!("\\U{:08X}", u32::from(character)),
    };
    let line = |line: &str| {
        let is_include = line.starts_with("#include");
        (if is_include { line.to_owned() } else { line.chars().map(escaped).collect() }) + "\n"
    };
    text.lines().map(line).collect()
}
