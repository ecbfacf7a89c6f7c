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

pub struct Joiner<'a> {
    pub context: &'a Context,
    pub written: &'a Written,
    /// Only a buffer may hold NULs.
    pub is_buffer: bool,
}

impl Joiner<'_> {
    pub fn join(&self, pieces: &[Expr]) -> Result<Array> {
        // A `&TStr` needs no `text!`, so a constant that is alone there has to be a `&str`.
        if let [alone] = pieces {
            return self.constant(alone, !self.is_buffer);
        }
        let array = |piece: &Expr| match piece {
            Expr::Lit(ExprLit { lit: lit @ (Lit::Str(_) | Lit::ByteStr(_)), .. }) => {
                self.literal(lit)
            }
            _ => self.constant(piece, false),
        };
        let arrays = pieces.iter().map(array).collect::<Result<Vec<_>>>()?;
        let sizes = arrays.iter().map(|array| &array.size);
        let size = quote!(1 #(+ (#sizes - 1))*);
        let units = arrays.iter().map(|array| &array.units);
        let private = self.context.private(Span::call_site());
        Ok(Array {
            units: quote!(#private::literal::joined::<_, { #size }>(&[#(&#units),*])),
            size,
        })
    }

    fn literal(&self, literal: &Lit) -> Result<Array> {
        let mode = self.context.mode;
        let page = self.written.page.clone();
        let alone = Written { page, ..Content::Strings(vec![literal.clone()]).into() };
        let encoded = alone.encode(mode, self.is_buffer)?;
        let units =
            with_diagnostics(&encoded, literal.span(), terminated_array(mode, &encoded.units));
        Ok(Array { units, size: (encoded.units.len() + 1).into_token_stream() })
    }

    fn constant(&self, constant: &Expr, is_str: bool) -> Result<Array> {
        let (start, end) = edges(constant);
        let private = self.context.private(start);
        let span = self.context.span_like_root(end);
        let (variant, unit) = match encoding(self.context.mode, self.written.page.as_ref())? {
            Encoding::Wide => (quote!(Wide), quote!(u16)),
            Encoding::Page(number) => (quote!(Page(#number)), quote!(u8)),
            Encoding::Undeclared => (quote!(Undeclared), quote!(u8)),
        };
        let encoding = quote_spanned!(span=> #private::literal::Encoding::#variant);
        // Both uses then fail in the same words, which the compiler shows once.
        let kind = quote_spanned!(end=> ::core::primitive::str);
        let kind = is_str.then(|| quote_spanned!(start=> : &#kind));
        let text = quote_spanned!(start=> { let text #kind = #constant; text });
        let text = quote_spanned!(span=> #private::literal::constant::<::core::primitive::#unit, _>(#text));
        let nuls_allowed = self.is_buffer;
        let size = quote_spanned!(span=> #text.size(#encoding, #nuls_allowed));
        Ok(Array { units: quote_spanned!(span=> #text.units::<{ #size }>(#encoding)), size })
    }
}
