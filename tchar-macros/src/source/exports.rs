//! What the modules of the package may pass to each other, all taken together.
//!
//! This reads every file, so it is asked only about a name that the item's own file does not explain.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::cache::Cache;
use super::facts::{group, module_of};
use super::glob::Target;
use super::macros::{is_expression_macro, names_macro};
use super::outline::{Kind, Outline, Scope};
use super::places::{places, read_files, this_file};
use super::words;

const ITEM_KEYWORDS: [&str; 10] =
    ["const", "enum", "fn", "mod", "static", "struct", "trait", "type", "union", "use"];

#[derive(Default)]
pub struct Exports {
    /// All declarations, and the `pub` imports.
    shared: Names,
    /// The other imports of each file, which only the modules inside it can see.
    private: Vec<(PathBuf, Names)>,
    /// What an `impl` or a trait declares.
    pub members: HashSet<String>,
    /// The macros that a module calls among its items.
    pub calls: HashSet<String>,
    pub macros: HashMap<String, Macro>,
    pub modules: HashSet<String>,
    /// The names of imports that may be another crate's module.
    pub other_parents: HashSet<String>,
    /// The text of each `include!`.
    pub includes: Vec<String>,
    /// Whether some of the crate's modules may be in files that were not read.
    pub is_partial: bool,
}

#[derive(Default)]
pub struct Names {
    pub named: HashSet<String>,
    pub globs: Vec<Target>,
}

/// The definition of a macro, together with the input of all its calls.
#[derive(Default)]
pub struct Macro {
    pub is_defined: bool,
    pub has_item: bool,
    pub has_glob: bool,
    pub words: HashSet<String>,
    pub calls: HashSet<String>,
}

/// Those of each of the package's [`places`].
pub fn exports() -> Vec<Arc<Exports>> {
    static KNOWN: Cache<Exports> = Cache::new();
    let read = |place: &Path| {
        let mut exports = Exports { is_partial: !has_root(place), ..Exports::default() };
        read_files(place, &mut |file, source| exports.add(file, source));
        exports
    };
    places().map(|place| KNOWN.get(&place, || read(&place))).collect()
}

/// Whether `name` is plainly in `module`, or in a module around this file. That is where a correct program
/// nearly always has it, and the other files then need no lexing.
pub fn is_near(module: &str, name: &str) -> bool {
    static KNOWN: Cache<Exports> = Cache::new();
    let this = this_file().unwrap_or_default();
    let is_near = |file: &Path| {
        module_of(file).is_none_or(|its| its == module || this.iter().any(|folder| folder == its))
    };
    let read = |place: &Path| {
        let mut exports = Exports::default();
        read_files(place, &mut |file, source| {
            if is_near(file) {
                exports.add(file, source);
            }
        });
        exports
    };
    places().any(|place| {
        let key = PathBuf::from(format!("{place:?} {:?} {module}", this.parent()));
        KNOWN.get(&key, || read(&place)).in_reach().any(|names| names.named.contains(name))
    })
}

/// Whether a crate that has a file in `place` has its root there too.
fn has_root(place: &Path) -> bool {
    ["src", "tests", "examples", "benches"].iter().any(|folder| place.ends_with(folder))
        || ["main.rs", "lib.rs"].iter().any(|root| place.join(root).exists())
}

impl Exports {
    /// Whether the file that is being compiled may be a part of another's module.
    pub fn includes_this_file(&self) -> bool {
        let file = this_file().unwrap_or_default();
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        self.includes.iter().any(|include| include.contains(&*name))
    }

    /// What may reach the file that is being compiled, apart from its own private imports.
    pub fn in_reach(&self) -> impl Iterator<Item = &Names> {
        let this = this_file().unwrap_or_default();
        let outer = self.private.iter().filter(move |(file, _)| self.may_hold(file, &this));
        [&self.shared].into_iter().chain(outer.map(|(_, names)| names))
    }

    /// Whether the module that is the file `inner` may be inside the one that is `outer`.
    fn may_hold(&self, outer: &Path, inner: &Path) -> bool {
        let Some(module) = module_of(outer) else { return outer != inner };
        let folder = outer.parent().unwrap_or(outer);
        let is_root = !self.modules.contains(module)
            || ["bin", "tests", "examples", "benches"].iter().any(|roots| folder.ends_with(roots));
        outer != inner && (is_root || inner.iter().any(|folder| folder == module))
    }

    fn add(&mut self, file: &Path, source: &str) {
        self.add_names(file, &Outline::read(source));
        let includes = source.split("include!").skip(1).filter_map(|rest| rest.split(';').next());
        self.includes.extend(includes.map(String::from));
        let tokens = words(source);
        for start in 0..tokens.len() {
            match &tokens[start..] {
                ["mod", name, ..] => _ = self.modules.insert((*name).into()),
                // To a glob, an enum is a module of its variants.
                ["enum", name, rest @ ..] => {
                    self.modules.insert((*name).into());
                    let body = rest.iter().position(|&token| token == "{").unwrap_or(0);
                    self.shared.named.extend(group(&rest[body..]).iter().map(|&word| word.into()));
                }
                ["crate", _, "as", name, ..] | ["crate", name, ";", ..] => {
                    self.other_parents.insert((*name).into());
                }
                ["[" | ",", "path", "=", "]" | ")", ..] => self.is_partial = true,
                ["macro_rules", "!", name, rest @ ..] => {
                    self.add_macro(name, rest).is_defined = true
                }
                [name, "!", rest @ ..] if is_call(&tokens[start..]) => {
                    _ = self.add_macro(name, rest)
                }
                _ => {}
            }
        }
    }

    fn add_names(&mut self, file: &Path, outline: &Outline) {
        for scope in &outline.scopes {
            if scope.kind == Kind::Members {
                self.members.extend(scope.names.iter().map(|member| member.name.clone()));
            }
            for (index, known) in
                scope.names.iter().enumerate().filter(|_| outline.is_importable(scope))
            {
                let (name, path) = known.resolved();
                self.names_for(file, scope, index).named.insert(name.into());
                let is_own =
                    matches!(path.first().map(|root| &**root), Some("crate" | "super" | "self"));
                if path.last().is_some_and(|last| last != name || !is_own) {
                    self.other_parents.insert(name.into());
                }
            }
        }
        for glob in outline.globs() {
            let scope = &outline.scopes[glob.scope];
            if outline.is_importable(scope) {
                self.names_for(file, scope, glob.index).globs.push(glob.target.clone());
            }
        }
        let calls = outline.calls.iter().filter(|call| call.is_item);
        self.calls.extend(calls.map(|call| call.name.clone()));
    }

    /// Where the name of that `index` belongs. What a macro holds may end up in any file.
    fn names_for(&mut self, file: &Path, scope: &Scope, index: usize) -> &mut Names {
        if scope.kind != Kind::Module || scope.use_of(index).is_none_or(|import| import.is_pub) {
            return &mut self.shared;
        }
        // Files are added one after the other.
        if self.private.last().is_none_or(|(last, _)| last != file) {
            self.private.push((file.into(), Names::default()));
        }
        let last = self.private.len() - 1;
        &mut self.private[last].1
    }

    /// `tokens` start with the brackets of its definition or of its input.
    fn add_macro(&mut self, name: &str, tokens: &[&str]) -> &mut Macro {
        let known = self.macros.entry(name.into()).or_default();
        let body = group(tokens);
        for (index, &word) in body.iter().enumerate() {
            known.has_item |= ITEM_KEYWORDS.contains(&word);
            known.words.insert(word.into());
            if word == "use" {
                known.has_glob |=
                    body[index..].iter().take_while(|&&next| next != ";").any(|&next| next == "*");
            } else if is_call(&body[index..]) {
                known.calls.insert(word.into());
            }
        }
        known
    }
}

/// Whether `tokens` start with the call of a macro that may declare something.
fn is_call(tokens: &[&str]) -> bool {
    matches!(tokens, [name, "!", "(" | "[" | "{", ..] if names_macro(name) && !is_expression_macro(name))
}
