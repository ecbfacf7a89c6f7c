//! `use` declarations, whose names stand for their `A` or `W` form.

mod search;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Error, ItemUse, Result, UseTree};

use super::suffix::suffixed;
use crate::context::Context;
use crate::source::{WIN32_NAMES, win32_crate};
use crate::spans::before;

/// One name of a `use`: `module::name as alias`.
struct Import {
    module: Vec<Ident>,
    name: Ident,
    alias: Ident,
}

pub fn expand(context: &Context, declaration: &ItemUse) -> Result<TokenStream> {
    let mode = context.mode;
    let ItemUse { attrs, vis, leading_colon, tree, .. } = declaration;
    let mut imports = Vec::new();
    flatten(tree, &[], &mut imports)?;
    let mut trees = Vec::new();
    let mut searched = Vec::new();
    for import in &imports {
        let Import { module, name, alias } = import;
        if name == "self" {
            let alias = (alias != "self").then(|| quote!(as #alias));
            trees.push(quote!(#leading_colon #(#module::)* {#name #alias}));
        } else if let Some(is_wide) = half_of_spelt_pair(import, &imports) {
            trees.extend(
                (is_wide == mode.is_wide())
                    .then(|| quote!(#leading_colon #(#module::)* #name as #alias)),
            );
        } else if matches!(&module[..], [root] if win32_crate().is_some_and(|win32| *root == win32))
        {
            // Its list tells which names are pairs, so the others may stand among them.
            let width = Ident::new(context.win32_module(), before(name.span()));
            let width = WIN32_NAMES.contains(&*name.to_string()).then(|| quote!(#width::));
            trees.push(quote!(#leading_colon #(#module::)* #width #name as #alias));
        } else if search::can_search(leading_colon.is_some(), module) {
            searched.push(import);
        } else {
            let half = suffixed(name, mode);
            trees.push(quote!(#leading_colon #(#module::)* #half as #alias));
        }
    }
    let mut searches = TokenStream::new();
    for neighbours in searched.chunk_by(|first, second| first.module == second.module) {
        let (search, found) = search::expand(mode, *leading_colon, neighbours);
        searches.extend(search);
        trees.extend(found);
    }
    Ok(quote!(#(#attrs)* #vis use {#(#trees),*}; #searches))
}

fn flatten(tree: &UseTree, module: &[Ident], imports: &mut Vec<Import>) -> Result<()> {
    let (name, alias) = match tree {
        UseTree::Path(path) => {
            return flatten(
                &path.tree,
                &[module, std::slice::from_ref(&path.ident)].concat(),
                imports,
            );
        }
        UseTree::Group(group) => {
            return group.items.iter().try_for_each(|tree| flatten(tree, module, imports));
        }
        UseTree::Glob(glob) => {
            let advice =
                "`*` has no A or W form; list the names, such as `{CreateProcess, STARTUPINFO}`";
            return Err(Error::new_spanned(glob, advice));
        }
        UseTree::Name(name) => (&name.ident, &name.ident),
        UseTree::Rename(rename) => (&rename.ident, &rename.rename),
    };
    imports.push(Import { module: module.to_vec(), name: name.clone(), alias: alias.clone() });
    Ok(())
}

/// Two imports under one alias spell a pair, as `{Next, NextW as Next}` does. If `import` is one
/// of such two, whether it is the wide one.
fn half_of_spelt_pair(import: &Import, all: &[Import]) -> Option<bool> {
    let wide_marks = |import: &Import| {
        let name = import.name.to_string();
        name.matches('W').count() + usize::from(name.ends_with("_w"))
    };
    let partners =
        all.iter().filter(|other| other.alias == import.alias && other.name != import.name);
    match partners.collect::<Vec<_>>()[..] {
        _ if import.alias == "_" => None,
        [partner] if wide_marks(import) != wide_marks(partner) => {
            Some(wide_marks(import) > wide_marks(partner))
        }
        // Perhaps a type and a function, which may share a name.
        _ => None,
    }
}
