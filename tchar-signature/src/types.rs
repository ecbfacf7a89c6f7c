//! What the types in a signature are, as far as their spelling tells.
//!
//! A macro sees no more than that: to it, an alias of `&TStr` is just a name.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{GenericArgument, PathArguments, ReturnType, Type, TypeParamBound, parse_quote};

/// The type without the groups that a `macro_rules!` or the user put around it.
pub fn bare(kind: &Type) -> &Type {
    match kind {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(group) => bare(&group.elem),
        other => other,
    }
}

/// Whether the type is a path that ends in one of `names`.
pub fn is_named(kind: &Type, names: &[&str]) -> bool {
    let Type::Path(path) = bare(kind) else { return false };
    path.path.segments.last().is_some_and(|last| names.iter().any(|name| last.ident == name))
}

/// The `T` of `-> T`, which is `()` if there is no arrow.
pub fn result_type(output: &ReturnType) -> Type {
    let ReturnType::Type(_, written) = output else { return parse_quote!(()) };
    (**written).clone()
}

/// The `T` of `&T`.
pub fn referent(kind: &Type) -> Option<&Type> {
    match bare(kind) {
        Type::Reference(reference) if reference.mutability.is_none() => Some(bare(&reference.elem)),
        _ => None,
    }
}

/// The `T` of `Option<T>`.
pub fn optional(kind: &Type) -> Option<&Type> {
    type_argument(kind, "Option", 0)
}

/// The type at `index` in `Name<..>`.
pub fn type_argument<'a>(kind: &'a Type, name: &str, index: usize) -> Option<&'a Type> {
    let Type::Path(path) = bare(kind) else { return None };
    let last = path.path.segments.last().filter(|last| last.ident == name)?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    match arguments.args.iter().nth(index)? {
        GenericArgument::Type(inner) => Some(inner),
        _ => None,
    }
}

/// The unit in `Name<TCHAR>` or `Name<'a, TCHAR>`, for one of our types. A user's own type of that name is
/// unlikely to have just a unit there.
pub fn unit_of<'a>(kind: &'a Type, name: &str) -> Option<&'a Type> {
    let Type::Path(path) = bare(kind) else { return None };
    unit_in_path(&path.path, name)
}

/// The unit in `impl Name<TCHAR>`.
pub fn unit_of_bound<'a>(kind: &'a Type, name: &str) -> Option<&'a Type> {
    let Type::ImplTrait(bounds) = bare(kind) else { return None };
    bounds.bounds.iter().find_map(|bound| match bound {
        TypeParamBound::Trait(bound) => unit_in_path(&bound.path, name),
        _ => None,
    })
}

fn unit_in_path<'a>(path: &'a syn::Path, name: &str) -> Option<&'a Type> {
    let last = path.segments.last().filter(|last| last.ident == name)?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    let GenericArgument::Type(unit) = arguments.args.last()? else { return None };
    is_unit(unit).then_some(unit)
}

/// Whether the type is `TStr`, in any width.
pub fn is_string(kind: &Type) -> bool {
    is_named(kind, &["TStr", "TStrA", "TStrW", "UnitStr"])
}

/// Whether the type is a unit of text, in any width. `u8` and `u16` are data.
pub fn is_unit(kind: &Type) -> bool {
    is_named(kind, &["TCHAR", "_TCHAR", "TBYTE", "_TUCHAR", "_TXCHAR", "CHAR", "WCHAR"])
}

/// Whether the type is `&mut TStr` or `&mut MultiStr<TCHAR>`, or an `Option` of that.
pub fn is_mut_string(kind: &Type) -> bool {
    let Type::Reference(to) = bare(optional(kind).unwrap_or(kind)) else { return false };
    to.mutability.is_some() && (is_string(&to.elem) || unit_of(&to.elem, "MultiStr").is_some())
}

/// Whether the type is, or borrows, one that users may take for text, but whose layout C cannot
/// know.
pub fn is_rust_only(kind: &Type) -> bool {
    const NAMES: [&str; 13] = [
        "str", "String", "TString", "TStringA", "TStringW", "Vec", "Cow", "CStr", "CString",
        "OsStr", "OsString", "Path", "PathBuf",
    ];
    match bare(optional(kind).unwrap_or(kind)) {
        Type::Reference(reference) => match bare(&reference.elem) {
            Type::Slice(slice) => {
                matches!(bare(&slice.elem), Type::Reference(_)) || is_rust_only(&slice.elem)
            }
            target => is_rust_only(target),
        },
        Type::ImplTrait(_) | Type::TraitObject(_) => true,
        other => is_named(other, &NAMES) || unit_of(other, "MultiString").is_some(),
    }
}

/// The names and keywords in `syntax`, at any depth.
pub fn words(syntax: impl ToTokens) -> Vec<String> {
    words_within(syntax.into_token_stream(), |_| true)
}

/// As [`words`], but only inside the groups that `enters` accepts.
pub(crate) fn words_within(tokens: TokenStream, enters: fn(Delimiter) -> bool) -> Vec<String> {
    let mut words = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Ident(word) => words.push(word.to_string()),
            TokenTree::Group(group) if enters(group.delimiter()) => {
                words.extend(words_within(group.stream(), enters));
            }
            _ => {}
        }
    }
    words
}
