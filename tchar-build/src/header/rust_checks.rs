//! Has the compiler confirm what the header says of the crate.
//!
//! A build script cannot add code to a crate, but `#[tchar]` can, so each item that has it is a
//! *site* for assertions. Privacy decides what a site can assert: a struct's layout goes to the site
//! that sees the most of it, and the meaning of a path to a site in the scope where it is written.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};
use std::{env, fs};

use quote::ToTokens;
use tchar_signature::header::{IS_FOR_C, Note, VARIABLE, fingerprint};

use super::declarations::Declarations;
use super::facts::{Fact, Measure};
use super::form::name_of_half;
use super::items::{Crate, Entry, EntryId, Origin, ScopeId, ScopeKind};
use super::layout::{Language, Shape};
use super::names::Own;
use super::speller::{Mention, Value};
use super::{Header, tell_cargo};
use crate::Error;

const SIZE_OF_FIELD: &str =
    "const fn size_of_field<S, F>(_: fn(&S) -> *const F) -> usize { ::core::mem::size_of::<F>() }";

struct Site {
    fingerprint: String,
    scope: ScopeId,
    /// Whether it is known to be compiled.
    is_certain: bool,
}

struct Checks<'a> {
    declarations: &'a Declarations<'a>,
    source: &'a Crate,
    sites: Vec<Site>,
    /// Each with the fingerprint of its site.
    code: BTreeSet<(String, String)>,
}

/// Leaves the notes for `#[tchar]`, if this is the crate's own build script.
pub fn leave_notes(header: &Header, declarations: &Declarations) -> Result<(), Error> {
    let source = declarations.source;
    let sites = if source.conditions.is_own_build { sites(source) } else { Vec::new() };
    let mut checks = Checks { declarations, source, sites, code: BTreeSet::new() };
    declarations.guesses.iter().try_for_each(|(guess, by)| checks.add_guess(guess, *by))?;
    declarations.structs.iter().for_each(|&own| checks.add_struct(own));
    declarations.mentions.iter().for_each(|mention| checks.add_mention(mention));
    let Some(out_dir) = env::var_os("OUT_DIR").filter(|_| source.conditions.is_own_build) else {
        return Ok(());
    };

    let root =
        fs::canonicalize(&header.root).map_err(|error| Error::in_file(&header.root, error))?;
    let mut text = Note::Root(&root.to_string_lossy()).to_line();
    let exports = declarations.exports.iter().filter(|export| !export.presence.is_off);
    text.extend(
        exports.flat_map(|it| it.symbols()).map(|symbol| Note::Declared(&symbol).to_line()),
    );
    text.extend(header.declared_elsewhere.iter().map(|name| Note::Without(name).to_line()));
    text.extend(
        source.unread.iter().map(|path| Note::Unread(&absolute(path).to_string_lossy()).to_line()),
    );
    text.extend(checks.code.iter().map(|(site, code)| Note::Check { site, code }.to_line()));
    let name =
        format!("{VARIABLE}{:X}", BuildHasherDefault::<DefaultHasher>::default().hash_one(&root));
    let file = Path::new(&out_dir).join(&name);
    fs::write(&file, text).map_err(|error| Error::in_file(&file, error))?;
    tell_cargo("rustc-env", format!("{name}={}", file.display()));
    Ok(())
}

/// The compiler may run in another folder than the script.
fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or(path.into())
}

/// Those that are certain come first.
fn sites(source: &Crate) -> Vec<Site> {
    let mut by_fingerprint = BTreeMap::<_, Vec<&Entry>>::new();
    for entry in source.entries.iter().filter(|it| it.form.has_attribute && !it.presence.is_off) {
        by_fingerprint.entry(fingerprint(entry.item.to_token_stream())).or_default().push(entry);
    }
    let site = |(fingerprint, entries): (String, Vec<&Entry>)| {
        // The macro could not tell two items that are written alike apart.
        let [entry] = entries[..] else { return None };
        let is_once = !entry.form.is_pair && !entry.form.is_in_all_modes;
        let scope = entry.inside.filter(|_| is_once).unwrap_or(entry.scope);
        let is_copied = source.paired_module(scope).is_some() || is_in_all_modes(source, scope);
        let has_place = source.scopes[scope].kind != ScopeKind::Impl
            && !matches!(entry.origin, Origin::Macro(_));
        let is_certain = entry.presence.unknown.is_empty();
        (has_place && !is_copied).then_some(Site { fingerprint, scope, is_certain })
    };
    let mut sites = Vec::from_iter(by_fingerprint.into_iter().filter_map(site));
    sites.sort_by_key(|site| !site.is_certain);
    sites
}

fn is_in_all_modes(source: &Crate, scope: ScopeId) -> bool {
    source.scopes[scope].owner.is_some_and(|owner| source.entries[owner].form.is_in_all_modes)
}

impl Checks<'_> {
    fn add_guess(&mut self, guess: &str, by: EntryId) -> Result<(), Error> {
        let entry = &self.source.entries[by];
        if entry.presence.is_off {
            return Ok(());
        }
        let message = entry.error(format!(
            "what C is told of `{}` depends on whether `cfg({guess})` holds, which `Header` is not told; tell it of each option, as in `.cfg(\"name\", true)`",
            entry.name()
        ));
        let site = self.sites.iter().position(|site| site.is_certain).ok_or(message.clone())?;
        self.add(site, by, &assertion(&format!("::core::cfg!({guess})"), &message));
        Ok(())
    }

    fn add_struct(&mut self, own: Own) {
        let shape = Shape::Struct(own);
        let seen_from = |(index, site): (usize, &Site)| {
            let path = self.path_to(own, site.scope)?;
            Some((index, self.assert_layout(&path, &shape, own, site.scope)))
        };
        // Of equals this takes the last.
        let best =
            self.sites.iter().enumerate().rev().filter_map(seen_from).max_by_key(|it| it.1.len());
        if let Some((site, assertions)) = best {
            self.add(site, own.0, &assertions.concat());
        }
    }

    fn add_mention(&mut self, Mention { by, written, value }: &Mention) {
        let entry = &self.source.entries[*by];
        let Some(site) = self.sites.iter().position(|site| site.scope == entry.scope) else {
            return;
        };
        let assertions = match value {
            Value::Type(shape, own) => {
                self.assert_layout(written, shape, *own, entry.scope).concat()
            }
            Value::Constant(value) => {
                let message = entry.error(format!(
                    "the C header takes `{written}` for {value}, which it is not; define it outside any macro, as a plain number, and name it by its path"
                ));
                assertion(&format!("{written} as i128 == {value}"), &message)
            }
        };
        self.add(site, *by, &assertions);
    }

    /// Adds assertions that hold whenever the item `about` is compiled.
    fn add(&mut self, site: usize, about: EntryId, assertions: &str) {
        let presence = &self.source.entries[about].presence;
        if presence.is_off || assertions.is_empty() {
            return;
        }
        let condition = presence.condition();
        let helper = if assertions.contains("size_of_field(") { SIZE_OF_FIELD } else { "" };
        let code = format!(
            "#[cfg(all({IS_FOR_C}, {condition}))] #[allow(deprecated)] const _: () = {{ {helper} {assertions} }};"
        );
        self.code.insert((self.sites[site].fingerprint.clone(), code));
    }

    /// The assertions that code in `from` can make of the type at `path`, which is taken for `own`.
    fn assert_layout(&self, path: &str, shape: &Shape, own: Own, from: ScopeId) -> Vec<String> {
        let findings = RefCell::default();
        let entry = &self.source.entries[own.0];
        let owner = shape.held().map_or(entry, |(id, _)| &self.source.entries[id]);
        let assert = |(measure, number): Fact| {
            let (what, measured) = match measure {
                Measure::Size => ("size".into(), format!("::core::mem::size_of::<{path}>()")),
                Measure::Alignment => {
                    ("alignment".into(), format!("::core::mem::align_of::<{path}>()"))
                }
                Measure::Offset(member) | Measure::SizeOf(member)
                    if !self.source.is_visible(&member.field.vis, owner.scope, from) =>
                {
                    return None;
                }
                Measure::Offset(member) => {
                    let name = member.rust_name();
                    (
                        format!("offset of `{name}`"),
                        format!("::core::mem::offset_of!({path}, {name})"),
                    )
                }
                Measure::SizeOf(member) => {
                    let name = member.rust_name();
                    (
                        format!("size of `{name}`"),
                        format!("size_of_field(|it: &{path}| &raw const it.{name})"),
                    )
                }
            };
            let message = entry.error(format!(
                "`{}` has another {what} in Rust than in the C header; define it, and the types and constants in it, outside any macro, and name them by their paths",
                entry.name()
            ));
            Some(assertion(&format!("{measured} == {}", number.print(Language::Rust)), &message))
        };
        self.declarations
            .speller(own, &findings)
            .facts(shape)
            .into_iter()
            .filter_map(assert)
            .collect()
    }

    /// The path of an item from the crate's root, if code in `from` may use it.
    fn path_to(&self, (id, half): Own, from: ScopeId) -> Option<String> {
        let source = self.source;
        let entry = &source.entries[id];
        let is_reachable = source.is_visible(entry.visibility(), entry.scope, from)
            && source.scopes[entry.scope].kind == ScopeKind::Module
            && !matches!(entry.origin, Origin::Macro(_))
            && !entry.form.is_in_all_modes;
        let start = match source.scopes[entry.scope].owner {
            _ if !is_reachable => return None,
            Some(module) => self.path_to((module, half), from)?,
            None => "crate".into(),
        };
        let has_suffix = entry.form.is_pair && source.paired_module(entry.scope).is_none();
        Some(format!("{start}::r#{}", name_of_half(&entry.name(), half.filter(|_| has_suffix))))
    }
}

fn assertion(condition: &str, message: &Error) -> String {
    format!("::core::assert!({condition}, \"{{}}\", {:?});", message.0)
}
