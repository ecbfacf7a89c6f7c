//! Has the compiler look at the types that cross as they are, which a macro can only spell.
//!
//! Each check is a statement in a function that nothing calls. The runtime's `boundary/checks.rs` has the
//! verdicts. They only warn or refuse, and never change what a program does.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{AttrStyle, Attribute, Generics, Type};
use tchar_signature::types::{bare, is_named, type_argument, words};
use tchar_signature::{Kind, Parameter, Returned, Signature};

use super::counts::count_beside;
use crate::attribute::forward::is_one_of;
use crate::context::Context;
use crate::spans::{before, ends};
use crate::warning::warning;

#[rustfmt::skip]
const NUMBERS: [&str; 12] =
    ["u8", "u16", "u32", "u64", "usize", "i8", "i16", "i32", "i64", "isize", "f32", "f64"];

/// With the numbers, the words of a type that says by its spelling that it has no generic text.
#[rustfmt::skip]
const WORDS_OF_DATA: [&str; 20] = [
    "const", "mut", "unsafe", "extern", "fn", "Option", "MaybeUninit", "NonNull", "BYTE", "WORD", "CHAR",
    "WCHAR", "LPSTR", "LPCSTR", "LPWSTR", "LPCWSTR", "LPBYTE", "c_uchar", "LocalString", "CoTaskString",
];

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
            let checked = element.unwrap_or(whole);
            self.add(attributes, checked, quote!(Crosses), quote!(Crossing::<#checked>));
        }
        let parameters = &self.signature.parameters;
        for (index, text) in parameters.iter().enumerate().filter(|(_, text)| text.is_in_place()) {
            let Some((text, count)) = text.name().zip(count_beside(parameters, index)) else {
                continue;
            };
            let advice = format!(
                "`{text}` has no size, so it ends with its terminator. If `{count}` is its size, mark that `#[len({text})]`; if not, `#[allow(deprecated)]`"
            );
            self.statements.extend(warning(count.span(), &advice));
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

    /// For a thunk that C calls.
    pub fn unconverted(mut self, is_converted: impl Fn(&Type) -> bool) -> Self {
        let is_data = |word: &String| NUMBERS.iter().chain(&WORDS_OF_DATA).any(|data| data == word);
        for (attributes, whole, _) in self.as_they_are() {
            if !is_converted(whole) && !words(whole).iter().all(is_data) {
                let target = target(whole);
                let name = name_hash(&last_name(target).unwrap_or_default());
                self.add(
                    attributes,
                    whole,
                    quote!(Passes),
                    quote!(Unconverted::<#whole, #target, #name>),
                );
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
        let Self { statements, .. } = self;
        if statements.is_empty() {
            return statements;
        }
        let inherited = inherited(attributes);
        let bounds = &generics.where_clause;
        quote!(#inherited const _: () = { fn _check #generics () #bounds { #statements } };)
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
        let is_trivial =
            matches!(bare(checked), Type::Never(_) | Type::Tuple(_) | Type::ImplTrait(_));
        if is_trivial || is_named(checked, &NUMBERS) {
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

/// Those of `attributes` that decide whether a check is compiled, and whether it is heard.
fn inherited<'a>(attributes: impl IntoIterator<Item = &'a Attribute>) -> TokenStream {
    let kept = attributes.into_iter().filter(|kept| is_one_of(kept, &["cfg", "allow"]));
    let outer = kept.map(|kept| Attribute { style: AttrStyle::Outer, ..kept.clone() });
    quote!(#(#outer)*)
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

/// A type's name as a number, which unlike a string can be a trait's parameter.
pub fn name_hash(name: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    name.hash(&mut hasher);
    hasher.finish()
}
