//! Puts a call together so that what only reads a buffer comes before what borrows it.
//!
//! C writes `_tcscpy_s(&mut b, b.len(), s)`, which Rust would refuse, as `b` is borrowed by then. So
//! it becomes, in short:
//!
//! ```text
//! let number0 = b.len();
//! match sizes::size(&mut b, number0) {
//!     Ok(buffer0) => wcscpy_s(buffer0, s),
//!     Err(wrong) => Refusal::refuse(wrong, "_tcscpy_s"),
//! }
//! ```

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Expr;

use crate::context::Context;
use crate::spans::edges;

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
    /// Evaluates `value` before the call, and gives an expression for it that stands in its place.
    fn evaluate_first(&mut self, value: &Expr) -> TokenStream {
        if is_constant(value) {
            return value.to_token_stream();
        }
        let (start, end) = edges(value);
        let name = format_ident!("number{}", self.numbers.len(), span = start);
        // A field of a tuple has a first and a last token, so errors can underline all of `value`.
        self.numbers.push(quote_spanned!(start=> let #name = (#value,);));
        quote_spanned!(end=> #name.0)
    }

    /// In `&mut buffer[range]` the range goes first, so that C's `buffer + _tcslen(buffer)` ports.
    pub fn add_argument(&mut self, mut argument: Expr) {
        if let Expr::Reference(reference) = &mut argument
            && reference.mutability.is_some()
            && let Expr::Index(part) = &mut *reference.expr
            && matches!(*part.index, Expr::Range(_))
        {
            *part.index = Expr::Verbatim(self.evaluate_first(&part.index));
        }
        self.arguments.push(argument.into_token_stream());
    }

    pub fn add_count(&mut self, count: &Expr) {
        // Seeing an operator, the compiler puts parentheses into a conversion that it suggests.
        let is_compound = matches!(count, Expr::Binary(_) | Expr::Cast(_) | Expr::Unary(_));
        let operator = is_compound.then(|| quote_spanned!(edges(count).0=> *&));
        let count = self.evaluate_first(count);
        self.arguments.push(quote!(#operator #count));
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
        let (start, end) = edges(size);
        let private = context.private(start);
        let cut = Ident::new(cut, end);
        let size = self.evaluate_first(size);
        // Through the trait, an error about the size's type quotes no source of ours.
        let value = quote_spanned!(end=> value);
        let size = quote_spanned!(end=> (#size));
        let size = quote_spanned!(start=> #private::sizes::Size::#value #size);
        let buffer = &self.arguments[index];
        let span = edges(buffer).0;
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
        // This span covers the whole call.
        let span = Span::mixed_site();
        let as_written = span.resolved_at(function.span());
        let private = context.private(span);
        let function = context.concrete(function);
        let call = quote_spanned!(as_written=> #function(#(#arguments),*));
        let checked = buffers.into_iter().rfold(call, |call, (name, check)| {
            quote_spanned! {span=>
                match #check {
                    ::core::result::Result::Ok(#name) => #call,
                    ::core::result::Result::Err(wrong) => #private::sizes::Refusal::refuse(wrong, #shown),
                }
            }
        });
        if numbers.is_empty() {
            return checked;
        }
        // For a bare block whose result is unused, the compiler would suggest a second semicolon.
        quote_spanned!(span=> match () { () => { #(#numbers)* #checked } })
    }
}

/// Whether `value` is a literal or a constant's name, which reads no buffer.
fn is_constant(value: &Expr) -> bool {
    let is_capitals = |name: &Ident| !name.to_string().contains(char::is_lowercase);
    match value {
        Expr::Path(name) => name.path.segments.last().is_some_and(|last| is_capitals(&last.ident)),
        other => matches!(other, Expr::Lit(_)),
    }
}
