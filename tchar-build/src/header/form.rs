//! What `#[tchar]` on an item, and on the items around it, makes of the item.
//!
//! Throughout the header's code a mode of `None` is that of the build, which C knows by `UNICODE`.

use syn::punctuated::Punctuated;
use syn::{Attribute, Meta, Token};
use tchar_signature::mode::{HALVES, Mode};
use tchar_signature::names::suffixed_name;
use tchar_signature::types::words;

use super::items::{Crate, ScopeId};
use super::names::{Meaning, Namespace, segments};

#[derive(Clone, Default)]
pub struct Form {
    /// Whether it has `#[tchar]` itself.
    pub has_attribute: bool,
    /// Whether it, or an item around it, has.
    pub is_rewritten: bool,
    /// The mode that it has whatever the build or the half, as by `#[tchar(unicode)]`.
    pub pinned: Option<Mode>,
    /// Whether it exists twice, as an `A` and a `W` half.
    pub is_pair: bool,
    /// Whether it exists once for each mode, by `all`.
    pub is_in_all_modes: bool,
    /// The half that the plain name of a pair stands for.
    pub plain_half: Option<Mode>,
    pub is_export: bool,
    /// The other pairs that it lists, as in `both(INFO)`.
    pub pairs: Vec<String>,
}

/// Gives each item its form. That must wait for all imports, since one may rename the attribute.
pub fn assign_forms(source: &mut Crate) {
    for id in 0..source.entries.len() {
        let entry = &source.entries[id];
        source.entries[id].form = Form::of(source, entry.scope, &entry.attributes.applied);
    }
}

impl Form {
    /// The form of an item in `scope` that has these attributes.
    pub fn of(source: &Crate, scope: ScopeId, attributes: &[Attribute]) -> Self {
        let outer = source.scopes[scope].owner.map(|owner| source.entries[owner].form.clone());
        let mut form = Self { has_attribute: false, is_export: false, ..outer.unwrap_or_default() };
        for attribute in attributes.iter().filter(|attribute| !attribute.path().is_ident("doc")) {
            // The attribute's path may name a mode too, as `tchar::unicode::tchar` does.
            let Some(mut names) = path_of_tchar(source, scope, attribute) else { continue };
            // There may be no options, and the attribute itself reports any mistake in them.
            let options =
                attribute.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated);
            let options = options.unwrap_or_default();
            names.extend(options.iter().flat_map(|option| words(option.path())));
            form.has_attribute = true;
            form.is_rewritten = true;
            form.pinned = names.iter().rev().find_map(|name| Mode::named(name)).or(form.pinned);
            form.is_export = names.contains(&"export".into());
            form.is_in_all_modes |= names.contains(&"all".into());
            if names.iter().any(|name| name == "both" || name == "thunk") {
                form.is_pair = true;
                // Each half has its own mode, so a pinned one only picks between them.
                form.plain_half = form.pinned.take();
            }
            let lists = options.iter().filter_map(|option| option.require_list().ok());
            form.pairs = lists.flat_map(|list| words(&list.tokens)).collect();
        }
        form
    }

    /// The halves that the item has in C. One that is no pair has only `None`.
    pub fn halves(&self) -> &'static [Option<Mode>] {
        if self.is_pair { &[Some(HALVES[0]), Some(HALVES[1])] } else { &[None] }
    }
}

/// The path that the imports give to `attribute`, if it is `#[tchar]`.
fn path_of_tchar(source: &Crate, scope: ScopeId, attribute: &Attribute) -> Option<Vec<String>> {
    let written = segments(attribute.path());
    // An outer `#[tchar]` gives a plain inner one its own mode.
    let is_inner =
        source.scopes[scope].owner.is_some_and(|it| source.entries[it].form.is_rewritten);
    if is_inner && written == ["tchar"] {
        return Some(written);
    }
    let path = match source.resolve(scope, &written, Namespace::Attribute).meaning {
        Some(Meaning::Foreign(path)) => path,
        _ => written,
    };
    (path.last()? == "tchar").then_some(path)
}

pub fn name_of_half(name: &str, half: Option<Mode>) -> String {
    half.map_or(name.into(), |mode| suffixed_name(name, mode))
}
