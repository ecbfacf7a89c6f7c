//! scanf's format and targets.

use std::ops::Range;

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::{Expr, Result};
use tchar_core::grammar::scanf::{Conversion, Conversions, Destination};

use super::literal::Literal;
use super::tokens::{call, check, method_call};
use crate::context::Context;
use crate::spans::edges;
use crate::syntax::ungrouped;

/// The parsed format, and the targets, each behind the check for its directive. `takes_sizes` allows
/// C's size after every text target.
pub fn checked(
    context: &Context,
    literal: &Literal,
    arguments: &[Expr],
    takes_sizes: bool,
) -> Result<TokenStream> {
    let mut conversions = Vec::new();
    let mut fields = Vec::new();
    let private = context.private(Span::call_site());
    let scan = quote!(#private::scanf);
    for conversion in Conversions::new(&literal.units, context.mode.is_wide()) {
        let conversion = conversion.map_err(|error| literal.fault(error))?;
        conversions.push(conversion_tokens(&scan, &conversion));
        fields.extend(conversion.destination.map(|destination| (conversion.place, destination)));
    }
    let has_sizes = takes_sizes
        && fields.iter().any(|(_, destination)| destination.is_text())
        && arguments.len() != fields.len();
    let is_sized = |destination: Destination| has_sizes && destination.is_text();
    let wanted: Vec<_> = (fields.iter())
        .flat_map(|(place, destination)| {
            vec![place.clone(); 1 + usize::from(is_sized(*destination))]
        })
        .collect();
    let note = if has_sizes { " (with a size after each text target)" } else { "" };
    literal.check_count(&wanted, arguments, note)?;

    let mut arguments = arguments.iter();
    let targets = fields.iter().filter_map(|&(_, destination)| {
        let target = arguments.next()?;
        // Each destination has a trait of its own name.
        let target = checked_target(context, &format!("{destination:?}"), target);
        if !is_sized(destination) {
            return Some(target);
        }
        let size = arguments.next()?;
        Some(call(context, "scanf", "sized", size, quote!(#size, #target)))
    });
    let format = literal.parsed(context, &scan, &conversions);
    Ok(quote!(#format, &mut [#(#targets),*]))
}

/// The targets of a run-time format, which need only be of a type that some directive takes.
pub fn unchecked(context: &Context, format: &TokenStream, targets: &[Expr]) -> TokenStream {
    let targets = targets.iter().map(|target| checked_target(context, "Any", target));
    quote!(#format, &mut [#(#targets),*])
}

/// As [`unchecked`], where any argument may be the size of the one before it.
pub fn unchecked_with_sizes(
    context: &Context,
    format: &TokenStream,
    arguments: &[Expr],
) -> TokenStream {
    let private = context.private(Span::call_site());
    let reversed = arguments.iter().rev().map(|argument| method_call(argument, "target_or_size"));
    quote! {
        #format,
        &mut {
            use #private::scanf::{IsSize as _, IsTarget as _};
            #private::scanf::with_sizes([#(#reversed),*])
        }
    }
}

fn checked_target(context: &Context, name: &str, target: &Expr) -> TokenStream {
    let (first, last) = edges(ungrouped(target));
    let private = context.private(first);
    let last = context.span_like_root(last);
    let fields = quote_spanned!(last=> { target: #target }.target);
    check(context, "scanf", name, target, quote_spanned!(first=> #private::scanf::Borrowed #fields))
}

fn conversion_tokens(scan: &TokenStream, conversion: &Conversion) -> TokenStream {
    let Conversion { place: Range { start, end }, destination, width, letter, after_letter } =
        conversion;
    let destination = optional(destination.map(|destination| {
        let name = format_ident!("{}", format!("{destination:?}"));
        quote!(#scan::Destination::#name)
    }));
    let width = optional(width.map(|width| quote!(#width)));
    quote! {
        #scan::Conversion {
            place: #start..#end,
            destination: #destination,
            width: #width,
            letter: #letter,
            after_letter: #after_letter,
        }
    }
}

fn optional(value: Option<TokenStream>) -> TokenStream {
    match value {
        Some(value) => quote!(::core::option::Option::Some(#value)),
        None => quote!(::core::option::Option::None),
    }
}
