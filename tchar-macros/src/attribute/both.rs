//! `#[tchar(both)]`: an item compiled once for each width.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::{Attribute, Error, Item, Result, Type, Visibility};

use super::forward::{HALVES, alias, function_alias, make_half, with_own_halves};
use super::rewrite::rewrite;
use super::suffix::suffix_exports;
use crate::context::Context;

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
            let (_, Some((visibility, name))) = parts(&mut item).ok_or_else(misplaced)? else {
                return Err(misplaced());
            };
            pairs.push(name.clone());
            alias(visibility, name, context.mode)
        }
    };
    for mode in HALVES {
        let mut half = item.clone();
        let (attributes, named) = parts(&mut half).ok_or_else(misplaced)?;
        make_half(named.map(|(_, name)| name), attributes, mode);
        let half = match half {
            Item::Fn(function) => with_own_halves(function.into_token_stream(), &pairs, mode),
            Item::Mod(mut module) => {
                suffix_exports(&mut module, mode);
                module.into_token_stream()
            }
            other => other.into_token_stream(),
        };
        output.extend(rewrite(&context.in_mode(mode), &pairs, half));
    }
    Ok(output)
}

type Parts<'a> = (&'a mut Vec<Attribute>, Option<(&'a Visibility, &'a mut Ident)>);

/// The attributes, visibility and name of an item that can be a pair.
fn parts(item: &mut Item) -> Option<Parts<'_>> {
    let (attributes, visibility, name) = match item {
        Item::Const(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Enum(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Fn(item) => (&mut item.attrs, &item.vis, &mut item.sig.ident),
        Item::Mod(item) if item.content.is_some() => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Static(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Struct(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Trait(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Type(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Union(item) => (&mut item.attrs, &item.vis, &mut item.ident),
        Item::Impl(item) => return Some((&mut item.attrs, None)),
        _ => return None,
    };
    Some((attributes, Some((visibility, name))))
}
