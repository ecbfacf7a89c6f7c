//! What the module around an item declares, as read from its source file.
//!
//! An attribute is given only its item, and two warnings depend on the rest: whether the module has a
//! `MAX_PATH` of its own, and whether anything supplies `NULL`. The only way to ask the compiler is to
//! use the name. That is an error where the module lacks it, and also in a correct program whose two
//! glob imports both bring it, as `use tchar::*; use windows_sys::Win32::Foundation::*;` do.
//!
//! The answer decides only whether a check is added. Where the file cannot be read or does not tell,
//! it is [`Meaning::Unknown`], and none is.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::PathBuf;
use std::sync::Mutex;

use proc_macro2::Span;

use crate::source::lex;

/// What a name means in a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// Nothing but tchar can supply the name.
    Nothing,
    /// The module may have the name, and has at most one item for it.
    AtMostOne,
    /// Two glob imports may bring different items, so that to use the name would be an error.
    Unknown,
}

/// What `name` means in the module where `span` stands.
pub fn meaning(name: &str, span: Span) -> Meaning {
    static FILES: Mutex<BTreeMap<PathBuf, File>> = Mutex::new(BTreeMap::new());
    let look_up = || {
        let span = proc_macro::is_available().then(|| span.unwrap())?;
        let path = span.local_file()?;
        let mut files = FILES.lock().ok()?;
        if !files.contains_key(&path) {
            files.insert(path.clone(), File::read(&fs::read_to_string(&path).ok()?));
        }
        Some(files[&path].meaning(name, span.line()))
    };
    look_up().unwrap_or(Meaning::Unknown)
}

/// The modules of a file, outer ones first. A macro's input or definition counts as one too.
struct File(Vec<Module>);

#[derive(Default)]
struct Module {
    first_line: usize,
    last_line: Option<usize>,
    parent: Option<usize>,
    /// Whether this is the text of a macro, which may put it into any module.
    is_macro: bool,
    /// Whether it calls a macro among its items, which may declare anything.
    calls_macro: bool,
    /// What it declares, or imports by name.
    items: HashSet<String>,
    /// The same inside its functions and other braces.
    inner_items: HashSet<String>,
    globs: Vec<Glob>,
}

/// Where a glob import comes from. Those of the standard library bring none of C's names.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Glob {
    Tchar,
    Parent,
    /// An ancestor that may be in another file, with glob imports of its own.
    Ancestor,
    Other,
}

impl Module {
    fn declare(&mut self, name: &str, is_inner: bool) {
        if is_inner { &mut self.inner_items } else { &mut self.items }.insert(name.into());
    }

    /// Notes a `use`, given its words and signs.
    fn import(&mut self, tokens: &[&str], is_inner: bool) {
        let path: Vec<_> = tokens.iter().copied().filter(|&token| token != ":").collect();
        let glob = match path[..] {
            ["std" | "core" | "alloc", ..] => None,
            ["tchar", ..] => Some(Glob::Tchar),
            ["super", "*"] => Some(Glob::Parent),
            ["super" | "crate", "*" | "{" | "super", ..] => Some(Glob::Ancestor),
            _ => Some(Glob::Other),
        };
        for (index, &token) in tokens.iter().enumerate() {
            match (token, tokens.get(index + 1)) {
                ("*", _) => self.globs.extend(glob),
                (name, None | Some(&("," | "}"))) => self.declare(name, is_inner),
                _ => {}
            }
        }
    }
}

impl File {
    fn read(source: &str) -> Self {
        let (tokens, lines): (Vec<_>, Vec<_>) = lex(source).into_iter().unzip();
        let mut modules = vec![Module::default()];
        // The module being read, and for each open bracket whether it opened a module.
        let mut current = 0;
        let mut brackets = Vec::new();
        for (index, &line) in lines.iter().enumerate() {
            let before = &tokens[..index];
            let module = &mut modules[current];
            let is_inner = brackets.last() == Some(&false);
            match tokens[index..] {
                ["{" | "(" | "[", ..] => {
                    let is_call = !is_inner && matches!(before, [.., name, "!"] if *name != "#");
                    let is_macro = is_call || matches!(before, [.., "macro_rules", "!", _]);
                    let opens_module = is_macro || matches!(before, [.., "mod", _]);
                    module.calls_macro |= is_call;
                    brackets.push(opens_module);
                    if opens_module {
                        let mut inner = Module { first_line: line, ..Module::default() };
                        inner.parent = Some(current);
                        inner.is_macro = is_macro || module.is_macro;
                        modules.push(inner);
                        current = modules.len() - 1;
                    }
                }
                ["}" | ")" | "]", ..] if brackets.pop() == Some(true) => {
                    module.last_line = Some(line);
                    current = module.parent.unwrap_or(0);
                }
                ["use", ref rest @ ..] if rest.first() != Some(&"<") => {
                    let path = rest.split(|&token| token == ";").next().unwrap_or_default();
                    module.import(path, is_inner);
                }
                ["const" | "static", name, ":", ..]
                | ["static", "mut", name, ":", ..]
                | ["fn" | "struct" | "enum" | "union" | "type" | "mod" | "trait", name, ..] => {
                    module.declare(name, is_inner);
                }
                _ => {}
            }
        }
        Self(modules)
    }

    fn meaning(&self, name: &str, line: usize) -> Meaning {
        let lines = |module: &Module| module.first_line..=module.last_line.unwrap_or(line);
        let innermost = self.0.iter().rfind(|module| lines(module).contains(&line));
        innermost.map_or(Meaning::Unknown, |module| self.meaning_in(module, name))
    }

    fn meaning_in(&self, module: &Module, name: &str) -> Meaning {
        let imported = match (&module.globs[..], module.parent) {
            _ if module.is_macro => return Meaning::Unknown,
            _ if module.items.contains(name) => return Meaning::AtMostOne,
            ([] | [Glob::Tchar], _) => Meaning::Nothing,
            ([Glob::Other], _) => Meaning::AtMostOne,
            ([Glob::Parent], Some(parent)) => self.meaning_in(&self.0[parent], name),
            _ => Meaning::Unknown,
        };
        match imported {
            Meaning::Nothing if module.calls_macro || module.inner_items.contains(name) => {
                Meaning::AtMostOne
            }
            other => other,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Meaning::{AtMostOne, Nothing, Unknown};
    use super::*;

    #[test]
    fn a_name_means_what_its_own_module_says() {
        for (source, wanted) in [
            ("#![no_std] use tchar::*; use std::io::prelude::*;\nhere", Nothing),
            ("const X: u8 = 1; mod inner {\nhere\n}", Nothing),
            ("mod before { const X: u8 = 1; }\nhere", Nothing),
            ("use X::Y; // const X: u8\nhere", Nothing),
            ("use a::*; use b::*;\nhere\nconst X: u8 = 1;", AtMostOne),
            ("use a::{b::*, c::*, Y as X};\nhere", AtMostOne),
            ("use crate::limits::*;\nhere", AtMostOne),
            ("declare!(X);\nhere", AtMostOne),
            ("static X: u8 = 1; mod inner { use super::*;\nhere\n}", AtMostOne),
            ("use tchar::*; use windows::*; fn f() { const X: u8 = 1; }\nhere", Unknown),
            ("use a::*; use b::*; mod inner { use super::*;\nhere\n}", Unknown),
            ("use super::*;\nhere", Unknown),
            ("const X: u8 = 1; in_a_module! { mod inner {\nhere\n} }", Unknown),
        ] {
            assert_eq!(File::read(source).meaning("X", 2), wanted, "{source}");
        }
    }
}
