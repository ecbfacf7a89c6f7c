//! Has the compiler look at the types that cross as they are, which a macro can only spell.
//!
//! Each check is a statement in a function that nothing calls. The runtime's `boundary/checks.rs` has the
//! verdicts. They only warn or refuse, and never change what a program does.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Attribute, Generics, ItemFn, ReturnType, Type};
use tchar_signature::types::{bare, is_named, optional, type_argument, words};
use tchar_signature::{Kind, Parameter, Returned, Signature};

use super::allowed::{inherited, warning_at};
use super::counts::count_beside;
use super::structs::name_hash;
use crate::attribute::tokens::read;
use crate::attribute::{rewrite, width};
use crate::context::Context;
use crate::spans::{before, ends};

#[rustfmt::skip]
const NUMBERS: [&str; 12] =
    ["u8", "u16", "u32", "u64", "usize", "i8", "i16", "i32", "i64", "isize", "f32", "f64"];

/// With the numbers, the words of a type that says by its spelling that it has no generic text.
#[rustfmt::skip]
const WORDS_OF_DATA: [&str; 20] = [
    "const", "mut", "unsafe", "extern", "fn", "Option", "MaybeUninit", "NonNull", "BYTE", "WORD", "CHAR",
    "WCHAR", "LPSTR", "LPCSTR", "LPWSTR", "LPCWSTR", "LPBYTE", "c_uchar", "LocalString", "CoTaskString",
];

/// The checks of a function that C calls in two forms. `pairs` are the types that have two as well.
pub fn shared_checks(
    context: &Context,
    function: &ItemFn,
    signature: &Signature,
    pairs: &[Ident],
    is_thunk: bool,
) -> TokenStream {
    let checks = Checks::of(context, signature).shared(pairs, is_thunk);
    rewrite(context, pairs, checks.finish(&function.attrs, &function.sig.generics))
}

/// The checks of one function.
pub struct Checks<'a> {
    signature: &'a Signature,
    path: TokenStream,
    statements: TokenStream,
}

impl<'a> Checks<'a> {
    pub fn of(context: &Context, signature: &'a Signature) -> Self {
        let private = context.private(Span::mixed_site());
        Self { signature, path: quote!(#private::boundary::checks), statements: TokenStream::new() }
    }

    /// For any import or export.
    pub fn crossing(mut self) -> Self {
        for (attributes, whole, element) in self.as_they_are() {
            // A callback may be Rust's own, which C only hands back. Only a `bool` in it is likely a slip.
            let has_bool = |part: &&Type| words(part).contains(&"bool".into());
            let parts =
                callback_parts(whole).map(|parts| parts.into_iter().filter(has_bool).collect());
            for checked in parts.unwrap_or(vec![element.unwrap_or(whole)]) {
                self.add(attributes, checked, quote!(Crosses), quote!(Crossing::<#checked>));
            }
        }
        let parameters = &self.signature.parameters;
        for (index, text) in parameters.iter().enumerate().filter(|(_, text)| text.is_in_place()) {
            let Some((text, (count, name))) = text.name().zip(count_beside(parameters, index))
            else {
                continue;
            };
            let advice = format!(
                "`{text}` has no size, so it ends with its terminator. If `{name}` is its size, mark that `#[len({text})]`; if not, `#[allow(deprecated)]`"
            );
            self.statements.extend(warning_at(count, name.span(), &advice));
        }
        self
    }

    /// For an export.
    pub fn by_value(mut self, generics: &Generics) -> Self {
        let plain =
            self.signature.parameters.iter().filter(|plain| matches!(plain.kind, Kind::Plain));
        for Parameter { written, inner, .. } in plain {
            let path = &self.path;
            // A constant cannot name the function's lifetimes.
            let is_generic = words(inner).iter().any(|word| words(generics).contains(word));
            let is_picky =
                if is_generic { quote!(false) } else { quote!({ #path::is_picky::<#inner>() }) };
            self.add(&written.attrs, inner, quote!(Crosses), quote!(ByValue::<#inner, #is_picky>));
        }
        self
    }

    fn shared(mut self, pairs: &[Ident], is_thunk: bool) -> Self {
        for parameter in &self.signature.parameters {
            let advice = "with a path before it, this has the build's width in both forms; remove the path, or name a mode in it";
            let fixed = width::name_of_the_build(&read(&parameter.written.ty));
            self.statements.extend(fixed.map(|name| warning_at(parameter, name.span(), advice)));
        }
        let is_data = |word: &String| NUMBERS.iter().chain(&WORDS_OF_DATA).any(|data| data == word);
        let is_settled = |kind: &Type| {
            let tokens = read(kind);
            let words = words(kind);
            width::generic_name(&tokens).or(width::name_of_the_build(&tokens)).is_some()
                || words.iter().all(is_data)
                || pairs.iter().any(|pair| words.contains(&pair.to_string()))
        };
        for (attributes, whole, _) in self.as_they_are() {
            let parts = callback_parts(whole).unwrap_or(vec![whole]);
            for part in parts.into_iter().filter(|part| !is_settled(part)) {
                let target = target(part);
                let name = name_hash(&last_name(target).unwrap_or_default());
                let choice = quote!(Shared::<#part, #target, #name, #is_thunk>);
                self.add(attributes, part, quote!(Passes), choice);
            }
        }
        self
    }

    /// An item that holds the checks. `attributes` are those of the function and of what is around it.
    pub fn finish<'b>(
        self,
        attributes: impl IntoIterator<Item = &'b Attribute>,
        generics: &Generics,
    ) -> TokenStream {
        if self.statements.is_empty() {
            return TokenStream::new();
        }
        // The parameters' types may imply that one of the function's lifetimes outlives another.
        let implying = self
            .as_they_are()
            .into_iter()
            .filter(|(_, whole, _)| !generics.params.is_empty() && !is_trivial(whole));
        let implying = Vec::from_iter(implying.map(|(attributes, whole, _)| {
            let inherited = inherited(attributes);
            quote!(#inherited _: ::core::marker::PhantomData<#whole>)
        }));
        let statements = self.statements;
        let inherited = inherited(attributes);
        let bounds = &generics.where_clause;
        quote!(#inherited const _: () = { fn _check #generics (#(#implying),*) #bounds { #statements } };)
    }

    /// The attributes and the type of each parameter and result that the glue does not replace, and for a
    /// slice of data its element.
    fn as_they_are(&self) -> Vec<(&'a [Attribute], &'a Type, Option<&'a Type>)> {
        let Signature { parameters, output, returned } = self.signature;
        let of_parameter = |parameter: &'a Parameter| {
            let element = match parameter.kind {
                Kind::Plain | Kind::Reference { .. } => None,
                Kind::Counted | Kind::Buffer { .. } if !parameter.is_text() => {
                    Some(&parameter.inner)
                }
                _ => return None,
            };
            Some((&parameter.written.attrs[..], &*parameter.written.ty, element))
        };
        let result = matches!(returned, Returned::Plain).then_some((&[][..], output, None));
        parameters.iter().filter_map(of_parameter).chain(result).collect()
    }

    fn add(
        &mut self,
        attributes: &[Attribute],
        checked: &Type,
        judge: TokenStream,
        choice: TokenStream,
    ) {
        if is_trivial(checked) {
            return;
        }
        let path = &self.path;
        let inherited = inherited(attributes);
        let verdict = Ident::new("verdict", before(ends(checked).0));
        let verdict = quote!(#path::#choice::NEW.choose().#verdict());
        self.statements
            .extend(quote!(#inherited { <#checked as #path::#judge<_>>::accept(#verdict); }));
    }
}

fn is_trivial(kind: &Type) -> bool {
    matches!(bare(kind), Type::Never(_) | Type::Tuple(_) | Type::ImplTrait(_))
        || is_named(kind, &NUMBERS)
}

/// The types of the parameters and the result, if `kind` is spelt as a callback. No trait can reach those of
/// one that takes a reference.
fn callback_parts(kind: &Type) -> Option<Vec<&Type>> {
    let Type::FnPtr(callback) = bare(optional(kind).unwrap_or(kind)) else { return None };
    let result =
        if let ReturnType::Type(_, result) = &callback.output { Some(&**result) } else { None };
    let parts = callback.inputs.iter().map(|input| &input.ty).chain(result);
    // Outside the callback, a lifetime of its own has no meaning.
    Some(parts.filter(|_| callback.lifetimes.is_none()).collect())
}

/// What is left of a type without its pointers, arrays and wrappers.
fn target(kind: &Type) -> &Type {
    let wrapped = |name| type_argument(kind, name, 0);
    match bare(kind) {
        Type::Reference(to) => target(&to.elem),
        Type::Ptr(to) => target(&to.elem),
        Type::Slice(of) => target(&of.elem),
        Type::Array(of) => target(&of.elem),
        _ => {
            ["Option", "MaybeUninit", "NonNull"].into_iter().find_map(wrapped).map_or(kind, target)
        }
    }
}

fn last_name(kind: &Type) -> Option<String> {
    let Type::Path(path) = bare(kind) else { return None };
    Some(path.path.segments.last()?.ident.to_string())
}
