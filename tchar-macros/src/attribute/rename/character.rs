//! `_T('x')`, which becomes its number at once, since a macro cannot be the end of a range pattern.
//!
//! The number is a constant's path. For a literal of the wrong type, the compiler would advise `_T('x'i32)`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use crate::attribute::cursor::Cursor;
use crate::context::Context;
use crate::literal::unit_literal;
use crate::spans::{after, ours};

/// The `extra` tokens after `name` end in the character's brackets.
pub fn tokens(context: &Context, unit: u16, name: Cursor, extra: usize) -> TokenStream {
    let brackets = &name.after[extra - 1];
    let previous = name.at(-1);
    let next = name.at(extra as isize + 1);
    let is_generic_argument = matches!((previous, next), ("<" | ",", ">") | ("<", ","));
    if is_generic_argument || name.is_in_unknown_macro() {
        return unit_literal(context.mode, unit, brackets.span).into_token_stream();
    }
    let operator = if previous == "=" { name.at(-2) } else { previous };
    let may_panic =
        [operator, next].iter().any(|sign| matches!(*sign, "+" | "-" | "*" | "/" | "%"));
    let has_lints = matches!(operator, "<" | ">") || matches!(next, "<" | ">" | "=>" | "|" | "as");
    // As the user's own, it gives a panic their line and an error its cure. But Clippy would then have
    // `c >= _T('a') && c <= _T('z')` rewritten, and a cast removed that another mode needs.
    let span = |span| if has_lints && !may_panic { ours(span) } else { span };
    let private = context.private(span(name.token.span));
    let width = if context.mode.is_wide() { "WIDE" } else { "NARROW" };
    let width = Ident::new(width, after(span(brackets.span)));
    quote!(#private::literal::Character::<#unit>::#width)
}
