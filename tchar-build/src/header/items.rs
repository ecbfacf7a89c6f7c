//! A crate's source as a list of its items, and a tree of the scopes that they are in.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use syn::{Attribute, Item, Visibility};

use super::conditions::{Attributes, Conditions, Presence};
use super::form::Form;
use super::names::{Question, Resolution};
use crate::Error;

/// An index into [`Crate::entries`].
pub type EntryId = usize;
/// An index into [`Crate::scopes`].
pub type ScopeId = usize;

pub const ROOT: ScopeId = 0;

#[derive(Default)]
pub struct Crate {
    pub conditions: Conditions,
    /// In the order of the source, so an item comes before those inside it.
    pub entries: Vec<Entry>,
    pub scopes: Vec<Scope>,
    /// The name of each `macro_rules!`, and the words of its rules.
    pub macros: Vec<(String, Vec<String>)>,
    /// The guesses that chose the files of modules, each with its module.
    pub guesses: Vec<(String, EntryId)>,
    /// The files that `include!` names and that the build script may write, each with the digest of
    /// what it held.
    pub generated: Vec<(PathBuf, String)>,
    /// Every name that an item, an import or a macro may define. Others need no search.
    pub vocabulary: BTreeSet<String>,
    /// Whether a glob imports from a module such as `tchar::unicode`.
    pub has_mode_glob: bool,
    /// What [`resolve`](Self::resolve) has found. A header asks the same many times.
    pub resolved: RefCell<BTreeMap<Question, Resolution>>,
}

/// An item, or a function of an `impl`.
pub struct Entry {
    pub item: Item,
    pub attributes: Attributes,
    pub presence: Presence,
    pub form: Form,
    pub scope: ScopeId,
    /// The scope of a module's items.
    pub inside: Option<ScopeId>,
    pub file: PathBuf,
    pub origin: Origin,
}

/// How an item got into the crate.
#[derive(Clone, PartialEq, Eq)]
pub enum Origin {
    Written,
    /// By `include!`.
    Included,
    /// By `include!` of a file that bindgen made from C's own declarations.
    Bindings,
    /// In the file of a module that this macro declares.
    Macro(String),
}

pub struct Scope {
    pub kind: ScopeKind,
    /// The item that it is the inside of. The root has none.
    pub owner: Option<EntryId>,
    pub parent: Option<ScopeId>,
    pub names: Vec<Binding>,
    /// The calls of macros.
    pub calls: Vec<EntryId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ScopeKind {
    Module,
    Block,
    Impl,
}

/// A name that an item brings into a scope. That of a glob is `*`.
pub struct Binding {
    pub name: String,
    pub entry: EntryId,
    /// What it imports. A path that starts with `::` has an empty first segment.
    pub path: Option<Vec<String>>,
}

impl Entry {
    /// Its name, without `r#`, or nothing if it has none.
    pub fn name(&self) -> String {
        let name = match &self.item {
            Item::Const(item) => &item.ident,
            Item::Enum(item) => &item.ident,
            Item::Fn(item) => &item.sig.ident,
            Item::Mod(item) => &item.ident,
            Item::Struct(item) => &item.ident,
            Item::Type(item) => &item.ident,
            Item::Union(item) => &item.ident,
            _ => return String::new(),
        };
        syn::ext::IdentExt::unraw(name).to_string()
    }

    pub fn visibility(&self) -> &Visibility {
        parts(&self.item).1
    }

    pub fn error(&self, cause: impl std::fmt::Display) -> Error {
        Error::in_file(&self.file, cause)
    }
}

/// An item's attributes as they are written, and its visibility.
pub fn parts(item: &Item) -> (&[Attribute], &Visibility) {
    let private = &Visibility::Inherited;
    match item {
        Item::Const(item) => (&item.attrs, &item.vis),
        Item::Enum(item) => (&item.attrs, &item.vis),
        Item::ExternCrate(item) => (&item.attrs, &item.vis),
        Item::Fn(item) => (&item.attrs, &item.vis),
        Item::ForeignMod(item) => (&item.attrs, private),
        Item::Impl(item) => (&item.attrs, private),
        Item::Macro(item) => (&item.attrs, private),
        Item::Mod(item) => (&item.attrs, &item.vis),
        Item::Static(item) => (&item.attrs, &item.vis),
        Item::Struct(item) => (&item.attrs, &item.vis),
        Item::Trait(item) => (&item.attrs, &item.vis),
        Item::Type(item) => (&item.attrs, &item.vis),
        Item::Union(item) => (&item.attrs, &item.vis),
        Item::Use(item) => (&item.attrs, &item.vis),
        _ => (&[], private),
    }
}
