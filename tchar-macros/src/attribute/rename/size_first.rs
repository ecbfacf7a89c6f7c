//! `f(&mut b, _countof(&b))`, for any function. Rust refuses to read `b` once it is lent, so the size goes first:
//!
//! ```text
//! size_first!(size0 = _countof(&b), => f(&mut b, size0))
//! ```

use proc_macro2::{Delimiter, Span};
use quote::{format_ident, quote};

use crate::attribute::cursor::{Cursor, cursors};
use crate::attribute::operands::last_chain;
use crate::attribute::tokens::{Role, Token, copy, read, texts};
use crate::context::Context;
use crate::spans::after;

/// Whether these may be the parentheses of a call that has a `&mut`, and that can be rewritten.
pub fn may_lend(here: Cursor) -> bool {
    let arguments = &here.token.inside;
    // The rewritten call drops its receiver, which a method after it may still need.
    let has_temporary =
        || here.at(1) == "." && last_chain(here.before).iter().any(|token| token.group.is_some());
    // A closure may have a parameter of the buffer's name, and runs later.
    let has_closure = || cursors(arguments).any(|sign| sign.opens_closure());
    here.at(0) == "()"
        && arguments.iter().any(|token| token.text == "mut")
        && !has_closure()
        && !has_temporary()
        && !here.is_in_unknown_macro()
}

/// `done` ends in renamed parentheses. If they are those of such a call, this rewrites it.
pub fn reorder(context: &Context, done: &mut Vec<Token>) {
    let Some(brackets) = done.last() else { return };
    let callee_len = last_chain(&done[..done.len() - 1]).len();
    let places = lent_places(&brackets.inside);
    if callee_len == 0
        || !(0..brackets.inside.len()).any(|at| size_at(&brackets.inside, at, &places).is_some())
    {
        return;
    }
    let mut call = done.split_off(done.len() - 1 - callee_len);
    let (first, last) = (call[0].span, call[callee_len].span);
    let arguments = &mut call[callee_len].inside;
    let mut input = Vec::new();
    for at in (0..arguments.len()).rev() {
        let Some(len) = size_at(arguments, at, &places) else { continue };
        let name =
            format_ident!("size{at}", span = Span::mixed_site().located_at(arguments[at].span));
        input.extend(read(quote!(#name =)));
        let mut size = read(quote!(#name));
        size[0].role = Role::Replaced;
        input.extend(arguments.splice(at..at + len, size));
        input.extend(read(quote!(,)));
    }
    input.extend(read(quote!(=>)).into_iter().chain(call));
    let mut whole = Token::made(Delimiter::Parenthesis, after(last), input);
    whole.head = context.private_macro("size_first", first).into_iter().collect();
    done.push(whole);
}

/// Each `b` of an argument `&mut b` or `&mut b[..]`, as it is spelt, and where that argument ends.
fn lent_places(arguments: &[Token]) -> Vec<(String, usize)> {
    let mut places = Vec::new();
    let mut end = 0;
    for argument in arguments.split(|token| token.text == ",") {
        end += argument.len() + 1;
        if let [borrow, mutable, place @ ..] = argument
            && borrow.text == "&"
            && mutable.text == "mut"
        {
            // `&mut b[0]` is how a raw pointer is passed, and that compiles as it is.
            let whole = if place.last().is_some_and(Token::holds_range) {
                without_index(place)
            } else {
                place
            };
            // Only a variable or a field is surely the same place both times.
            let is_path =
                |token: &Token| token.is_word() && token.text != "as" || token.text == ".";
            if !whole.is_empty() && whole.iter().all(is_path) {
                places.push((copy(whole).to_string(), end));
            }
        }
    }
    places
}

/// The number of tokens in the size of a lent place that starts at `at`, if one does.
fn size_at(arguments: &[Token], at: usize, places: &[(String, usize)]) -> Option<usize> {
    let is_lent = |place: &[Token]| {
        let place = without_index(
            &place[usize::from(place.first().is_some_and(|sign| sign.text == "&"))..],
        );
        let is_same = |lent: &String| *lent == copy(place).to_string();
        places.iter().any(|(lent, end)| {
            *end <= at && is_same(lent) && !may_change(&arguments[*end..at], &place[0])
        })
    };
    if at == 0 || matches!(arguments[at - 1].text.as_str(), "." | "::" | "&" | "mut") {
        return None;
    }
    let rest = &arguments[at..];
    let place_len = rest.iter().take_while(|token| token.is_word() || token.text == ".").count();
    match texts(&rest[..rest.len().min(place_len + 1)])[..] {
        ["_countof()" | "ARRAYSIZE()" | "_tcslen()" | "lstrlen()"] => {
            is_lent(&rest[0].inside).then_some(1)
        }
        ["size_of_val", "()"] => is_lent(&rest[1].inside).then_some(2),
        [.., ".", "len", "()"] => is_lent(&rest[..place_len - 2]).then_some(place_len + 1),
        _ => None,
    }
}

/// `b` for `b[0]` or `b[n..]`.
fn without_index(place: &[Token]) -> &[Token] {
    match place {
        [whole @ .., index] if index.text == "[]" => whole,
        _ => place,
    }
}

/// Whether the `arguments` before a size may change `variable`, as they can if it was passed as a raw pointer.
fn may_change(arguments: &[Token], variable: &Token) -> bool {
    cursors(arguments).any(|here| {
        let calls_method = matches!(here.next(), [".", method, "()"] if method != "len");
        here.at(0) == variable.text && calls_method
            || here.token.inside.iter().any(|inner| inner.text == "mut")
    })
}
