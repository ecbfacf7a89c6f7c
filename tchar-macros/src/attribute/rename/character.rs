//! `_T('x')`, which becomes its number at once, since a macro cannot be the end of a range pattern.
//!
//! Where it may meet another type of integer, the number is a constant's path: for a literal, the compiler
//! would advise `_T('x'i32)`. Elsewhere it is a literal, which is quicker to compile.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

use crate::attribute::cursor::Cursor;
use crate::attribute::tokens::Role;
use crate::context::Context;
use crate::literal::unit_literal;
use crate::spans::{after, ours};

/// The `extra` tokens after `name` end in the character's brackets.
pub fn tokens(context: &Context, unit: u16, name: Cursor, extra: usize) -> TokenStream {
    let brackets = &name.after[extra - 1];
    let previous = name.at(-1);
    let next = name.at(extra as isize + 1);
    let operator = if previous == "=" { name.at(-2) } else { previous };
    // A panic names the user's line only if the whole operation has their spans. Otherwise the span is
    // ours, so that Clippy does not have a cast removed that another mode needs.
    let may_panic =
        [operator, next].iter().any(|sign| matches!(*sign, "+" | "-" | "*" | "/" | "%"));
    let span = |span| if may_panic { span } else { ours(span) };

    let is_generic_argument = matches!((previous, next), ("<" | ",", ">") | ("<", ","));
    let takes_any_type = matches!(next, "as" | "=>" | "|" | "..=")
        || name.parent.is_some_and(|call| matches!(call.token.role, Role::Call(_)))
            && matches!(previous, "" | ",");
    if is_generic_argument || takes_any_type || name.is_in_unknown_macro() {
        return unit_literal(context.mode, unit, span(brackets.span)).into_token_stream();
    }
    let private = context.private(span(name.token.span));
    let width = if context.mode.is_wide() { "WIDE" } else { "NARROW" };
    let width = Ident::new(width, after(span(brackets.span)));
    quote!(#private::literal::Character::<#unit>::#width)
}
