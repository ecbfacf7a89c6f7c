//! The runtime's public items, read from its source, since stable rustdoc has no output for tools.
//!
//! It goes by lines, which rustfmt keeps regular: the doc comments and attributes pile up until a
//! line declares the item that they belong to.

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use crate::ROOT;

/// The parts of the runtime that have items for users.
const PUBLIC_PARTS: [&str; 7] = ["crt", "encoding", "error", "interop", "methods", "text", "win32"];

#[derive(Clone, Default)]
pub struct Item {
    /// Several for a routine such as `strchr | _mbschr | wcschr`.
    pub names: Vec<String>,
    /// `fn`, `struct`, `enum`, `trait`, `type` or `mod`, as in the name of rustdoc's page.
    pub kind: String,
    /// The type that a method belongs to.
    pub owner: Option<String>,
    pub doc: String,
    /// A function's parameters in their parentheses and its result, on one line.
    pub signature: String,
    pub aliases: Vec<String>,
}

impl Item {
    /// The names of `CString`'s methods that this stands for.
    pub fn cstring_names(&self) -> impl Iterator<Item = &str> {
        self.aliases.iter().filter_map(|alias| alias.strip_suffix(" in CString"))
    }

    /// The doc's first sentence on one line, without links, which hold only where they were written.
    pub fn summary(&self) -> String {
        let paragraph = self.doc.split("\n\n").next().unwrap_or_default().trim().replace('\n', " ");
        let mut summary = String::new();
        // Between the backticks, prose and code take turns.
        for (index, piece) in paragraph.split('`').enumerate() {
            if index % 2 == 1 {
                summary += &format!("`{piece}`");
            } else if let Some((last_words, _)) = piece.split_once(". ") {
                return summary + &without_links(last_words) + ".";
            } else {
                summary += &without_links(piece);
            }
        }
        summary
    }
}

fn without_links(prose: &str) -> String {
    match prose.split_once("](") {
        Some((before, target)) => {
            let after = target.split_once(')').map_or("", |(_, after)| after);
            without_links(&format!("{before}{after}"))
        }
        None => prose.replace(['[', ']'], ""),
    }
}

/// The text of each file in the public parts.
static FILES: LazyLock<Vec<String>> = LazyLock::new(|| {
    let source = Path::new(ROOT).join("tchar-runtime/src");
    PUBLIC_PARTS.iter().flat_map(|part| files_at(&source.join(part))).collect()
});

pub static ITEMS: LazyLock<Vec<Item>> =
    LazyLock::new(|| FILES.iter().flat_map(|file| items_in(file)).collect());

/// Those of tchar-win32, whose files keep their private declarations in a `mod c`.
pub fn win32_items() -> Vec<Item> {
    let source = Path::new(ROOT).join("tchar-win32/src");
    let files = ["pairs", "single"].iter().flat_map(|part| files_at(&source.join(part)));
    let public_part = |file: String| match file.split_once("\nmod c {") {
        Some((before, rest)) => format!("{before}{}", rest.split_once("\n}").unwrap_or_default().1),
        None => file,
    };
    files.flat_map(|file| items_in(&public_part(file))).collect()
}

/// The documented item of this name that is no method. Constants are not among them.
pub fn item(name: &str) -> Option<&'static Item> {
    let mut free = ITEMS.iter().filter(|item| item.owner.is_none() && !item.doc.is_empty());
    let declared = free.find(|item| item.names.iter().any(|own| own == name));
    declared.or_else(|| item(original_name(name)?))
}

/// `atoi` for `atol`, given a `pub use` with `atoi as atol`.
fn original_name(other_name: &str) -> Option<&'static str> {
    let imports = FILES.iter().flat_map(|file| file.split("pub use ").skip(1));
    let lists = imports.filter_map(|import| import.split(';').next());
    let mut parts = lists.flat_map(|list| list.split([',', '{', '}', ':']));
    parts.find_map(|part| part.trim().strip_suffix(other_name)?.strip_suffix(" as "))
}

fn files_at(path: &Path) -> Vec<String> {
    if path.extension().is_some_and(|extension| extension == "rs") {
        return vec![fs::read_to_string(path).expect("the source can be read")];
    }
    let entries = fs::read_dir(path).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.sort();
    paths.iter().flat_map(|path| files_at(path)).collect()
}

fn items_in(source: &str) -> Vec<Item> {
    let mut items = Vec::new();
    let mut next = Item::default();
    let lines = Vec::from_iter(source.lines());
    for (number, &line) in lines.iter().enumerate() {
        let code = line.trim();
        if let Some(doc) = code.strip_prefix("///") {
            next.doc += &format!("{}\n", doc.trim());
        } else if code.starts_with("#[doc(alias") {
            next.aliases.extend(code.split('"').skip(1).step_by(2).map(String::from));
        } else if line.starts_with("impl") && !line.ends_with('}') {
            let owner =
                line.split_once("> ").or(line.split_once(' ')).map(|(_, rest)| leading_name(rest));
            next = Item { owner, ..Item::default() };
        } else if line == "}" {
            next = Item::default();
        } else if code.ends_with([';', '{']) || code.contains("pub ") {
            let owner = next.owner.clone();
            if let Some((kind, names)) = declaration(code) {
                items.push(Item { kind, names, signature: signature(&lines[number..]), ..next });
            }
            next = Item { owner, ..Item::default() };
        }
    }
    items
}

/// The kind and the names of the public item that a line declares.
fn declaration(code: &str) -> Option<(String, Vec<String>)> {
    // `error_codes!` makes a struct of `Errno as "{}" {`.
    if let Some((name, _)) = code.split_once(" as \"") {
        return Some(("struct".into(), vec![name.into()]));
    }
    let (_, rest) = code.split_once("pub ")?;
    let rest =
        rest.trim_start_matches("const ").trim_start_matches("un").trim_start_matches("safe ");
    let (kind, rest) = rest.split_once(' ')?;
    let names = rest.split('(').next()?.split('|').map(leading_name).collect();
    ["fn", "struct", "enum", "trait", "type", "mod"].contains(&kind).then(|| (kind.into(), names))
}

/// That of the function which starts on the first of `lines`.
fn signature(lines: &[&str]) -> String {
    let is_last = |line: &&str| line.ends_with(['{', ';', '}']);
    let head = lines.split_inclusive(is_last).next().unwrap_or_default();
    let head = Vec::from_iter(head.iter().map(|line| line.trim())).join(" ");
    let head = head.replace("( ", "(").replace(", )", ")");
    let signature = &head[head.find('(').unwrap_or(head.len())..];
    let signature = signature.split(" where").next().unwrap_or_default();
    signature.trim_end_matches([' ', '{', '}', ';']).into()
}

fn leading_name(code: &str) -> String {
    code.trim().chars().take_while(|&letter| letter.is_alphanumeric() || letter == '_').collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_routine_has_all_its_names_and_its_first_sentence() {
        let source = "entry_points! {
    /// As [`a`](Self::a) of `x. y`, on
    /// two lines. More.
    #[track_caller]
    precompiled pub fn strchr | _mbschr | wcschr (text: &Text) -> usize {";
        let items = items_in(source);
        assert_eq!(items[0].names, ["strchr", "_mbschr", "wcschr"]);
        assert_eq!(items[0].summary(), "As `a` of `x. y`, on two lines.");
        assert_eq!(items[0].signature, "(text: &Text) -> usize");
    }

    #[test]
    fn a_method_has_its_owner_and_its_name_in_cstring() {
        let source = "/// The block's doc.
impl<U: Unit> UnitStr<U> {
    /// A part.
    #[doc(alias(\"Mid in CString\", \"substr\"))]
    pub const fn mid(&self) {}
}
pub fn free() {}";
        let items = items_in(source);
        assert_eq!(items[0].owner.as_deref(), Some("UnitStr"));
        assert_eq!(items[0].summary(), "A part.");
        assert!(items[0].cstring_names().eq(["Mid"]));
        assert_eq!(items[1].owner, None);
    }
}
