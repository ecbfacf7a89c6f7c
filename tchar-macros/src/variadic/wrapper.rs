//! `va_call!`, which gives a user's own function a checked format and its `va_list`.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Error, Expr, Result, Token};

use super::{Kind, format_and_arguments};
use crate::context::Context;

const USAGE: &str = "write `va_call!(function(leading arguments), format, arguments...)`";

/// Expands `[$crate] mode call, format, arguments`.
pub fn va_call(input: ParseStream) -> Result<TokenStream> {
    let context: Context = input.parse()?;
    let span = input.span();
    let parts: Vec<Expr> =
        Punctuated::<_, Token![,]>::parse_terminated(input)?.into_iter().collect();
    let [call, format, arguments @ ..] = &parts[..] else { return Err(Error::new(span, USAGE)) };
    let mut call = call.clone();
    let last_two = format_and_arguments(&context, Kind::Printf, format, arguments)?;
    arguments_of(&mut call)?.push(Expr::Verbatim(last_two));
    Ok(call.into_token_stream())
}

fn arguments_of(call: &mut Expr) -> Result<&mut Punctuated<Expr, Token![,]>> {
    match call {
        Expr::Group(group) => arguments_of(&mut group.expr),
        Expr::Call(call) => Ok(&mut call.args),
        Expr::MethodCall(call) => Ok(&mut call.args),
        other => Err(Error::new_spanned(other, format!("this is not a call; {USAGE}"))),
    }
}
