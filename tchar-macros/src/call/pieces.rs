//! Puts a call together so that what only reads a buffer comes before what borrows it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Expr;
use syn::spanned::Spanned;

use crate::context::Context;

/// A call, taken apart in the order of evaluation.
#[derive(Default)]
pub struct Pieces {
    /// The `let`s of sizes, counts and ranges, which may read a buffer that the call then borrows.
    numbers: Vec<TokenStream>,
    /// Each buffer's name, and the check that cuts it to its size.
    buffers: Vec<(Ident, TokenStream)>,
    pub arguments: Vec<TokenStream>,
}

impl Pieces {
    fn evaluate_first(&mut self, value: &impl ToTokens, span: Span) -> Ident {
        let span = Span::mixed_site().located_at(span);
        let name = format_ident!("number{}", self.numbers.len(), span = span);
        self.numbers.push(quote_spanned!(span=> let #name = #value;));
        name
    }

    /// In `&mut buffer[range]` the range goes first, so that C's `buffer + _tcslen(buffer)` ports.
    pub fn add_argument(&mut self, argument: &Expr) {
        let mut argument = argument.clone();
        if let Expr::Reference(reference) = &mut argument
            && reference.mutability.is_some()
            && let Expr::Index(part) = &mut *reference.expr
            && matches!(*part.index, Expr::Range(_))
        {
            let range = self.evaluate_first(&part.index, part.index.span());
            *part.index = Expr::Verbatim(range.into_token_stream());
        }
        self.arguments.push(argument.into_token_stream());
    }

    pub fn add_count(&mut self, count: &Expr) {
        let name = self.evaluate_first(count, count.span());
        self.arguments.push(name.into_token_stream());
    }

    /// Applies `size` to the argument at `index`. `cut` names the function that does it.
    pub fn add_size(
        &mut self,
        context: &Context,
        index: usize,
        size: &Expr,
        cut: &str,
        optional: bool,
    ) {
        let span = Span::mixed_site().located_at(size.span());
        let (private, cut) = (context.private(span), Ident::new(cut, span));
        let size =
            self.evaluate_first(&quote_spanned!(span=> #private::sizes::Size::value(#size)), span);
        let buffer = &self.arguments[index];
        let span = Span::mixed_site().located_at(buffer.span());
        let name = format_ident!("buffer{}", self.buffers.len(), span = span);
        let check = if optional {
            quote!(#private::sizes::optional(#buffer, #size, #private::sizes::#cut))
        } else {
            quote!(#private::sizes::#cut(#buffer, #size))
        };
        self.arguments[index] = name.to_token_stream();
        self.buffers.push((name, check));
    }

    pub fn assemble(self, context: &Context, function: &Ident, shown: &str) -> TokenStream {
        let Self { numbers, buffers, arguments } = self;
        let span = Span::mixed_site().located_at(function.span());
        let (private, function) = (context.private(span), context.concrete(function));
        let call = quote_spanned!(span=> #function(#(#arguments),*));
        let checked = buffers.into_iter().rfold(call, |call, (name, check)| {
            quote_spanned! {span=>
                match #check {
                    ::core::result::Result::Ok(#name) => #call,
                    ::core::result::Result::Err(wrong) => #private::sizes::Refusal::refuse(wrong, #shown),
                }
            }
        });
        if numbers.is_empty() { checked } else { quote_spanned!(span=> { #(#numbers)* #checked }) }
    }
}
