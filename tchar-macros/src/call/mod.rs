//! Calls that need more than a path: variadic ones, and those that write to a buffer.
//!
//! A routine's row in the mapping lists C's parameters, such as `(dest size format ...)`. This file
//! decides whether a call has C's sizes, and matches each argument with its parameter. A size then
//! cuts its buffer, and the format and what follows go to [`crate::variadic`].

pub mod arguments;
mod mistakes;
mod pieces;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::parse::ParseStream;
use syn::{Error, Expr, Result};

use self::pieces::Pieces;
use crate::checked_sum::{Wanted, checked};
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
    /// A variadic macro inside `#[tchar]`, which has C's sizes only where they are plain to see.
    Mixed,
}

fn is_size(parameter: &str) -> bool {
    matches!(parameter, "size" | "bytes" | "length")
}

fn is_format(parameter: &str) -> bool {
    matches!(parameter, "format" | "pattern" | "pattern_s")
}

/// Whether a call of this routine inside `#[tchar]` has to go through [`expand`].
pub fn is_special(row: &Row) -> bool {
    row.writes || !row.parameters.is_empty()
}

/// Whether the routine's first parameter is a buffer that is written to.
pub fn writes(row: &Row) -> bool {
    row.writes || row.parameters.first() == Some(&"dest")
}

/// Where the format of a variadic routine stands, in a call with or without C's sizes.
pub fn format_index(row: &Row, sized: bool) -> Option<usize> {
    row.via?;
    parameters(row, sized).into_iter().position(is_format)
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

/// The parameters that a call gives. One with a `!` is a pointer of C's for a result, and is left out.
fn parameters(row: &Row, sized: bool) -> Vec<&'static str> {
    let is_given = |name: &&str| !name.starts_with('!') && (sized || !is_size(name));
    row.parameters.iter().copied().filter(is_given).collect()
}

/// Expands `[$crate] mode name arguments`. The name is concrete, or generic in that mode.
pub fn expand(input: ParseStream, spelling: Spelling) -> Result<TokenStream> {
    let context: Context = input.parse()?;
    let name: Ident = input.parse()?;
    let arguments = arguments::parse(input)?;
    let (row, mode) = (mapping::generic(&name.to_string()).filter(|row| row.hint.is_none()))
        .map(|row| (row, context.mode))
        .or_else(|| mapping::concrete(&name.to_string()))
        .ok_or_else(|| Error::new(name.span(), "this is not one of tchar's routines"))?;
    let call = Call { context: context.in_mode(mode), name, row, spelling, arguments };
    mistakes::check_destination(&call)?;
    mistakes::check_outputs(&call)?;
    Ok(call.expand().unwrap_or_else(|error| arguments::beside_error(&call.arguments, error)))
}

struct Call {
    context: Context,
    name: Ident,
    row: &'static Row,
    spelling: Spelling,
    arguments: Vec<Expr>,
}

impl Call {
    /// Whether the call gives C's sizes.
    fn is_sized(&self) -> Result<bool> {
        if self.row.parameters.is_empty() {
            return Ok(false);
        }
        let given = self.arguments.len();
        let fits = |sized| match format_index(self.row, sized) {
            Some(format) => given > format,
            None => given == parameters(self.row, sized).len(),
        };
        // What stands where a call without sizes has its format tells the two forms apart.
        let at_format = format_index(self.row, false).and_then(|index| self.arguments.get(index));
        let size = at_format.filter(|argument| mistakes::is_plainly_size(argument));
        let may_be_sized = match (self.spelling, size) {
            (Spelling::C, _) => !at_format.is_some_and(variadic::is_plainly_format),
            (Spelling::Rust, Some(size)) => return Err(mistakes::size_in_macro(self, size)),
            (_, size) => size.is_some(),
        };
        let is_sized = may_be_sized && fits(true);
        if is_sized || fits(false) { Ok(is_sized) } else { Err(mistakes::wrong_count(self)) }
    }

    fn expand(&self) -> Result<TokenStream> {
        let sized = self.is_sized()?;
        let parameters = parameters(self.row, sized);
        let fixed = format_index(self.row, sized).unwrap_or(self.arguments.len());
        mistakes::check_places(self, &parameters[..fixed.min(parameters.len())])?;
        let mut pieces = Pieces::default();
        for (index, argument) in self.arguments[..fixed].iter().enumerate() {
            match parameters.get(index).copied().unwrap_or_default() {
                size if is_size(size) => {
                    // A size belongs to `dest`, or else to the buffer just before it.
                    let before = parameters[..index].iter().filter(|name| !is_size(name));
                    let optional = parameters[index - 1].ends_with('?');
                    let buffer = match before.clone().position(|&name| name == "dest") {
                        Some(dest) if !optional => dest,
                        _ => before.count() - 1,
                    };
                    pieces.add_size(&self.context, buffer, argument, size, optional);
                }
                "count" => pieces.add_count(argument),
                _ => pieces.add_argument(checked(&self.context, argument, Wanted::Reference)),
            }
        }
        if let [format, values @ ..] = &self.arguments[fixed..] {
            let kind = match (parameters[fixed], self.spelling) {
                ("format", _) => Kind::Printf,
                ("pattern_s", Spelling::C | Spelling::Mixed) => Kind::ScanfWithSizes,
                _ => Kind::Scanf,
            };
            let last_two = variadic::format_and_arguments(&self.context, kind, format, values)?;
            pieces.arguments.push(last_two);
        }
        let function = Ident::new(function_of(self.row, self.context.mode), self.name.span());
        let call = pieces.assemble(&self.context, &function, &self.name.to_string());
        let format = self.arguments.first().filter(|_| self.row.via == Some("text_format_v"));
        Ok(match format.and_then(variadic::panic_warning) {
            Some(warning) => quote!(({ #warning #call })),
            None => call,
        })
    }
}
