//! Warns of C's habits in the renamed tokens. This stage never changes what a program does.
//!
//! Each habit has a file, and [`check`] shows it the tokens that it is about: variables, calls or
//! literals. A habit cannot change a token, and can only add one of two things:
//!
//! - a statement that does nothing and is deprecated ([`warn`]), where the tokens show the habit;
//! - a wrapper that gives its expression's value back ([`wrap`]), where only the compiler can tell,
//!   by the expression's type.
//!
//! A habit sees its token through a [`Cursor`]: `at(1)` is the text of the next token, `at(-1)` that
//! of the one before, and `""` is the edge of the brackets that they are in.

mod c_names;
mod char_for_unit;
mod dereferenced_text;
mod error_as_end;
mod import_advice;
mod literal_as_initial_value;
mod literal_for_buffer;
mod looked_up;
mod negated_comparison;
mod outer_macro;
mod own_constant;
mod raw_pointer;
mod read_only_destination;
mod source;
mod subtracted_texts;
mod text_plus_integer;
mod undeclared_name;
mod variable_in_literal;
mod variables;

use proc_macro2::{Delimiter, TokenStream};

use self::variables::{Kind, Variables};
use super::cursor::{Cursor, cursors};
use super::tokens::{Role, Token, Wrapper};
use crate::context::Context;
use crate::literal::TEXT_MACROS;
use crate::warning::warning;

pub fn lint(context: &Context, tokens: &[Token]) {
    walk(context, tokens, None, &mut Variables::default());
}

fn walk(context: &Context, tokens: &[Token], parent: Option<&Cursor>, variables: &mut Variables) {
    let outer = variables.in_scope.len();
    // A macro may give a function its body as a `$body:block`.
    let is_body =
        |group: &&Cursor| matches!(group.at(0), "{}" | "$fragment") && group.item() == Some("fn");
    if let Some(body) = parent.filter(is_body) {
        body.parameters().for_each(|name| variables.declare(name));
    }
    for here in cursors(tokens) {
        let here = Cursor { parent, ..here };
        variables.see(here);
        check(context, here, variables);
        if here.token.group.is_some() {
            walk(context, &here.token.inside, Some(&here), variables);
        }
    }
    variables.in_scope.truncate(outer);
}

fn check(context: &Context, here: Cursor, variables: &Variables) {
    match &here.token.role {
        Role::Word if here.is_qualified() => undeclared_name::check_qualified(here),
        Role::Word if here.is_new_name() => literal_as_initial_value::check(here),
        Role::Word => match variables.kind(here.at(0)) {
            Some(kind) => {
                char_for_unit::check(here, kind);
                dereferenced_text::check(here, kind);
                literal_for_buffer::check(here, kind);
                subtracted_texts::check(here, kind, variables);
                text_plus_integer::check_variable(context, here, kind);
            }
            None => undeclared_name::check(here),
        },
        Role::Call(row) => {
            error_as_end::check(context, here, row);
            negated_comparison::check(here, row);
            raw_pointer::check(context, here, row, variables);
            read_only_destination::check(here, row, variables);
            text_plus_integer::check_arguments(context, here, row, variables);
        }
        Role::OuterMacro { has_mode, has_win32 } => {
            outer_macro::check(context, here, *has_mode, *has_win32);
        }
        Role::Text => variable_in_literal::check(here, variables),
        Role::Name => own_constant::check(context, here),
        Role::Body(captured) => own_constant::check_captured(context, here, captured),
        Role::Literal | Role::Other | Role::Replaced => {}
    }
}

/// The place in the innermost function around `here`: its body, or a part of its signature.
fn in_function(here: Cursor<'_>) -> Option<Cursor<'_>> {
    here.outward().find(|level| level.item() == Some("fn"))
}

/// The body of that function, if its head ends in one and not in a `;`.
fn function_body(here: Cursor<'_>) -> Option<&Token> {
    let Cursor { token, after, .. } = in_function(here)?;
    let end = [token].into_iter().chain(after).find(|token| token.ends_phrase());
    end.filter(|end| matches!(end.role, Role::Body(_)))
}

/// Gives `advice` at `here`, by a statement at the start of its function, if it is in one.
fn warn(here: Cursor, advice: &str) {
    if let Some(body) = function_body(here) {
        body.warnings.borrow_mut().extend(warning(here.token.span, advice));
    }
}

/// Wraps the `length` tokens that start with `first`: `s + 1` becomes `HEAD(OPENING s + 1)`.
/// One token starts at most one wrapper, and the outermost, which comes first, stays.
fn wrap(first: &Token, length: usize, head: TokenStream, opening: TokenStream) {
    _ = first.wrapper.set(Wrapper { length, head, delimiter: Delimiter::Parenthesis, opening });
}

/// Makes `{ OPENING value }` of a value, for a warning that may be outside any function.
fn precede(first: &Token, length: usize, opening: TokenStream) {
    let head = TokenStream::new();
    _ = first.wrapper.set(Wrapper { length, head, delimiter: Delimiter::Brace, opening });
}

/// Whether `here` stands directly among the arguments of one of our routines.
fn is_argument(here: Cursor) -> bool {
    here.parent.is_some_and(|parent| matches!(parent.token.role, Role::Call(_)))
}

/// The number of tokens in the `_T("..")` that `tokens` start with. A macro that the user imports
/// is not renamed, and so is still three.
fn string_length(tokens: &[Token]) -> Option<usize> {
    let length = match tokens {
        [first, ..] if matches!(first.role, Role::Text) => 1,
        [name, bang, _, ..] if bang.text == "!" && TEXT_MACROS.contains(&name.text.as_str()) => 3,
        _ => return None,
    };
    let first = tokens[length - 1].inside.first()?;
    (matches!(first.role, Role::Literal) && first.text.starts_with(['"', 'r'])).then_some(length)
}

/// Whether the routine that `call` calls may take text. Those in capitals, such as `FAILED`, take
/// numbers.
fn takes_text(call: &Token) -> bool {
    call.text.contains(char::is_lowercase)
        && !matches!(call.text.as_str(), "_countof()" | "buffer_from_ptr()")
}
