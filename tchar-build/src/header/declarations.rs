//! The header's declarations: the prototypes of the exports, and a definition of each of the crate's
//! structs that those lead to.

use std::cell::RefCell;

use tchar_signature::mode::HALVES;
use tchar_signature::names::suffixed_name;

use super::exports::Export;
use super::form::name_of_half;
use super::items::{Crate, EntryId};
use super::layout::{Repr, Shape};
use super::names::Own;
use super::originals::Originals;
use super::prototypes::Prototypes;
use super::speller::{Findings, Mention, Speller};
use super::text::{comment, generic_names};
use crate::Error;

/// The parts of the header, in its order, and what they rest on.
#[derive(Clone)]
pub struct Declarations<'a> {
    pub source: &'a Crate,
    pub originals: &'a Originals<'a>,
    pub typedefs: String,
    pub definitions: String,
    pub functions: String,
    pub overloads: String,
    pub exports: Vec<&'a Export>,
    /// The structs that the exports lead to. C has some of them already.
    pub structs: Vec<Own>,
    pub by_value: Vec<Own>,
    pub mentions: Vec<Mention>,
    /// Each with the item that needs it.
    pub guesses: Vec<(String, EntryId)>,
    /// The structs that `typedefs` has dealt with, and the names of those in `definitions`.
    declared: Vec<(EntryId, Vec<Body>)>,
    defined: Vec<String>,
}

/// The fields of one half of a struct.
#[derive(Clone)]
struct Body {
    tag: String,
    text: String,
    held: Vec<Own>,
}

impl<'a> Declarations<'a> {
    /// An export that this build lacks is declared too, unless that would fail the build.
    pub fn of(
        source: &'a Crate,
        originals: &'a Originals,
        exports: &'a [Export],
    ) -> Result<Self, Error> {
        let mut symbols: Vec<Vec<&Export>> = Vec::new();
        for export in exports {
            match symbols.iter_mut().find(|forms| forms[0].symbols() == export.symbols()) {
                Some(forms) => forms.push(export),
                None => symbols.push(vec![export]),
            }
        }
        let is_off = |forms: &[&Export]| forms.iter().all(|export| export.presence.is_off);
        let mut trial = Self::new(source, originals);
        symbols
            .iter()
            .filter(|forms| !is_off(forms))
            .try_for_each(|forms| trial.add_symbol(forms))?;
        let mut all = Self::new(source, originals);
        for forms in &symbols {
            if is_off(forms) {
                let mut with_it = trial.clone();
                if with_it.add_symbol(forms).is_err() {
                    continue;
                }
                trial = with_it;
            }
            all.add_symbol(forms)?;
        }
        Ok(all)
    }

    fn new(source: &'a Crate, originals: &'a Originals) -> Self {
        Self {
            source,
            originals,
            typedefs: String::new(),
            definitions: String::new(),
            functions: String::new(),
            overloads: String::new(),
            exports: Vec::new(),
            structs: Vec::new(),
            by_value: Vec::new(),
            mentions: Vec::new(),
            guesses: source.guesses.clone(),
            declared: Vec::new(),
            defined: Vec::new(),
        }
    }

    /// A speller for one half of an item.
    pub fn speller<'b>(&self, (entry, half): Own, findings: &'b RefCell<Findings>) -> Speller<'b>
    where
        'a: 'b,
    {
        let Self { source, originals, .. } = *self;
        Speller {
            source,
            originals,
            findings,
            entry,
            form: &source.entries[entry].form,
            half,
            depth: 0,
        }
    }

    /// Whether C can check a struct. It may only hold pointers to one of its own, and a port may
    /// stand in for such a struct with fields that are never used.
    pub fn is_measured(&self, own @ (id, half): Own) -> bool {
        let findings = RefCell::default();
        let speller = self.speller(own, &findings);
        let tag = name_of_half(&self.source.entries[id].name(), half);
        let is_used = speller.members().iter().any(|member| !member.rust_name().starts_with('_'));
        !speller.is_original(own)
            || self.by_value.contains(&own)
            || is_used && self.originals.body_of(&tag).is_some()
    }

    /// Under several `cfg`s one function has several `forms`. This declares the one that is compiled.
    fn add_symbol(&mut self, forms: &[&'a Export]) -> Result<(), Error> {
        let Self { source, originals, .. } = *self;
        let mut possible = forms.iter().filter(|export| !export.presence.is_off);
        let export = possible.next().unwrap_or(&forms[0]);
        let mut prototypes = Prototypes::of(source, originals, export)?;
        let if_alike = |other| {
            Prototypes::of(source, originals, other).ok().filter(|it| it.bare == prototypes.bare)
        };
        for other in possible {
            let is_same = if_alike(other)
                .is_some_and(|it| it.findings.structs == prototypes.findings.structs);
            let guess = format!("not({})", other.presence.condition());
            let is_guess = !is_same && !other.presence.unknown.is_empty();
            self.guesses.extend(is_guess.then_some((guess, other.entry)));
        }
        // With the first form's comment and names, the header is the same in every build.
        let printed = if_alike(forms[0]).unwrap_or_else(|| prototypes.clone());
        self.functions += &printed.text;
        self.overloads += &printed.overloads;
        self.exports.push(export);
        self.by_value.append(&mut prototypes.by_value);
        if export.presence.is_off {
            prototypes.findings.guesses.clear();
        }
        self.add_findings(export.entry, prototypes.findings)
    }

    fn add_findings(&mut self, by: EntryId, mut findings: Findings) -> Result<(), Error> {
        self.mentions.append(&mut findings.mentions);
        self.guesses.extend(findings.guesses.into_iter().map(|guess| (guess, by)));
        findings.structs.into_iter().try_for_each(|own| self.add_struct(own))
    }

    /// Declares and defines a struct, and each that it leads to.
    fn add_struct(&mut self, own @ (id, _): Own) -> Result<(), Error> {
        let entry = &self.source.entries[id];
        let findings = RefCell::default();
        if self.speller(own, &findings).is_original(own) {
            self.structs.extend((!self.structs.contains(&own)).then_some(own));
            return Ok(());
        }
        if self.declared.iter().any(|(other, _)| *other == id) {
            return Ok(());
        }
        let halves = entry.form.halves().iter().map(|&half| (id, half));
        let bodies = halves.clone().map(|own| body(self.speller(own, &findings)));
        let bodies = bodies.collect::<Result<Vec<_>, _>>()?;
        if !self.is_declared_alike(id, &bodies)? {
            let name = entry.name();
            let typedef = |body: &Body| format!("typedef struct {0} {0};\n", body.tag);
            let pair =
                entry.form.is_pair.then(|| (&name, HALVES.map(|half| suffixed_name(&name, half))));
            let typedefs = String::from_iter(bodies.iter().map(typedef));
            self.typedefs += &format!("\n{typedefs}{}", generic_names(pair.as_slice()));
        }
        self.structs.extend(halves);
        self.declared.push((id, bodies));
        let mut findings = findings.take();
        findings.guesses.extend(entry.attributes.guesses(&["repr", "tchar"]));
        self.add_findings(id, findings)?;
        self.define(id);
        Ok(())
    }

    /// C has no modules, so two structs of one name must have the same fields.
    fn is_declared_alike(&self, id: EntryId, bodies: &[Body]) -> Result<bool, Error> {
        let entries = &self.source.entries;
        let name = entries[id].name();
        let has_tag = |tag: &String| bodies.iter().any(|body| body.tag == *tag);
        let clashes = |(other, theirs): &&(EntryId, Vec<Body>)| {
            entries[*other].name() == name || theirs.iter().any(|body| has_tag(&body.tag))
        };
        let Some((other, theirs)) = self.declared.iter().find(clashes) else { return Ok(false) };
        let texts = |bodies: &[Body]| {
            Vec::from_iter(bodies.iter().map(|it| (it.tag.clone(), it.text.clone())))
        };
        if texts(theirs) == texts(bodies) {
            return Ok(true);
        }
        let file = entries[*other].file.display();
        Err(entries[id].error(format!(
            "the exports lead to two structs that C would know as `{name}`, one here and one in {file}; rename one of them"
        )))
    }

    /// Defines a struct, unless it is opaque or that is done.
    fn define(&mut self, id: EntryId) {
        let Some((_, bodies)) = self.declared.iter().find(|(other, _)| *other == id) else {
            return;
        };
        for Body { tag, text, held } in bodies.clone() {
            if text.is_empty() || self.defined.contains(&tag) {
                continue;
            }
            self.defined.push(tag.clone());
            // C needs the definition of a struct that is held by value first: `Point at[2]`.
            held.iter().for_each(|&(other, _)| self.define(other));
            self.by_value.extend(held);
            let comment = comment(&self.source.entries[id].attributes.applied);
            self.definitions += &format!("\n{comment}struct {tag} {{\n{text}}};\n");
        }
    }
}

/// The text is empty for a struct that is opaque.
fn body(speller: Speller) -> Result<Body, Error> {
    let entry = &speller.source.entries[speller.entry];
    let name = entry.name();
    let unwritable = |what: &str| {
        let advice = "declare the struct in an `include`, and name it in `without`";
        let advice = speller.findings.borrow_mut().reason.take().unwrap_or(advice.into());
        entry.error(format!("C has no way to write {what} of `{name}`: {advice}"))
    };
    let mut body =
        Body { tag: name_of_half(&name, speller.half), text: String::new(), held: Vec::new() };
    let repr = Repr::of(&entry.attributes.applied).words();
    let members = if repr.is_empty() { Vec::new() } else { speller.members() };
    if !members.is_empty() && repr.iter().any(|word| word != "C") {
        return Err(unwritable("the layout"));
    }
    for member in members {
        let name = member.c_name();
        let declared =
            speller.declare(&member.field.ty, &name).filter(|it| is_complete(speller, &it.shape));
        let declared = declared.ok_or_else(|| unwritable(&format!("the field `{name}`")))?;
        body.held.extend(declared.shape.held());
        body.text += &format!("    {};\n", declared.text);
    }
    Ok(body)
}

/// Whether C can hold this by value, which it cannot a struct that is opaque.
fn is_complete(speller: Speller, shape: &Shape) -> bool {
    let Some(own @ (id, _)) = shape.held() else { return true };
    let entry = &speller.source.entries[id];
    let has_repr = !Repr::of(&entry.attributes.applied).words().is_empty();
    has_repr
        || speller.is_original(own)
        || speller.require_in_c(&entry.name(), "it has no `#[repr(C)]`").is_some()
}
