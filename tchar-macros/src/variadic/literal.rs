//! A format that can be read at compile time.

use std::fmt::Display;
use std::ops::Range;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{Error, Expr, ExprLit, Lit, LitStr, Result};
use tchar_core::grammar::SyntaxError;

use super::tokens::{borrowed, check};
use crate::context::Context;
use crate::literal::{self, Content, TEXT_MACROS, Written};
use crate::syntax::{called, evaluate, ungrouped};

pub struct Literal<'a> {
    /// What the user wrote.
    pub expression: &'a Expr,
    /// An expression for its `&'static TStr`.
    text: TokenStream,
    /// Its units in the routine's mode. Bytes are widened.
    pub units: Vec<u16>,
    /// Whether it takes its page at run time, so that those units are only good for checks.
    is_late: bool,
}

impl<'a> Literal<'a> {
    pub fn of(context: &Context, expression: &'a Expr) -> Result<Option<Self>> {
        let Some(written) = find(expression) else { return Ok(None) };
        let is_late = written.late_in(context).is_some() && !context.mode.is_wide();
        let units = if is_late {
            written.encode_late(context.mode)
        } else {
            written.encode(context.mode, false)
        };
        let units = units?.units;
        // The user's own `text!` checks the width, and keeps its import in use.
        let text = match called(expression, &TEXT_MACROS) {
            Some(_) => expression.to_token_stream(),
            None => literal::checked_text(context, &written)?,
        };
        Ok(Some(Self { expression, text, units, is_late }))
    }

    /// A reference to `module`'s `Literal`, which carries the text and its parsed `parts`.
    pub fn parsed(
        &self,
        context: &Context,
        module: &TokenStream,
        parts: &[TokenStream],
    ) -> TokenStream {
        let text = &self.text;
        if self.is_late {
            return text.clone();
        }
        let width = if context.mode.is_wide() { "WideFormat" } else { "NarrowFormat" };
        let text = check(context, "parsed", width, self.expression, text);
        quote!(&#module::Literal::new(#text, &[#(#parts),*]))
    }

    /// A part of the format, for a message.
    pub fn show(&self, part: Range<usize>) -> String {
        let shown =
            |&unit: &u16| u8::try_from(unit).ok().filter(|byte| matches!(byte, b' '..=b'~'));
        self.units[part].iter().map(|unit| shown(unit).map_or('…', char::from)).collect()
    }

    pub fn error(&self, message: impl Display) -> Error {
        Error::new_spanned(self.expression, message)
    }

    /// The parser's error, with the start of the directive that it is about.
    pub fn fault(&self, error: SyntaxError) -> Error {
        let rest = self.show(error.position..self.units.len());
        let shown: String = rest.split(' ').next().unwrap_or_default().chars().take(12).collect();
        self.error(format!("at `{shown}`: {}", error.mistake))
    }

    /// Fails unless there is one argument for each of `wanted`, the directives that take one.
    pub fn check_count(&self, wanted: &[Range<usize>], given: &[Expr], note: &str) -> Result<()> {
        let plural = if wanted.len() == 1 { "" } else { "s" };
        let counts = format!(
            "the format takes {} argument{plural}{note}, not {}",
            wanted.len(),
            given.len()
        );
        if let Some(directive) = wanted.get(given.len()) {
            return Err(
                self.error(format!("{counts}; add one for `{}`", self.show(directive.clone())))
            );
        }
        match given.get(wanted.len()) {
            Some(extra) => {
                let advice = format!("{counts}; remove this one, or add a directive for it");
                Err(Error::new_spanned(extra, advice))
            }
            None => Ok(()),
        }
    }
}

/// The string that `expression` is, if it is a literal: bare, in `text!` or an alias, or joined from
/// literals by `concat!`.
pub fn find(expression: &Expr) -> Option<Written> {
    let mut written = match (called(expression, &TEXT_MACROS), ungrouped(expression)) {
        (Some(text), _) => text.parse_body().ok()?,
        (_, Expr::Lit(ExprLit { lit: text @ Lit::Str(_), .. })) => {
            Content::Strings(vec![text.clone()]).into()
        }
        _ => constant(expression),
    };
    if let Content::Constants(pieces) = &written.content
        && let [constant] = &pieces[..]
        && is_concat(constant)
    {
        // An `env!` is left to the compiler, which then watches the variable.
        let mut variables = Vec::new();
        let joined = evaluate(constant, &mut variables).ok().filter(|_| variables.is_empty())?;
        written.content = Content::Strings(vec![Lit::Str(LitStr::new(&joined, expression.span()))]);
    }
    matches!(written.content, Content::Strings(_)).then_some(written)
}

pub fn is_concat(expression: &Expr) -> bool {
    called(expression, &["concat"]).is_some()
}

/// A reference to a format that only the compiler or the program can read.
pub fn run_time(context: &Context, format: &Expr) -> Result<TokenStream> {
    if is_concat(format) { literal::text(context, &constant(format)) } else { Ok(borrowed(format)) }
}

fn constant(expression: &Expr) -> Written {
    Content::Constants(vec![expression.clone()]).into()
}
