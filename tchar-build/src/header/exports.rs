//! Finds the functions that C can call.

use quote::ToTokens;
use syn::{Attribute, FnArg, Item, Meta};
use tchar_signature::header::may_export;
use tchar_signature::mode::Mode;
use tchar_signature::names::{export_name, is_no_mangle, link_names, symbol_of_half};

use super::conditions::Presence;
use super::form::Form;
use super::items::{Crate, Entry, EntryId, Origin};
use super::macros::{name_of, string_of};
use crate::Error;

/// The attributes that decide what C sees of a function.
const DECISIVE: [&str; 4] = ["tchar", "no_mangle", "export_name", "link_names"];

pub struct Export {
    pub entry: EntryId,
    /// Without the parameters that a `cfg` leaves out.
    pub signature: syn::Signature,
    /// The symbol, before any suffix.
    pub symbol: String,
    /// The narrow and the wide symbol, where they are not made by a suffix.
    pub irregular: Option<[String; 2]>,
    pub form: Form,
    pub presence: Presence,
    pub guesses: Vec<String>,
}

impl Export {
    /// The symbol of one half.
    pub fn symbol_of(&self, half: Option<Mode>) -> String {
        let of_half = |mode| symbol_of_half(&self.symbol, self.irregular.as_ref(), mode);
        half.map_or_else(|| self.symbol.clone(), of_half)
    }

    pub fn symbols(&self) -> Vec<String> {
        self.form.halves().iter().map(|&half| self.symbol_of(half)).collect()
    }
}

/// The crate's exports, whatever their `cfg`, but for those that are named in `without`.
pub fn find(source: &Crate, without: &[String]) -> Result<Vec<Export>, Error> {
    let refuse = |entry: &Entry, name: &String| {
        let advice = format!(
            "`{name}!` has a function with `no_mangle` or `export_name`, and `Header` expands no macro; write the function outside the macro, or declare it in C yourself and add `.without(\"{name}\")` to the `Header`"
        );
        if without.contains(name) { Ok(()) } else { Err(entry.error(advice)) }
    };
    let is_type = |name: &str| {
        let is_function = |entry: &Entry| matches!(entry.item, Item::Fn(_) | Item::Mod(_));
        source.entries.iter().any(|entry| !is_function(entry) && entry.name() == name)
    };
    let is_left_out = |name: &String| without.contains(name) && !is_type(name);
    let mut exports = Vec::new();
    for (id, entry) in source.entries.iter().enumerate() {
        if let Some(call) = entry.call().filter(|call| may_export(&source.words_behind(call))) {
            let outer = if let Origin::Macro(name) = &entry.origin { name } else { &name_of(call) };
            refuse(entry, outer)?;
        }
        if is_left_out(&entry.name()) {
            continue;
        }
        match (in_some_build(source, id)?, &entry.origin) {
            // `#[tchar(export)]` itself says so, if the macro does compile it.
            (Some(export), Origin::Macro(_)) if export.form.is_export || export.presence.is_off => {
            }
            (Some(_), Origin::Macro(name)) => refuse(entry, name)?,
            (export, _) => exports.extend(export.filter(|export| !is_left_out(&export.symbol))),
        }
    }
    Ok(exports)
}

/// The export that an item is in this build, or else the one that a `cfg_attr` may make of it.
fn in_some_build(source: &Crate, id: EntryId) -> Result<Option<Export>, Error> {
    let Entry { attributes, presence, .. } = &source.entries[id];
    if let Some(mut export) = with_attributes(source, id, &attributes.applied, presence)? {
        export.guesses.extend(attributes.guesses(&DECISIVE));
        return Ok(Some(export));
    }
    // Those that may apply come first.
    let mut withheld = Vec::from_iter(&attributes.withheld);
    withheld.sort_by_key(|(_, needed)| needed.is_off);
    for (attribute, needed) in withheld {
        let unknown = [&presence.unknown[..], &needed.unknown].concat();
        let presence = Presence { is_off: presence.is_off || needed.is_off, unknown };
        let all = [&attributes.applied[..], std::slice::from_ref(attribute)].concat();
        if let Some(export) = with_attributes(source, id, &all, &presence)? {
            return Ok(Some(export));
        }
    }
    Ok(None)
}

fn with_attributes(
    source: &Crate,
    id: EntryId,
    attributes: &[Attribute],
    presence: &Presence,
) -> Result<Option<Export>, Error> {
    let entry = &source.entries[id];
    let Item::Fn(function) = &entry.item else { return Ok(None) };
    let form = Form::of(source, entry.scope, attributes);
    let renaming = attributes.iter().find(|attribute| export_name(attribute).is_some());
    let has_symbol = renaming.is_some() || attributes.iter().any(is_no_mangle);
    if !(form.is_export || has_symbol && function.sig.abi.is_some()) {
        return Ok(None);
    }
    let Some(symbol) = renaming.map_or(Some(entry.name()), given_symbol) else {
        let name = entry.name();
        let advice = format!(
            "`Header` cannot work out the `export_name` of `{name}`; write it as a string literal, or add `.without(\"{name}\")` to the `Header`"
        );
        return if presence.is_off { Ok(None) } else { Err(entry.error(advice)) };
    };
    let mut guesses = Vec::new();
    let mut signature = function.sig.clone();
    let is_compiled = |input: &FnArg| match input {
        FnArg::Typed(parameter) => source.conditions.keeps(&parameter.attrs, &mut guesses),
        FnArg::Receiver(_) => true,
    };
    signature.inputs = signature.inputs.into_iter().filter(is_compiled).collect();
    // The attribute itself reports any mistake in these.
    let irregular = link_names(attributes).unwrap_or_default();
    let presence = presence.clone();
    Ok(Some(Export { entry: id, signature, symbol, irregular, form, presence, guesses }))
}

/// The value of an `export_name`, which may be inside `unsafe(..)`.
fn given_symbol(attribute: &Attribute) -> Option<String> {
    let meta = attribute.parse_args::<Meta>().unwrap_or_else(|_| attribute.meta.clone());
    string_of(meta.require_name_value().ok()?.value.to_token_stream())
}
