//! Keeps a `macro_rules!`'s `$expression` in one piece.
//!
//! The compiler wraps such a fragment in invisible parentheses, but ignores them once a procedural
//! macro has handled them: `$sum * 2` would come back as `1 + 1 * 2`.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::Expr;

use crate::spans::ours;

/// `tokens`, with real parentheses around each fragment that an operator beside it could split.
pub fn parenthesized(tokens: TokenStream) -> TokenStream {
    if has_fragment(tokens.clone().into()) { rebuilt(tokens) } else { tokens }
}

/// Most input has none, and the compiler's own token types are the quickest to ask.
fn has_fragment(tokens: proc_macro::TokenStream) -> bool {
    tokens.into_iter().any(|token| {
        matches!(token, proc_macro::TokenTree::Group(group)
            if group.delimiter() == proc_macro::Delimiter::None || has_fragment(group.stream()))
    })
}

fn rebuilt(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let kept_whole = |(index, token): (usize, &TokenTree)| {
        let TokenTree::Group(group) = token else { return token.clone() };
        let mut delimiter = group.delimiter();
        let mut span = group.span();
        if delimiter == Delimiter::None
            && (follows_operator(&tokens[..index]) || precedes_operator(&tokens[index + 1..]))
            && syn::parse2(group.stream())
                .is_ok_and(|fragment| can_split(&fragment, &tokens[index + 1..]))
        {
            // Our own span, which `unused_parens` leaves alone.
            delimiter = Delimiter::Parenthesis;
            span = ours(span);
        }
        let mut group = Group::new(delimiter, rebuilt(group.stream()));
        group.set_span(span);
        group.into()
    };
    tokens.iter().enumerate().map(kept_whole).collect()
}

fn can_split(fragment: &Expr, after: &[TokenTree]) -> bool {
    match fragment {
        Expr::Group(group) => can_split(&group.expr, after),
        // Only a method splits `-1`, and a range pattern or a const argument allows no parentheses.
        Expr::Unary(signed) if matches!(*signed.expr, Expr::Lit(_)) => {
            matches!(after, [TokenTree::Punct(dot), TokenTree::Ident(_), ..] if dot.as_char() == '.')
        }
        Expr::Assign(_)
        | Expr::Binary(_)
        | Expr::Cast(_)
        | Expr::Closure(_)
        | Expr::Range(_)
        | Expr::RawAddr(_)
        | Expr::Reference(_)
        | Expr::Unary(_) => true,
        _ => false,
    }
}

fn follows_operator(before: &[TokenTree]) -> bool {
    let is = |token: &TokenTree, characters: &str| matches!(token, TokenTree::Punct(punct) if characters.contains(punct.as_char()));
    match before {
        [.., first, last] if is(last, "=") => is(first, "=!<>."),
        [.., first, last] if is(last, ">") => !is(first, "=-"),
        [.., TokenTree::Ident(word)] => word == "mut" || word == "const",
        [.., last] => is(last, "!%&*+-./<^|"),
        [] => false,
    }
}

fn precedes_operator(after: &[TokenTree]) -> bool {
    match after {
        [TokenTree::Punct(first), TokenTree::Punct(second), ..] if first.as_char() == '=' => {
            second.as_char() == '='
        }
        [TokenTree::Punct(next), ..] => "!%&*+-./<>?^|".contains(next.as_char()),
        [TokenTree::Group(next), ..] => {
            matches!(next.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket)
        }
        [TokenTree::Ident(word), ..] => word == "as",
        _ => false,
    }
}
