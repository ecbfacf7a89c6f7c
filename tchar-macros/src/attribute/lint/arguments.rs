//! Calls of the package's own functions and of Windows', whose parameters only the source shows.

use super::signatures::{self, Signature};
use super::values::is_own_method;
use super::{
    Context, Cursor, Kind, Token, Variables, advice, advise, advise_at, cursors, wrong_kind,
};
use crate::attribute::operands::last_chain;
use crate::attribute::tokens::texts;
use crate::source::{is_raw_windows_name, is_win32_name};

pub fn check(context: &Context, brackets: Cursor, variables: &Variables) {
    let callee = last_chain(brackets.before);
    let Some(arguments) = arguments(brackets.token) else { return };
    let own = match texts(callee)[..] {
        [name] if variables.kind(name).is_some() => return,
        [name] => name,
        ["Self" | "self" | "super" | "crate", "::", .., name] if !callee.iter().any(is_dot) => name,
        [owner, "::", name]
            if [owner, name].iter().all(|word| word.starts_with(char::is_uppercase)) =>
        {
            name
        }
        [.., ".", name] if is_own_method(&callee[..callee.len() - 2], name) => name,
        _ => return,
    };
    if let [name] = callee
        && let Some(text) = signatures::win32_text(name, variables)
    {
        return check_win32(context, brackets, text, &arguments, variables);
    }
    // To ask reads the package's files, which most calls do not need.
    if !arguments.iter().any(|value| may_be_mistaken(value, variables)) {
        return;
    }
    if let Some(signature) = signatures::own_function(own, brackets.at(-2) == ".") {
        check_each(brackets, &signature, &arguments, variables);
    } else if let [name] = callee
        && own.starts_with(char::is_uppercase)
        && is_raw_windows_name(own, name.span)
    {
        arguments.iter().for_each(|value| check_raw(brackets, value, variables));
    }
}

fn is_dot(token: &Token) -> bool {
    token.text == "."
}

fn may_be_mistaken(value: &[Token], variables: &Variables) -> bool {
    value[0].text == "Some" || variables.kind_of(value) != Kind::Unknown
}

/// `None` if a comma may be one of a closure's or a turbofish's.
fn arguments(brackets: &Token) -> Option<Vec<&[Token]>> {
    let hides_commas = |sign: Cursor| {
        sign.at(0) == "|" && sign.opens_closure() || (sign.at(-1), sign.at(0)) == ("::", "<")
    };
    (!cursors(&brackets.inside).any(hides_commas)).then(|| brackets.parts().collect())
}

fn check_each(here: Cursor, signature: &Signature, arguments: &[&[Token]], variables: &Variables) {
    if arguments.len() == signature.parameters.len() {
        for (&wanted, value) in signature.parameters.iter().zip(arguments) {
            wrong_kind::check_passed(here, wanted, value, variables);
        }
    }
}

/// The compiler would say to drop any argument that is too many, and with a count goes the meaning.
fn check_win32(
    context: &Context,
    brackets: Cursor,
    text: &str,
    arguments: &[&[Token]],
    variables: &Variables,
) {
    let name = brackets.at(-1);
    let signature = signatures::win32(text);
    let unit = match name.as_bytes().last() {
        Some(b'A') => "CHAR",
        Some(b'W') => "WCHAR",
        _ => "TCHAR",
    };
    if arguments.len() > signature.parameters.len() {
        let outputs = text.contains("-> Result<") && !text.contains("-> Result<(),");
        let sizes =
            !outputs && text.contains("Text<") || text.contains("&[") || text.contains("&mut [");
        let sizes = sizes.then_some(
            "; a slice has its size, so for C's `buffer, n` write `&buffer[..n]` or `&mut buffer[..n]`",
        );
        let outputs = outputs.then_some(
            "; a handle that C stores through a pointer is the result: `let Ok(handle) = .. else { .. }`",
        );
        let [sizes, outputs] = [sizes, outputs].map(Option::unwrap_or_default);
        let text = text.replace("TCHAR", unit);
        return advise(brackets, &format!("this is `{name}{text}`{sizes}{outputs}"));
    }
    check_each(brackets, &signature, arguments, variables);
    for (wanted, value) in signature.parameters.iter().zip(arguments) {
        let given = variables.kind_of(value);
        // Narrow text is bytes already.
        let is_no_bytes =
            given.is_string() || given == Kind::Buffer && context.mode.is_wide() && unit != "CHAR";
        if is_no_bytes && [wanted.kind, wanted.inner].contains(&Kind::Bytes) {
            advise_at(brackets, &value[0], advice::BYTES);
        }
    }
}

/// windows-sys and winapi take nothing but numbers and raw pointers.
fn check_raw(brackets: Cursor, value: &[Token], variables: &Variables) {
    let given = variables.kind_of(value);
    if given.is_text() {
        advise_at(brackets, &value[0], advice::AS_POINTER);
    } else if given == Kind::Handle && is_win32_name("HANDLE", value[0].span) {
        advise_at(brackets, &value[0], "this function takes a raw handle; write `handle.as_raw()`");
    }
}

/// Checks what one of our routines is given as text.
pub fn check_routine(call: Cursor, variables: &Variables) {
    for value in
        call.token.parts().filter(|value| value.iter().any(|word| variables.is_place(word)))
    {
        let advice = match variables.kind_of(value) {
            Kind::SharedPlace => {
                "a routine cannot borrow what a shared `TextPtr` leads to; pass `&p.to_tstring()`, or the \
                 buffer itself once the pointers are done"
            }
            Kind::Place if value.len() > 2 && value[1].text == "+" => {
                "a routine takes a reference; write `&(p + n)`"
            }
            _ => continue,
        };
        advise_at(call, &value[0], advice);
    }
}
