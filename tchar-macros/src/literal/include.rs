//! `include_text!`.

use std::path::{Path, PathBuf};
use std::{env, fs};

use proc_macro2::TokenStream;
use quote::quote;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Error, Expr, ExprLit, Lit, LitStr, Result, Token};

use super::encode::{Units, encoding};
use super::expand::string;
use super::parse::{Content, Written};
use crate::context::Context;

pub fn include(context: &Context, written: &Written) -> Result<TokenStream> {
    if let Some(extra) = &written.size {
        return Err(Error::new_spanned(extra, "write `cp = ` before a code page"));
    }
    let path = resolve(&written.content)?;
    let fault =
        |what: String| Error::new_spanned(&written.content, format!("{}: {what}", path.display()));
    let bytes = fs::read(&path).map_err(|error| fault(format!("cannot read it: {error}")))?;
    let text = decode(&bytes).map_err(fault)?;
    let line = |index: usize| text[..index].matches('\n').count() + 1;
    if let Some(index) = text.find('\0') {
        return Err(fault(format!("a NUL on line {} would end the string early", line(index))));
    }
    let mut encoded = Units::new(encoding(context.mode, written.page.as_ref())?);
    encoded
        .push(&text)
        .map_err(|(index, what)| fault(format!("on line {}, {what}", line(index))))?;
    let string = string(context, &encoded, written.content.span());
    // `include_bytes!` makes the compiler watch the file.
    let path = path.to_string_lossy();
    Ok(quote!(const { const _: &[u8] = ::core::include_bytes!(#path); #string }))
}

/// The path, which like `include_str!`'s is relative to the file that names it.
fn resolve(content: &Content) -> Result<PathBuf> {
    let path = match content {
        Content::Constant(expression) => evaluate(expression)?,
        _ => syn::parse2::<LitStr>(quote!(#content))?.value(),
    };
    let source = content.span().unwrap().local_file().unwrap_or_default();
    let path = source.parent().unwrap_or(Path::new("")).join(path);
    Ok(std::path::absolute(&path).unwrap_or(path))
}

fn evaluate(expression: &Expr) -> Result<String> {
    let is =
        |call: &syn::Macro, name| call.path.segments.last().is_some_and(|last| last.ident == name);
    match expression {
        Expr::Group(group) => evaluate(&group.expr),
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Ok(text.value()),
        Expr::Macro(call) if is(&call.mac, "concat") => {
            let parts =
                call.mac.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated)?;
            parts.iter().map(evaluate).collect()
        }
        Expr::Macro(call) if is(&call.mac, "env") => {
            let name: LitStr = call.mac.parse_body()?;
            env::var(name.value()).map_err(|error| Error::new(name.span(), error))
        }
        _ => Err(Error::new_spanned(
            expression,
            "write the path with string literals, `concat!` and `env!`",
        )),
    }
}

/// The file's text without its byte-order mark.
fn decode(bytes: &[u8]) -> std::result::Result<String, String> {
    let zeros = |start| bytes.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    match bytes {
        [0xff, 0xfe, rest @ ..] => decode_utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => decode_utf16(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] => decode_utf8(rest),
        // Unmarked UTF-16 shows by the high bytes of its ASCII, such as its line ends. A stray NUL
        // in UTF-8 must not pass for that.
        _ if bytes.len().is_multiple_of(2)
            && bytes.contains(&0)
            && !is_utf8_with_few_nuls(bytes) =>
        {
            decode_utf16(
                bytes,
                if zeros(1) >= zeros(0) { u16::from_le_bytes } else { u16::from_be_bytes },
            )
        }
        _ => decode_utf8(bytes),
    }
}

fn is_utf8_with_few_nuls(bytes: &[u8]) -> bool {
    let nuls = bytes.iter().filter(|&&byte| byte == 0).count();
    let has_other_controls = bytes.iter().any(|byte| matches!(byte, 1..=8 | 14..=26));
    nuls * 3 < bytes.len() && !has_other_controls && str::from_utf8(bytes).is_ok()
}

const ADVICE: &str = "save it as UTF-8, or as UTF-16 with a byte-order mark";

fn decode_utf8(bytes: &[u8]) -> std::result::Result<String, String> {
    str::from_utf8(bytes).map(String::from).map_err(|error| {
        let line = bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
        format!("line {line} is not UTF-8; {ADVICE}")
    })
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> std::result::Result<String, String> {
    let (pairs, odd) = bytes.as_chunks();
    let mut text = String::new();
    let characters =
        char::decode_utf16(pairs.iter().copied().map(unit)).map(|character| character.ok());
    for character in characters.chain(odd.iter().map(|_| None)) {
        text.push(
            character.ok_or_else(|| {
                format!("line {} is not UTF-16; {ADVICE}", text.split('\n').count())
            })?,
        );
    }
    Ok(text)
}
