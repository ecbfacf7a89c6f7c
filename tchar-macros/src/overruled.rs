//! Tells a package that asks for `mbcs` when the build is Unicode all the same.
//!
//! Cargo builds tchar once, with the features that any package of the build asks for, and `unicode` wins.

use std::sync::atomic::{AtomicBool, Ordering};

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::context::Context;
use crate::source::asks_for_mbcs;
use crate::spans::before;

const ADVICE: &str = "this package asks for tchar's `mbcs`, but is built as Unicode, because Cargo joins the \
    features of all the packages in a build and another, or the command line, has `unicode`. Write `use tchar::mbcs::*` in place of \
    `use tchar::*`, and drop the feature; or build this package alone, with `cargo build -p NAME`";

/// One warning says it all.
static IS_CHECKED: AtomicBool = AtomicBool::new(false);

/// Whether this is the first Unicode code of a package that may have asked for `mbcs`.
pub fn is_due(context: &Context) -> bool {
    unchecked_request(context).is_some()
}

/// If the check is due, the `cfg` predicate under which the package asks for `mbcs`.
fn unchecked_request(context: &Context) -> Option<TokenStream> {
    if !context.mode.is_wide() || context.forced.is_some() || IS_CHECKED.load(Ordering::Relaxed) {
        return None;
    }
    let request = asks_for_mbcs();
    IS_CHECKED.store(request.is_none(), Ordering::Relaxed);
    request
}

/// An item that warns at `span`, if the check [is due](is_due).
pub fn check(context: &Context, span: Span) -> Option<TokenStream> {
    let asks_for_mbcs = unchecked_request(context)?;
    IS_CHECKED.store(true, Ordering::Relaxed);
    let root = &context.root;
    let shown = Ident::new("MODE", before(span));
    // The code may be Unicode by its own import, so it is the build's mode that decides.
    Some(quote! {
        #[cfg(#asks_for_mbcs)]
        const _: () = {
            struct Build<const IS_UNICODE: bool>;
            impl Build<true> { #[deprecated(note = #ADVICE)] const MODE: () = (); }
            impl Build<false> { const MODE: () = (); }
            Build::<{ ::core::matches!(#root::MODE, #root::Mode::Unicode) }>::#shown
        };
    })
}
