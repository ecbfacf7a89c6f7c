//! Stops a build whose C header, which `tchar-build` wrote, is not true of the crate.
//!
//! [`tchar_signature::header`] says how the build script's notes get here.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{env, fs};

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Error, Item, ItemFn};
use tchar_signature::header::{
    IS_FOR_C, Note, TCHAR_CRATE, VARIABLE, digest, fingerprint, may_export,
};
use tchar_signature::names::{export_name, link_names, symbol_of_half};
use tchar_signature::types::words;

use super::expand::group;
use super::options::{Form, Options};
use crate::mode::HALVES;

/// The notes on this crate's header, if it has one. Cargo passes the variables to every crate of the
/// package, so the compiler's own arguments say which this is.
static NOTES: LazyLock<Option<String>> = LazyLock::new(|| {
    let is_compiled = |root: &str| {
        let mut files = env::args_os().filter_map(|argument| fs::canonicalize(argument).ok());
        files.any(|file| file.as_os_str() == root)
    };
    env::vars_os()
        .filter(|(name, _)| name.as_encoded_bytes().starts_with(VARIABLE.as_bytes()))
        .filter_map(|(_, path)| fs::read_to_string(path).ok())
        .find(|text| notes(text).any(|note| matches!(note, Note::Root(root) if is_compiled(root))))
});

fn notes(text: &str) -> impl Iterator<Item = Note<'_>> {
    text.lines().filter_map(Note::from_line)
}

/// The `expansion` of `item`, with the checks that belong there.
pub fn checked(options: &Options, item: &TokenStream, expansion: TokenStream) -> TokenStream {
    let Some(text) = NOTES.as_deref() else { return expansion };
    let this_site = fingerprint(item.clone());
    let root = options.context.root.to_string();
    let mut checks = [TokenStream::new(), TokenStream::new()];
    for note in notes(text) {
        if let Note::Check { site, copy, code } = note
            && site == this_site
            && let Some(checks) = checks.get_mut(copy)
        {
            checks.extend(code.replace(TCHAR_CRATE, &root).parse::<TokenStream>().ok());
        }
    }
    let mut errors = Vec::from_iter(unread_export(text));
    let expansion = match syn::parse2(item.clone()) {
        Ok(Item::Mod(_)) => inside_modules(expansion, checks),
        parsed => {
            if let (Ok(Item::Fn(function)), Some(_)) = (parsed, &options.export) {
                errors.extend(undeclared(text, options, &function));
            }
            quote!(#expansion #(#checks)*)
        }
    };
    let condition: TokenStream = IS_FOR_C.parse().unwrap_or_default();
    let errors = errors.into_iter().map(Error::into_compile_error);
    quote!(#expansion #(#[cfg(#condition)] #errors)*)
}

fn undeclared(text: &str, options: &Options, function: &ItemFn) -> Option<Error> {
    let name = &function.sig.ident;
    let symbol = function.attrs.iter().find_map(|attribute| export_name(attribute)?.ok());
    let symbol = symbol.unwrap_or_else(|| name.unraw().to_string());
    let irregular = link_names(&function.attrs).ok()?;
    let symbols = match options.form {
        Form::Plain => vec![symbol.clone()],
        _ => HALVES.map(|half| symbol_of_half(&symbol, irregular.as_ref(), half)).into(),
    };
    let has = |wanted: Note| notes(text).any(|note| note == wanted);
    if has(Note::Without(&symbol)) || symbols.iter().all(|symbol| has(Note::Declared(symbol))) {
        return None;
    }
    let advice = format!(
        "the C header lacks the export `{symbol}`: `Header` expands no macro, and reads only the files that are there when it runs. Write the function out with `#[tchar(export)]`, or declare it in C yourself and add `.without(\"{symbol}\")` to the `Header`"
    );
    Some(Error::new(name.span(), advice))
}

/// An error, once, if a file that the build script wrote after the header has an export.
fn unread_export(text: &str) -> Option<Error> {
    static IS_CHECKED: AtomicBool = AtomicBool::new(false);
    if IS_CHECKED.swap(true, Ordering::Relaxed) {
        return None;
    }
    let has_new_export = |path: &str, as_read: &str| {
        let code = fs::read_to_string(path).unwrap_or_default();
        let words = if digest(&code) == as_read {
            Vec::new()
        } else {
            words(code.parse::<TokenStream>().ok())
        };
        may_export(&words)
            || ["tchar", "export"].iter().all(|wanted| words.iter().any(|word| word == wanted))
    };
    let path = notes(text).find_map(|note| match note {
        Note::Generated { digest, path } if has_new_export(path, digest) => Some(path),
        _ => None,
    })?;
    let advice = format!(
        "the C header lacks the exports of {path}; make the build script write that file before it calls `Header`"
    );
    Some(Error::new(Span::call_site(), advice))
}

/// Puts each of `checks` inside a copy of the module, where it can name what is private.
fn inside_modules(copies: TokenStream, checks: [TokenStream; 2]) -> TokenStream {
    let mut checks = checks.into_iter();
    let with_checks = |token| match token {
        TokenTree::Group(body) if body.delimiter() == Delimiter::Brace => {
            let mut content = body.stream();
            content.extend(checks.next());
            group(Delimiter::Brace, body.span(), content)
        }
        other => other,
    };
    let copies = copies.into_iter().map(with_checks);
    quote!(#(#copies)*)
}
