//! The procedural macros behind the [`tchar`](https://docs.rs/tchar) crate. Depend on that one:
//! these are told the mode by its wrappers, and are not public API.

mod attribute;
mod call;
mod checked_sum;
mod context;
mod fragments;
mod literal;
mod mapping;
mod match_mode;
mod modules;
mod overruled;
mod sorted;
mod source;
mod spans;
mod syntax;
mod variadic;
mod warning;

use proc_macro::TokenStream;
use syn::parse::{ParseStream, Parser};
use tchar_signature::mode;

use crate::call::Spelling;
use crate::context::Context;
use crate::mode::Mode;

fn expand(
    input: TokenStream,
    expander: impl FnOnce(ParseStream) -> syn::Result<proc_macro2::TokenStream>,
) -> TokenStream {
    expander.parse2(fragments::parenthesized(input.into())).unwrap_or_else(first_error).into()
}

/// One mistake gives one error, and one error is a valid expression.
fn first_error(error: syn::Error) -> proc_macro2::TokenStream {
    error.into_iter().next().map(syn::Error::into_compile_error).unwrap_or_default()
}

#[doc(hidden)]
#[proc_macro]
pub fn text(input: TokenStream) -> TokenStream {
    expand(input, |input| literal::checked_text(&input.parse()?, &input.parse()?))
}

#[doc(hidden)]
#[proc_macro]
pub fn text_buf(input: TokenStream) -> TokenStream {
    expand(input, |input| literal::buffer(&input.parse()?, &input.parse()?))
}

#[doc(hidden)]
#[proc_macro]
pub fn include_text(input: TokenStream) -> TokenStream {
    expand(input, |input| literal::include(&input.parse()?, &literal::Written::read(input, true)?))
}

#[doc(hidden)]
#[proc_macro]
pub fn match_mode(input: TokenStream) -> TokenStream {
    expand(input, match_mode::expand)
}

#[doc(hidden)]
#[proc_macro]
pub fn variadic(input: TokenStream) -> TokenStream {
    expand(input, |input| call::expand(input, Spelling::Rust))
}

#[doc(hidden)]
#[proc_macro]
pub fn va_call(input: TokenStream) -> TokenStream {
    expand(input, variadic::va_call)
}

#[doc(hidden)]
#[proc_macro]
pub fn c_call(input: TokenStream) -> TokenStream {
    expand(input, |input| call::expand(input, Spelling::C))
}

#[doc(hidden)]
#[proc_macro]
pub fn c_macro_call(input: TokenStream) -> TokenStream {
    expand(input, |input| call::expand(input, Spelling::Mixed))
}

#[doc(hidden)]
#[proc_macro]
pub fn sum(input: TokenStream) -> TokenStream {
    expand(input, checked_sum::expand)
}

#[doc(hidden)]
#[proc_macro]
pub fn generic_names(input: TokenStream) -> TokenStream {
    expand(input, |input| Ok(modules::generic_names(input.parse::<Context>()?.mode)))
}

#[doc(hidden)]
#[proc_macro]
pub fn names_of_mode(input: TokenStream) -> TokenStream {
    expand(input, |input| Ok(modules::names_of_mode(input.parse::<Context>()?.mode)))
}

#[doc(hidden)]
#[proc_macro]
pub fn variadic_macros(input: TokenStream) -> TokenStream {
    expand(input, |input| Ok(modules::variadic_macros(input.parse::<syn::Ident>()?.span())))
}

#[doc(hidden)]
#[proc_macro]
pub fn mapping_rows(_: TokenStream) -> TokenStream {
    modules::mapping_rows().into()
}

/// This `#[tchar]` gives C's spelling the names of `tchar::sbcs`, for single-byte text, unless an
/// option picks another mode.
#[proc_macro_attribute]
pub fn sbcs(options: TokenStream, item: TokenStream) -> TokenStream {
    attribute::expand(Mode::Sbcs, options.into(), item.into()).into()
}

/// This `#[tchar]` gives C's spelling the names of `tchar::mbcs`, for multibyte text, unless an
/// option picks another mode.
#[proc_macro_attribute]
pub fn mbcs(options: TokenStream, item: TokenStream) -> TokenStream {
    attribute::expand(Mode::Mbcs, options.into(), item.into()).into()
}

/// This `#[tchar]` gives C's spelling the names of `tchar::unicode`, for UTF-16 text, unless an
/// option picks another mode.
#[proc_macro_attribute]
pub fn unicode(options: TokenStream, item: TokenStream) -> TokenStream {
    attribute::expand(Mode::Unicode, options.into(), item.into()).into()
}
