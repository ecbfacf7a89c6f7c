//! The code that a literal becomes.

use std::ffi::CString;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, Expr, ExprLit, Lit, Result};
use tchar_core::literal::PAGE_NOT_DECLARED;

use super::active::{self, Late};
use super::constants::{Array, Joiner};
use super::encode::Units;
use super::parse::{Content, Written};
use crate::context::Context;
use crate::mode::Mode;
use crate::overruled;
use crate::spans::edges;
use crate::syntax::ungrouped;

/// As [`text`], with the check of the build's mode, since a program may use no other macro.
pub fn checked_text(context: &Context, written: &Written) -> Result<TokenStream> {
    let text = text(context, written)?;
    // A character may be a pattern, where no block can stand.
    let Content::Strings(strings) = &written.content else { return Ok(text) };
    let Some(check) = overruled::check(context, strings[0].span()) else { return Ok(text) };
    // Only a constant is `'static` behind a `&`.
    let constant = written.late_in(context).is_none().then(|| quote!(const));
    Ok(quote!(#constant { #check #text }))
}

/// `text!`: a `&'static TStr`, or a `TCHAR`.
pub fn text(context: &Context, written: &Written) -> Result<TokenStream> {
    if let Some(size) = &written.size {
        let advice =
            "`text!` takes no size; write `text_buf!` for a buffer, or `cp = ` before a code page";
        return Err(Error::new_spanned(size, advice));
    }
    match &written.content {
        Content::Strings(literals) => {
            let span = literals[0].span();
            let Some(late) = written.late_in(context) else {
                return Ok(string(context, &written.encode(context.mode, false)?, span));
            };
            let mut encoded = written.encode_late(context.mode)?;
            let warnings = std::mem::take(&mut encoded.warnings);
            let text = active::text(context, literals, late, &string(context, &encoded, span));
            Ok(if warnings.is_empty() { text } else { quote!({ #warnings #text }) })
        }
        Content::Character(literal) => {
            character(context.mode, &written.encode(context.mode, true)?, literal)
        }
        Content::Constants(pieces) => {
            let private = context.private(Span::call_site());
            let array = Joiner { context, written, is_buffer: false }.join(pieces)?.units;
            let string = if context.mode.is_wide() {
                quote!(#private::literal::wide_literal(const { &#array }))
            } else {
                quote!(#private::literal::narrow_literal(#private::literal::c_string(const { &#array })))
            };
            // Encoding long text takes many steps, but it ends.
            let text = Ident::new("text", Span::mixed_site());
            Ok(quote!(const { #[allow(long_running_const_eval)] let #text = #string; #text }))
        }
    }
}

/// `text_buf!`: an array of `TCHAR`.
pub fn buffer(context: &Context, written: &Written) -> Result<TokenStream> {
    if written.late.is_some_and(Late::is_asked) {
        let advice =
            "a buffer's text is fixed at compile time; copy `text!(\"..\", cp = active)` into it";
        return Err(Error::new_spanned(&written.content, advice));
    }
    let (array, needed) = match &written.content {
        Content::Strings(literals) => {
            let encoded = written.encode(context.mode, true)?;
            let needed = encoded.units.len() + 1;
            if let Some(size) = &written.size {
                check_literal_size(size, needed)?;
            }
            let array = terminated_array(context.mode, &encoded.units);
            (with_diagnostics(&encoded, literals[0].span(), array), needed.into_token_stream())
        }
        Content::Character(literal) => {
            return Err(Error::new(literal.span(), "a buffer holds a string; write double quotes"));
        }
        Content::Constants(pieces) => {
            let Array { units, size } =
                Joiner { context, written, is_buffer: true }.join(pieces)?;
            (quote!(const { #units }), size)
        }
    };
    let Some(size) = &written.size else { return Ok(array) };
    let (start, end) = edges(size);
    let private = context.private(start);
    let span = context.span_like_root(end);
    let check = quote_spanned!(span=> { #private::literal::assert_fits(#needed, #size) });
    let check = quote_spanned!(context.span_like_root(start)=> const #check);
    Ok(quote_spanned! {span=>
        #private::literal::padded::<_, { #size }>({
            #check;
            const { &#array }
        })
    })
}

/// A `&'static TStr` of units that hold no NUL.
pub fn string(context: &Context, encoded: &Units, span: Span) -> TokenStream {
    let root = &context.root;
    let string = if context.mode.is_wide() {
        let array = terminated_array(context.mode, &encoded.units);
        quote!(const { #root::__private::literal::wide_literal(&#array) })
    } else {
        let bytes: Vec<u8> = encoded.units.iter().map(|&unit| unit as u8).collect();
        let bytes = Literal::c_string(&CString::new(bytes).unwrap_or_default());
        quote!(const { #root::__private::literal::narrow_literal(#bytes) })
    };
    with_diagnostics(encoded, span, string)
}

/// `expression`, behind the warnings and errors that its text earns.
pub(super) fn with_diagnostics(
    encoded: &Units,
    span: Span,
    expression: TokenStream,
) -> TokenStream {
    let mut statements = encoded.warnings.clone();
    if encoded.assumes_utf8 {
        // The macro runs on the host, so only its expansion can tell what the target is.
        let error = Error::new(span, PAGE_NOT_DECLARED).into_compile_error();
        statements.extend(quote!(#[cfg(windows)] #error));
    }
    if statements.is_empty() { expression } else { quote!(const { #statements #expression }) }
}

fn unit(mode: Mode, unit: u16) -> Literal {
    if mode.is_wide() { Literal::u16_suffixed(unit) } else { Literal::u8_suffixed(unit as u8) }
}

pub(super) fn terminated_array(mode: Mode, units: &[u16]) -> TokenStream {
    let units = units.iter().chain(&[0]).map(|&value| unit(mode, value));
    quote!([#(#units),*])
}

/// The number of a character, if `written` is one that has nothing wrong with it.
pub fn unit_of(context: &Context, written: &Written) -> Option<u16> {
    let is_character = matches!(written.content, Content::Character(_)) && written.size.is_none();
    let units = is_character.then(|| written.encode(context.mode, true).ok())??.units;
    (units.len() == 1).then(|| units[0])
}

pub fn unit_literal(mode: Mode, value: u16, span: Span) -> Literal {
    let mut literal = unit(mode, value);
    literal.set_span(span);
    literal
}

fn character(mode: Mode, encoded: &Units, literal: &Lit) -> Result<TokenStream> {
    if let [value] = encoded.units[..] {
        return Ok(unit_literal(mode, value, Span::call_site()).into_token_stream());
    }
    let shown = literal.to_token_stream();
    let len = encoded.units.len();
    let message = format!(
        "{shown} takes {len} units here and a `TCHAR` is one; write it as a string, or pass the \
         plain `char` {shown}, which the routines also take"
    );
    Err(Error::new(literal.span(), message))
}

fn check_literal_size(size: &Expr, needed: usize) -> Result<()> {
    match ungrouped(size) {
        Expr::Lit(ExprLit { lit: Lit::Int(size), .. })
            if size.base10_parse::<usize>()? < needed =>
        {
            let message =
                format!("the text and its terminator take {needed} units; write {needed} or more");
            Err(Error::new(size.span(), message))
        }
        _ => Ok(()),
    }
}
