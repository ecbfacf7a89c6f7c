//! `cfg` and `cfg_attr`, as far as a build script can know them.
//!
//! Cargo tells it the target and the features, but not the profile's options, nor what the script
//! itself sets with `rustc-cfg`. Where such a condition matters, the header rests on a *guess*: a
//! condition that it takes to hold, and that the compiler is asked to confirm.

use std::cell::Cell;
use std::env;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Attribute, Expr, ExprLit, Lit, Meta, Token};
use tchar_signature::types::words;

/// What is known of the build.
#[derive(Default)]
pub struct Conditions {
    /// What the user has told [`Header::cfg`](crate::Header::cfg).
    pub given: Vec<(String, bool)>,
    /// Whether Cargo's variables describe the crate, as they do in its own build script.
    pub is_own_build: bool,
    /// Whether imports start at the crate's root.
    pub is_edition_2015: bool,
    /// Whether some condition has told 32 bits from 64.
    pub was_asked_for_bits: Cell<bool>,
}

/// Whether an item is compiled.
#[derive(Clone, Default)]
pub struct Presence {
    pub is_off: bool,
    /// The conditions that it is under, and that are not known.
    pub unknown: Vec<String>,
}

impl Presence {
    /// A condition that holds if the item is compiled, given that it is not off.
    pub fn condition(&self) -> String {
        match &self.unknown[..] {
            [only] => only.clone(),
            several => format!("all({})", several.join(", ")),
        }
    }
}

/// An item's attributes, with each `cfg_attr` opened.
#[derive(Default)]
pub struct Attributes {
    pub applied: Vec<Attribute>,
    /// Those whose condition fails or is not known, each with the presence that it would need.
    pub withheld: Vec<(Attribute, Presence)>,
}

impl Attributes {
    /// The guesses that no attribute with one of these names applies but those in `applied`.
    pub fn guesses(&self, names: &[&str]) -> Vec<String> {
        let matters = |(attribute, presence): &&(Attribute, Presence)| {
            !presence.is_off && words(attribute).iter().any(|word| names.contains(&word.as_str()))
        };
        let guess = |(_, presence): &(_, Presence)| format!("not({})", presence.condition());
        self.withheld.iter().filter(matters).map(guess).collect()
    }
}

impl Conditions {
    pub fn open(&self, attributes: &[Attribute]) -> Attributes {
        let mut opened = Attributes::default();
        for attribute in attributes {
            self.open_one(attribute.clone(), Presence::default(), &mut opened);
        }
        opened
    }

    fn open_one(&self, attribute: Attribute, presence: Presence, opened: &mut Attributes) {
        let arguments = arguments_of(&attribute, "cfg_attr").map(split).unwrap_or_default();
        if let Some((condition, inner)) = arguments.split_first() {
            for meta in inner.iter().filter_map(|tokens| syn::parse2(tokens.clone()).ok()) {
                let presence = self.under(presence.clone(), condition);
                self.open_one(Attribute { meta, ..attribute.clone() }, presence, opened);
            }
        } else if presence.is_off || !presence.unknown.is_empty() {
            opened.withheld.push((attribute, presence));
        } else {
            opened.applied.push(attribute);
        }
    }

    /// The presence of an item with these attributes, inside one that has `outer`.
    pub fn presence(&self, outer: &Presence, attributes: &[Attribute]) -> Presence {
        let conditions = attributes.iter().filter_map(|attribute| arguments_of(attribute, "cfg"));
        conditions.fold(outer.clone(), |presence, condition| self.under(presence, &condition))
    }

    /// Whether a field or a parameter is compiled. If that is not known, the guess is that it is.
    pub fn keeps(&self, attributes: &[Attribute], guesses: &mut Vec<String>) -> bool {
        let presence = self.presence(&Presence::default(), &self.open(attributes).applied);
        if !presence.is_off {
            guesses.extend(presence.unknown);
        }
        !presence.is_off
    }

    fn under(&self, mut presence: Presence, condition: &TokenStream) -> Presence {
        match self.holds(condition) {
            Some(holds) => presence.is_off |= !holds,
            None => presence.unknown.push(condition.to_string()),
        }
        presence
    }

    fn holds(&self, condition: &TokenStream) -> Option<bool> {
        if let Ok(literal) = syn::parse2::<syn::LitBool>(condition.clone()) {
            return Some(literal.value);
        }
        let metas = Punctuated::<Meta, Token![,]>::parse_terminated.parse2(condition.clone());
        let meta = metas.ok()?.into_iter().next()?;
        let name = meta.path().get_ident()?.to_string();
        match &meta {
            Meta::Path(_) => self.is_set(&name, None),
            Meta::NameValue(pair) => match &pair.value {
                Expr::Lit(ExprLit { lit: Lit::Str(value), .. }) => {
                    self.is_set(&name, Some(&value.value()))
                }
                _ => None,
            },
            Meta::List(list) => {
                let parts =
                    Vec::from_iter(split(list.tokens.clone()).iter().map(|it| self.holds(it)));
                let is_known = !parts.contains(&None);
                match name.as_str() {
                    "not" => parts.first()?.map(|holds| !holds),
                    "all" if parts.contains(&Some(false)) => Some(false),
                    "any" if parts.contains(&Some(true)) => Some(true),
                    "all" | "any" if is_known => Some(name == "all"),
                    _ => None,
                }
            }
        }
    }

    fn is_set(&self, name: &str, value: Option<&str>) -> Option<bool> {
        let option = value.map_or(name.into(), |value| format!("{name}=\"{value}\""));
        if let Some((_, is_set)) = self.given.iter().rfind(|(given, _)| *given == option) {
            return Some(*is_set);
        }
        match name {
            "test" | "doc" | "doctest" => return Some(false),
            // Cargo may give these as they are without the profile.
            "debug_assertions" | "overflow_checks" | "panic" => return None,
            _ if !self.is_own_build => return None,
            _ => {}
        }
        if name == "target_pointer_width" || name == "target_arch" {
            self.was_asked_for_bits.set(true);
        }
        let values = env::var(format!("CARGO_CFG_{}", name.to_uppercase()));
        let is_set = values.is_ok_and(|values| {
            value.is_none_or(|value| values.split(',').any(|other| other == value))
        });
        let is_cargos =
            ["feature", "unix", "windows"].contains(&name) || name.starts_with("target_");
        (is_set || is_cargos).then_some(is_set)
    }
}

fn arguments_of(attribute: &Attribute, name: &str) -> Option<TokenStream> {
    let list = attribute.meta.require_list().ok().filter(|list| list.path.is_ident(name))?;
    Some(list.tokens.clone())
}

/// The parts between commas.
fn split(tokens: TokenStream) -> Vec<TokenStream> {
    let tokens = Vec::from_iter(tokens);
    let parts = tokens.split(|token| token.to_token_stream().to_string() == ",");
    parts.filter(|part| !part.is_empty()).map(|part| part.iter().cloned().collect()).collect()
}
