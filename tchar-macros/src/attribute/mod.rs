//! `#[tchar]`.
//!
//! [`expand()`] parses the options, and picks the form: an entry point, an A/W pair, an export, and so
//! on. Each form builds its items in C's spelling, and hands them to [`rewrite`], which renames, lints
//! and prints them.
//!
//! A pair has two *halves*, such as `LoadA` and `LoadW`. A *mark* is an attribute on a parameter that
//! C passes, such as `#[len(buffer)]`.

mod all;
mod both;
mod boundary;
mod c_mode;
mod cursor;
mod entry;
mod expand;
mod file_module;
mod forward;
mod header;
mod imports;
mod lint;
mod mistaken;
mod operands;
mod options;
mod package;
mod rename;
mod suffix;
mod thunk;
mod tokens;
mod uses;
mod width;

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Item, ItemFn, Result};

use self::boundary::checks::shared_checks;
use self::boundary::{Export, mark_struct, refuse_marks};
use self::mistaken::beside_error;
use self::options::{Form, Options};
use crate::context::Context;
use crate::fragments::parenthesized;
use crate::mode::{HALVES, Mode};

/// `active` is the mode of the module that the attribute came from.
pub fn expand(active: Mode, options: TokenStream, item: TokenStream) -> TokenStream {
    // `parenthesized` keeps each `$expression` from a `macro_rules!` in one piece.
    let (options, validity) = Options::parse(active, parenthesized(options));
    // A large module is read only once: `rewrite` sees its fragments itself.
    let item = if is_only_rewritten(&options, &item) { item } else { parenthesized(item) };
    let written = item.clone();
    let (item, checks) = package::checked(&options.context, item);
    let expansion = validity.and_then(|()| expand_form(&options, &item));
    let expansion = expansion.map(|expansion| header::checked(&options, &written, expansion));
    let expansion = expansion.unwrap_or_else(|error| beside_error(&options, item, error));
    quote!(#expansion #checks)
}

/// `item` in the context's mode. Each of `pairs` is an A/W pair, and gets that mode's suffix.
fn rewrite(context: &Context, pairs: &[Ident], item: TokenStream) -> TokenStream {
    let mut tokens = tokens::read(item.clone());
    if tokens.iter().any(tokens::Token::has_fragment) {
        tokens = tokens::read(parenthesized(item));
    }
    let errors = file_module::errors(&tokens);
    let tokens = rename::rename(context, pairs, tokens);
    lint::lint(context, &tokens);
    let mut output = TokenStream::from_iter(expand::print(tokens));
    output.extend(errors);
    output
}

fn expand_form(options: &Options, tokens: &TokenStream) -> Result<TokenStream> {
    let context = &options.context;
    if let Form::All { keyword } = &options.form {
        return all::expand(options, keyword, tokens);
    }
    if is_only_rewritten(options, tokens) {
        return Ok(rewrite(context, &[], tokens.clone()));
    }
    let item: Item = syn::parse2(tokens.clone())?;
    if let Some(keyword) =
        options.one_form.as_ref().filter(|_| !matches!(item, Item::ForeignMod(_)))
    {
        let advice =
            "`one_form` is for an extern block whose functions have no `A` or `W`; remove it here";
        return Err(Error::new(keyword.span(), advice));
    }
    match (&options.export, &item) {
        (Some(_), Item::Fn(function)) if !entry::is_entry(function) => {
            return expand_export(options, function.clone());
        }
        (Some(keyword), _) => {
            let advice = "`export` is for a function that C calls; put it on each of those";
            return Err(Error::new(keyword.span(), advice));
        }
        (None, Item::Fn(function)) => refuse_marks(&function.sig)?,
        (None, _) => {}
    }
    match (&options.form, item) {
        (Form::Plain, Item::Fn(function)) if entry::is_entry(&function) => {
            entry::expand(context, &function)
        }
        (Form::Plain, Item::ForeignMod(block)) => Ok(imports::extern_block(options, block)),
        (Form::Plain, Item::Use(declaration)) => uses::expand(context, &declaration),
        (Form::Plain, item) => {
            let mark = mark_struct(context, &[], &item).filter(|_| context.forced.is_none());
            let item = rewrite(context, &[], tokens.clone());
            Ok(quote!(#item #mark))
        }
        (Form::Both { keyword, .. } | Form::Thunk { keyword }, Item::Fn(function))
            if entry::is_entry(&function) =>
        {
            Err(Error::new(keyword.span(), "a program has one entry point; write plain `#[tchar]`"))
        }
        (Form::Both { keyword, pairs }, item) => both::expand(context, keyword, pairs, item),
        (Form::Thunk { .. }, Item::Fn(function)) => thunk::expand(options, &function),
        (Form::Thunk { keyword } | Form::All { keyword }, _) => {
            let advice = "`thunk` is for a function with a body; write `both` for other items";
            Err(Error::new(keyword.span(), advice))
        }
    }
}

fn expand_export(options: &Options, function: ItemFn) -> Result<TokenStream> {
    let context = &options.context;
    let export = Export::parse(options, function)?;
    let (mut output, pairs) = match &options.form {
        Form::Plain => return Ok(export.single(context)),
        Form::Both { keyword, pairs } => {
            let halves = both::expand(context, keyword, pairs, Item::Fn(export.function.clone()))?;
            let checks = shared_checks(context, &export.function, &export.signature, pairs, false);
            (quote!(#halves #checks), &pairs[..])
        }
        _ => (thunk::expand_export(context, &export)?, &[][..]),
    };
    for mode in HALVES {
        output.extend(export.half(&context.half(mode), pairs));
    }
    Ok(output)
}

/// Whether `item` needs no syntax tree, which is slow to build for a large module.
fn is_only_rewritten(options: &Options, item: &TokenStream) -> bool {
    let is_plain = options.export.is_none() && options.one_form.is_none();
    is_plain && matches!(options.form, Form::Plain) && holds_items(item)
}

/// Whether `item` is a module, an `impl` or a trait.
fn holds_items(item: &TokenStream) -> bool {
    let keyword = item.clone().into_iter().find_map(|tree| match tree {
        TokenTree::Ident(word) if word != "pub" && word != "unsafe" => Some(word.to_string()),
        _ => None,
    });
    matches!(keyword.as_deref(), Some("mod" | "impl" | "trait"))
}
