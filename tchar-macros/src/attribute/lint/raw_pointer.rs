//! C's `_tcslen(p)`, where `p` is an `LPCTSTR`.
//!
//! The routines are safe, and take no raw pointer. The compiler would suggest `&p`, which does not
//! help either. So an argument that looks like a pointer is passed through the runtime's
//! `pointers::of(&p).choose().pass(p)`, which gives any other type back, and for a pointer to units
//! is an error that says what to write. `choose` is a method that each kind of type has in another form.

use proc_macro2::TokenStream;
use quote::quote_spanned;

use super::{Context, Cursor, Token, Variables, takes_text, wrap};
use crate::attribute::tokens::{copy, texts};
use crate::call::format_index;
use crate::mapping::Row;
use crate::spans::{before, ours};

pub fn check(context: &Context, call: Cursor, row: &Row, variables: &Variables) {
    // A format's arguments may be pointers, for `%p`.
    let with_c_sizes = false;
    let fixed = format_index(row, with_c_sizes).map_or(usize::MAX, |format| format + 1);
    let arguments = call.token.inside.split(|token| token.text == ",").take(fixed);
    for argument in arguments.filter(|_| takes_text(call.token)) {
        if let Some(sample) = sample(argument, variables) {
            let start = argument[0].span;
            let private = context.private(start);
            let sample = copy(sample);
            // With this span the error points at the argument, and lints leave our tokens alone.
            let pass = quote_spanned!(ours(before(start))=> #private::pointers::of(&(#sample)).choose().pass);
            wrap(&argument[0], argument.len(), pass, TokenStream::new());
        }
    }
}

/// If `argument` looks like a pointer, an expression of its type that is harmless to evaluate.
fn sample<'a>(argument: &'a [Token], variables: &Variables) -> Option<&'a [Token]> {
    let source = if variables.is_pointer(argument) {
        argument
    } else {
        variables.pointer_source(argument)?
    };
    let is_variable_or_field = source
        .split(|token| token.text == ".")
        .all(|part| matches!(part, [name] if name.is_word()));
    let is_offset = matches!(texts(argument)[..], [.., "add" | "offset", "()"]);
    is_variable_or_field.then_some(if is_offset { source } else { argument })
}
