//! What is made from the whole mapping: chiefly the contents of the `tchar` crate's modules.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use crate::mapping::{self, ROWS, Row};
use crate::mode::Mode;

fn conditions(row: &Row) -> TokenStream {
    let feature = row.feature.map(|feature| quote!(#[cfg(feature = #feature)]));
    let platform =
        row.platform.map(|name| format_ident!("{name}")).map(|name| quote!(#[cfg(#name)]));
    quote!(#feature #platform)
}

/// Every generic name, as it is in `mode`.
pub fn generic_names(mode: Mode) -> TokenStream {
    let imports = ROWS.iter().filter(|row| row.hint.is_none()).filter_map(|row| {
        // The module declares these itself, since rustdoc shows no methods on an imported alias.
        let generic = row.generic.as_ref().filter(|&name| name != "TStr" && name != "TString")?;
        let generic = format_ident!("{generic}");
        let concrete = format_ident!("{}", row.name_in(mode));
        let conditions = conditions(row);
        Some(quote!(#conditions #[doc(inline)] pub use crate::runtime::#concrete as #generic;))
    });
    imports.collect()
}

/// A macro for each concrete variadic routine. An editor finds their definitions at `place`.
pub fn variadic_macros(place: Span) -> TokenStream {
    let mut macros = TokenStream::new();
    for row in ROWS.iter().filter(|row| row.via.is_some()) {
        for mode in Mode::ALL {
            let first = mapping::concrete(row.name_in(mode));
            if first.is_some_and(|first| std::ptr::eq(first.0, row) && first.1 == mode) {
                macros.extend(variadic_macro(row, mode, place));
            }
        }
    }
    macros
}

fn variadic_macro(row: &Row, mode: Mode, place: Span) -> TokenStream {
    let name = format_ident!("{}", row.name_in(mode));
    let exported = format_ident!("__{name}", span = place);
    let function = crate::call::function_of(row, mode);
    let usage = crate::call::usage(row, false);
    let doc = format!(
        "Takes `({usage})`. It is [`{function}`](fn@crate::runtime::{function}) with the arguments \
         written out.\n\nA literal format is checked against them at compile time, any other text \
         when it is called. Inside `#[tchar]` the `!` may be left out."
    );
    let conditions = conditions(row);
    let mode = format_ident!("{}", mode.name());
    quote! {
        #conditions
        // Hidden from rustdoc alone: editors offer no hidden macro, under any of its names.
        #[cfg_attr(doc, doc(hidden))]
        #[doc = #doc]
        #[macro_export]
        macro_rules! #exported {
            ($($arguments:tt)*) => { $crate::__private::variadic!([$crate] #mode #name $($arguments)*) };
        }
        #conditions
        #[doc(inline)]
        pub use #exported as #name;
    }
}

/// The rows as an array, for the generator of `docs/mappings.md`, which defines its own `Row`.
pub fn mapping_rows() -> TokenStream {
    let optional = |text: Option<&str>| text.map_or(quote!(None), |text| quote!(Some(#text)));
    let rows = ROWS.iter().map(|row| {
        let Row { heading, concrete, .. } = row;
        let [generic, hint, via, feature, platform] =
            [row.generic.as_deref(), row.hint.as_deref(), row.via, row.feature, row.platform]
                .map(optional);
        quote!(Row {
            heading: #heading, generic: #generic, concrete: &[#(#concrete),*], hint: #hint,
            via: #via, feature: #feature, platform: #platform,
        })
    });
    quote!([#(#rows),*])
}
