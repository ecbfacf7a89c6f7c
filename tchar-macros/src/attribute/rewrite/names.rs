//! What one of C's names becomes, with the arguments that follow it.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use super::header::{Header, Place};
use super::variables::is_sign;
use super::{Rewriter, Step, constants, habits, reading, undeclared, with_content};
use crate::attribute::scope::Cursor;
use crate::attribute::suffix::suffixed;
use crate::call;
use crate::literal::{self, TEXT_MACROS, Written};
use crate::mapping::{self, Row};
use crate::spans::{after, before, ours};

/// The mode modules' macros, besides `text!` and the variadic ones.
const OTHER_MACROS: [&str; 4] = ["text_buf", "include_text", "match_mode", "va_call"];

/// Concrete names that are far likelier to be the user's own functions.
const EVERYDAY_FUNCTIONS: [&str; 3] = ["remove", "rename", "system"];

/// C's types whose names are also likely for a user's constant or variable.
const EVERYDAY_TYPES: [&str; 2] = ["FILE", "tm"];

/// The routines that take no text, besides those in capitals, which are macros in C.
const WITHOUT_TEXT: [&str; 2] = ["_countof", "buffer_from_ptr"];

impl Rewriter<'_> {
    /// What becomes of `ident`, which reads `name` and stands `here`, if anything does.
    pub(super) fn name(
        &mut self,
        here: Cursor,
        ident: &Ident,
        name: &str,
        place: Place,
        header: &Header,
    ) -> Option<Step> {
        let context = self.context;
        let arguments = here.group(1, Delimiter::Parenthesis);
        if self.pairs.iter().any(|pair| pair == name)
            && (arguments.is_some() || here.is_doubled(1, ':') || name.contains(char::is_uppercase))
            && !here.is_declared()
        {
            return Some(Step::Replace(1, suffixed(ident, context.mode).into_token_stream()));
        }
        let macro_input = match here.at(2) {
            Some(TokenTree::Group(input)) if here.is_punct(1, '!') => Some(input),
            _ => None,
        };
        let is_called = arguments.is_some() || macro_input.is_some();
        let is_ours = |rewriter: &Self| {
            let own_name = if macro_input.is_some() { format!("{name}!") } else { name.into() };
            !here.is_declared() && !rewriter.own_names.contains(&own_name)
        };
        if is_called && TEXT_MACROS.contains(&name) && is_ours(self) {
            return match (macro_input, arguments) {
                (Some(input), _) => Some(Step::Replace(3, self.literal(ident, input))),
                (_, Some(input)) if name != "text" => {
                    Some(Step::Replace(2, self.literal(ident, input)))
                }
                _ => None,
            };
        }
        if (name == "MODE" || (macro_input.is_some() && OTHER_MACROS.contains(&name)))
            && is_ours(self)
        {
            return Some(Step::Replace(1, self.uncalled(here, ident)));
        }
        let (row, is_generic) = match mapping::generic(name) {
            Some(row) => (row, true),
            None => match is_called.then(|| mapping::concrete(name)).flatten() {
                Some((row, _)) => (row, false),
                None => {
                    let advice = undeclared::advice(name, here, place)
                        .filter(|_| is_ours(self) && self.variables.kind(here.at(0)).is_none());
                    self.function.as_mut()?.preamble.extend(advice);
                    return None;
                }
            },
        };
        let fits = if row.via.is_some() { is_called } else { macro_input.is_none() };
        let is_everyday = row.everyday
            || EVERYDAY_FUNCTIONS.contains(&name)
            || (EVERYDAY_TYPES.contains(&name) && !here.is_type());
        if !fits || is_everyday || !is_ours(self) {
            return None;
        }
        if let Some(hint) = &row.hint {
            let message = format!("tchar has no `{name}`: {hint}");
            let error = quote_spanned!(ident.span()=> ::core::compile_error!(#message));
            return Some(Step::Replace(1 + usize::from(arguments.is_some()), error));
        }
        let path = || if is_generic { context.generic(ident) } else { context.concrete(ident) };
        Some(match (arguments, macro_input) {
            (Some(input), _) => {
                self.advise(here, habits::of_call(here, row, &self.variables));
                let call = self.call(ident, row, input, path);
                Step::Replace(2, self.with_reading_check(call, here, row, header))
            }
            (_, Some(input)) if input.delimiter() != Delimiter::Brace => {
                let arguments = self.arguments(ident, row, input);
                Step::Replace(3, self.deferred_call("c_macro_call", ident, input, arguments))
            }
            (_, Some(_)) => Step::Replace(1, path()),
            _ => Step::Replace(1, self.uncalled(here, ident)),
        })
    }

    /// The path of a generic name, and for a constant the check against the module's own.
    fn uncalled(&mut self, here: Cursor, ident: &Ident) -> TokenStream {
        let path = self.context.generic(ident);
        let Some(comparison) = constants::comparison(self.context, ident) else { return path };
        if let Some(function) = &mut self.function {
            function.preamble.push(comparison);
            return path;
        }
        // Outside a function the check has to be part of an expression, so it must not be a pattern.
        let follows_operator = ";=+-*/<".chars().any(|sign| here.is_punct(-1, sign));
        if follows_operator && !here.is_punct(-2, '.') {
            quote!({ #comparison #path })
        } else {
            path
        }
    }

    fn literal(&mut self, name: &Ident, input: &Group) -> TokenStream {
        let tokens: Vec<_> = input.stream().into_iter().collect();
        if let [TokenTree::Ident(variable)] = &tokens[..]
            && !variable.to_string().contains(char::is_uppercase)
            && self.variables.kind(tokens.first()).is_some()
        {
            let advice = "only a literal or a constant can be encoded here; text needs no `_T`, and a \
                Rust string becomes a `TString` with `.parse()`";
            self.advise(Cursor { tokens: &tokens, index: 0 }, Some(advice));
        }
        // A character is expanded here, since a macro cannot be the end of a range pattern.
        let is_string =
            matches!(&tokens[..], [TokenTree::Literal(text)] if text.to_string().starts_with('"'));
        if !is_string
            && let Ok(written) = syn::parse2::<Written>(input.stream())
            && written.is_character()
            && let Ok(unit) = literal::text(self.context, &written)
        {
            return unit;
        }
        let content = if is_string { tokens } else { self.slice(&tokens, Place::Code) };
        macro_call(self.context.generic(name), input.span(), content)
    }

    fn call(
        &mut self,
        name: &Ident,
        row: &Row,
        input: &Group,
        path: impl FnOnce() -> TokenStream,
    ) -> TokenStream {
        let arguments = self.arguments(name, row, input);
        if call::is_special(row) || (self.variables.may_add_to_text(&arguments) && takes_text(name))
        {
            return self.deferred_call("c_call", name, input, arguments);
        }
        let mut call = path();
        call.extend([TokenTree::from(with_content(input, arguments))]);
        call
    }

    /// A routine's arguments, with the check on each that looks like a raw pointer.
    fn arguments(&mut self, name: &Ident, row: &Row, input: &Group) -> Vec<TokenTree> {
        let tokens = self.sequence(input.stream(), Place::Arguments);
        let is_comma = |token: &TokenTree| is_sign(token, ',');
        let mut output = Vec::new();
        let fixed = call::fixed_parameters(row);
        for (index, with_comma) in tokens.split_inclusive(is_comma).enumerate() {
            let argument = with_comma.split(is_comma).next().unwrap_or_default();
            if index < fixed && self.variables.is_pointer(argument) && takes_text(name) {
                output.extend(self.pointer_check(argument));
                output.extend_from_slice(&with_comma[argument.len()..]);
            } else {
                output.extend_from_slice(with_comma);
            }
        }
        output
    }

    fn pointer_check(&self, argument: &[TokenTree]) -> TokenStream {
        let (start, end) = ends(argument);
        let private = self.context.private(start);
        let inside = ours(before(start));
        let choice = quote_spanned!(inside=> #private::pointers::of(&#(#argument)*).choose().pass);
        quote_spanned!(after(end)=> #choice(#(#argument)*))
    }

    /// Leaves a call to the macro `expander`, since here its arguments may still hold a
    /// `macro_rules!`'s `$x`.
    fn deferred_call(
        &self,
        expander: &str,
        name: &Ident,
        input: &Group,
        arguments: Vec<TokenTree>,
    ) -> TokenStream {
        let content = self.context.to_token_stream().into_iter().chain([name.clone().into()]);
        macro_call(self.expander(expander, name.span()), input.span(), content.chain(arguments))
    }

    /// Leaves a sum that starts with text to the macro that checks it.
    pub(super) fn sum(&mut self, tokens: &[TokenTree]) -> Step {
        let (start, end) = ends(tokens);
        let operands = self.slice(tokens, Place::Arguments);
        let content = self.context.to_token_stream().into_iter().chain(operands);
        Step::Replace(tokens.len(), macro_call(self.expander("sum", start), after(end), content))
    }

    fn expander(&self, name: &str, start: Span) -> TokenStream {
        let private = self.context.private(start);
        let name = Ident::new(name, before(start));
        quote!(#private::#name)
    }

    fn with_reading_check(
        &self,
        call: TokenStream,
        here: Cursor,
        row: &Row,
        header: &Header,
    ) -> TokenStream {
        let body = self.function.as_ref().and_then(|function| function.body.as_ref());
        if !reading::takes_error_for_end(here, row, header.in_while || self.within.condition)
            || body.is_some_and(reading::asks_for_error)
        {
            return call;
        }
        let (name, input) = ends(&here.tokens[here.index..][..2]);
        let private = self.context.private(name);
        let check = Ident::new("error_as_end", name);
        quote_spanned!(after(input)=> #private::reading::#check(#call))
    }
}

/// `path!(content)`, which ends where `end` does. With both ends the user's, the compiler shows
/// what it has to say of the expansion at the user's call, and not at the attribute.
fn macro_call(
    path: TokenStream,
    end: Span,
    content: impl IntoIterator<Item = TokenTree>,
) -> TokenStream {
    let mut input = Group::new(Delimiter::Parenthesis, content.into_iter().collect());
    input.set_span(end);
    quote!(#path ! #input)
}

/// The spans of the first and the last token.
fn ends(tokens: &[TokenTree]) -> (Span, Span) {
    let span = |token: Option<&TokenTree>| token.map_or_else(Span::call_site, TokenTree::span);
    (span(tokens.first()), span(tokens.last()))
}

fn takes_text(name: &Ident) -> bool {
    let name = name.to_string();
    name.contains(char::is_lowercase) && !WITHOUT_TEXT.contains(&name.as_str())
}
