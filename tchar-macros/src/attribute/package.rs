//! Finds a place for the checks that are made once for a whole package: that it has the mode of its C, and
//! the one that its manifest asks for.

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::{Item, Stmt};

use super::c_mode;
use crate::context::Context;
use crate::overruled;

/// `item`, and what to put after it. One of them holds the checks, if any are needed.
pub fn checked(context: &Context, item: TokenStream) -> (TokenStream, TokenStream) {
    if !c_mode::is_due(context) && !overruled::is_due(context) {
        return (item, TokenStream::new());
    }
    let checks =
        || c_mode::check(context).into_iter().chain(overruled::check(context, Span::call_site()));
    match syn::parse2(item.clone()) {
        // These may be in an `impl` or a trait, where no `const _` can stand beside them.
        Ok(Item::Fn(mut function)) => {
            function
                .block
                .stmts
                .splice(0..0, checks().map(|check| Stmt::Item(Item::Verbatim(check))));
            (function.into_token_stream(), TokenStream::new())
        }
        Ok(Item::Const(_) | Item::Type(_) | Item::Macro(_) | Item::Verbatim(_)) | Err(_) => {
            (item, TokenStream::new())
        }
        Ok(_) => (item, checks().collect()),
    }
}
