//! Warns of C's habits in the renamed tokens. This stage never changes what a program does.
//!
//! Each habit has a file, and [`check`] shows it the tokens that it is about: operators, calls or
//! literals. Most go by the [`Kind`] of an operand, which [`Variables`] guesses.
//! A habit cannot change a token, and can only add one of two things:
//!
//! - a statement that does nothing and is deprecated ([`warn`]), where the tokens show the habit;
//! - a wrapper that gives its expression's value back ([`wrap`]), where only the compiler can tell,
//!   by the expression's type.
//!
//! A habit sees its token through a [`Cursor`]: `at(1)` is the text of the next token, `at(-1)` that
//! of the one before, and `""` is the edge of the brackets that they are in.

mod advice;
mod arguments;
mod c_names;
mod cast;
mod compared_places;
mod comparison;
mod condition;
mod cpp_method;
mod error_as_end;
mod import_advice;
mod kept_pointer;
mod kind;
mod literal_as_initial_value;
mod looked_up;
mod negated_comparison;
mod outer_macro;
mod own_constant;
mod pointer_arithmetic;
mod raw_pointer;
mod read_only_destination;
mod signatures;
mod source;
mod stored_nul;
mod streamed_unit;
mod text_plus_integer;
mod translated_format;
mod undeclared_name;
mod values;
mod variable_in_literal;
mod variables;
mod wrong_kind;

use proc_macro2::{Delimiter, TokenStream};

use self::kind::Kind;
use self::variables::Variables;
use super::cursor::{Cursor, cursors};
use super::operands::{Binary, ends_in_operand};
use super::tokens::{Role, Token, Wrapper, up_to};
use crate::context::Context;
use crate::literal::TEXT_MACROS;
use crate::warning::warning;

pub fn lint(context: &Context, tokens: &[Token]) {
    walk(context, tokens, None, &mut Variables::default());
}

fn walk(context: &Context, tokens: &[Token], parent: Option<&Cursor>, variables: &mut Variables) {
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
            let content = &here.token.inside;
            variables.inside(&here, |variables| walk(context, content, Some(&here), variables));
        }
    }
    if let Some(body) = parent.filter(is_body) {
        let last = tokens.rsplit(Token::ends_phrase).next().unwrap_or_default();
        wrong_kind::check_result(*body, last, variables);
    }
}

fn check(context: &Context, here: Cursor, variables: &Variables) {
    match &here.token.role {
        Role::Word => check_word(context, here, variables),
        Role::Other => check_sign(context, here, variables),
        Role::Call(row) => {
            arguments::check_routine(here, variables);
            error_as_end::check(context, here, row);
            negated_comparison::check(here, row);
            raw_pointer::check(context, here, row, variables);
            read_only_destination::check(here, row, variables);
            text_plus_integer::check_arguments(context, here, row, variables);
            translated_format::check(here, row, variables);
        }
        Role::OuterMacro { has_mode, has_win32 } => {
            outer_macro::check(context, here, *has_mode, *has_win32);
        }
        Role::Text => variable_in_literal::check(here, variables),
        Role::Name => own_constant::check(context, here),
        Role::Body(captured) => own_constant::check_captured(context, here, captured),
        Role::Literal | Role::Character(_) | Role::Replaced => {}
    }
}

fn check_word(context: &Context, here: Cursor, variables: &Variables) {
    match here.at(0) {
        "if" | "while" => condition::check(here, variables),
        "as" => cast::check(context, here, variables),
        "return" => wrong_kind::check_result(here, up_to(here.after, &[";", ","]), variables),
        _ if here.is_qualified() => undeclared_name::check_qualified(here),
        _ if here.is_new_name() || here.follows_let() => literal_as_initial_value::check(here),
        name if variables.kind(name).is_none() => undeclared_name::check(context, here),
        _ => {}
    }
}

fn check_sign(context: &Context, here: Cursor, variables: &Variables) {
    match here.at(0).as_bytes() {
        b"=" if is_declaration(here) => wrong_kind::check_declaration(here, variables),
        b"=" | b"==" | b"!=" | b"<" | b">" | b"+" | b"-" => {
            if let Some(binary) = Binary::at(here) {
                check_operator(context, here, &binary, variables);
            }
        }
        b"*" if !ends_in_operand(here.before) => pointer_arithmetic::check_star(here, variables),
        b"!" if !ends_in_operand(here.before) => condition::check_negation(here, variables),
        b"[]" if ends_in_operand(here.before) => pointer_arithmetic::check_index(here, variables),
        b"()" if here.at(-1) == "!" && matches!(here.at(-2), "write" | "writeln") => {
            streamed_unit::check(here, variables);
        }
        b"()" if ends_in_operand(here.before) && here.at(-2) != "fn" => {
            arguments::check(context, here, variables);
            match (here.at(-2), here.at(-1)) {
                (".", "as_ptr" | "as_mut_ptr") => kept_pointer::check(context, here),
                ("::", "from" | "new")
                    if matches!(here.at(-3), "TString" | "TStringA" | "TStringW") =>
                {
                    cpp_method::check_constructor(here, variables);
                }
                (".", _) => {
                    cpp_method::check(here, variables);
                    stored_nul::check_method(here, variables);
                }
                _ => {}
            }
        }
        _ => {}
    }
}

fn check_operator(context: &Context, here: Cursor, binary: &Binary, variables: &Variables) {
    match binary.operator {
        "=" => wrong_kind::check_assignment(here, binary, variables),
        "<<" | ">>" => cpp_method::check_stream(here, binary, variables),
        "-" | "-=" => pointer_arithmetic::check(here, binary, variables),
        "+" | "+=" => {
            pointer_arithmetic::check(here, binary, variables);
            stored_nul::check_sum(here, binary, variables);
            if binary.operator == "+" {
                text_plus_integer::check(context, here, binary, variables);
            }
        }
        _ => {
            comparison::check(here, binary, variables);
            compared_places::check(here, binary, variables);
        }
    }
}

/// Whether the `=` here gives a value to a new name or a pattern.
fn is_declaration(sign: Cursor) -> bool {
    let mut since_last = sign.phrase().iter().rev().take_while(|token| token.text != "=");
    since_last.any(|token| matches!(token.text.as_str(), "let" | "const" | "static"))
}

/// Whether `here` is in a `const` or a `static`, which cannot call a check.
fn is_constant(here: Cursor) -> bool {
    let is_keyword = |word: Cursor| matches!(word.at(0), "const" | "static") && word.at(-1) != "*";
    here.outward().any(|level| cursors(level.statement()).any(is_keyword))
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

/// As [`warn`], for a habit that goes by Rust's syntax, which another macro's input need not have.
fn advise(here: Cursor, advice: &str) {
    advise_at(here, here.token, advice);
}

/// The same, pointing at `token`, which is near `here`.
fn advise_at(here: Cursor, token: &Token, advice: &str) {
    if let Some(body) = function_body(here).filter(|_| !here.is_in_unknown_macro()) {
        body.warnings.borrow_mut().extend(warning(token.span, advice));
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
