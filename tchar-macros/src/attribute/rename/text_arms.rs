//! `match s { _T("a") | _T("b") => .. }`. Text cannot be a pattern, so the arm becomes a guard:
//!
//! ```text
//! ref text if is(text, _T("a")) || is(text, _T("b")) => ..
//! ```

use proc_macro2::{Delimiter, Ident, Span};
use quote::{quote, quote_spanned};

use crate::attribute::cursor::Cursor;
use crate::attribute::tokens::{Role, Token, read};
use crate::context::Context;

/// `arms` are the renamed content of `brackets`. They change only if those are a `match`'s or a `matches!`'s.
pub fn with_guards(context: &Context, arms: Vec<Token>, brackets: Cursor) -> Vec<Token> {
    let is_match = brackets.at(0) == "{}" && brackets.phrase_has("match");
    if !is_match && (brackets.at(-2), brackets.at(-1)) != ("matches", "!") {
        return arms;
    }
    let mut done: Vec<Token> = Vec::with_capacity(arms.len());
    let mut rest = arms.into_iter();
    loop {
        let starts_arm =
            done.last().map_or(is_match, |last| matches!(last.text.as_str(), "," | "{}" | "#"));
        let Some(len) = pattern_length(rest.as_slice(), is_match).filter(|_| starts_arm) else {
            let Some(token) = rest.next() else { return done };
            done.push(token);
            continue;
        };
        let text = Ident::new("text", Span::mixed_site());
        let mut tests = Vec::new();
        for literal in rest.by_ref().take(len).filter(|token| token.text != "|") {
            let private = context.private(literal.span);
            let or = (!tests.is_empty()).then(|| quote!(||));
            tests.extend(read(quote_spanned!(literal.span=> #or #private::literal::is)));
            let span = literal.span;
            let arguments = read(quote!(#text,)).into_iter().chain([literal]).collect();
            tests.push(Token::made(Delimiter::Parenthesis, span, arguments));
        }
        done.extend(read(quote!(ref #text if)));
        if rest.as_slice().first().is_none_or(|next| next.text != "if") {
            done.extend(tests);
            continue;
        }
        let guard_len = rest.as_slice().iter().take_while(|token| token.text != "=>").count();
        let guard = Vec::from_iter(rest.by_ref().take(guard_len).skip(1));
        done.push(Token::made(Delimiter::Parenthesis, text.span(), tests));
        done.extend(read(quote!(&&)));
        // A `let` may not be in parentheses, and has no `||` beside it.
        if guard.iter().any(|token| token.text == "||") {
            done.push(Token::made(Delimiter::Parenthesis, text.span(), guard));
        } else {
            done.extend(guard);
        }
    }
}

/// The number of tokens in the pattern that `tokens` start with, if it is nothing but string literals.
fn pattern_length(tokens: &[Token], is_match: bool) -> Option<usize> {
    let is_string = |token: &Token| {
        matches!(token.role, Role::Text)
            && token.inside.first().is_some_and(|first| first.text.starts_with(['"', 'r']))
    };
    let len = tokens.iter().take_while(|token| is_string(token) || token.text == "|").count();
    let is_whole = match tokens.get(len).map_or(",", |next| &next.text) {
        "=>" | "if" => true,
        end => end == "," && !is_match,
    };
    (is_whole && tokens[..len].iter().any(is_string)).then_some(len)
}
