//! Text that only the compiler can read: `text!(NAME)`, and `text!(ROOT "\\" KEY)`.
//!
//! Each constant, a `&str` or a `&TStr`, becomes an array of units in the compiler. A literal beside it is
//! encoded here, so that it gets the errors and the warnings that it would get alone.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, ExprLit, Lit, Result};
use tchar_core::literal::Encoding;

use super::encode::encoding;
use super::expand::{terminated_array, with_diagnostics};
use super::parse::{Content, Written};
use crate::context::Context;
use crate::spans::edges;

/// A terminated array of units, and its length.
pub struct Array {
    pub units: TokenStream,
    pub size: TokenStream,
}

/// A `&TStr` needs no `text!`, so a constant that is alone there has to be a `&str`.
pub fn for_text(pieces: &[Expr]) -> Vec<Expr> {
    let [alone] = pieces else { return pieces.into() };
    let (start, end) = edges(alone);
    let kind = quote_spanned!(end=> ::core::primitive::str);
    vec![Expr::Verbatim(quote_spanned!(start=> { let text: &#kind = #alone; text }))]
}

pub fn joined(
    context: &Context,
    written: &Written,
    pieces: &[Expr],
    nuls_allowed: bool,
) -> Result<Array> {
    let array = |piece: &Expr| match piece {
        Expr::Lit(ExprLit { lit: lit @ (Lit::Str(_) | Lit::ByteStr(_)), .. }) => {
            of_literal(context, written, lit, nuls_allowed)
        }
        _ => of_constant(context, written, piece, nuls_allowed),
    };
    if let [alone] = pieces {
        return array(alone);
    }
    let arrays = pieces.iter().map(array).collect::<Result<Vec<_>>>()?;
    let sizes = arrays.iter().map(|array| &array.size);
    let size = quote!(1 #(+ (#sizes - 1))*);
    let units = arrays.iter().map(|array| &array.units);
    let private = context.private(Span::call_site());
    Ok(Array { units: quote!(#private::literal::joined::<_, { #size }>(&[#(&#units),*])), size })
}

fn of_literal(
    context: &Context,
    written: &Written,
    literal: &Lit,
    nuls_allowed: bool,
) -> Result<Array> {
    let alone =
        Written { page: written.page.clone(), ..Content::Strings(vec![literal.clone()]).into() };
    let encoded = alone.encode(context.mode, nuls_allowed)?;
    let units =
        with_diagnostics(&encoded, literal.span(), terminated_array(context.mode, &encoded.units));
    Ok(Array { units, size: (encoded.units.len() + 1).into_token_stream() })
}

fn of_constant(
    context: &Context,
    written: &Written,
    constant: &Expr,
    nuls_allowed: bool,
) -> Result<Array> {
    let (start, end) = edges(constant);
    let private = context.private(start);
    let span = context.span_like_root(end);
    let (variant, unit) = match encoding(context.mode, written.page.as_ref())? {
        Encoding::Wide => (quote!(Wide), quote!(u16)),
        Encoding::Page(number) => (quote!(Page(#number)), quote!(u8)),
        Encoding::Undeclared => (quote!(Undeclared), quote!(u8)),
    };
    let encoding = quote_spanned!(span=> #private::literal::Encoding::#variant);
    // Both uses then fail in the same words, which the compiler shows once.
    let constant = quote_spanned!(span=> #private::literal::constant::<::core::primitive::#unit, _>(#constant));
    let size = quote_spanned!(span=> #constant.size(#encoding, #nuls_allowed));
    Ok(Array { units: quote_spanned!(span=> #constant.units::<{ #size }>(#encoding)), size })
}
