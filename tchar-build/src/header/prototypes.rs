//! The prototype of each half of an export.

use std::cell::RefCell;

use syn::ext::IdentExt;
use tchar_signature::names::abi;
use tchar_signature::{Measure, Parameter, Signature};

use super::c_types::{convention, parameter_list};
use super::exports::Export;
use super::items::Crate;
use super::names::Own;
use super::originals::Originals;
use super::speller::{Findings, Speller};
use super::text::{c_name, comment};
use crate::Error;

#[derive(Clone, Default)]
pub struct Prototypes {
    pub text: String,
    /// The C++ overloads for `unsigned short`.
    pub overloads: String,
    /// The prototypes without their comment and their parameters' names.
    pub bare: String,
    pub by_value: Vec<Own>,
    pub findings: Findings,
}

impl Prototypes {
    pub fn of(source: &Crate, originals: &Originals, export: &Export) -> Result<Self, Error> {
        let Export { form, signature: written, .. } = export;
        let entry = &source.entries[export.entry];
        let findings =
            RefCell::new(Findings { guesses: export.guesses.clone(), ..Findings::default() });
        let subject = format!("the export `{}`", written.ident);
        let unwritable = |what: &str| {
            let advice =
                format!("change it, or add `.without(\"{}\")` to the `Header`", entry.name());
            let advice = findings.borrow_mut().reason.take().unwrap_or(advice);
            entry.error(format!("C has no way to write {what} of {subject}: {advice}"))
        };
        let signature = if form.is_export || written.receiver().is_some() {
            Signature::parse(written).map_err(|error| entry.error(format!("{subject}: {error}")))?
        } else {
            Signature::as_written(written)
        };
        let convention = convention(&abi(written)).ok_or_else(|| unwritable("the ABI"))?;
        let mut this =
            Self { text: format!("\n{}", comment(&entry.attributes.applied)), ..Self::default() };
        for &half in form.halves() {
            let speller = Speller {
                source,
                originals,
                findings: &findings,
                entry: export.entry,
                form,
                half,
                depth: 0,
            };
            let symbol = export.symbol_of(half);
            if !is_c_name(&symbol) {
                return Err(unwritable("the symbol"));
            }
            let mut parameters = Vec::new();
            let mut for_overload = Vec::new();
            let mut types = Vec::new();
            for parameter in &signature.parameters {
                let name = parameter_name(&signature, parameter);
                let declared = speller.parameter(parameter, &name);
                let declared =
                    declared.ok_or_else(|| unwritable(&format!("the type of `{name}`")))?;
                this.by_value.extend(declared.shape.held());
                for_overload.push(as_unsigned_short(&declared.text, &name));
                parameters.push(declared.text);
                types.extend(speller.parameter(parameter, "").map(|it| it.text));
            }
            let prototype = |convention: &str, parameters: &[String]| {
                let declarator = format!("{convention}{symbol}({})", parameter_list(parameters));
                speller.function(&signature, &declarator).ok_or_else(|| unwritable("the result"))
            };
            let declared = prototype(convention, &parameters)?;
            this.text += &format!("{};\n", declared.text);
            this.by_value.extend(declared.shape.held());
            this.bare += &prototype(convention, &types)?.text;
            let (others, arguments): (Vec<_>, Vec<_>) = for_overload.into_iter().unzip();
            if others != parameters {
                let prototype = prototype("", &others)?.text;
                let call = format!("{symbol}({})", arguments.join(", "));
                // As a template it loses to the real function where both fit, as for `NULL`.
                this.overloads +=
                    &format!("template <int = 0> {prototype}\n{{\n    return {call};\n}}\n");
            }
        }
        Ok(Self { findings: findings.take(), ..this })
    }
}

fn is_c_name(symbol: &str) -> bool {
    symbol.starts_with(|first: char| !first.is_numeric())
        && symbol.chars().all(|it| it.is_alphanumeric() || it == '_' || it == '$')
}

/// A parameter of the C++ overload, and what that passes on for it.
fn as_unsigned_short(declaration: &str, name: &str) -> (String, String) {
    let (other, pointer) = match declaration.strip_suffix(name).map(str::trim_end) {
        Some(pointer @ "LPCWSTR") => ("const unsigned short", pointer),
        Some(pointer @ "LPWSTR") => ("unsigned short", pointer),
        _ => return (declaration.into(), name.into()),
    };
    (format!("{other} *{name}"), format!("reinterpret_cast<{pointer}>({name})"))
}

/// A size that has no name is named after its slice.
fn parameter_name(signature: &Signature, parameter: &Parameter) -> String {
    let after = |slice: &Parameter| {
        let (_, measure) =
            signature.size_of(slice).filter(|(size, _)| size.local == parameter.local)?;
        let word = if matches!(measure, Measure::Len) { "len" } else { "bytes" };
        Some(format!("{}_{word}", slice.name()?.unraw()))
    };
    let name = parameter.name().map(c_name).or_else(|| signature.parameters.iter().find_map(after));
    name.unwrap_or_else(|| parameter.local.to_string())
}
