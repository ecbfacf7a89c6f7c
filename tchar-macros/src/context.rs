//! What a macro is told by its caller: where the `tchar` crate is, and the mode.

use proc_macro2::{Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, bracketed};

use crate::literal::Late;
use crate::mode::Mode;
use crate::spans::{before, ours};

#[derive(Clone)]
pub struct Context {
    /// The path of the `tchar` crate.
    pub root: TokenStream,
    pub mode: Mode,
    /// The mode of the module that the macro came from, which is that of the code around.
    pub outer_mode: Mode,
    /// What the user declared in a `#[tchar]` item around this one.
    pub outer_names: Vec<String>,
    /// Why the item has its mode, unless that is just the attribute's own.
    pub forced: Option<Forced>,
    /// Whether a narrow literal here takes its page at run time, without being asked to.
    pub late: Option<Late>,
}

/// The ways in which an item gets a mode that need not be that of the code around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Forced {
    /// By an option such as `unicode`.
    Pinned,
    /// As a half of a pair.
    Half,
    /// As one of the three copies that `all` makes.
    Copy,
}

impl Forced {
    /// In the order of their numbers.
    pub const ALL: [Self; 3] = [Self::Pinned, Self::Half, Self::Copy];
}

/// `[$crate] mode`, as the wrappers in the `tchar` crate write it.
impl Parse for Context {
    fn parse(input: ParseStream) -> Result<Self> {
        let root;
        bracketed!(root in input);
        let mode: Ident = input.parse()?;
        let unknown = || Error::new(mode.span(), "expected `sbcs`, `mbcs` or `unicode`");
        let context = Self::new(root.parse()?, Mode::named(&mode.to_string()).ok_or_else(unknown)?);
        Ok(Self { late: Late::read_mark(input)?, ..context })
    }
}

/// What [`Parse`] reads.
impl ToTokens for Context {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let root = &self.root;
        let mode = Ident::new(self.mode.name(), Span::call_site());
        let late = self.late;
        tokens.extend(quote!([#root] #mode #late));
    }
}

impl Context {
    pub fn new(root: TokenStream, mode: Mode) -> Self {
        Self { root, mode, outer_mode: mode, outer_names: Vec::new(), forced: None, late: None }
    }

    pub fn in_mode(&self, mode: Mode) -> Self {
        Self { mode, ..self.clone() }
    }

    /// That of the half which has `mode`.
    pub fn half(&self, mode: Mode) -> Self {
        Self { forced: Some(Forced::Half), ..self.in_mode(mode) }
    }

    /// The crate's path, as if the author of `place` had written it there.
    pub fn root_at(&self, place: Span) -> TokenStream {
        let mut root = TokenStream::new();
        for (index, mut token) in self.root.clone().into_iter().enumerate() {
            let keeps_author = index == 0 && is_dollar_crate(&token);
            token.set_span(if keeps_author { token.span().located_at(place) } else { place });
            root.append(token);
        }
        root
    }

    /// Our own span at `end`, for the last token of code that starts with the crate's path. The
    /// compiler underlines from one token to another only if one author wrote both.
    pub fn span_like_root(&self, end: Span) -> Span {
        let first = self.root.clone().into_iter().next().filter(is_dollar_crate);
        first.map_or(Span::mixed_site(), |first| first.span()).located_at(end)
    }

    /// The path of a generic name in this mode's module.
    pub fn generic(&self, name: &Ident) -> TokenStream {
        self.item(self.mode.name(), name)
    }

    /// The path of a concrete name.
    pub fn concrete(&self, name: &Ident) -> TokenStream {
        self.item("runtime", name)
    }

    /// The path of a pair's half in tchar-win32, which the package calls `win32`.
    pub fn win32(&self, win32: &str, name: &Ident) -> TokenStream {
        let win32 = Ident::new(win32, name.span());
        Self::new(quote!(::#win32), self.mode).item(self.win32_module(), name)
    }

    /// The module of tchar-win32 that has this mode's width.
    pub fn win32_module(&self) -> &'static str {
        if self.mode.is_wide() { "wide" } else { "ansi" }
    }

    /// The path of the runtime's `expansion/` folder, just before `span`.
    pub fn private(&self, span: Span) -> TokenStream {
        self.module("__private", before(span))
    }

    /// The path and the `!` of one of the crate's hidden macros, just before `span`. With both ends of
    /// its call the user's, the compiler reports on the expansion there, and not at the attribute.
    pub fn private_macro(&self, name: &str, span: Span) -> TokenStream {
        let private = self.private(span);
        let name = Ident::new(name, before(span));
        quote!(#private::#name!)
    }

    /// A path in the place of `name`. Only its last segment has the name's span.
    fn item(&self, module: &str, name: &Ident) -> TokenStream {
        let start = before(name.span());
        let mut path = self.module(module, start);
        append_segment(&mut path, name.clone(), ours(start));
        path
    }

    fn module(&self, name: &str, start: Span) -> TokenStream {
        let mut path = self.root_at(start);
        let inside = ours(start);
        append_segment(&mut path, Ident::new(name, inside), inside);
        path
    }
}

/// Paths are most of what the macros make, and `quote!` would ask the compiler to copy each part.
fn append_segment(path: &mut TokenStream, name: Ident, span: Span) {
    for spacing in [Spacing::Joint, Spacing::Alone] {
        let mut colon = Punct::new(':', spacing);
        colon.set_span(span);
        path.append(colon);
    }
    path.append(name);
}

/// Which crate `$crate` is depends on its author, so that has to stay.
fn is_dollar_crate(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Ident(name) if name == "$crate")
}
