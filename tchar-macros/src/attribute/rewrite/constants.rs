//! The warning for a module's own constant, such as `MAX_PATH`, in whose place `#[tchar]` puts ours.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::surroundings::{Meaning, meaning};
use crate::context::Context;
use crate::spans::before;

/// Whether one of our names is a constant's. The types in capitals have no `_` inside them.
fn is_constant(name: &str) -> bool {
    !name.contains(char::is_lowercase)
        && (name[1..].contains('_')
            || name.starts_with('E')
            || name.ends_with("TRUNCATE")
            || name == "MODE")
}

/// An item that warns at `used`, one of our names, if the module has an integer of that name with
/// another value than ours.
pub fn comparison(context: &Context, used: &Ident) -> Option<TokenStream> {
    let name = used.to_string();
    if !is_constant(&name) || meaning(&name, used.span()) != Meaning::AtMostOne {
        return None;
    }
    let advice = format!(
        "`#[tchar]` puts tchar's `{name}` here, and this module's own has another value; write \
         `self::{name}` for the module's, or `tchar::{name}` for tchar's"
    );
    let shown = Ident::new(&name, before(used.span()));
    let name = Ident::new(&name, Span::call_site());
    let private = context.private(Span::call_site());
    let ours = context.generic(&name);
    let constants = quote!(#private::constants);
    let value =
        |path| quote!(#constants::reader(&|| #constants::of(&#path).choose()).value(&#path));
    let own_value = value(quote!(#name));
    let our_value = value(ours.clone());
    Some(quote! {
        const _: () = {
            struct Replaced<const DIFFERS: bool>;
            impl Replaced<true> { #[deprecated(note = #advice)] const #name: () = (); }
            impl Replaced<false> { const #name: () = (); }
            use #ours;
            {
                // This hides our constant only if the module has one of that name.
                use self::*;
                Replaced::<{ #constants::differs(#own_value, #our_value) }>::#shown
            }
        };
    })
}
