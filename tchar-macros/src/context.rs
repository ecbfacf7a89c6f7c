//! What a macro is told by its caller: where the `tchar` crate is, and the mode.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, bracketed};

use crate::mode::Mode;

#[derive(Clone)]
pub struct Context {
    /// The path of the `tchar` crate.
    pub root: TokenStream,
    pub mode: Mode,
    /// What the user declared in a `#[tchar]` item around this one.
    pub outer_names: Vec<String>,
}

/// `[$crate] mode`, as the wrappers in the `tchar` crate write it.
impl Parse for Context {
    fn parse(input: ParseStream) -> Result<Self> {
        let root;
        bracketed!(root in input);
        let mode: Ident = input.parse()?;
        let unknown = || Error::new(mode.span(), "expected `sbcs`, `mbcs` or `unicode`");
        Ok(Self::new(root.parse()?, Mode::named(&mode.to_string()).ok_or_else(unknown)?))
    }
}

impl Context {
    pub fn new(root: TokenStream, mode: Mode) -> Self {
        Self { root, mode, outer_names: Vec::new() }
    }

    pub fn in_mode(&self, mode: Mode) -> Self {
        Self { mode, ..self.clone() }
    }

    /// The crate's path, shown in errors as if it stood at `span`.
    pub fn root_at(&self, span: Span) -> TokenStream {
        let moved = |mut token: TokenTree| {
            token.set_span(token.span().located_at(span));
            token
        };
        self.root.clone().into_iter().map(moved).collect()
    }

    /// The path of a generic name in this mode's module.
    pub fn generic(&self, name: &Ident) -> TokenStream {
        self.item(self.mode.name(), name)
    }

    /// The path of a concrete name.
    pub fn concrete(&self, name: &Ident) -> TokenStream {
        self.item("runtime", name)
    }

    /// The path of the runtime's `expansion/` folder.
    pub fn private(&self, span: Span) -> TokenStream {
        let root = self.root_at(span);
        quote_spanned!(Span::mixed_site().located_at(span)=> #root::__private)
    }

    fn item(&self, module: &str, name: &Ident) -> TokenStream {
        let (root, module) = (self.root_at(name.span()), Ident::new(module, name.span()));
        quote_spanned!(name.span()=> #root::#module::#name)
    }
}
