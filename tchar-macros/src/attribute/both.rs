//! `#[tchar(both)]`: an item compiled once for each width.
//!
//! Inside each half, the name of a pair stands for that pair's half of the same width. The pairs are
//! the item itself, the type that an `impl` is for, and those listed as in `both(Helper, INFO)`.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::{Attribute, Error, Item, Result, Type, Visibility};

use super::boundary::mark_struct;
use super::forward::{alias, doctests_once, function_alias, make_half, with_own_halves};
use super::rewrite;
use super::suffix::suffix_exports;
use super::tokens::read;
use crate::context::Context;
use crate::mode::HALVES;

pub fn expand(
    context: &Context,
    keyword: &Ident,
    others: &[Ident],
    mut item: Item,
) -> Result<TokenStream> {
    let misplaced = || {
        let advice = "`both` is for a function with a body, a type, a constant, an `impl` or an inline module; write plain `#[tchar]`";
        Error::new(keyword.span(), advice)
    };
    let mut pairs = others.to_vec();
    let mut output = match &item {
        Item::Impl(block) => {
            let Type::Path(owner) = &*block.self_ty else { return Err(misplaced()) };
            let advice =
                "name the `#[tchar(both)]` type alone here, or put both in a `#[tchar(both)] mod`";
            let name = owner.path.segments.first().filter(|_| owner.path.segments.len() == 1);
            pairs.push(name.ok_or_else(|| Error::new_spanned(owner, advice))?.ident.clone());
            TokenStream::new()
        }
        Item::Fn(function) => {
            pairs.push(function.sig.ident.clone());
            function_alias(context, others, function)
        }
        _ => {
            let (_, visibility, name) = parts(&mut item).ok_or_else(misplaced)?;
            pairs.push(name.clone());
            alias(visibility, name, context.mode)
        }
    };
    for mode in HALVES {
        output.extend(mark_struct(&context.in_mode(mode), &pairs, &item));
        let mut half = item.clone();
        match &mut half {
            Item::Impl(block) => make_half(None, &mut block.attrs, mode),
            Item::Mod(module) => suffix_exports(module, mode),
            _ => {}
        }
        if let Some((attributes, _, name)) = parts(&mut half) {
            make_half(Some(name), attributes, mode);
        }
        let half = match half {
            Item::Fn(function) => with_own_halves(&read(function), &pairs, mode),
            other => other.into_token_stream(),
        };
        output.extend(rewrite(&context.half(mode), &pairs, doctests_once(half, mode, context)));
    }
    Ok(output)
}

/// The attributes, visibility and name of an item that can be a pair. An `impl` has no name.
fn parts(item: &mut Item) -> Option<(&mut Vec<Attribute>, &Visibility, &mut Ident)> {
    Some(match item {
        Item::Const(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Enum(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Fn(item) => (&mut item.attrs, &item.vis, &mut item.sig.ident),
        Item::Mod(item) if item.content.is_some() => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Static(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Struct(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Trait(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Type(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Union(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        _ => return None,
    })
}
