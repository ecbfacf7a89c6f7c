//! Has the compiler confirm what the header says of the crate.
//!
//! A build script cannot add code to a crate, but `#[tchar]` can, so each item that has it is a
//! *site* for assertions. Privacy decides what a site can assert: a struct's layout goes to the site
//! that sees the most of it, and the meaning of a path to a site in the scope where it is written.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{env, fs};

use quote::ToTokens;
use tchar_signature::header::{IS_FOR_C, Note, VARIABLE, digest, fingerprint};
use tchar_signature::mode::Mode;

use super::Header;
use super::declarations::Declarations;
use super::facts::{Fact, Measure};
use super::form::name_of_half;
use super::items::{Crate, Entry, EntryId, Origin, ScopeId, ScopeKind};
use super::layout::{Language, Shape};
use super::names::Own;
use super::speller::{Findings, Mention, Value};
use crate::Error;
use crate::cargo::tell_cargo;

const SIZE_OF_FIELD: &str =
    "const fn size_of_field<S, F>(_: fn(&S) -> *const F) -> usize { ::core::mem::size_of::<F>() }";

struct Site {
    fingerprint: String,
    scope: ScopeId,
    /// The half of a `both` module that it is in.
    half: Option<Mode>,
    /// Whether it is known to be compiled.
    is_certain: bool,
}

struct Checks<'a> {
    declarations: &'a Declarations<'a>,
    source: &'a Crate,
    /// For spelling types again. Nothing reads it.
    findings: &'a RefCell<Findings>,
    sites: Vec<Site>,
    /// Each with the index of its site.
    code: BTreeSet<(usize, String)>,
    /// The structs all of whose facts are asserted.
    confirmed: Vec<Own>,
}

/// Leaves the notes for `#[tchar]`, if this is the crate's own build script.
pub fn leave_notes(header: &Header, declarations: &Declarations) -> Result<(), Error> {
    let source = declarations.source;
    let sites = if source.conditions.is_own_build { sites(source) } else { Vec::new() };
    let findings = RefCell::default();
    let mut checks = Checks {
        declarations,
        source,
        findings: &findings,
        sites,
        code: BTreeSet::new(),
        confirmed: Vec::new(),
    };
    declarations.guesses.iter().try_for_each(|(guess, by)| checks.add_guess(guess, *by))?;
    declarations.structs.iter().for_each(|&own| checks.add_struct(own));
    let mut seen = BTreeSet::new();
    for mention @ Mention { by: (by, half), written, .. } in &declarations.mentions {
        if seen.insert((by, half.map(Mode::is_wide), written)) {
            checks.add_mention(mention);
        }
    }
    let Some(out_dir) = env::var_os("OUT_DIR").filter(|_| source.conditions.is_own_build) else {
        return Ok(());
    };

    checks.warn_of_unconfirmed();
    let root =
        fs::canonicalize(&header.root).map_err(|error| Error::in_file(&header.root, error))?;
    let mut text = Note::Root(&root.to_string_lossy()).to_line();
    let exports = declarations.exports.iter().filter(|export| !export.presence.is_off);
    text.extend(
        exports.flat_map(|it| it.symbols()).map(|symbol| Note::Declared(&symbol).to_line()),
    );
    text.extend(header.declared_elsewhere.iter().map(|name| Note::Without(name).to_line()));
    for (path, digest) in &source.generated {
        // The compiler may run in another folder than the script.
        let path = std::path::absolute(path).map_err(|error| Error::in_file(path, error))?;
        text += &Note::Generated { digest, path: &path.to_string_lossy() }.to_line();
    }
    for (site, code) in &checks.code {
        let Site { fingerprint, half, .. } = &checks.sites[*site];
        let copy = usize::from(half.is_some_and(Mode::is_wide));
        text += &Note::Check { site: fingerprint, copy, code }.to_line();
    }
    let name = format!("{VARIABLE}{}", digest(&root));
    let file = Path::new(&out_dir).join(&name);
    fs::write(&file, text).map_err(|error| Error::in_file(&file, error))?;
    tell_cargo("rustc-env", format!("{name}={}", file.display()));
    Ok(())
}

/// One for each scope is enough. Those that are certain come first.
fn sites(source: &Crate) -> Vec<Site> {
    let mut by_fingerprint = BTreeMap::<_, Vec<&Entry>>::new();
    for entry in source.entries.iter().filter(|it| it.form.has_attribute && !it.presence.is_off) {
        by_fingerprint.entry(fingerprint(entry.item.to_token_stream())).or_default().push(entry);
    }
    let mut sites = Vec::new();
    for (fingerprint, entries) in by_fingerprint {
        // The macro could not tell two items that are written alike apart.
        let [entry] = entries[..] else { continue };
        let is_copied = entry.form.is_in_all_modes || source.paired_module(entry.scope).is_some();
        let has_no_place = source.scopes[entry.scope].kind == ScopeKind::Impl;
        if is_copied || has_no_place || matches!(entry.origin, Origin::Macro(_)) {
            continue;
        }
        let scope = entry.inside.unwrap_or(entry.scope);
        let is_certain = entry.presence.unknown.is_empty();
        for &half in if entry.inside.is_some() { entry.form.halves() } else { &[None] } {
            sites.push(Site { fingerprint: fingerprint.clone(), scope, half, is_certain });
        }
    }
    sites.sort_by_key(|site| (!site.is_certain, site.scope, site.half.map(Mode::is_wide)));
    sites.dedup_by_key(|site| (site.scope, site.half));
    sites
}

impl<'a> Checks<'a> {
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
        let module = self.source.paired_module(self.source.entries[own.0].scope);
        let facts = self.facts(&shape, own);
        let seen_from = |(index, site): (usize, &Site)| {
            // To one half of a module, the other is private.
            let is_other_half = module == Some(site.scope) && site.half != own.1;
            let path = self.path_to(own, site.scope).filter(|_| !is_other_half)?;
            let count =
                facts.iter().filter(|fact| self.can_measure(fact, &shape, site.scope)).count();
            Some((count, index, path))
        };
        // Of equals this takes the last.
        let best = self.sites.iter().enumerate().rev().filter_map(seen_from).max_by_key(|it| it.0);
        if let Some((_, site, path)) = best {
            self.add_layout(site, own.0, &path, &shape, own);
        }
    }

    fn add_mention(&mut self, Mention { by: (by, half), written, value }: &Mention) {
        let entry = &self.source.entries[*by];
        let is_beside =
            |site: &Site| site.scope == entry.scope && site.half.is_none_or(|it| Some(it) == *half);
        let Some(site) = self.sites.iter().position(is_beside) else { return };
        match value {
            Value::Type(shape, own) => self.add_layout(site, *by, written, shape, *own),
            Value::Constant(value) => {
                let message = entry.error(format!(
                    "the C header takes `{written}` for {value}, which it is not; define it outside any macro, as a plain number, and name it by its path"
                ));
                self.add(site, *by, &assertion(&format!("{written} as i128 == {value}"), &message));
            }
        }
    }

    /// Asserts what `site` can of the type at `path`, which is taken for `own`.
    fn add_layout(&mut self, site: usize, about: EntryId, path: &str, shape: &Shape, own: Own) {
        let from = self.sites[site].scope;
        let (seen, unseen): (Vec<_>, Vec<_>) = self
            .facts(shape, own)
            .into_iter()
            .partition(|fact| self.can_measure(fact, shape, from));
        if let Shape::Struct(own) = shape
            && unseen.is_empty()
        {
            self.confirmed.push(*own);
        }
        let entry = &self.source.entries[own.0];
        let assertions =
            String::from_iter(seen.into_iter().map(|fact| assert_fact(fact, path, entry)));
        self.add(site, about, &assertions);
    }

    fn can_measure(&self, (measure, _): &Fact, shape: &Shape, from: ScopeId) -> bool {
        match (measure, shape) {
            (Measure::Offset(member) | Measure::SizeOf(member), Shape::Struct((id, _))) => {
                self.source.is_visible(&member.field.vis, self.source.entries[*id].scope, from)
            }
            _ => true,
        }
    }

    /// An error would stop a crate whose header is right.
    fn warn_of_unconfirmed(&self) {
        let is_unconfirmed = |own: &&Own| {
            !self.confirmed.contains(own) && !self.facts(&Shape::Struct(**own), **own).is_empty()
        };
        let structs = BTreeSet::from_iter(
            self.declarations.structs.iter().filter(is_unconfirmed).map(|own| own.0),
        );
        for entry in structs.into_iter().map(|id| &self.source.entries[id]) {
            if !entry.presence.is_off && entry.origin != Origin::Bindings {
                let warning = format!(
                    "no `#[tchar]` item can see every field of `{}`, so the compiler does not confirm its layout in the C header; add `#[tchar::tchar] mod layout_of_{} {{}}` beside it",
                    entry.name(),
                    entry.name().to_lowercase()
                );
                tell_cargo("warning", entry.error(warning));
            }
        }
    }

    /// Those of a type that is taken for `own`, if C relies on them.
    fn facts(&self, shape: &Shape, own: Own) -> Vec<Fact<'a>> {
        if shape.held().is_some_and(|held| !self.declarations.is_measured(held)) {
            return Vec::new();
        }
        self.declarations.speller(own, self.findings).facts(shape)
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
        self.code.insert((site, code));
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

/// The assertion of a fact about the type at `path`, which is taken for `entry`.
fn assert_fact((measure, number): Fact, path: &str, entry: &Entry) -> String {
    let (what, measured) = match measure {
        Measure::Size => ("size".into(), format!("::core::mem::size_of::<{path}>()")),
        Measure::Alignment => ("alignment".into(), format!("::core::mem::align_of::<{path}>()")),
        Measure::Offset(member) => {
            let name = member.rust_name();
            (format!("offset of `{name}`"), format!("::core::mem::offset_of!({path}, {name})"))
        }
        Measure::SizeOf(member) => {
            let name = member.rust_name();
            let field = format!("|it: &{path}| &raw const it.{name}");
            (format!("size of `{name}`"), format!("size_of_field({field})"))
        }
    };
    let message = entry.error(format!(
        "`{}` has another {what} in Rust than in the C header; define it, and the types and constants in it, outside any macro, and name them by their paths",
        entry.name()
    ));
    assertion(&format!("{measured} == {}", number.print(Language::Rust)), &message)
}

fn assertion(condition: &str, message: &Error) -> String {
    format!("::core::assert!({condition}, \"{{}}\", {:?});", message.0)
}
