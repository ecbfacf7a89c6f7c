//! `#[tchar]`.

mod both;
mod entry;
mod forward;
mod imports;
mod options;
mod rewrite;
mod scope;
mod suffix;
mod thunk;
mod types;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, Item, Result};

use self::options::{Form, Options};
use self::rewrite::rewrite;
use crate::fragments::parenthesized;
use crate::mode::Mode;

/// `active` is the mode of the module that the attribute came from.
pub fn expand(active: Mode, options: TokenStream, item: TokenStream) -> TokenStream {
    let (options, mistake) = Options::parse(active, parenthesized(options));
    let item = parenthesized(item);
    let parsed = syn::parse2::<Item>(item.clone());
    let is_entry = matches!(&parsed, Ok(Item::Fn(function)) if entry::is_entry(function));
    let expansion = mistake.and(parsed).and_then(|parsed| expand_item(&options, parsed, &item));
    expansion.unwrap_or_else(|error| {
        // The item stays, so that the one mistake gives one error.
        let (error, item) = (error.into_compile_error(), rewrite(&options.context, &[], item));
        let main = is_entry.then(|| {
            quote!(
                fn main() {}
            )
        });
        quote!(#error #[allow(unused, non_snake_case)] #item #main)
    })
}

fn expand_item(options: &Options, item: Item, tokens: &TokenStream) -> Result<TokenStream> {
    let context = &options.context;
    match (&options.form, item) {
        (Form::Plain, Item::Fn(function)) if entry::is_entry(&function) => {
            entry::expand(context, &function)
        }
        (Form::Plain, Item::ForeignMod(block)) => Ok(imports::extern_block(context, block)),
        (Form::Plain, Item::Use(import)) => imports::use_declaration(context.mode, import),
        (Form::Plain, _) => Ok(rewrite(context, &[], tokens.clone())),
        (Form::Both { keyword, .. } | Form::Thunk { keyword, .. }, Item::Fn(function))
            if entry::is_entry(&function) =>
        {
            Err(Error::new(keyword.span(), "a program has one entry point; write plain `#[tchar]`"))
        }
        (Form::Both { keyword, pairs }, item) => both::expand(context, keyword, pairs, item),
        (Form::Thunk { on_error, .. }, Item::Fn(function)) => {
            thunk::expand(context, on_error.as_deref(), &function)
        }
        (Form::Thunk { keyword, .. }, _) => Err(Error::new(
            keyword.span(),
            "`thunk` is for a function with a body; write `both` for other items",
        )),
    }
}
