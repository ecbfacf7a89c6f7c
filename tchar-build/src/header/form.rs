//! What `#[tchar]` on an item, and on the modules around it, makes of the item.
//!
//! Throughout the header's code a mode of `None` is that of the build, which C knows by `UNICODE`.

use syn::punctuated::Punctuated;
use syn::{Attribute, Ident, Meta, Token};
use tchar_signature::mode::{HALVES, Mode};
use tchar_signature::names::suffixed_name;
use tchar_signature::types::words;

use crate::sources::is_tchar;

#[derive(Clone, Default)]
pub struct Form {
    /// The mode that it has whatever the build or the half, as by `#[tchar(unicode)]`.
    pub pinned: Option<Mode>,
    /// Whether it exists twice, as an `A` and a `W` half.
    pub is_pair: bool,
    /// The half that the plain name of a pair stands for.
    pub plain_half: Option<Mode>,
    pub is_export: bool,
    /// The other pairs that it lists, as in `both(INFO)`.
    pub pairs: Vec<String>,
    /// The `#[tchar(both)]` module that it is in.
    pub paired_module: Option<Ident>,
}

impl Form {
    /// The form of an item with these attributes, in a module of this form.
    pub fn inner(&self, attributes: &[Attribute]) -> Self {
        let mut form = self.clone();
        for attribute in attributes.iter().filter(|attribute| is_tchar(attribute)) {
            // There may be no options, and the attribute itself reports any mistake in them.
            let options =
                attribute.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated);
            let options = options.unwrap_or_default();
            // The attribute's path may name a mode too, as `tchar::unicode::tchar` does.
            let mut names = words(attribute.path());
            names.extend(options.iter().flat_map(|option| words(option.path())));
            form.pinned = names.iter().find_map(|name| Mode::named(name)).or(form.pinned);
            form.is_export = names.contains(&"export".into());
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

pub fn name_of_half(name: &str, half: Option<Mode>) -> String {
    half.map_or(name.into(), |mode| suffixed_name(name, mode))
}
