//! `MAX_PATH`, in a module that has a `const MAX_PATH` of its own.
//!
//! In C the nearest definition counts. `#[tchar]` does not see the module around its item, and puts
//! tchar's constant in the name's place, so a buffer of 1024 units silently becomes one of 260.
//!
//! The check is an unnamed constant, in which the compiler compares the two values. It warns only if
//! the module's is an integer, and differs.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::source::{Meaning, meaning};
use super::{Context, Cursor, function_body, in_function, precede};
use crate::spans::before;
use crate::warning::warning_if;

pub fn check(context: &Context, name: Cursor) {
    let Some(comparison) = comparison(context, name.at(0), name.token.span) else { return };
    if let Some(body) = function_body(name) {
        body.warnings.borrow_mut().extend(comparison);
    } else if in_function(name).is_none()
        && matches!(name.at(-1), ";" | "=" | "==" | "!=" | "+" | "-" | "*" | "/" | "<")
    {
        // After one of these signs the name is an expression and no pattern, so a block can stand.
        precede(name.token, 1, comparison);
    }
}

/// Checks the constants that a function's format strings name, as in `"{MAX_PATH}"`.
pub fn check_captured(context: &Context, body: Cursor, captured: &[Ident]) {
    for name in captured {
        body.token.warnings.borrow_mut().extend(comparison(
            context,
            &name.to_string(),
            name.span(),
        ));
    }
}

/// Whether one of our names is a constant's, such as `MAX_PATH` or `ERANGE`, and not a type's, such as
/// `TCHAR` or `_TCHAR`.
fn is_constant(name: &str) -> bool {
    !name.contains(char::is_lowercase)
        && (name[1..].contains('_')
            || name.starts_with('E')
            || name.ends_with("TRUNCATE")
            || name == "MODE")
}

/// An item that warns at `used` if the module has an integer `name` with another value than ours.
fn comparison(context: &Context, name: &str, used: Span) -> Option<TokenStream> {
    // The comparison names the module's constant, which is an error if two globs each bring one.
    if !is_constant(name) || meaning(name, used) != Meaning::AtMostOne {
        return None;
    }
    let advice = format!(
        "`#[tchar]` puts tchar's `{name}` here, and this module's own has another value; write \
         `self::{name}` for the module's, or `tchar::{name}` for tchar's"
    );
    // The warning appears where this has its span.
    let shown = Ident::new(name, before(used));
    let name = Ident::new(name, Span::call_site());
    let private = context.private(Span::call_site());
    let ours = context.generic(&name);
    let constants = quote!(#private::constants);
    // Gives `Some(number)` for an integer constant, and `None` for one of any other type. Method lookup
    // picks the reader by the type, in a closure because a constant cannot call `choose`.
    let value =
        |path| quote!(#constants::reader(&|| #constants::of(&#path).choose()).value(&#path));
    let own_value = value(quote!(#name));
    let our_value = value(ours.clone());
    let warning = warning_if(&quote!(#constants::differs(#own_value, #our_value)), &shown, &advice);
    Some(quote! {
        const _: () = {
            use #ours;
            {
                // This hides our constant only if the module has one of that name.
                use self::*;
                #warning
            }
        };
    })
}
