//! What is left of an item that has a mistake. It stays beside the error, with every name that it would
//! have declared, so that one mistake gives one error and an editor still works.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, ItemFn, Signature};

use super::boundary::{stub, without_marks};
use super::entry::is_entry;
use super::forward::is_associated;
use super::options::{Form, Options};
use super::rewrite;
use super::suffix::suffixed;
use crate::mode::{HALVES, Mode};

pub fn beside_error(options: &Options, item: TokenStream, error: Error) -> TokenStream {
    let function = syn::parse2::<ItemFn>(item.clone()).ok();
    let is_entry = function.as_ref().is_some_and(is_entry);
    let main = is_entry.then(|| quote! { fn main() {} });
    let (mode, pairs) = match &options.form {
        Form::Both { pairs, .. } => (options.context.mode, &pairs[..]),
        Form::Thunk { .. } if function.is_some() => (Mode::Unicode, &[][..]),
        _ => (options.context.mode, &[][..]),
    };
    let error = error.into_compile_error();
    let allow =
        quote!(#[allow(unused, non_snake_case, improper_ctypes, improper_ctypes_definitions)]);
    let is_pair = matches!(options.form, Form::Both { .. } | Form::Thunk { .. });
    let has_other_names =
        !is_entry && (is_pair || options.export.is_some() || options.hidden.is_some());
    let Some(function) = function.filter(|function| has_other_names && !is_associated(function))
    else {
        let item = rewrite(&options.context, &[], without_marks(item));
        return quote!(#error #allow #item #main);
    };

    let ItemFn { attrs, vis, sig, .. } = &function;
    let halves = HALVES.iter().filter(|_| is_pair).map(|&half| (half, suffixed(&sig.ident, half)));
    let stubs = halves.chain([(options.context.mode, sig.ident.clone())]).map(|(mode, ident)| {
        let stub = stub(attrs, vis, &Signature { ident, ..sig.clone() });
        rewrite(&options.context.in_mode(mode), pairs, stub)
    });
    let item = rewrite(&options.context.in_mode(mode), pairs, without_marks(item));
    quote!(#error #(#stubs)* #allow const _: () = { #item };)
}
