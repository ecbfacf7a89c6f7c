//! Reads a crate's files: its modules, what it includes, and the items inside other items.

use std::path::{Path, PathBuf};
use std::{env, fs};

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Block, Item, ItemImpl, ItemMacro, Macro, Stmt, Type, UseTree};
use tchar_signature::header::digest;
use tchar_signature::mode::{HALVES, Mode};
use tchar_signature::names::{string_value, suffixed_name};
use tchar_signature::types::words;

use super::conditions::{Conditions, Presence};
use super::form::assign_forms;
use super::items::{
    Binding, Crate, Entry, EntryId, Origin, ROOT, Scope, ScopeId, ScopeKind, parts,
};
use super::macros::{declared_modules, name_of, string_of};
use super::names::segments;
use crate::Error;
use crate::cargo::{tell_cargo, watch_path};
use crate::sources::is_for_tests;

/// Files nest no deeper than this, unless one includes itself.
const DEEPEST: usize = 64;

/// Where the reader is.
#[derive(Clone)]
struct Place {
    file: PathBuf,
    /// The folder for `mod name;`.
    by_name: PathBuf,
    /// The folder for `#[path = "name.rs"] mod name;`.
    by_path: PathBuf,
    scope: ScopeId,
    /// The innermost item.
    owner: Option<EntryId>,
    presence: Presence,
    origin: Origin,
    depth: usize,
}

impl Crate {
    pub fn read(root: &Path, conditions: Conditions) -> Result<Self, Error> {
        let scope = Scope {
            kind: ScopeKind::Module,
            owner: None,
            parent: None,
            names: Vec::new(),
            calls: Vec::new(),
        };
        let mut source = Self { conditions, scopes: vec![scope], ..Self::default() };
        let place = Place {
            file: PathBuf::new(),
            by_name: PathBuf::new(),
            by_path: PathBuf::new(),
            scope: ROOT,
            owner: None,
            presence: Presence::default(),
            origin: Origin::Written,
            depth: 0,
        };
        source.read_file(root, None, place)?;
        assign_forms(&mut source);
        Ok(source)
    }

    /// Reads a file, whose modules are in `folder` or else beside it.
    fn read_file(
        &mut self,
        path: &Path,
        folder: Option<&Path>,
        mut at: Place,
    ) -> Result<(), Error> {
        // Cargo would take a file that the script itself writes for a reason to run it again.
        if !is_in_out_dir(path) {
            watch_path(path);
        }
        if at.depth == DEEPEST {
            return Err(Error::in_file(path, "this file is a part of itself"));
        }
        let text = fs::read_to_string(path).map_err(|error| Error::in_file(path, error))?;
        let file = match syn::parse_file(&text) {
            Ok(file) => file,
            // An included file may be an expression. If it is nothing, the compiler complains.
            Err(_) if at.origin != Origin::Written || at.presence.is_off => return Ok(()),
            Err(error) => return Err(Error::in_file(path, error)),
        };
        if at.origin == Origin::Included && text.lines().take(3).any(|it| it.contains("bindgen")) {
            at.origin = Origin::Bindings;
        }
        at.file = path.into();
        at.by_path = path.parent().unwrap_or(path).into();
        at.by_name = folder.unwrap_or(&at.by_path).into();
        at.depth += 1;
        let attributes = self.conditions.open(&file.attrs).applied;
        at.presence = self.conditions.presence(&at.presence, &attributes);
        file.items.iter().try_for_each(|item| self.read_item(item, &at))
    }

    fn read_item(&mut self, item: &Item, at: &Place) -> Result<(), Error> {
        let attributes = self.conditions.open(parts(item).0);
        if is_for_tests(&attributes.applied) {
            return Ok(());
        }
        let id = self.entries.len();
        let presence = self.conditions.presence(&at.presence, &attributes.applied);
        self.entries.push(Entry {
            item: item.clone(),
            attributes,
            presence: presence.clone(),
            form: Default::default(),
            scope: at.scope,
            inside: None,
            file: at.file.clone(),
            origin: at.origin.clone(),
        });
        let at = &Place { owner: Some(id), presence, ..at.clone() };
        if !matches!(item, Item::Fn(_)) {
            self.bind(at, self.entries[id].name(), None);
        }
        match item {
            Item::Mod(module) => {
                self.read_module(id, module.content.as_ref().map(|it| &it.1[..]), at)
            }
            Item::Impl(block) => self.read_impl(block, at),
            Item::Macro(ItemMacro { ident: None, mac, .. }) => self.read_call(mac, at),
            Item::Macro(ItemMacro { ident: Some(name), mac, .. }) if !at.presence.is_off => {
                self.vocabulary.extend(words(&mac.tokens));
                self.macros.push((name.to_string(), words(&mac.tokens)));
                Ok(())
            }
            Item::Fn(function) => self.read_nested(function.block.to_token_stream(), at),
            Item::Const(constant) => self.read_nested(constant.expr.to_token_stream(), at),
            Item::Static(variable) => self.read_nested(variable.expr.to_token_stream(), at),
            Item::Trait(it) => self.read_nested(it.items.iter().flat_map(tokens).collect(), at),
            Item::Use(import) => {
                let start = Vec::from_iter(import.leading_colon.map(|_| String::new()));
                self.bind_imports(&import.tree, start, at);
                Ok(())
            }
            Item::ExternCrate(other) => {
                let name = other.rename.as_ref().map_or(&other.ident, |(_, name)| name);
                let path = match other.ident.to_string() {
                    own if own == "self" => vec!["crate".into()],
                    foreign => vec![String::new(), foreign],
                };
                self.bind(at, name.to_string(), Some(path));
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// Gives the innermost item a name in the scope.
    fn bind(&mut self, at: &Place, name: String, path: Option<Vec<String>>) {
        if let Some(entry) = at.owner.filter(|_| !name.is_empty()) {
            self.vocabulary.extend(HALVES.map(|half| suffixed_name(&name, half)));
            self.vocabulary.insert(name.clone());
            self.scopes[at.scope].names.push(Binding { name, entry, path });
        }
    }

    fn bind_imports(&mut self, tree: &UseTree, mut path: Vec<String>, at: &Place) {
        let word = |name| syn::ext::IdentExt::unraw(name).to_string();
        let (last, new_name) = match tree {
            UseTree::Path(step) => {
                path.push(word(&step.ident));
                return self.bind_imports(&step.tree, path, at);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|it| self.bind_imports(it, path.clone(), at));
            }
            UseTree::Glob(_) => {
                self.has_mode_glob |= path.last().is_some_and(|last| Mode::named(last).is_some());
                return self.bind(at, "*".into(), Some(path));
            }
            UseTree::Name(it) => (&it.ident, None),
            UseTree::Rename(it) => (&it.ident, Some(word(&it.rename))),
        };
        if last != "self" || path.is_empty() {
            path.push(word(last));
        }
        self.bind(at, new_name.or(path.last().cloned()).unwrap_or_default(), Some(path));
    }

    fn enter(&mut self, kind: ScopeKind, at: &Place) -> Place {
        self.scopes.push(Scope {
            kind,
            owner: at.owner,
            parent: Some(at.scope),
            names: Vec::new(),
            calls: Vec::new(),
        });
        Place { scope: self.scopes.len() - 1, ..at.clone() }
    }

    fn read_module(
        &mut self,
        id: EntryId,
        items: Option<&[Item]>,
        at: &Place,
    ) -> Result<(), Error> {
        let mut at = self.enter(ScopeKind::Module, at);
        let module = &mut self.entries[id];
        module.inside = Some(at.scope);
        self.guesses.extend(module.attributes.guesses(&["path"]).into_iter().map(|it| (it, id)));
        let given = module.attributes.applied.iter().find_map(|it| string_value(it, "path")?.ok());
        let given = given.map(|path| at.by_path.join(path));
        let own_folder = at.by_name.join(module.name());
        if let Some(items) = items {
            at.by_name = given.unwrap_or(own_folder);
            at.by_path = at.by_name.clone();
            return items.iter().try_for_each(|item| self.read_item(item, &at));
        }
        let folder = given.is_none().then_some(own_folder.as_path());
        let files = given
            .map_or(vec![own_folder.with_extension("rs"), own_folder.join("mod.rs")], |it| {
                vec![it]
            });
        // A `cfg` may leave the module out. If not, the compiler complains.
        files
            .iter()
            .find(|file| file.exists())
            .map_or(Ok(()), |file| self.read_file(file, folder, at))
    }

    fn read_impl(&mut self, block: &ItemImpl, at: &Place) -> Result<(), Error> {
        let at = self.enter(ScopeKind::Impl, at);
        if let Type::Path(owner) = &*block.self_ty {
            self.bind(&at, "Self".into(), Some(segments(&owner.path)));
        }
        for member in block.items.iter().map(tokens) {
            match syn::parse2(member.clone()) {
                Ok(item @ (Item::Fn(_) | Item::Macro(_))) => self.read_item(&item, &at)?,
                _ => self.read_nested(member, &at)?,
            }
        }
        Ok(())
    }

    /// Reads the file of an `include!`, and those of the modules that any other macro is given.
    fn read_call(&mut self, call: &Macro, at: &Place) -> Result<(), Error> {
        let name = name_of(call);
        self.scopes[at.scope].calls.extend(at.owner);
        self.vocabulary.extend(words(&call.tokens));
        if name != "include" {
            let at = Place { origin: Origin::Macro(name), ..at.clone() };
            let modules = declared_modules(call.tokens.clone());
            return modules.iter().try_for_each(|module| self.read_item(module, &at));
        }
        let Some(path) = string_of(call.tokens.clone()) else {
            if !at.presence.is_off {
                let file = at.file.display();
                let warning = format!(
                    "{file}: `Header` cannot find the file of `include!({})`, so it would miss a `no_mangle` function there; write the path with literals and `env!(\"OUT_DIR\")`",
                    call.tokens
                );
                tell_cargo("warning", warning);
            }
            return Ok(());
        };
        let path = at.file.with_file_name("").join(path);
        if !at.presence.is_off && (is_in_out_dir(&path) || !path.exists()) {
            let text = fs::read_to_string(&path).unwrap_or_default();
            self.generated.push((path.clone(), digest(&text)));
        }
        if !path.exists() {
            return Ok(());
        }
        let is_in_macro = matches!(at.origin, Origin::Macro(_));
        let origin = if is_in_macro { at.origin.clone() } else { Origin::Included };
        self.read_file(&path, None, Place { origin, ..at.clone() })
    }

    /// Reads the items and the macro calls that are anywhere in some code.
    fn read_nested(&mut self, code: TokenStream, at: &Place) -> Result<(), Error> {
        let code = Vec::from_iter(code);
        for (index, token) in code.iter().enumerate() {
            let TokenTree::Group(group) = token else { continue };
            let call = code[index.saturating_sub(2)..=index].iter().cloned().collect();
            let is_block = group.delimiter() == Delimiter::Brace;
            if let Ok(mac) = syn::parse2(call) {
                let call = ItemMacro { attrs: Vec::new(), ident: None, mac, semi_token: None };
                self.read_item(&Item::Macro(call), at)?;
            } else if is_block && let Ok(statements) = Block::parse_within.parse2(group.stream()) {
                self.read_block(&statements, at)?;
            } else {
                self.read_nested(group.stream(), at)?;
            }
        }
        Ok(())
    }

    fn read_block(&mut self, statements: &[Stmt], at: &Place) -> Result<(), Error> {
        let mut at = self.enter(ScopeKind::Block, at);
        let outer = at.presence.clone();
        for statement in statements {
            at.presence = outer.clone();
            if let Stmt::Item(item) = statement {
                self.read_item(item, &at)?;
                continue;
            }
            let split = |input: ParseStream| Ok((Attribute::parse_outer(input)?, input.parse()?));
            let (attributes, code) = split.parse2(tokens(statement)).unwrap_or_default();
            at.presence = self.conditions.presence(&outer, &attributes);
            self.read_nested(code, &at)?;
        }
        Ok(())
    }
}

fn is_in_out_dir(path: &Path) -> bool {
    env::var_os("OUT_DIR").is_some_and(|out_dir| path.starts_with(out_dir))
}

fn tokens(syntax: impl ToTokens) -> TokenStream {
    syntax.into_token_stream()
}
