//! What stands in the attribute's parentheses.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Expr, LitInt, LitStr, Path, Result, Token, parenthesized, token};

use tchar_signature::marks::Length;

use crate::context::{Context, Forced};
use crate::mode::Mode;

pub struct Options {
    pub context: Context,
    pub form: Form,
    /// The keyword `export`.
    pub export: Option<Ident>,
    /// The keyword `hidden`.
    pub hidden: Option<Ident>,
    pub on_error: Option<Box<Expr>>,
    /// The text whose length the result is.
    pub returns: Option<Length>,
    /// The keyword `one_form`.
    pub one_form: Option<Ident>,
}

pub enum Form {
    Plain,
    Both {
        keyword: Ident,
        /// Other A/W pairs that the item names.
        pairs: Vec<Ident>,
    },
    Thunk {
        keyword: Ident,
    },
    All {
        keyword: Ident,
    },
}

const OPTIONS: &str = "`unicode`, `mbcs`, `sbcs`, `all`, `both`, `thunk`, `export`, `hidden`, `one_form`, `on_error = value`, `returns = len(text)` or `crate = path`";

impl Options {
    /// The options up to the first mistake, and that mistake.
    pub fn parse(active: Mode, tokens: TokenStream) -> (Self, Result<()>) {
        let context = Context::new(quote!(::tchar), active);
        let mut options = Self {
            context,
            form: Form::Plain,
            export: None,
            hidden: None,
            on_error: None,
            returns: None,
            one_form: None,
        };
        let mistake = (|input: ParseStream| options.read(input)).parse2(tokens);
        (options, mistake)
    }

    fn read(&mut self, input: ParseStream) -> Result<()> {
        let mut named_mode = None;
        let mut about_result = None;
        while !input.is_empty() {
            let start = input.span();
            let keyword = input
                .call(Ident::parse_any)
                .map_err(|_| Error::new(start, format!("write {OPTIONS}")))?;
            let name = keyword.to_string();
            let wrong = |advice: &str| Error::new(start, advice);
            match (name.as_str(), Mode::named(&name)) {
                (_, Some(mode)) if named_mode.replace(mode).is_some() => {
                    return Err(wrong("an item has one mode; write `both` for an A and a W form"));
                }
                (_, Some(mode)) => {
                    self.context.mode = mode;
                    self.context.forced = Some(Forced::Pinned);
                }
                ("both" | "thunk" | "all", _) if !matches!(self.form, Form::Plain) => {
                    return Err(wrong("write one of `both`, `thunk` and `all`, once"));
                }
                ("both", _) => self.form = Form::Both { keyword, pairs: pairs(input)? },
                ("thunk", _) => self.form = Form::Thunk { keyword },
                ("all", _) => self.form = Form::All { keyword },
                ("export", _) => self.export = Some(keyword),
                ("hidden", _) => self.hidden = Some(keyword),
                ("on_error", _) => {
                    let value = input.parse::<Token![=]>().and_then(|_| input.parse());
                    let advice = "write what the function returns, as in `on_error = -1`";
                    self.on_error = Some(value.map_err(|_| wrong(advice))?);
                    about_result = Some(keyword);
                }
                ("returns", _) => {
                    let length = input.parse::<Token![=]>().and_then(|_| input.parse());
                    let advice = "name the text whose length the result is, as in `returns = len(buffer)` or `returns = bytes(buffer)`";
                    self.returns = Some(length.map_err(|_| wrong(advice))?);
                    about_result = Some(keyword);
                }
                ("one_form", _) => self.one_form = Some(keyword),
                // Only an outer `#[tchar]` writes these two.
                ("__forced", _) => {
                    let number: usize = input.parse::<LitInt>()?.base10_parse()?;
                    self.context.forced = Forced::ALL.get(number).copied();
                }
                ("__outer_names", _) => {
                    let names = input.parse::<LitStr>()?.value();
                    self.context.outer_names = names.split_whitespace().map(Into::into).collect();
                }
                ("crate", _) => {
                    let path =
                        input.parse::<Token![=]>().and_then(|_| input.call(Path::parse_mod_style));
                    let advice = "write the crate's path without quotes, as in `crate = my_tchar`";
                    self.context.root =
                        path.map_err(|error| Error::new(error.span(), advice))?.into_token_stream();
                }
                _ => return Err(wrong(&format!("`{name}` is not an option; write {OPTIONS}"))),
            }
            if !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
                return Err(input.error(format!("write a comma here; the options are {OPTIONS}")));
            }
        }
        if let (Some(keyword), None) = (&self.hidden, &self.export) {
            let advice = "`hidden` is for a function that C calls and the DLL does not export; write `export, hidden`";
            return Err(Error::new(keyword.span(), advice));
        }
        match about_result {
            Some(keyword) if self.export.is_none() && !matches!(self.form, Form::Thunk { .. }) => {
                let advice = format!(
                    "`{keyword}` is what a thunk or an export returns; add `thunk` or `export`"
                );
                Err(Error::new(keyword.span(), advice))
            }
            _ => Ok(()),
        }
    }
}

fn pairs(input: ParseStream) -> Result<Vec<Ident>> {
    if !input.peek(token::Paren) {
        return Ok(Vec::new());
    }
    let names;
    parenthesized!(names in input);
    let advice = "list the other pairs' plain names, as in `both(Bar, INFO)`";
    let pairs = names.parse_terminated(|name| name.parse(), Token![,]);
    Ok(pairs.map_err(|error| Error::new(error.span(), advice))?.into_iter().collect())
}
