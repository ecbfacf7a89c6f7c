//! Warnings. A macro has no way to give one on stable Rust, but to name a deprecated item.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// A statement that gives `advice` at `span`.
pub fn warning(span: Span, advice: &str) -> TokenStream {
    let named = Ident::new("HabitOfC", span);
    quote!({ #[deprecated(note = #advice)] struct HabitOfC; let _ = #named; };)
}

/// A constant expression that gives `advice` at `name` if the compiler finds `condition` true.
pub fn warning_if(condition: &TokenStream, name: &Ident, advice: &str) -> TokenStream {
    let declared = Ident::new(&name.to_string(), Span::call_site());
    quote!({
        struct Differs<const IS_TRUE: bool>;
        impl Differs<true> { #[deprecated(note = #advice)] const #declared: () = (); }
        impl Differs<false> { const #declared: () = (); }
        Differs::<{ #condition }>::#name
    })
}
