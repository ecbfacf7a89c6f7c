//! What is made from the whole mapping: chiefly the contents of the `tchar` crate's modules.

use std::collections::HashMap;
use std::sync::LazyLock;

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use crate::mapping::{self, ROWS, Row};
use crate::mode::Mode;

/// The `cfg` predicate under which the row's items exist.
fn predicate(row: &Row) -> TokenStream {
    let feature = row.feature.map(|feature| quote!(feature = #feature,));
    let platform = row.platform.map(|name| format_ident!("{name}"));
    quote!(all(#feature #platform))
}

fn conditions(row: &Row) -> Option<TokenStream> {
    let predicate = predicate(row);
    row.feature.or(row.platform).map(|_| quote!(#[cfg(#predicate)]))
}

/// Every generic name, as it is in `mode`.
pub fn generic_names(mode: Mode) -> TokenStream {
    let imports = ROWS.iter().filter(|row| row.hint.is_none()).filter_map(|row| {
        // The module declares these itself, since rustdoc shows no methods on an imported alias.
        let generic = row.generic.as_ref().filter(|&name| name != "TStr" && name != "TString")?;
        let docs = (generic != row.name_in(mode)).then(|| concrete_names(row, mode));
        let alias = row.alias.map(|alias| quote!(#[doc(alias = #alias)]));
        let generic = format_ident!("{generic}");
        let concrete = format_ident!("{}", row.name_in(mode));
        let conditions = conditions(row);
        Some(quote! {
            #conditions #docs #alias
            #[doc(inline)]
            pub use crate::runtime::#concrete as #generic;
        })
    });
    quote!(#(#imports)*)
}

/// What a mode's module declares itself, besides the mapping's names: a constant, and then the macros.
const DECLARED_BY_MODE: [&str; 12] = [
    "MODE",
    "tchar",
    "text",
    "_T",
    "_TEXT",
    "TEXT",
    "__T",
    "__TEXT",
    "text_buf",
    "include_text",
    "match_mode",
    "va_call",
];

/// Each name that is another item in each mode and that `#[tchar]` replaces, and whether it is a macro.
pub fn names_that_follow_the_mode() -> impl Iterator<Item = (&'static str, bool)> {
    let rows = rows_that_follow_the_mode()
        .filter_map(|row| Some((row.generic.as_deref()?, row.via.is_some())));
    rows.chain(DECLARED_BY_MODE.map(|name| (name, name != "MODE")))
}

/// If `name` is one of those, whether it is a macro.
pub fn follows_the_mode(name: &str) -> Option<bool> {
    static NAMES: LazyLock<HashMap<&str, bool>> =
        LazyLock::new(|| names_that_follow_the_mode().collect());
    NAMES.get(name).copied()
}

fn rows_that_follow_the_mode() -> impl Iterator<Item = &'static Row> {
    ROWS.iter()
        .filter(|row| !row.everyday && row.concrete.iter().any(|name| *name != row.concrete[0]))
}

/// Those names as they are in `mode`, for `rename/scope.rs` to import. The macros cannot see the features of
/// the `tchar` crate, so a name that one of those leaves out is an empty module here.
pub fn names_of_mode(mode: Mode) -> TokenStream {
    let module = format_ident!("{}", mode.name());
    let imports = names_that_follow_the_mode().map(|(name, _)| {
        let present = mapping::generic(name).map(predicate).unwrap_or(quote!(all()));
        let name = format_ident!("{name}");
        quote!(#[cfg(#present)] pub use crate::#module::#name; #[cfg(not(#present))] pub mod #name {})
    });
    quote!(#(#imports)*)
}

/// The docs that a generic name adds to those of its concrete item: a line that says what it is in
/// each mode, and an alias by which a search for that item finds it.
///
/// rustdoc puts the line first. It ends in a break and not in an empty line, so that the item's own
/// summary stays in the first paragraph, which is all that a module's list shows.
fn concrete_names(row: &Row, mode: Mode) -> TokenStream {
    let [sbcs, mbcs, unicode] =
        Mode::ALL.map(|mode| format!("[`{0}`](crate::runtime::{0})", row.name_in(mode)));
    let line = if sbcs == mbcs {
        format!("{sbcs} in SBCS and MBCS, {unicode} in Unicode.<br>")
    } else {
        format!("{sbcs} in SBCS, {mbcs} in MBCS, {unicode} in Unicode.<br>")
    };
    let alias = row.name_in(mode);
    quote!(#[cfg_attr(doc, doc = #line, doc(alias = #alias))])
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

/// The macro's example is a file in the `tchar` crate's `src/docs/variadic`, named for the row.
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
    let example = format!("docs/variadic/{}.md", row.generic.as_ref().unwrap_or(&row.concrete[0]));
    let conditions = conditions(row);
    let mode = format_ident!("{}", mode.name());
    quote! {
        #conditions
        // Hidden from rustdoc alone: editors offer no hidden macro, under any of its names.
        #[cfg_attr(doc, doc(hidden))]
        #[doc = #doc]
        #[cfg_attr(doc, doc = "", doc = include_str!(#example))]
        #[macro_export]
        macro_rules! #exported {
            ($($arguments:tt)*) => { $crate::__private::variadic!([$crate] #mode #name $($arguments)*) };
        }
        #conditions
        #[doc(inline)]
        pub use #exported as #name;
    }
}

/// The rows as an array, for `tools/mappings`, which defines its own `Row`.
pub fn mapping_rows() -> TokenStream {
    let optional = |text: Option<&str>| text.map_or(quote!(None), |text| quote!(Some(#text)));
    let rows = ROWS.iter().map(|row| {
        let Row { topic, heading, concrete, .. } = row;
        let generic = optional(row.generic.as_deref());
        let hint = optional(row.hint.as_deref());
        let [via, alias, feature, platform] =
            [row.via, row.alias, row.feature, row.platform].map(optional);
        quote!(Row {
            topic: #topic, heading: #heading, generic: #generic, concrete: &[#(#concrete),*],
            hint: #hint, via: #via, alias: #alias, feature: #feature, platform: #platform,
        })
    });
    quote!([#(#rows),*])
}
