//! `match_mode!`, which keeps the arm for the mode and drops the others, as `#ifdef _UNICODE` does.
//!
//! The arm may be an expression, statements or items, and a macro is not told which its place wants.
//! So [`Content`] judges by what the arm holds whether it keeps its braces.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Block, Error, Expr, LitBool, Macro, Result, Stmt, Token, braced, token};

use crate::context::Context;
use crate::mapping;
use crate::mode::Mode;
use crate::spans::ours;

pub fn expand(input: ParseStream) -> Result<TokenStream> {
    let context: Context = input.parse()?;
    let mut missing = Mode::ALL.to_vec();
    let mut chosen = TokenStream::new();
    let mut some_arm_acts = false;
    while !input.is_empty() {
        let start = input.span();
        let mut modes = pattern(input)?;
        let advice = "write `=>` here, as in `unicode => { .. }`";
        input.parse::<Token![=>]>().map_err(|error| Error::new(error.span(), advice))?;
        let body = body(input)?;
        modes.retain(|mode| missing.contains(mode));
        if modes.is_empty() {
            return Err(Error::new(start, "the arms above already cover this one; remove it"));
        }
        some_arm_acts |= content(&body) == Content::Acts;
        if modes.contains(&context.mode) {
            chosen = body;
        }
        missing.retain(|mode| !modes.contains(mode));
    }
    if let Ok(value) = syn::parse2::<LitBool>(chosen.clone()) {
        // As our own token, it keeps lints from simplifying a condition that other modes need.
        chosen = LitBool::new(value.value, ours(value.span)).into_token_stream();
    }
    match missing.first() {
        Some(mode) => {
            let message = format!("no arm covers `{}`; add one, or `_ => {{}}`", mode.name());
            Err(Error::new(Span::call_site(), message))
        }
        None => Ok(match content(&chosen) {
            _ if syn::parse2::<Expr>(chosen.clone()).is_ok() => chosen,
            Content::Acts => quote!({ #chosen }),
            // What is an expression in one mode has to be one in all.
            Content::Unclear if some_arm_acts => quote!({ #chosen }),
            Content::Unclear | Content::Declares => chosen,
        }),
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
        content.parse()?
    } else {
        input.parse::<Expr>()?.into_token_stream()
    };
    input.parse::<Option<Token![,]>>()?;
    Ok(body)
}

/// What an arm holds. A macro cannot see where it stands, so this decides on its braces.
#[derive(PartialEq, Eq)]
enum Content {
    /// It goes without braces, so that what it declares is seen after it, as under `#ifdef`.
    Declares,
    /// It makes a value, or only acts.
    Acts,
    /// It is empty, or only calls macros, which may be items as well as statements.
    Unclear,
}

fn content(body: &TokenStream) -> Content {
    let Ok(statements) = Block::parse_within.parse2(body.clone()) else { return Content::Declares };
    let has = |kind: fn(&Stmt) -> bool| statements.iter().any(kind);
    match &statements[..] {
        [Stmt::Expr(Expr::Macro(call), None)] if !is_action(&call.mac) => Content::Unclear,
        [.., Stmt::Expr(_, None)] => Content::Acts,
        _ if has(|statement| matches!(statement, Stmt::Local(_) | Stmt::Item(_))) => {
            Content::Declares
        }
        _ if has(acts) => Content::Acts,
        _ => Content::Unclear,
    }
}

fn acts(statement: &Stmt) -> bool {
    match statement {
        Stmt::Macro(call) => is_action(&call.mac),
        other => matches!(other, Stmt::Expr(..)),
    }
}

/// Whether this is one of the standard library's macros, or of ours, that never makes an item.
fn is_action(call: &Macro) -> bool {
    const ACTIONS: &str = "assert assert_eq assert_ne debug_assert debug_assert_eq debug_assert_ne \
        dbg eprint eprintln print println write writeln panic todo unimplemented unreachable \
        c_call c_macro_call va_call";
    let Some(name) = call.path.segments.last().map(|last| last.ident.to_string()) else {
        return false;
    };
    ACTIONS.split(' ').any(|action| action == name)
        || mapping::generic(&name).is_some()
        || mapping::concrete(&name).is_some()
}
