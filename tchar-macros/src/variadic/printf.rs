//! printf's format and arguments.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::{Expr, Result};
use tchar_core::grammar::Size;
use tchar_core::grammar::printf::{Amount, Directive, Directives, Operand};

use super::literal::Literal;
use super::tokens::{self, borrowed};
use crate::checked_sum::{self, Wanted};
use crate::context::Context;
use crate::spans::{after, ends};

/// The parsed format, and the arguments, each behind the check for its directive.
pub fn checked(context: &Context, literal: &Literal, arguments: &[Expr]) -> Result<TokenStream> {
    let directives = directives(literal)?;
    let (wanted, operands): (Vec<_>, Vec<_>) = (directives.iter())
        .flat_map(|directive| {
            let place = directive.start..directive.end;
            operands(directive, context.mode.is_wide()).map(move |operand| (place.clone(), operand))
        })
        .unzip();
    literal.check_count(&wanted, arguments, "")?;

    let check = |(operand, value)| argument(context, operand, value);
    let arguments = operands.into_iter().zip(arguments).map(check);
    let private = context.private(Span::call_site());
    let format = quote!(#private::printf);
    let uses = uses(&directives, context.mode.is_wide());
    let directives: Vec<_> =
        directives.iter().map(|directive| directive_tokens(&format, directive)).collect();
    let format = literal.parsed(context, &format, &directives);
    Ok(quote!(#format #uses, &[#(#arguments),*]))
}

/// The arguments of a run-time format, which need only be printable.
pub fn unchecked(context: &Context, format: &TokenStream, arguments: &[Expr]) -> TokenStream {
    let arguments = arguments.iter().map(|value| maybe_text(context, "Any", value));
    quote!(#format, &[#(#arguments),*])
}

/// The arguments of a constant format, each with a warning if its directive in `literal` does not take it.
pub fn warned(
    context: &Context,
    format: &TokenStream,
    literal: &Literal,
    arguments: &[Expr],
) -> Result<TokenStream> {
    let directives = directives(literal)?;
    let wanted =
        directives.iter().flat_map(|directive| operands(directive, context.mode.is_wide()));
    let arguments = wanted.zip(arguments).map(|(operand, value)| {
        let (first, last) = ends(value);
        let head = context.private_macro("for_directive", first);
        let operand = format_ident!("{}", format!("{operand:?}"));
        let value = borrowed(&checked_sum::checked(context, value, Wanted::Anything));
        let input = quote_spanned!(after(last)=> (#operand, #value));
        quote!(#head #input)
    });
    Ok(quote!(#format, &[#(#arguments),*]))
}

/// The call that lets a literal format link the conversions that its directives need.
fn uses(directives: &[Directive], is_wide: bool) -> Option<TokenStream> {
    let is_character = |directive: &Directive| {
        directive.operand(is_wide) == Some(Operand::Character)
            && !directive.has_other_width(is_wide)
    };
    let characters = directives.iter().any(is_character);
    let other_width = directives.iter().any(|directive| directive.has_other_width(is_wide));
    (characters || other_width).then(|| quote!(.with::<#characters, #other_width>()))
}

fn directives(literal: &Literal) -> Result<Vec<Directive>> {
    let directives = Directives::new(&literal.units).collect::<std::result::Result<_, _>>();
    directives.map_err(|error| literal.fault(error))
}

fn operands(directive: &Directive, is_wide: bool) -> impl Iterator<Item = Operand> + use<> {
    let star = |amount| (amount == Amount::Argument).then_some(Operand::Amount);
    [star(directive.width), star(directive.precision), directive.operand(is_wide)]
        .into_iter()
        .flatten()
}

fn argument(context: &Context, operand: Operand, value: &Expr) -> TokenStream {
    // Numbers go by value, so that the field of a packed struct can be one.
    let by_value = |check| tokens::check(context, "printf", check, value, value);
    match operand {
        Operand::Amount => by_value("WidthOrPrecision"),
        Operand::Integer32 => by_value("Integer32"),
        Operand::Integer => by_value("AnyInteger"),
        Operand::Float => by_value("Float"),
        Operand::Character => by_value("Character"),
        Operand::Pointer => by_value("Pointer"),
        Operand::NarrowText => maybe_text(context, "NarrowText", value),
        Operand::WideText => maybe_text(context, "WideText", value),
    }
}

/// An argument that may be text. It goes by reference, and may be C's `s + 1`.
fn maybe_text(context: &Context, check: &str, value: &Expr) -> TokenStream {
    let value = checked_sum::checked(context, value, Wanted::Anything);
    tokens::check(context, "printf", check, &value, borrowed(&value))
}

/// The directive as an expression. Few tokens keep a file of many formats quick to check.
fn directive_tokens(format: &TokenStream, directive: &Directive) -> TokenStream {
    let &Directive { start, end, flags, width, precision, size, letter, kind } = directive;
    let amount = |field: TokenStream, amount| match amount {
        Amount::Unset => None,
        Amount::Fixed(amount) => Some(quote!(#field: #format::Amount::Fixed(#amount),)),
        Amount::Argument => Some(quote!(#field: #format::Amount::Argument,)),
    };
    let width = amount(quote!(width), width);
    let precision = amount(quote!(precision), precision);
    let flags = (flags.0 != 0).then_some(flags.0).map(|bits| quote!(flags: #format::Flags(#bits),));
    let size = (size != Size::Plain).then(|| format_ident!("{}", format!("{size:?}")));
    let size = size.map(|name| quote!(size: #format::Size::#name,));
    let kind = format_ident!("{}", format!("{kind:?}"));
    let has_defaults = [&flags, &width, &precision, &size].iter().any(|field| field.is_none());
    let defaults = has_defaults.then(|| quote!(..#format::Directive::PLAIN));
    quote! {
        #format::Directive {
            start: #start, end: #end, letter: #letter, kind: #format::Kind::#kind,
            #flags #width #precision #size #defaults
        }
    }
}
