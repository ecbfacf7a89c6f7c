//! Turns C's spelling into paths and macro calls.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use super::scope::{
    Cursor, bound_name, captured_names, cursors, declared_names, parameter_names, words,
};
use super::suffix::suffixed;
use crate::context::Context;
use crate::literal::{self, TEXT_MACROS, Written};
use crate::{call, mapping};

/// The mode modules' macros, besides `text!` and the variadic ones.
const OTHER_MACROS: [&str; 4] = ["text_buf", "include_text", "match_mode", "va_call"];

/// Concrete names that are far likelier to be the user's own functions.
const EVERYDAY_FUNCTIONS: [&str; 3] = ["remove", "rename", "system"];

/// C's types whose names are also likely for a user's constant or variable.
const EVERYDAY_TYPES: [&str; 2] = ["FILE", "tm"];

/// `tokens` in the context's mode. Each of `pairs` is an A/W pair, and gets that mode's suffix.
pub fn rewrite(context: &Context, pairs: &[Ident], tokens: TokenStream) -> TokenStream {
    Rewriter { context, pairs, own_names: context.outer_names.clone() }
        .sequence(tokens, Place::Code)
}

/// What a group of tokens holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Code,
    /// An `impl` or a trait, whose items hide no name.
    Members,
    Variants,
}

/// What has been seen of the item or statement being read.
#[derive(Default)]
struct Header {
    body: Option<Place>,
    in_where_clause: bool,
    parameters: Vec<String>,
    bindings: Vec<String>,
}

struct Rewriter<'a> {
    context: &'a Context,
    pairs: &'a [Ident],
    /// What the user declared in the scopes around.
    own_names: Vec<String>,
}

impl Rewriter<'_> {
    fn sequence(&mut self, tokens: TokenStream, place: Place) -> TokenStream {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let outer_names = self.own_names.len();
        if place == Place::Code {
            self.own_names.extend(declared_names(&tokens, &self.context.root));
        }
        let (mut output, mut header) = (Vec::new(), Header::default());
        let mut here = Cursor { tokens: &tokens, index: 0 };
        while here.index < tokens.len() {
            let (replacement, end) = self.step(here, place, &mut header);
            match replacement {
                Some(replacement) => output.extend(replacement),
                None => output.extend_from_slice(&tokens[here.index..end]),
            }
            here.index = end;
        }
        self.own_names.truncate(outer_names);
        output.into_iter().collect()
    }

    /// What becomes of the tokens from here, `None` being themselves, and the index after them.
    fn step(
        &mut self,
        here: Cursor,
        place: Place,
        header: &mut Header,
    ) -> (Option<TokenStream>, usize) {
        let next = here.index + 1;
        if here.is_punct(0, '#')
            && let Some(attribute) = here.group(1, Delimiter::Bracket)
        {
            return self.attribute(here, attribute);
        }
        if here.starts_use() {
            return (None, here.item_end());
        }
        match &here.tokens[here.index] {
            TokenTree::Group(group) => (Some(self.group(group, header).into_token_stream()), next),
            TokenTree::Ident(name) => {
                header.see(here);
                // Its input is text, not code.
                if here.is_word(0, &["stringify"]) && here.is_punct(1, '!') {
                    return (None, here.tokens.len().min(here.index + 3));
                }
                let is_variant = place == Place::Variants
                    && (here.at(-1).is_none()
                        || here.is_punct(-1, ',')
                        || here.group(-1, Delimiter::Bracket).is_some());
                let is_users = is_variant
                    || here.is_qualified()
                    || here.is_declared()
                    || (here.is_labelled() && !header.in_where_clause);
                match (!is_users).then(|| self.name(here, name)).flatten() {
                    Some((replacement, more)) => (Some(replacement), next + more),
                    None => (None, next),
                }
            }
            _ => {
                if here.is_punct(0, ';') {
                    let ended = std::mem::take(header);
                    self.own_names.extend(ended.bindings);
                }
                (None, next)
            }
        }
    }

    fn group(&mut self, group: &Group, header: &mut Header) -> Group {
        let (outer_names, mut place) = (self.own_names.len(), Place::Code);
        let is_body = group.delimiter() == Delimiter::Brace && header.body == Some(Place::Code);
        if group.delimiter() == Delimiter::Brace {
            let bindings = std::mem::take(&mut header.bindings);
            let ended = std::mem::replace(header, Header { bindings, ..Header::default() });
            place = ended.body.unwrap_or(Place::Code);
            self.own_names.extend(ended.parameters);
        } else if group.delimiter() == Delimiter::Parenthesis && header.body == Some(Place::Code) {
            header.parameters.extend(parameter_names(group));
        }
        let mut content = self.sequence(group.stream(), place);
        if is_body {
            content = self.with_captured_constants(content);
        }
        let mut rewritten = Group::new(group.delimiter(), content);
        rewritten.set_span(group.span());
        self.own_names.truncate(outer_names);
        rewritten
    }

    /// A function's body, with imports for the constants that it names only inside a Rust format
    /// string, as in `"{MAX_PATH}"`, where no path can stand.
    fn with_captured_constants(&self, body: TokenStream) -> TokenStream {
        let mut tokens: Vec<_> = body.clone().into_iter().collect();
        let mut names = captured_names(body);
        let declared = declared_names(&tokens, &self.context.root);
        names.retain(|name, _| {
            let is_ours =
                name == "MODE" || mapping::generic(name).is_some_and(|row| row.hint.is_none());
            is_ours && !self.own_names.contains(name) && !declared.contains(name)
        });
        let paths = names.iter().map(|(name, &span)| self.context.generic(&Ident::new(name, span)));
        let inner_attributes =
            cursors(&tokens).step_by(3).take_while(|at| at.is_punct(0, '#') && at.is_punct(1, '!'));
        let start = tokens.len().min(3 * inner_attributes.count());
        tokens.splice(start..start, quote!(#(#[allow(unused_imports)] use #paths;)*));
        tokens.into_iter().collect()
    }

    /// Attributes stay as they are. An item with a `#[tchar]` of its own is left to that one,
    /// which inherits this one's mode, crate and the user's names.
    fn attribute(&self, here: Cursor, attribute: &Group) -> (Option<TokenStream>, usize) {
        let mut path: Vec<_> = attribute.stream().into_iter().collect();
        let options = path.pop_if(|token| matches!(token, TokenTree::Group(_)));
        let path = words(path.into_iter().collect());
        if path.last().is_none_or(|name| name != "tchar") {
            return (None, here.index + 2);
        }
        let end = Cursor { index: here.index + 2, ..here }.item_end();
        if path.iter().any(|segment| crate::mode::Mode::named(segment).is_some()) {
            return (None, end);
        }
        let options = match options {
            Some(TokenTree::Group(options)) => options.stream(),
            _ => TokenStream::new(),
        };
        let (root, name) =
            (&self.context.root, self.context.generic(&Ident::new("tchar", attribute.span())));
        let item = &here.tokens[here.index + 2..end];
        let names = self.own_names.join(" ");
        (Some(quote!(#[#name(crate = #root, __outer_names #names, #options)] #(#item)*)), end)
    }

    /// What a name stands for, and how many of the next tokens that takes in.
    fn name(&self, here: Cursor, ident: &Ident) -> Option<(TokenStream, usize)> {
        let (name, context) = (ident.to_string(), self.context);
        let arguments = here.group(1, Delimiter::Parenthesis);
        if self.pairs.contains(ident)
            && (arguments.is_some() || here.is_doubled(1, ':') || name.contains(char::is_uppercase))
        {
            return Some((suffixed(ident, context.mode).into_token_stream(), 0));
        }
        let macro_input = match here.at(2) {
            Some(TokenTree::Group(input)) if here.is_punct(1, '!') => Some(input),
            _ => None,
        };
        let own_name = if macro_input.is_some() { format!("{name}!") } else { name.clone() };
        if self.own_names.contains(&own_name)
            || (EVERYDAY_TYPES.contains(&name.as_str()) && !here.is_type())
        {
            return None;
        }
        if TEXT_MACROS.contains(&name.as_str()) {
            return match (macro_input, arguments) {
                (Some(input), _) => Some((self.literal(ident, input), 2)),
                (None, Some(input)) if name != "text" => Some((self.literal(ident, input), 1)),
                _ => None,
            };
        }
        if name == "MODE" || (macro_input.is_some() && OTHER_MACROS.contains(&name.as_str())) {
            return Some((context.generic(ident), 0));
        }
        let is_called = arguments.is_some() || macro_input.is_some();
        let (row, path) = match (mapping::generic(&name), mapping::concrete(&name)) {
            (Some(row), _) => (row, context.generic(ident)),
            (None, Some((row, _))) if is_called => (row, context.concrete(ident)),
            _ => return None,
        };
        let fits = if row.via.is_some() { is_called } else { macro_input.is_none() };
        if !fits || row.everyday || EVERYDAY_FUNCTIONS.contains(&name.as_str()) {
            return None;
        }
        if let Some(hint) = &row.hint {
            let message = format!("tchar has no `{name}`: {hint}");
            let error = quote_spanned!(ident.span()=> ::core::compile_error!(#message));
            return Some((error, arguments.is_some().into()));
        }
        match (arguments, macro_input) {
            (Some(input), _) if call::is_special(row) => {
                Some((self.call(ident, input, "c_call"), 1))
            }
            (_, Some(input)) if input.delimiter() != Delimiter::Brace => {
                Some((self.call(ident, input, "c_macro_call"), 2))
            }
            _ => Some((path, 0)),
        }
    }

    fn nested(&self, group: &Group) -> TokenStream {
        Rewriter { own_names: self.own_names.clone(), ..*self }
            .sequence(group.stream(), Place::Code)
    }

    fn literal(&self, name: &Ident, input: &Group) -> TokenStream {
        // A character is expanded here, since a macro cannot be the end of a range pattern.
        if let Ok(written) = syn::parse2::<Written>(input.stream())
            && written.is_character()
            && let Ok(unit) = literal::text(self.context, &written)
        {
            return unit;
        }
        let (path, input) = (self.context.generic(name), self.nested(input));
        quote_spanned!(name.span()=> #path!(#input))
    }

    /// The arguments are parsed later, since here they may still hold a `macro_rules!`'s `$x`.
    fn call(&self, name: &Ident, arguments: &Group, expander: &str) -> TokenStream {
        let Context { root, mode, .. } = self.context;
        let (private, arguments) = (self.context.private(name.span()), self.nested(arguments));
        let mode = Ident::new(mode.name(), name.span());
        let expander = Ident::new(expander, name.span());
        quote_spanned!(name.span()=> #private::#expander!([#root] #mode #name #arguments))
    }
}

impl Header {
    fn see(&mut self, here: Cursor) {
        self.bindings.extend(bound_name(here));
        self.in_where_clause |= here.is_word(0, &["where"]);
        let bodies = [
            ("fn", Place::Code),
            ("impl", Place::Members),
            ("trait", Place::Members),
            ("enum", Place::Variants),
        ];
        let body = || bodies.into_iter().find(|&(keyword, _)| here.is_word(0, &[keyword]));
        self.body = self.body.or_else(|| Some(body()?.1));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mode::Mode;

    #[test]
    fn every_name_without_a_counterpart_is_an_error_with_its_hint() {
        let context = Context::new(quote!(::tchar), Mode::Sbcs);
        for row in mapping::ROWS.iter() {
            let (Some(name), Some(hint)) = (&row.generic, &row.hint) else { continue };
            let call = rewrite(&context, &[], format!("{name}(path, 0)").parse().unwrap());
            let call: syn::Macro = syn::parse2(call).unwrap();
            assert_eq!(call.path.segments.last().unwrap().ident, "compile_error");
            assert!(call.parse_body::<syn::LitStr>().unwrap().value().ends_with(hint));
        }
    }
}
