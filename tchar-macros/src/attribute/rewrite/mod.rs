//! Turns C's spelling into paths and macro calls, and adds the checks for C's habits.
//!
//! This file walks the tokens and keeps track of scopes; `names` says what one name becomes.

mod constants;
mod habits;
mod header;
mod lexer;
mod names;
mod reading;
mod surroundings;
mod undeclared;
mod variables;

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::Error;

use self::header::{Header, Place};
use self::variables::{Kind, Variables};
use super::scope::{Cursor, captured_names, cursors, declared_names, parameter_names, words};
use crate::context::Context;
use crate::mapping;
use crate::spans::before;
use crate::warning::warning;

/// `tokens` in the context's mode. Each of `pairs` is an A/W pair, and gets that mode's suffix.
pub fn rewrite(context: &Context, pairs: &[Ident], tokens: TokenStream) -> TokenStream {
    let mut rewriter = Rewriter {
        context,
        pairs: pairs.iter().map(Ident::to_string).collect(),
        own_names: context.outer_names.clone(),
        variables: Variables::default(),
        function: None,
        within: Within::default(),
        edits: 0,
    };
    rewriter.sequence(tokens, Place::Code).into_iter().collect()
}

struct Rewriter<'a> {
    context: &'a Context,
    pairs: Vec<String>,
    /// What the user declared in the scopes around.
    own_names: Vec<String>,
    variables: Variables,
    /// The innermost function around, from its `fn` on.
    function: Option<Function>,
    within: Within,
    /// Counts the changes so far. A group without any is not built again.
    edits: usize,
}

/// What the group being read may be part of.
#[derive(Clone, Copy, Default)]
struct Within {
    /// Code that the compiler evaluates.
    constant: bool,
    pattern: bool,
    /// The condition of a `while`.
    condition: bool,
    /// A macro's input or definition.
    macro_text: bool,
}

#[derive(Default)]
struct Function {
    /// The body as written, once it is reached.
    body: Option<Group>,
    /// Statements and items for the start of the body.
    preamble: Vec<TokenStream>,
    /// The constants that Rust's format strings in it name, as in `"{MAX_PATH}"`.
    captured: Vec<(String, Span)>,
}

/// What becomes of some tokens.
enum Step {
    /// So many stay as they are.
    Keep(usize),
    /// So many give way to these.
    Replace(usize, TokenStream),
}

impl Rewriter<'_> {
    fn sequence(&mut self, tokens: TokenStream, place: Place) -> Vec<TokenTree> {
        self.slice(&tokens.into_iter().collect::<Vec<_>>(), place)
    }

    fn slice(&mut self, tokens: &[TokenTree], place: Place) -> Vec<TokenTree> {
        let outer_names = self.own_names.len();
        if place == Place::Code {
            self.own_names.extend(declared_names(tokens, &self.context.root));
        }
        let mut output = Vec::with_capacity(tokens.len());
        let mut header = Header::default();
        // Holds the function around while one of these tokens' own is being read.
        let mut outer_function = None;
        let mut here = Cursor { tokens, index: 0 };
        while let Some(token) = tokens.get(here.index) {
            let step = match token {
                TokenTree::Group(group) => {
                    output.push(self.group(here, group, &mut header).into());
                    here.index += 1;
                    Step::Keep(0)
                }
                TokenTree::Ident(word) => self.word(here, word, place, &mut header),
                TokenTree::Punct(sign) => self.sign(here, sign.as_char(), &mut header),
                TokenTree::Literal(literal) => {
                    if let Some(function) = &mut self.function {
                        function.captured.extend(captured_names(literal));
                    }
                    Step::Keep(1)
                }
            };
            match step {
                Step::Keep(count) => {
                    output.extend(tokens[here.index..].iter().take(count).cloned());
                    here.index += count;
                }
                Step::Replace(count, replacement) => {
                    output.extend(replacement);
                    self.edits += 1;
                    here.index += count;
                }
            }
            if header.is_function() != outer_function.is_some() {
                match outer_function.take() {
                    Some((outer, variables)) => {
                        self.function = outer;
                        self.variables.in_scope.truncate(variables);
                    }
                    None => {
                        let outer = self.function.replace(Function::default());
                        outer_function = Some((outer, self.variables.in_scope.len()));
                    }
                }
            }
        }
        if let Some((outer, _)) = outer_function {
            self.function = outer;
        }
        self.own_names.truncate(outer_names);
        output
    }

    fn sign(&mut self, here: Cursor, sign: char, header: &mut Header) -> Step {
        match (sign, here.group(1, Delimiter::Bracket)) {
            (';', _) => {
                for (name, kind) in std::mem::take(header).bindings {
                    self.own_names.push(name.clone());
                    self.variables.declare(name, kind);
                }
            }
            (':', _) if !here.is_doubled(0, ':') && !here.is_punct(-1, ':') => {
                header.in_pattern = false
            }
            ('=', _) => {
                header.in_pattern = false;
                let value = Cursor { index: here.index + 1, ..here };
                let declared = header.declared.take();
                if let Some(advice) =
                    declared.and_then(|kind| habits::of_initial_value(value, kind))
                {
                    // This may be a constant outside any function, so the warning goes into its value.
                    let literal =
                        &here.tokens[value.index..][..2 + usize::from(value.is_punct(1, '!'))];
                    let warning = warning(literal[0].span(), advice);
                    let value = self.slice(literal, Place::Code);
                    return Step::Replace(1 + literal.len(), quote!(= { #warning #(#value)* }));
                }
            }
            ('#', Some(attribute)) => return self.attribute(here, attribute),
            _ => {}
        }
        Step::Keep(1)
    }

    /// Warns at `here`, if that is in a function.
    fn advise(&mut self, here: Cursor, advice: Option<&str>) {
        if let (Some(function), Some(token), Some(advice)) =
            (&mut self.function, here.at(0), advice)
        {
            function.preamble.push(warning(token.span(), advice));
        }
    }

    fn word(&mut self, here: Cursor, ident: &Ident, place: Place, header: &mut Header) -> Step {
        let word = ident.to_string();
        header.see(&word, here);
        match word.as_str() {
            "use" if here.starts_use() => return Step::Keep(here.item_end() - here.index),
            // Its input is text, not code.
            "stringify" if here.is_punct(1, '!') => return Step::Keep(3),
            "mod" if here.is_punct(2, ';') && !self.within.macro_text => return file_module(here),
            _ => {}
        }
        if here.is_qualified() {
            return Step::Keep(1);
        }
        let is_labelled = here.is_labelled() && !header.in_where_clause;
        if is_labelled || here.is_bound() {
            self.declare(word, here, header);
            return Step::Keep(1);
        }
        if self.within.pattern || header.in_pattern || may_be_bound(here) {
            self.variables.declare(word.clone(), Kind::Unknown);
        } else if self.function.is_some() {
            self.advise(here, habits::of_variable(here, place, &self.variables));
        }
        let is_variant = place == Place::Variants
            && (here.at(-1).is_none()
                || here.is_punct(-1, ',')
                || here.group(-1, Delimiter::Bracket).is_some());
        // A routine's arguments are checked with the call.
        if place == Place::Code
            && !(self.within.constant || header.is_const)
            && let Some(end) = self.variables.sum_end(here)
        {
            return self.sum(&here.tokens[here.index..end]);
        }
        let step = if is_variant { None } else { self.name(here, ident, &word, place, header) };
        step.unwrap_or(Step::Keep(1))
    }

    /// Notes the variable, parameter or field `name`.
    fn declare(&mut self, name: String, here: Cursor, header: &mut Header) {
        let kind = self.variables.declared_kind(here);
        let is_bound = here.is_bound();
        if here.is_labelled() && (is_bound || header.is_const) && !here.is_punct(2, '&') {
            header.declared = Some(kind);
        }
        if !is_bound {
            return self.variables.declare(name, kind);
        }
        if here.is_word(-2, &["if", "while"]) {
            self.variables.declare(name.clone(), Kind::Unknown);
        }
        header.bindings.push((name, kind));
    }

    fn group(&mut self, here: Cursor, group: &Group, header: &mut Header) -> Group {
        let outer_names = self.own_names.len();
        let outer_variables = self.variables.in_scope.len();
        let outer = self.within;
        let edits = self.edits;
        let inner = Within {
            constant: outer.constant || header.is_const,
            pattern: outer.pattern || header.in_pattern || may_be_bound(here),
            condition: header.in_while && group.delimiter() != Delimiter::Brace,
            macro_text: outer.macro_text || here.is_punct(-1, '!') || here.is_punct(-2, '!'),
        };
        let delimiter = group.delimiter();
        let mut place = Place::Code;
        let is_body = delimiter == Delimiter::Brace && header.is_function();
        if delimiter == Delimiter::Brace {
            let bindings = std::mem::take(&mut header.bindings);
            let ended = std::mem::replace(header, Header { bindings, ..Header::default() });
            place = ended.body.unwrap_or(Place::Code);
            self.own_names.extend(ended.parameters);
        } else if delimiter == Delimiter::Parenthesis && header.is_function() {
            header.parameters.extend(parameter_names(group));
        }
        if is_body && let Some(function) = &mut self.function {
            function.body = Some(group.clone());
        }

        self.within = inner;
        let mut content = self.sequence(group.stream(), place);
        if is_body {
            self.add_preamble(&mut content);
        }
        self.within = outer;

        self.own_names.truncate(outer_names);
        if delimiter == Delimiter::Brace && !inner.pattern {
            self.variables.in_scope.truncate(outer_variables);
        }
        if self.edits == edits { group.clone() } else { with_content(group, content) }
    }

    /// Starts a function's body with what was gathered for it, and with imports for the constants
    /// that it names inside a Rust format string, where no path can stand.
    fn add_preamble(&mut self, body: &mut Vec<TokenTree>) {
        let Some(Function { mut preamble, mut captured, .. }) = self.function.take() else {
            return;
        };
        captured.retain(|(name, _)| {
            (name == "MODE" || mapping::generic(name).is_some_and(|row| row.hint.is_none()))
                && !self.own_names.contains(name)
                && !declared_names(body, &self.context.root).contains(name)
        });
        captured.sort_by(|(first, _), (second, _)| first.cmp(second));
        captured.dedup_by(|(first, _), (second, _)| first == second);
        for (name, span) in captured {
            let name = Ident::new(&name, before(span));
            let path = self.context.generic(&name);
            preamble.push(quote!(#[allow(unused_imports)] use #path;));
            preamble.extend(constants::comparison(self.context, &name));
        }
        self.edits += preamble.len();
        let inner_attributes =
            cursors(body).step_by(3).take_while(|at| at.is_punct(0, '#') && at.is_punct(1, '!'));
        let start = body.len().min(3 * inner_attributes.count());
        body.splice(start..start, preamble.into_iter().flatten());
    }

    /// Attributes stay as they are. An item with a `#[tchar]` of its own is left to that one,
    /// which inherits this one's mode, crate and the user's names.
    fn attribute(&self, here: Cursor, attribute: &Group) -> Step {
        let mut path: Vec<_> = attribute.stream().into_iter().collect();
        let options = path.pop_if(|token| matches!(token, TokenTree::Group(_)));
        if !matches!(path.last(), Some(TokenTree::Ident(name)) if name == "tchar") {
            return Step::Keep(2);
        }
        let end = Cursor { index: here.index + 2, ..here }.item_end();
        let segments = words(path.into_iter().collect());
        if segments.iter().any(|segment| crate::mode::Mode::named(segment).is_some()) {
            return Step::Keep(end - here.index);
        }
        let options = match options {
            Some(TokenTree::Group(options)) => options.stream(),
            _ => TokenStream::new(),
        };
        let root = &self.context.root;
        let name = self.context.generic(&Ident::new("tchar", attribute.span()));
        let item = &here.tokens[here.index + 2..end];
        let names = self.own_names.join(" ");
        let item = quote!(#[#name(crate = #root, __outer_names #names, #options)] #(#item)*);
        Step::Replace(end - here.index, item)
    }
}

/// Whether what stands `here` may end the pattern of a `match` arm, or be a closure's parameter.
fn may_be_bound(here: Cursor) -> bool {
    let is_bar =
        |at| here.is_punct(at, '|') && !here.is_doubled(at, '|') && !here.is_doubled(at - 1, '|');
    let is_braced = here.group(0, Delimiter::Brace).is_some();
    (here.is_punct(1, '=') && here.is_punct(2, '>'))
        || is_bar(1)
        || (is_bar(-1) && here.is_punct(1, ','))
        || (!is_braced && here.is_word(1, &["if"]))
}

/// A group like `group`, in its place, that holds `content`.
fn with_content(group: &Group, content: impl IntoIterator<Item = TokenTree>) -> Group {
    let mut rewritten = Group::new(group.delimiter(), content.into_iter().collect());
    rewritten.set_span(group.span());
    rewritten
}

/// Refuses `mod name;`. The compiler does so too, but calls it an unstable feature.
fn file_module(here: Cursor) -> Step {
    let declaration: TokenStream = here.tokens[here.index..][..3].iter().cloned().collect();
    let advice = "`#[tchar]` cannot see into another file; put it on the functions and `impl`s in \
        that file, or on a `mod name { .. }` there, and declare the file outside `#[tchar]`";
    let error = Error::new_spanned(&declaration, advice).into_compile_error();
    Step::Replace(3, quote!(#declaration #error))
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
