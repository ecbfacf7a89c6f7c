//! Finds what a path means, by Rust's rules: an item or an import hides what a glob brings, a glob
//! brings only what is visible, and a block sees the names around it.

use std::collections::BTreeMap;

use syn::ext::IdentExt;
use syn::{Item, Visibility};
use tchar_signature::mode::{HALVES, Mode};
use tchar_signature::names::suffixed_name;

use super::items::{Binding, Crate, EntryId, Origin, ROOT, ScopeId, ScopeKind};
use super::macros::name_of;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Namespace {
    /// What a path goes through.
    Module,
    Type,
    Constant,
    Attribute,
}

/// An item of the crate, and the half of it that a path names, as `ENTRYW` and `halves_w::ENTRY` do.
pub type Own = (EntryId, Option<Mode>);

#[derive(Clone, PartialEq, Eq)]
pub enum Meaning {
    Own(Own),
    Module(ScopeId, Option<Mode>),
    /// Something of another crate's, or of the language's, by the path that its imports lead to.
    Foreign(Vec<String>),
    /// Something of the crate's that the source does not spell out, and why.
    Hidden(String),
}

/// A name or a path, and where it is looked for.
pub type Question = (ScopeId, Vec<String>, Namespace);

#[derive(Clone)]
pub struct Resolution {
    /// `None` if the path leads to a module of the crate, and that has no such name.
    pub meaning: Option<Meaning>,
    /// The guesses by which it was chosen among several definitions.
    pub guesses: Vec<String>,
}

/// One search for a name.
struct Search<'a> {
    source: &'a Crate,
    guesses: Vec<String>,
    /// The imports that are being followed. They may lead in a circle.
    open: Vec<*const Binding>,
    /// What the globs of a scope make of a name. Without this, modules that import from each other
    /// would be searched in every order.
    globbed: BTreeMap<Question, Vec<Candidate<'a>>>,
}

type Candidate<'a> = (&'a Binding, Meaning);

pub fn segments(path: &syn::Path) -> Vec<String> {
    let names = path.segments.iter().map(|segment| segment.ident.unraw().to_string());
    path.leading_colon.map(|_| String::new()).into_iter().chain(names).collect()
}

impl<'a> Search<'a> {
    fn new(source: &'a Crate) -> Self {
        Self { source, guesses: Vec::new(), open: Vec::new(), globbed: BTreeMap::new() }
    }

    fn path(&mut self, from: ScopeId, path: &[String], space: Namespace) -> Option<Meaning> {
        let source = self.source;
        let (name, start) = path.split_last()?;
        if source.conditions.is_edition_2015 && matches!(start, [only] if only.is_empty()) {
            let own = self.name(ROOT, name, space, None);
            return own.or_else(|| Some(Meaning::Foreign(path.into())));
        }
        let module = |scope| Some(Meaning::Module(scope, None));
        let around = |scope: ScopeId| module(source.module_of(source.scopes[scope].parent?));
        if start.is_empty() {
            return match name.as_str() {
                "crate" => module(ROOT),
                "self" => module(source.module_of(from)),
                "super" => around(source.module_of(from)),
                _ => Some(self.bare_name(from, name, space)),
            };
        }
        match self.path(from, start, Namespace::Module)? {
            Meaning::Module(scope, _) if name == "super" => around(scope),
            Meaning::Module(scope, half) => {
                let found = self.name(scope, name, space, None);
                Some(with_half(found.or_else(|| self.mode_glob(scope, name, space))?, half))
            }
            Meaning::Foreign(start) => Some(Meaning::Foreign([start, vec![name.clone()]].concat())),
            Meaning::Own(_) => Some(Meaning::Hidden("it belongs to a type".into())),
            hidden => Some(hidden),
        }
    }

    fn bare_name(&mut self, from: ScopeId, name: &str, space: Namespace) -> Meaning {
        let module = self.source.module_of(from);
        let scopes = self.source.ancestors(from).take_while(|&scope| scope >= module);
        let scopes = Vec::from_iter(scopes);
        let found = scopes.iter().find_map(|&scope| self.name(scope, name, space, None));
        found
            .or_else(|| scopes.iter().find_map(|&scope| self.mode_glob(scope, name, space)))
            .unwrap_or_else(|| Meaning::Foreign(vec![name.into()]))
    }

    /// A name in one scope. Through a glob, it must be visible to the `importer`.
    fn name(
        &mut self,
        scope: ScopeId,
        name: &str,
        space: Namespace,
        importer: Option<ScopeId>,
    ) -> Option<Meaning> {
        let source = self.source;
        if !source.vocabulary.contains(name) {
            return None;
        }
        let names = &source.scopes[scope].names;
        let mut found = Vec::new();
        // The name of a half starts with that of its pair.
        for binding in names.iter().filter(|binding| name.starts_with(&binding.name)) {
            found.extend(self.named(scope, binding, name, space).map(|it| (binding, it)));
        }
        // What a `cfg` leaves out hides nothing.
        let is_on = |(binding, _): &(&Binding, _)| !source.entries[binding.entry].presence.is_off;
        if !found.iter().any(is_on) {
            if let Some(hidden) = source.made_by_macro(scope, name, space) {
                return Some(hidden);
            }
            found.extend(self.through_globs(scope, name, space));
        }
        let is_visible = |id: EntryId| {
            let entry = &source.entries[id];
            importer.is_none_or(|from| source.is_visible(entry.visibility(), entry.scope, from))
        };
        // An import makes an item no more visible than it is.
        found.retain(|(binding, meaning)| match meaning {
            Meaning::Own((id, _)) => is_visible(binding.entry) && is_visible(*id),
            _ => is_visible(binding.entry),
        });
        self.choose(found)
    }

    /// What `binding` makes of `name`, unless it is a glob.
    fn named(
        &mut self,
        scope: ScopeId,
        binding: &Binding,
        name: &str,
        space: Namespace,
    ) -> Option<Meaning> {
        let entry = &self.source.entries[binding.entry];
        if let Some(path) = &binding.path {
            // `use tchar::tchar` imports the attribute, and leaves the crate's name to the crate.
            let is_attribute =
                matches!(&path[..], [.., outer, last] if last == "tchar" && !outer.is_empty());
            if binding.name != name || is_attribute && space != Namespace::Attribute {
                return None;
            }
            return self.follow(scope, binding, space);
        }
        let has_halves = entry.form.is_pair && self.source.paired_module(scope).is_none();
        let is_named = |half: &Mode| has_halves && suffixed_name(&binding.name, *half) == name;
        let half = HALVES.into_iter().find(is_named);
        if half.is_none() && binding.name != name {
            return None;
        }
        let half = half.or(entry.form.plain_half.filter(|_| has_halves));
        match (&entry.item, space) {
            (Item::Mod(_), Namespace::Module) => Some(Meaning::Module(entry.inside?, half)),
            (Item::Const(_), Namespace::Constant) => Some(Meaning::Own((binding.entry, half))),
            (Item::Mod(_) | Item::Const(_), _) => None,
            (_, Namespace::Module | Namespace::Type) => Some(Meaning::Own((binding.entry, half))),
            _ => None,
        }
    }

    fn through_globs(
        &mut self,
        scope: ScopeId,
        name: &str,
        space: Namespace,
    ) -> Vec<Candidate<'a>> {
        let key = (scope, vec![name.to_owned()], space);
        if let Some(found) = self.globbed.get(&key) {
            return found.clone();
        }
        self.globbed.insert(key.clone(), Vec::new());
        let mut found = Vec::new();
        for glob in self.source.globs(scope) {
            if let Some(Meaning::Module(module, half)) = self.follow(scope, glob, Namespace::Module)
            {
                let meaning = self.name(module, name, space, Some(scope));
                found.extend(meaning.map(|meaning| (glob, with_half(meaning, half))));
            }
        }
        self.globbed.insert(key, found.clone());
        found
    }

    /// After `use tchar::unicode::*`, a name that is found nowhere else may be that mode's.
    fn mode_glob(&mut self, from: ScopeId, name: &str, space: Namespace) -> Option<Meaning> {
        let source = self.source;
        let mut reached =
            Vec::from_iter((source.has_mode_glob && space != Namespace::Module).then_some(from));
        let mut next = 0;
        while let Some(&scope) = reached.get(next) {
            next += 1;
            for glob in source.globs(scope) {
                let entry = &source.entries[glob.entry];
                if entry.presence.is_off || !source.is_visible(entry.visibility(), scope, from) {
                    continue;
                }
                match self.follow(scope, glob, Namespace::Module) {
                    Some(Meaning::Foreign(path)) if Mode::named(path.last()?).is_some() => {
                        return Some(Meaning::Foreign([path, vec![name.into()]].concat()));
                    }
                    Some(Meaning::Module(module, _)) if !reached.contains(&module) => {
                        reached.push(module)
                    }
                    _ => {}
                }
            }
        }
        None
    }

    /// What an import leads to. For a glob that is the module whose names it imports.
    fn follow(&mut self, scope: ScopeId, import: &Binding, space: Namespace) -> Option<Meaning> {
        let mut path = import.path.clone()?;
        let is_relative =
            !["", "crate", "self", "super"].contains(&path.first().map_or("crate", String::as_str));
        if self.source.conditions.is_edition_2015 && is_relative {
            path.insert(0, String::new());
        }
        if self.open.contains(&std::ptr::from_ref(import)) {
            return None;
        }
        self.open.push(import);
        let found = self.path(scope, &path, space);
        self.open.pop();
        found
    }

    /// The meaning that is compiled. One that is off still serves an export that is off too.
    fn choose(&mut self, mut found: Vec<Candidate>) -> Option<Meaning> {
        let source = self.source;
        let entry = |binding: &Binding| &source.entries[binding.entry];
        let is_off = |(binding, meaning): &Candidate| {
            entry(binding).presence.is_off
                || matches!(meaning, Meaning::Own((id, _)) if source.entries[*id].presence.is_off)
        };
        // An import from elsewhere may be of a function, beside a type of the same name.
        found.sort_by_key(|it| (!is_off(it), !matches!(it.1, Meaning::Foreign(_))));
        let (binding, chosen) = found.pop()?;
        if let Origin::Macro(name) = &entry(binding).origin
            && !found.is_empty()
        {
            return Some(Meaning::Hidden(format!("`{name}!` chooses between its definitions")));
        }
        for (other, _) in found.iter().filter(|other| !is_off(other) && other.1 != chosen) {
            let presence = &entry(other).presence;
            self.guesses.extend(
                (!presence.unknown.is_empty()).then(|| format!("not({})", presence.condition())),
            );
        }
        Some(chosen)
    }
}

fn with_half(meaning: Meaning, outer: Option<Mode>) -> Meaning {
    match meaning {
        Meaning::Own((entry, half)) => Meaning::Own((entry, half.or(outer))),
        Meaning::Module(scope, half) => Meaning::Module(scope, half.or(outer)),
        other => other,
    }
}

impl Crate {
    /// What `path` means to code in `from`.
    pub fn resolve(&self, from: ScopeId, path: &[String], space: Namespace) -> Resolution {
        let key = (from, path.to_vec(), space);
        if let Some(known) = self.resolved.borrow().get(&key) {
            return known.clone();
        }
        let mut search = Search::new(self);
        let found = Resolution { meaning: search.path(from, path, space), guesses: search.guesses };
        self.resolved.borrow_mut().insert(key, found.clone());
        found
    }

    /// `scope`, and then each one around it.
    pub fn ancestors(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&scope| self.scopes[scope].parent)
    }

    fn globs(&self, scope: ScopeId) -> impl Iterator<Item = &Binding> {
        self.scopes[scope].names.iter().filter(|binding| binding.name == "*")
    }

    pub fn module_of(&self, scope: ScopeId) -> ScopeId {
        let is_module = |scope: &ScopeId| self.scopes[*scope].kind == ScopeKind::Module;
        self.ancestors(scope).find(is_module).unwrap_or(ROOT)
    }

    /// The inside of the `#[tchar(both)]` item that `scope` is, or is in.
    pub fn paired_module(&self, scope: ScopeId) -> Option<ScopeId> {
        let is_paired = |scope: &ScopeId| {
            self.scopes[*scope].owner.is_some_and(|owner| self.entries[owner].form.is_pair)
        };
        self.ancestors(scope).filter(is_paired).last()
    }

    /// Whether code in `from` may name what is declared in `scope` with this visibility.
    pub fn is_visible(&self, visibility: &Visibility, scope: ScopeId, from: ScopeId) -> bool {
        let limit = match visibility {
            Visibility::Public(_) => ROOT,
            Visibility::Inherited => self.module_of(scope),
            Visibility::Restricted(to) => {
                match self.resolve(scope, &segments(&to.path), Namespace::Module).meaning {
                    Some(Meaning::Module(limit, _)) => limit,
                    _ => self.module_of(scope),
                }
            }
        };
        self.ancestors(from).any(|scope| scope == limit)
    }

    fn made_by_macro(&self, scope: ScopeId, name: &str, space: Namespace) -> Option<Meaning> {
        let keywords: &[_] = match space {
            Namespace::Type => &["struct", "type", "enum", "union"],
            Namespace::Constant => &["const"],
            Namespace::Module | Namespace::Attribute => return None,
        };
        let mut calls = self.scopes[scope].calls.iter().filter_map(|&id| self.entries[id].call());
        let call = calls.find(|call| self.defines(call, keywords, name))?;
        Some(Meaning::Hidden(format!("`{}!` defines it", name_of(call))))
    }
}
