//! Finds a pair in another crate however it is spelt: `XA` and `XW`, `X_A` and `X_W`, `X` and `XW`.
//!
//! A macro cannot look into a crate, so the compiler's rules for imports do the search:
//!
//! 1. A module imports all of the user's module, and a macro under each spelling. Macros have a
//!    namespace of their own, so importing a spelling from there never fails, and brings the real
//!    item along if there is one.
//! 2. A chain of modules imports one spelling each, over a glob of the next: the first one wins.
//! 3. A private import hides the macro again. What is left is the real item, or an error that
//!    shows the last module's name, which is the advice.

use std::slice;
use std::sync::atomic::{AtomicUsize, Ordering};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Token;

use super::Import;
use crate::attribute::suffix::suffixed;
use crate::mode::Mode;
use crate::sorted::insert_sorted;
use crate::spans::before;

const ADVICE: &str = "no_A_and_W_forms_so_move_it_to_a_plain_use_or_turn_on_its_feature";

/// Whether the module is surely another crate's. Any other may be local to a function, where the
/// search could not name it.
pub fn can_search(is_absolute: bool, module: &[Ident]) -> bool {
    match module {
        [] => false,
        _ if is_absolute => true,
        [root, area, ..] if root == "winapi" => area == "um" || area == "shared",
        [root, area, ..] if root == "windows" || root == "windows_sys" => {
            area == "Win32" || area == "Wdk" || area == "core"
        }
        _ => false,
    }
}

/// The items that search for `imports`, which share their module, and a `use` tree for each.
pub fn expand(
    mode: Mode,
    leading_colon: Option<Token![::]>,
    imports: &[&Import],
) -> (TokenStream, Vec<TokenStream>) {
    let module = &imports[0].module;
    let mut names = Vec::new();
    for import in imports {
        insert_sorted(&mut names, import.name.clone());
    }
    let search = unique_name(&names[0]);
    let advice = |name: &Ident| Ident::new(ADVICE, before(name.span()));

    let narrow = spellings(&names, Mode::Mbcs);
    let wide = spellings(&names, Mode::Unicode);
    let both = [&narrow[..], &wide].concat();
    let mut every = names.clone();
    for spelling in both.concat() {
        insert_sorted(&mut every, spelling);
    }

    // The plain name is the narrow half only where some other spelling shows that there is a pair.
    let (found, check) = if mode.is_wide() {
        (first_of(&names, &wide), None)
    } else {
        let paired = first_of(&names, &both);
        let checks = names.iter().map(|name| {
            let advice = advice(name);
            quote_spanned!(before(name.span())=> use self::paired::#advice::#name as _;)
        });
        let check = quote!(mod paired { #paired } #(#checks)*);
        (first_of(&names, &[&narrow[..], slice::from_ref(&names)].concat()), Some(check))
    };
    let items = quote! {
        #[allow(unused_imports, non_snake_case, hidden_glob_reexports, unreachable_pub, deprecated)]
        mod #search {
            mod outside {
                use super::super::*;
                pub(super) use #leading_colon #(#module)::* as source;
            }
            mod spellings {
                pub use super::outside::source::*;
                #(pub use ::core::stringify as #every;)*
            }
            pub mod pair { #found }
            #check
        }
    };
    let trees = imports.iter().map(|Import { name, alias, .. }| {
        let search = Ident::new(&search.to_string(), before(name.span()));
        let advice = advice(name);
        quote_spanned!(before(name.span())=> #search::pair::#advice::#name as #alias)
    });
    (items, trees.collect())
}

/// One half of each name, in each way to spell it. The likeliest way comes first.
fn spellings(names: &[Ident], mode: Mode) -> [Vec<Ident>; 3] {
    let letter = if mode.is_wide() { "W" } else { "A" };
    let mut ways = [Vec::new(), Vec::new(), Vec::new()];
    for name in names {
        ways[0].push(suffixed(name, mode));
        ways[1].push(format_ident!("{}{letter}", name));
        ways[2].push(format_ident!("{}_{letter}", name));
    }
    ways
}

/// Modules, of which the one named [`ADVICE`] holds the first spelling that exists of each name.
fn first_of(names: &[Ident], spellings: &[Vec<Ident>]) -> TokenStream {
    let choice = |index: usize| format_ident!("choice{index}");
    let choices = spellings.iter().enumerate().map(|(index, halves)| {
        let this = choice(index);
        let next = choice(index + 1);
        quote! {
            mod #this {
                pub use super::#next::*;
                #(pub use super::super::spellings::#halves as #names;)*
            }
        }
    });
    let last = choice(spellings.len());
    let advice = Ident::new(ADVICE, Span::call_site());
    quote! {
        #(#choices)*
        mod #last {}
        mod items {
            pub use super::choice0::*;
            #(use ::core::stringify as #names;)*
        }
        pub mod #advice {
            pub use super::items::*;
        }
    }
}

/// Unique in the crate: a glob import of another search's module would make the name ambiguous.
fn unique_name(first: &Ident) -> Ident {
    static SEARCHES: AtomicUsize = AtomicUsize::new(0);
    let number = SEARCHES.fetch_add(1, Ordering::Relaxed);
    format_ident!("__tchar_{}_{number}", first, span = Span::call_site())
}
