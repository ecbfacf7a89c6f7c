//! `include_text!`.

use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::TokenStream;
use quote::quote;
use syn::spanned::Spanned;
use syn::{Error, LitStr, Result};

use super::decode::{decode, decode_in_page};
use super::encode::{Units, encoding};
use super::expand::string;
use super::parse::{Content, Written};
use crate::context::Context;
use crate::syntax::evaluate;

pub fn include(context: &Context, written: &Written) -> Result<TokenStream> {
    let mut variables = Vec::new();
    let path = resolve(&written.content, &mut variables)?;
    let fault =
        |what: String| Error::new_spanned(&written.content, format!("{}: {what}", path.display()));
    let bytes = fs::read(&path).map_err(|error| fault(format!("cannot read it: {error}")))?;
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
    Ok(quote!(const {
        const _: &[u8] = ::core::include_bytes!(#path);
        #(const _: &str = ::core::env!(#variables);)*
        #string
    }))
}

/// The path, which like `include_str!`'s is relative to the file that names it. The environment
/// variables that it is made from are added to `variables`.
fn resolve(content: &Content, variables: &mut Vec<String>) -> Result<PathBuf> {
    let path = match content {
        Content::Constant(expression) => evaluate(expression, variables)?,
        _ => syn::parse2::<LitStr>(quote!(#content))
            .map_err(|_| Error::new_spanned(content, "write the path as one string literal"))?
            .value(),
    };
    let source = content.span().unwrap().local_file().unwrap_or_default();
    let path = source.parent().unwrap_or(Path::new("")).join(path);
    Ok(std::path::absolute(&path).unwrap_or(path))
}
