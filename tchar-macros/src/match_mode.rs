//! `match_mode!`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Block, Error, Expr, Result, Stmt, Token, braced, token};

use crate::context::Context;
use crate::mode::Mode;

pub fn expand(input: ParseStream) -> Result<TokenStream> {
    let context: Context = input.parse()?;
    let mut missing = Mode::ALL.to_vec();
    let mut chosen = TokenStream::new();
    while !input.is_empty() {
        let start = input.span();
        let mut modes = pattern(input)?;
        input.parse::<Token![=>]>()?;
        let body = body(input)?;
        modes.retain(|mode| missing.contains(mode));
        if modes.is_empty() {
            return Err(Error::new(start, "the arms above already cover this one; remove it"));
        }
        if modes.contains(&context.mode) {
            chosen = body;
        }
        missing.retain(|mode| !modes.contains(mode));
    }
    match missing.first() {
        Some(mode) => {
            let message = format!("no arm covers `{}`; add one, or `_ => {{}}`", mode.name());
            Err(Error::new(Span::call_site(), message))
        }
        None => Ok(chosen),
    }
}

fn pattern(input: ParseStream) -> Result<Vec<Mode>> {
    let mut modes = Vec::new();
    loop {
        let advice = input.error("write `sbcs`, `mbcs`, `unicode` or `_`");
        match input.call(Ident::parse_any).map(|name| name.to_string()).as_deref() {
            Ok("_") => modes.extend(Mode::ALL),
            name => modes.push(name.ok().and_then(Mode::named).ok_or(advice)?),
        }
        if input.parse::<Option<Token![|]>>()?.is_none() {
            return Ok(modes);
        }
    }
}

fn body(input: ParseStream) -> Result<TokenStream> {
    let body = if input.peek(token::Brace) {
        let content;
        braced!(content in input);
        let content: TokenStream = content.parse()?;
        if needs_braces(&content) { quote!({ #content }) } else { content }
    } else {
        input.parse::<Expr>()?.into_token_stream()
    };
    input.parse::<Option<Token![,]>>()?;
    Ok(body)
}

/// A macro cannot see where it stands. Declarations go without braces, so that they are seen
/// after it, as under `#ifdef`; statements that make a value or only act keep theirs.
fn needs_braces(content: &TokenStream) -> bool {
    let Ok(statements) = Block::parse_within.parse2(content.clone()) else { return false };
    let declares = |statement: &Stmt| matches!(statement, Stmt::Local(_) | Stmt::Item(_));
    match statements.last() {
        Some(Stmt::Expr(_, None)) => statements.len() > 1,
        _ => {
            !statements.iter().any(declares)
                && statements.iter().any(|s| matches!(s, Stmt::Expr(..)))
        }
    }
}
