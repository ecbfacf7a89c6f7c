//! Code around a user's expression, placed so that errors underline the expression.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::Expr;

use crate::context::Context;

/// Our own spans at the expression's first and last token. Lints leave those alone.
fn ends(expression: &Expr) -> (Span, Span) {
    let mut spans = expression.to_token_stream().into_iter().map(|token| token.span());
    let first = spans.next().unwrap_or_else(Span::call_site);
    let last = spans.last().unwrap_or(first);
    (Span::mixed_site().located_at(first), Span::mixed_site().located_at(last))
}

pub fn borrowed(expression: &Expr) -> TokenStream {
    let (first, last) = ends(expression);
    let parenthesized = quote_spanned!(last=> (#expression));
    quote_spanned!(first=> &#parenthesized)
}

pub fn method_call(receiver: &Expr, method: &str) -> TokenStream {
    let (first, last) = ends(receiver);
    let (receiver, method) = (quote_spanned!(first=> (#receiver)), Ident::new(method, last));
    quote_spanned!(last=> #receiver.#method())
}

/// A call of `function` in the runtime's `expansion/` file `module`, made for `user`.
pub fn call(
    context: &Context,
    module: &str,
    function: &str,
    user: &Expr,
    arguments: impl ToTokens,
) -> TokenStream {
    let (first, last) = ends(user);
    let private = context.private(first);
    let (module, function) = (Ident::new(module, first), Ident::new(function, first));
    let arguments = quote_spanned!(last=> (#arguments));
    quote_spanned!(first=> #private::#module::#function #arguments)
}
