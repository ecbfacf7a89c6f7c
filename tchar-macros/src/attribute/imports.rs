//! `extern` blocks and `use` declarations, whose names stand for their `A` or `W` form.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Error, ForeignItem, ItemForeignMod, ItemUse, Result, UseRename, UseTree, parse_quote};

use super::rewrite::rewrite;
use super::suffix::{suffixed, suffixed_name};
use crate::context::Context;
use crate::mode::Mode;

pub fn extern_block(context: &Context, mut block: ItemForeignMod) -> TokenStream {
    for item in &mut block.items {
        if let ForeignItem::Fn(function) = item
            && !function.attrs.iter().any(|attribute| attribute.path().is_ident("link_name"))
        {
            let symbol = suffixed_name(&function.sig.ident.unraw().to_string(), context.mode);
            function.attrs.push(parse_quote!(#[link_name = #symbol]));
        }
    }
    rewrite(context, &[], block.into_token_stream())
}

pub fn use_declaration(mode: Mode, mut import: ItemUse) -> Result<TokenStream> {
    add_suffixes(&mut import.tree, mode)?;
    Ok(import.into_token_stream())
}

fn add_suffixes(tree: &mut UseTree, mode: Mode) -> Result<()> {
    match tree {
        UseTree::Path(path) => return add_suffixes(&mut path.tree, mode),
        UseTree::Group(group) => {
            return group.items.iter_mut().try_for_each(|tree| add_suffixes(tree, mode));
        }
        UseTree::Glob(glob) => {
            let advice =
                "`*` has no A or W form; list the names, such as `{CreateProcess, STARTUPINFO}`";
            return Err(Error::new_spanned(glob, advice));
        }
        UseTree::Name(name) if name.ident != "self" => {
            let (ident, rename) = (suffixed(&name.ident, mode), name.ident.clone());
            *tree = UseTree::Rename(UseRename { ident, as_token: parse_quote!(as), rename });
        }
        UseTree::Rename(rename) if rename.ident != "self" => {
            rename.ident = suffixed(&rename.ident, mode)
        }
        UseTree::Name(_) | UseTree::Rename(_) => {}
    }
    Ok(())
}
