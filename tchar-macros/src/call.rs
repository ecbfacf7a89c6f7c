//! Calls that need more than a path: variadic ones, and those with C's explicit sizes.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Error, Expr, Result, Token};

use crate::context::Context;
use crate::mapping::{self, Row};
use crate::mode::Mode;
use crate::variadic::{self, Kind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    /// A variadic macro, called with `!`.
    Rust,
    /// A call inside `#[tchar]`, which may have C's sizes.
    C,
}

fn is_size(parameter: &str) -> bool {
    matches!(parameter, "size" | "bytes" | "length")
}

fn is_format(parameter: &str) -> bool {
    matches!(parameter, "format" | "pattern" | "pattern_s")
}

/// Whether a call of this routine inside `#[tchar]` has to go through [`expand`].
pub fn is_special(row: &Row) -> bool {
    row.via.is_some() || row.parameters.iter().any(|&name| is_size(name) || name == "count")
}

/// The function that a call ends in.
pub fn function_of(row: &Row, mode: Mode) -> &str {
    let Some(via) = row.via else { return row.name_in(mode) };
    let target = mapping::generic(via).or_else(|| Some(mapping::concrete(via)?.0));
    target.map_or(via, |target| target.name_in(mode))
}

/// The parameters, as docs and errors show them.
pub fn usage(row: &Row, sized: bool) -> String {
    let shown =
        |name: &'static str| if is_format(name) { "format" } else { name.trim_end_matches('?') };
    parameters(row, sized).into_iter().map(shown).collect::<Vec<_>>().join(", ")
}

fn parameters(row: &Row, sized: bool) -> Vec<&'static str> {
    row.parameters.iter().copied().filter(|name| sized || !is_size(name)).collect()
}

/// Expands `[$crate] mode name arguments`. The name is concrete, or generic in that mode.
pub fn expand(input: ParseStream, spelling: Spelling) -> Result<TokenStream> {
    let context: Context = input.parse()?;
    let name: Ident = input.parse()?;
    let arguments: Vec<Expr> =
        Punctuated::<_, Token![,]>::parse_terminated(input)?.into_iter().collect();
    let (row, mode) = (mapping::generic(&name.to_string()).filter(|row| row.hint.is_none()))
        .map(|row| (row, context.mode))
        .or_else(|| mapping::concrete(&name.to_string()))
        .ok_or_else(|| Error::new(name.span(), "this is not one of tchar's routines"))?;
    let call = Call { context: context.in_mode(mode), name, row, spelling, arguments };
    call.expand()
}

struct Call {
    context: Context,
    name: Ident,
    row: &'static Row,
    spelling: Spelling,
    arguments: Vec<Expr>,
}

impl Call {
    /// Where the format of a variadic routine stands.
    fn format_index(&self, sized: bool) -> Option<usize> {
        self.row.via?;
        parameters(self.row, sized).into_iter().position(is_format)
    }

    /// Whether the call gives C's sizes.
    fn is_sized(&self) -> Result<bool> {
        let given = self.arguments.len();
        let fits = |sized| match self.format_index(sized) {
            Some(format) => given > format,
            None => given == parameters(self.row, sized).len(),
        };
        let literal_instead = self.format_index(false).and_then(|index| self.arguments.get(index));
        if self.spelling == Spelling::C
            && fits(true)
            && !literal_instead.is_some_and(variadic::is_literal)
        {
            return Ok(true);
        }
        if fits(false) {
            return Ok(false);
        }
        let (without, with) = (usage(self.row, false), usage(self.row, true));
        let message = match self.spelling {
            Spelling::C if with != without => {
                format!("`{}` takes ({with}) or ({without})", self.name)
            }
            Spelling::C => format!("`{}` takes ({with})", self.name),
            Spelling::Rust => format!("this macro takes ({without})"),
        };
        Err(Error::new(self.name.span(), message))
    }

    fn expand(&self) -> Result<TokenStream> {
        let sized = self.is_sized()?;
        let parameters = parameters(self.row, sized);
        let fixed = self.format_index(sized).unwrap_or(self.arguments.len());
        let mut pieces = Pieces::default();
        for (index, argument) in self.arguments[..fixed].iter().enumerate() {
            match parameters[index] {
                size if is_size(size) => {
                    let before = parameters[..index].iter().filter(|name| !is_size(name));
                    let optional = parameters[index - 1].ends_with('?');
                    let buffer = match before.clone().position(|&name| name == "dest") {
                        Some(dest) if !optional => dest,
                        _ => before.count() - 1,
                    };
                    pieces.add_size(&self.context, buffer, argument, size, optional);
                }
                "count" => pieces.add_count(argument),
                _ => pieces.arguments.push(argument.to_token_stream()),
            }
        }
        if let [format, values @ ..] = &self.arguments[fixed..] {
            let kind = match (parameters[fixed], self.spelling) {
                ("format", _) => Kind::Printf,
                ("pattern_s", Spelling::C) => Kind::ScanfWithSizes,
                _ => Kind::Scanf,
            };
            pieces.arguments.push(variadic::format_and_arguments(
                &self.context,
                kind,
                format,
                values,
            )?);
        }
        let function = Ident::new(function_of(self.row, self.context.mode), self.name.span());
        Ok(pieces.assemble(&self.context, &function, &self.name.to_string()))
    }
}

/// A call, taken apart in the order of evaluation.
#[derive(Default)]
struct Pieces {
    /// The `let`s of sizes and counts, which may read a buffer that the call then borrows.
    numbers: Vec<TokenStream>,
    /// Each buffer's name, and the check that cuts it to its size.
    buffers: Vec<(Ident, TokenStream)>,
    arguments: Vec<TokenStream>,
}

impl Pieces {
    fn evaluate_first(&mut self, value: &impl ToTokens, span: Span) -> Ident {
        let span = Span::mixed_site().located_at(span);
        let name = format_ident!("number{}", self.numbers.len(), span = span);
        self.numbers.push(quote_spanned!(span=> let #name = #value;));
        name
    }

    fn add_count(&mut self, count: &Expr) {
        let name = self.evaluate_first(count, count.span());
        self.arguments.push(name.into_token_stream());
    }

    /// Applies `size` to the argument at `index`. `cut` names the function that does it.
    fn add_size(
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

    fn assemble(self, context: &Context, function: &Ident, shown: &str) -> TokenStream {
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
        // Through a function, so that an ignored `Result` still warns and a block's own rules
        // for temporaries and statements do not show.
        if numbers.is_empty() {
            checked
        } else {
            quote_spanned!(span=> ::core::convert::identity({ #(#numbers)* #checked }))
        }
    }
}
