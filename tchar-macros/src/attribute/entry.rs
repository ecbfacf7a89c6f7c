//! `_tmain` and `_tWinMain`, which each get a `main`.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, FnArg, ItemFn, Result, ReturnType, Safety, Signature, Type};

use super::rewrite;
use crate::context::Context;
use crate::spans::edges;
use tchar_signature::types::{is_named, referent};

const CONSOLE: &str = "write `fn _tmain(argv: &[&TStr]) -> i32`; `envp: &[&TStr]` may follow, and `argc` is `argv.len()`";

const WINDOWED: &str = "write `fn _tWinMain(instance: HINSTANCE, previous: HINSTANCE, command_line: &TStr, show: i32) -> i32`";

pub fn is_entry(function: &ItemFn) -> bool {
    function.sig.ident == "_tmain" || function.sig.ident == "_tWinMain"
}

pub fn expand(context: &Context, function: &ItemFn) -> Result<TokenStream> {
    let signature = &function.sig;
    let span = Span::mixed_site();
    let name = &signature.ident;
    let private = context.private(span);
    let is_console = name == "_tmain";
    let usage = if is_console { CONSOLE } else { WINDOWED };
    let wrong = |tokens: &dyn ToTokens| Error::new_spanned(tokens, usage);
    check_qualifiers(signature)?;
    let parameters = parameter_types(signature).map_err(wrong)?;

    let call = if is_console {
        let is_list = |kind: &Type| match referent(kind) {
            Some(Type::Slice(list)) => {
                referent(&list.elem).is_some_and(|text| is_named(text, &["TStr"]))
            }
            _ => false,
        };
        if let Some(other) = parameters.iter().find(|kind| !is_list(kind)).or(parameters.get(2)) {
            return Err(wrong(other));
        }
        let lists = [quote!(arguments), quote!(environment)].into_iter().take(parameters.len());
        quote_spanned!(span=> #name(#(&#private::entry::borrowed(&#private::entry::#lists())),*))
    } else {
        let [_, _, line, _] = parameters[..] else { return Err(wrong(&signature.ident)) };
        let line = quote_spanned!(edges(line).0=> #private::entry::CommandLine::of(&mut line));
        let unit = context.generic(&proc_macro2::Ident::new("TCHAR", span));
        quote_spanned! {span=> {
            let mut line = #private::entry::command_line::<#unit>();
            #name(#private::entry::instance() as _, 0_usize as _, #line, #private::entry::show_command() as _)
        }}
    };
    let function = rewrite(context, &[], function.to_token_stream());
    Ok(quote_spanned! {span=>
        #[allow(non_snake_case)]
        #function

        fn main() {
            let code = #call;
            #private::entry::exit(code)
        }
    })
}

fn check_qualifiers(signature: &Signature) -> Result<()> {
    if let Some(keyword) = &signature.asyncness {
        let advice = "an entry point cannot be `async`; remove the word, move the work into an \
            `async fn` of its own, and run that from here with your runtime's `block_on`";
        return Err(Error::new_spanned(keyword, advice));
    }
    if let Safety::Unsafe(keyword) = &signature.safety {
        let advice = "an entry point cannot be `unsafe`; remove the word, and write `unsafe { .. }` \
            around what needs it";
        return Err(Error::new_spanned(keyword, advice));
    }
    Ok(())
}

/// The parameters' types, or the part of the signature that no entry point may have.
fn parameter_types(signature: &Signature) -> std::result::Result<Vec<&Type>, &dyn ToTokens> {
    if signature.generics.params.len() > signature.generics.lifetimes().count() {
        return Err(&signature.generics);
    }
    match &signature.output {
        ReturnType::Type(_, output) if is_named(output, &["i32", "c_int", "INT"]) => {}
        ReturnType::Type(_, output) => return Err(output),
        ReturnType::Default => return Err(&signature.ident),
    }
    let types = signature.inputs.iter().map(|parameter| match parameter {
        FnArg::Typed(parameter) => Ok(&*parameter.ty),
        FnArg::Receiver(receiver) => Err(receiver as &dyn ToTokens),
    });
    types.collect()
}
