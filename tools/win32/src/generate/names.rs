//! The names that have an `A` and a `W` form.

use std::collections::BTreeSet;

use syn::{ForeignItem, Ident, Item, Visibility};

use super::structs::WITH_TEXT;
use crate::{Result, repository};

/// The public items of the files that are compiled once for each width.
pub fn pairs() -> Result<BTreeSet<String>> {
    let mut names = BTreeSet::from(WITH_TEXT.map(|it| it.name.to_string()));
    for file in repository::files(repository::PAIRS, "rs")? {
        let items = repository::parse(&file)?.items;
        let named = items.iter().flat_map(named);
        let public = named.filter(|(visibility, _)| matches!(visibility, Visibility::Public(_)));
        names.extend(public.map(|(_, name)| name.to_string()));
    }
    Ok(names)
}

fn named(item: &Item) -> Vec<(&Visibility, &Ident)> {
    match item {
        Item::Fn(function) => vec![(&function.vis, &function.sig.ident)],
        Item::Struct(definition) => vec![(&definition.vis, &definition.ident)],
        Item::Type(alias) => vec![(&alias.vis, &alias.ident)],
        Item::ForeignMod(block) => {
            Vec::from_iter(block.items.iter().filter_map(|item| match item {
                ForeignItem::Fn(function) => Some((&function.vis, &function.sig.ident)),
                _ => None,
            }))
        }
        _ => Vec::new(),
    }
}

pub fn render_exports(pairs: &BTreeSet<String>) -> String {
    let exports = [("ansi", 'A'), ("wide", 'W')].map(|(module, suffix)| {
        let lines = pairs.iter().map(|name| format!("    {name} as {name}{suffix},\n"));
        format!("#[doc(inline)]\npub use crate::{module}::{{\n{}}};\n", String::from_iter(lines))
    });
    exports.join("\n")
}

pub fn render_list(pairs: &BTreeSet<String>) -> String {
    pairs.iter().map(|name| format!("{name}\n")).collect()
}
