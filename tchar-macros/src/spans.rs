//! Where generated tokens stand.
//!
//! An editor takes every name that has the span of a user's token for a meaning of that token, and
//! shows them all. So generated names get empty spans at the edges of the user's code. The compiler
//! still underlines that code, since an expression reaches from its first token to its last.

use proc_macro2::Span;
use quote::ToTokens;

/// The empty span just before `span`, as if the same author had written there.
pub fn before(span: Span) -> Span {
    if proc_macro::is_available() { span.unwrap().start().into() } else { span }
}

/// The empty span just after `span`, as if the same author had written there.
pub fn after(span: Span) -> Span {
    if proc_macro::is_available() { span.unwrap().end().into() } else { span }
}

/// The place of `span`, for a token of our own: lints leave it alone, and a variable there hides
/// none of the user's.
pub fn ours(span: Span) -> Span {
    Span::mixed_site().located_at(span)
}

/// The spans of the first and the last token of `code`.
pub fn ends(code: &impl ToTokens) -> (Span, Span) {
    let mut spans = code.to_token_stream().into_iter().map(|token| token.span());
    let first = spans.next().unwrap_or_else(Span::call_site);
    (first, spans.last().unwrap_or(first))
}

/// Our own empty spans before and after `code`.
pub fn edges(code: &impl ToTokens) -> (Span, Span) {
    let (first, last) = ends(code);
    (ours(before(first)), ours(after(last)))
}
