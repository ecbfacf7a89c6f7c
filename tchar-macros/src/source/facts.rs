//! What the package's Rust files declare, as far as their words show.
//!
//! An attribute sees only its item. It cannot ask whether `paths` has a copy for each mode, or what the body of
//! `log!` names, so the files are searched.

use std::collections::{HashMap, HashSet};
use std::path::Path;
use std::sync::Arc;

use super::cache::Cache;
use super::outline::Outline;
use super::places::{places, read_files, this_file};
use super::win32::{names_in, own_names};
use super::{library_name, win32_crate, words};
use crate::modules::follows_the_mode;

#[derive(Default)]
struct Facts {
    /// The `#[tchar(all)]` modules, and the files that pass one on whole.
    all_modules: HashSet<String>,
    macros: HashMap<String, Macro>,
    declares_this_mode: bool,
    /// The package's name for tchar-win32.
    win32: Option<String>,
    /// The names of that crate's pairs which the package has for items of its own.
    own_names: HashSet<String>,
}

/// The body of a `macro_rules!`.
#[derive(Default)]
struct Macro {
    /// Whether it has a name that follows the mode.
    is_generic: bool,
    /// The plain names of tchar-win32's pairs that it has.
    win32_names: Vec<String>,
    calls: Vec<String>,
}

pub fn is_module_of_all_modes(name: &str) -> bool {
    places().any(|place| facts_at(&place).all_modules.contains(name))
}

/// Whether the package has an item called `this_mode`, which is then its own.
pub fn declares_this_mode() -> bool {
    places().any(|place| facts_at(&place).declares_this_mode)
}

/// Whether a module of the package has an item of its own that is named like this pair of tchar-win32's.
pub fn package_declares(name: &str) -> bool {
    // To tchar-win32's own tests, what its `src` declares is the pair itself.
    let mut places = places().skip(usize::from(library_name() == win32_crate()));
    places.any(|place| facts_at(&place).own_names.contains(name))
}

pub fn is_macro_with_generic_names(name: &str) -> bool {
    is_macro_with(name, |body| body.is_generic)
}

pub fn is_macro_with_win32_names(name: &str) -> bool {
    win32_crate().is_some()
        && is_macro_with(name, |body| body.win32_names.iter().any(|name| !package_declares(name)))
}

/// Whether the macro has such a body, or calls one that has.
fn is_macro_with(name: &str, is_wanted: fn(&Macro) -> bool) -> bool {
    let facts = Vec::from_iter(places().map(|place| facts_at(&place)));
    let mut seen = HashSet::new();
    let mut pending = vec![name];
    while let Some(name) = pending.pop() {
        let is_new = seen.insert(name);
        for body in facts.iter().filter_map(|facts| facts.macros.get(name)).filter(|_| is_new) {
            if is_wanted(body) {
                return true;
            }
            pending.extend(body.calls.iter().map(String::as_str));
        }
    }
    false
}

/// The names of the `macro_rules!` in the file that is being compiled.
pub fn macros_of_this_file() -> Vec<String> {
    this_file().map_or(Vec::new(), |file| facts_at(&file).macros.keys().cloned().collect())
}

fn facts_at(path: &Path) -> Arc<Facts> {
    static KNOWN: Cache<Facts> = Cache::new();
    KNOWN.get(path, || {
        let mut facts = Facts { win32: win32_crate(), ..Facts::default() };
        read_files(path, &mut |file, source| facts.add(source, module_of(file)));
        facts
    })
}

impl Facts {
    /// `own_name` is that of the module that the file is.
    fn add(&mut self, source: &str, own_name: Option<&str>) {
        if let Some(win32) = &self.win32 {
            self.own_names.extend(own_names(&Outline::read(source), win32));
        }
        if !["macro_rules", "tchar(", "this_mode"].iter().any(|word| source.contains(word)) {
            return;
        }
        let tokens = words(source);
        for start in 0..tokens.len() {
            match &tokens[start..] {
                ["macro_rules", "!", name, rest @ ..] => {
                    let body = group(rest);
                    let known = self.macros.entry((*name).into()).or_default();
                    known.is_generic |= has_generic_name(body);
                    if let Some(win32) = &self.win32 {
                        known.win32_names.extend(names_in(body, win32));
                    }
                    let calls = body.windows(2).filter(|words| words[1] == "!");
                    known.calls.extend(calls.map(|words| words[0].into()));
                }
                ["mod" | "fn" | "as", "this_mode", ..] => self.declares_this_mode = true,
                ["tchar", rest @ ..]
                    if rest.first() == Some(&"(") && group(rest).contains(&"all") =>
                {
                    let item =
                        rest.iter().position(|&token| matches!(token, "mod" | "fn" | "{" | ";"));
                    let Some(["mod", name, ..]) = item.map(|item| &rest[item..]) else { continue };
                    let own_name = own_name.filter(|_| passes_on(&tokens, name));
                    self.all_modules.extend(own_name.into_iter().chain([*name]).map(String::from));
                }
                _ => {}
            }
        }
    }
}

/// The module that a file is, unless it is a crate's root.
pub fn module_of(file: &Path) -> Option<&str> {
    match file.file_stem()?.to_str()? {
        "lib" | "main" => None,
        "mod" => file.parent()?.file_name()?.to_str(),
        name => Some(name),
    }
}

/// The brackets that `tokens` start with, and what is in them.
pub fn group<'a>(tokens: &'a [&'a str]) -> &'a [&'a str] {
    let mut depth = 0;
    let is_end = |&token: &&str| {
        depth += i32::from(matches!(token, "(" | "[" | "{"))
            - i32::from(matches!(token, ")" | "]" | "}"));
        depth <= 0
    };
    &tokens[..tokens.iter().position(is_end).unwrap_or(tokens.len())]
}

fn has_generic_name(body: &[&str]) -> bool {
    body.windows(4).any(|words| match *words {
        [":", ":", ..] | [_, "$" | ".", ..] => false,
        [_, _, name, next] => {
            follows_the_mode(name).is_some_and(|is_macro| !is_macro || next == "!")
        }
        _ => false,
    })
}

/// Whether a `pub use` has `name::*`.
fn passes_on(tokens: &[&str], name: &str) -> bool {
    tokens.split(|&token| token == ";").any(|statement| {
        let Some(keyword) = statement.iter().rposition(|&token| token == "use") else {
            return false;
        };
        matches!(statement[..keyword], [.., "pub" | ")"])
            && statement[keyword..].windows(4).any(|path| path == [name, ":", ":", "*"])
    })
}

#[cfg(test)]
mod tests {
    use super::Facts;

    fn facts(source: &str) -> Facts {
        let mut facts = Facts::default();
        facts.add(source, Some("file"));
        facts
    }

    #[test]
    fn finds_the_modules_and_a_file_that_passes_one_on() {
        for (source, wanted) in [
            ("#[tchar(all)] /// mod x\n #[cfg(a)] pub(crate) mod paths {}", &["paths"][..]),
            (
                "pub use self::{modes::*}; #[tchar::tchar(crate = t, all)] mod modes {}",
                &["file", "modes"],
            ),
            ("use modes::*; #[tchar(all)] mod modes {}", &["modes"]),
            ("#[tchar(all)] #[test] fn f() {} mod plain {}", &[]),
            (
                "#[tchar(both(all))] fn f() {} #[tchar(unicode)] mod all {} // #[tchar(all)] mod x",
                &[],
            ),
        ] {
            let mut found = Vec::from_iter(facts(source).all_modules);
            found.sort();
            assert_eq!(found, wanted, "{source}");
        }
    }

    #[test]
    fn finds_the_macros_that_depend_on_the_mode() {
        for (body, wanted) in [
            ("() => { size_of::<TCHAR>() }", true),
            ("() => { f(text!(\"a\")) }", true),
            ("($text:expr) => { tchar::unicode::_tcslen($text) + MAX_PATH + text }", false),
        ] {
            assert_eq!(
                facts(&format!("macro_rules! m {{ {body} }} TCHAR;")).macros["m"].is_generic,
                wanted,
                "{body}"
            );
        }
    }
}
