//! Gives an item's mode to the code that the attribute cannot see: what another macro, or `include!`, puts there.
//!
//! That code finds `TCHAR` or `text!` by Rust's own rules, and so mostly through a glob import of the build's
//! names. In a function, an import at the start of the body hides those. In a module a second glob would only
//! make them ambiguous, and an import by name would clash with an item of the macro's. So `use super::*` becomes
//! a glob of a hidden module, in which the mode's names hide the ones that it brought:
//!
//! ```text
//! mod __scope0 { pub use super::super::*; pub use tchar::unicode::{TCHAR, text, ..}; }
//! use __scope0::*;
//! ```

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::Renamer;
use super::declared::{declared_names, import};
use crate::attribute::cursor::{Cursor, cursors};
use crate::attribute::tokens::{Token, copy, texts};
use crate::context::Forced;
use crate::mapping;
use crate::modules::names_that_follow_the_mode;
use tchar_signature::types::words;

/// The words before a `!(..)` that bring no names: keywords, and the standard library's macros.
const HARMLESS: &str = "if while match return break in else mut assert assert_eq assert_ne cfg concat dbg \
    debug_assert debug_assert_eq debug_assert_ne env eprint eprintln format format_args matches panic print \
    println stringify todo unimplemented unreachable vec write writeln L";

impl Renamer<'_> {
    /// Whether a module or a function with this content needs the mode's names in its scope.
    pub(super) fn needs_scope(&self, content: &[Token]) -> bool {
        // In a copy, an attribute or a derive may need them too.
        self.context
            .forced
            .is_some_and(|forced| forced == Forced::Copy || calls_other_macro(content))
    }

    /// The imports for the start of a function's body. A glob would hide the user's own item of such a name.
    pub(super) fn function_scope(&self, body: &[Token]) -> Option<TokenStream> {
        let own = [&self.own_names[..], &declared_names(body, self.context)].concat();
        let is_own = |(name, is_macro): (&str, bool)| {
            own.contains(&format!("{name}{}", if is_macro { "!" } else { "" }))
        };
        let names = self.names_module();
        // To the compiler a macro from a glob is ambiguous with one from further out.
        let macros = names_that_follow_the_mode().filter(|&(_, is_macro)| is_macro);
        let macros = macros.map(|(name, _)| Ident::new(name, Span::call_site()));
        let imports = quote!(#[allow(unused_imports)] use #names::{*, #(#macros),*};);
        (!names_that_follow_the_mode().any(is_own)).then_some(imports)
    }

    /// The import for a module that has no glob to replace.
    pub(super) fn module_scope(&self) -> TokenStream {
        let names = self.names_module();
        quote!(#[allow(unused_imports)] use #names::*;)
    }

    /// What takes the place of the glob import that starts `here`, whose `path` is as it would be printed.
    pub(super) fn overlaid_glob(&self, here: Cursor, path: &TokenStream) -> TokenStream {
        let names = self.names_module();
        let module = format_ident!("__scope{}", here.before.len());
        let outward = (here.at(1) == "super").then(|| quote!(super::));
        // `self::lstrlen` is how the user names an item of their own.
        let own = [names_after_self(here.before), names_after_self(here.after)].concat();
        let hiding = names_that_follow_the_mode().filter(|(name, _)| !own.contains(name));
        let hiding = hiding.map(|(name, _)| Ident::new(name, Span::call_site()));
        // The import's attributes stand before all this, and a `cfg` among them must cover the module too.
        // By now each is one token, unlike the module's own `#![..]`.
        let attributes = copy(here.phrase().iter().filter(|token| token.head.len() == 2));
        quote! {
            #[allow(unused_imports)]
            use self::#module::*;
            #attributes
            #[allow(unused_imports)]
            mod #module {
                pub(super) use #outward #path;
                pub(super) use #names::{#(#hiding),*};
            }
        }
    }

    /// Whether a glob import starts `here` that may bring the names of the build's mode.
    pub(super) fn is_outer_glob(&self, here: Cursor) -> bool {
        let Some(import) = import(here) else { return false };
        let path = texts(import);
        let root = words(&self.context.root);
        let start = path.iter().find(|&&word| word != "::").copied().unwrap_or_default();
        let is_private = !matches!(here.at(-1), "pub" | "()");
        let is_outer =
            matches!(start, "super" | "crate") || root.first().is_some_and(|root| root == start);
        is_private && is_outer && path.ends_with(&["::", "*"])
    }

    fn names_module(&self) -> TokenStream {
        let private = self.context.private(Span::call_site());
        let mode = Ident::new(self.context.mode.name(), Span::call_site());
        quote!(#private::names::#mode)
    }
}

fn calls_other_macro(tokens: &[Token]) -> bool {
    cursors(tokens).any(|here| {
        let name = here.at(0);
        let is_call =
            here.token.is_word() && here.at(1) == "!" && matches!(here.at(2), "()" | "[]" | "{}");
        let is_known = || {
            HARMLESS.split(' ').any(|harmless| harmless == name)
                || mapping::concrete(name).is_some()
                || names_that_follow_the_mode().any(|(ours, _)| ours == name)
        };
        (is_call && !is_known()) || calls_other_macro(&here.token.inside)
    })
}

fn names_after_self(tokens: &[Token]) -> Vec<&str> {
    let mut names = Vec::new();
    for here in cursors(tokens) {
        names.extend(([here.at(-2), here.at(-1)] == ["self", "::"]).then(|| here.at(0)));
        names.extend(names_after_self(&here.token.inside));
    }
    names
}
