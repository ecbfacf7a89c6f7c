//! `include_text!`.

use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::spanned::Spanned;
use syn::{Error, Result};

use super::decode::{decode, decode_in_page};
use super::encode::{Units, encoding};
use super::expand::string;
use super::parse::{Content, Written};
use crate::context::Context;
use crate::syntax::evaluate;
use crate::warning::warning_if;

const WHERE_IT_LOOKS: &str = "`include_text!` looks beside the file that has the path, even in a \
    macro; pass the path to the macro, or start it with `concat!(env!(\"CARGO_MANIFEST_DIR\"), ..)`";

pub fn include(context: &Context, written: &Written) -> Result<TokenStream> {
    let mut variables = Vec::new();
    let named = named_path(&written.content, &mut variables)?;
    let place = written.content.span();
    let source = place.unwrap().local_file().unwrap_or_default();
    let path = source.parent().unwrap_or(Path::new("")).join(&named);
    let path = std::path::absolute(&path).unwrap_or(path);
    let fault =
        |what: String| Error::new_spanned(&written.content, format!("{}: {what}", path.display()));
    let note = if named.is_relative() { format!("; {WHERE_IT_LOOKS}") } else { String::new() };
    let bytes = fs::read(&path).map_err(|error| fault(format!("cannot read it: {error}{note}")))?;
    let text = match &written.file_page {
        Some(page) => decode_in_page(&bytes, page.base10_parse()?),
        None => decode(&bytes),
    };
    let text = text.map_err(fault)?;
    let line = |index: usize| text[..index].matches('\n').count() + 1;
    if let Some(index) = text.find('\0') {
        let advice = "remove it, or if the file is UTF-16, save it with a byte-order mark";
        return Err(fault(format!(
            "a NUL on line {} would end the string early; {advice}",
            line(index)
        )));
    }
    let mut encoded = Units::new(encoding(context.mode, written.page.as_ref())?);
    encoded
        .push(&text)
        .map_err(|(index, what)| fault(format!("on line {}, {what}", line(index))))?;
    let string = string(context, &encoded, written.content.span());
    // The compiler watches only the files and variables that its own macros read.
    let path = path.to_string_lossy();
    let check = named.is_relative().then(|| check_caller(context, place));
    Ok(quote!(const {
        #check
        const _: &[u8] = ::core::include_bytes!(#path);
        #(const _: &str = ::core::env!(#variables);)*
        #string
    }))
}

/// Warns if a macro in another folder led here. `file!` names the outermost caller's file, as `include_str!` goes
/// by, but a macro cannot learn it.
fn check_caller(context: &Context, place: Span) -> TokenStream {
    let private = context.private(Span::call_site());
    let own_file = place.unwrap().file();
    let differs = quote!(!#private::literal::in_one_folder(::core::file!(), #own_file));
    let advice =
        format!("`include_str!` would look beside this macro's caller, but {WHERE_IT_LOOKS}");
    let warning = warning_if(&differs, &Ident::new("FOLDER", place), &advice);
    quote!(const _: () = #warning;)
}

/// The environment variables that the path is made from are added to `variables`.
fn named_path(content: &Content, variables: &mut Vec<String>) -> Result<PathBuf> {
    let wrong = || Error::new_spanned(content, "write the path as one string literal");
    let path = syn::parse2(quote!(#content)).map_err(|_| wrong())?;
    if matches!(content, Content::Character(_)) {
        return Err(wrong());
    }
    evaluate(&path, variables).map(PathBuf::from)
}
