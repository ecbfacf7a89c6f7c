//! What the linker knows a function by: the suffix of each half of an A/W pair, the attributes that
//! name a symbol, and the ABI.

use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{Abi, Attribute, Error, LitStr, Meta, Result, Signature, Token, parse_quote};

use crate::mode::Mode;

/// Windows' own pairs that have no capital in their names. Users' symbols depend on this list.
#[rustfmt::skip]
const WINDOWS_NAMES: [&str; 10] = [
    "lstrcat", "lstrcmp", "lstrcmpi", "lstrcpy", "lstrcpyn", "lstrlen",
    "wnsprintf", "wsprintf", "wvnsprintf", "wvsprintf",
];

/// `FooA` or `FooW`; `foo_a` or `foo_w` for snake case, unless it is a Windows name like `lstrlen`.
pub fn suffixed_name(name: &str, mode: Mode) -> String {
    let is_windows_style = name.contains(char::is_uppercase) || WINDOWS_NAMES.contains(&name);
    let [narrow, wide] = if is_windows_style { ["A", "W"] } else { ["_a", "_w"] };
    format!("{name}{}", if mode.is_wide() { wide } else { narrow })
}

/// The symbol of the half that has `mode`: one of the `irregular` pair, or else `name` with its suffix.
pub fn symbol_of_half(name: &str, irregular: Option<&[String; 2]>, mode: Mode) -> String {
    match irregular {
        Some([narrow, wide]) => if mode.is_wide() { wide } else { narrow }.clone(),
        None => suffixed_name(name, mode),
    }
}

/// The narrow and the wide symbol, if one of `attributes` is `#[link_names("A", "W")]`.
pub fn link_names(attributes: &[Attribute]) -> Result<Option<[String; 2]>> {
    let Some(pair) = attributes.iter().find(|attribute| is_link_names(attribute)) else {
        return Ok(None);
    };
    let names = pair.parse_args_with(Punctuated::<LitStr, Token![,]>::parse_terminated);
    let names = Vec::from_iter(names.iter().flatten().map(LitStr::value));
    let names_a_symbol = |attribute: &&Attribute| {
        let meta = without_unsafe(attribute);
        ["link_names", "link_name", "export_name"].iter().any(|name| meta.path().is_ident(name))
    };
    let is_alone = attributes.iter().filter(names_a_symbol).count() == 1;
    let advice = r#"name the narrow and the wide symbol once, as in `#[link_names("Process32First", "Process32FirstW")]`"#;
    let names = names.try_into().ok().filter(|_| is_alone);
    names.map(Some).ok_or_else(|| Error::new_spanned(pair, advice))
}

pub fn is_link_names(attribute: &Attribute) -> bool {
    attribute.path().is_ident("link_names")
}

/// The ABI of an export's symbol: that of Windows' own functions, unless it names another.
pub fn abi(export: &Signature) -> Abi {
    export.abi.clone().unwrap_or_else(|| parse_quote!(extern "system"))
}

pub fn is_no_mangle(attribute: &Attribute) -> bool {
    without_unsafe(attribute).path().is_ident("no_mangle")
}

/// The symbol, if the attribute is an `export_name`.
pub fn export_name(attribute: &Attribute) -> Option<Result<String>> {
    string_value(attribute, "export_name")
}

/// The string of `#[key = "string"]`, if the attribute has that key.
pub fn string_value(attribute: &Attribute, key: &str) -> Option<Result<String>> {
    let meta = without_unsafe(attribute);
    let value = &meta.require_name_value().ok().filter(|pair| pair.path.is_ident(key))?.value;
    let string = syn::parse2(value.to_token_stream()).map(|string: LitStr| string.value());
    Some(string.map_err(|_| Error::new_spanned(value, "write the symbol as a string literal")))
}

fn without_unsafe(attribute: &Attribute) -> Meta {
    let inner = attribute.path().is_ident("unsafe").then(|| attribute.parse_args());
    inner.and_then(Result::ok).unwrap_or_else(|| attribute.meta.clone())
}
