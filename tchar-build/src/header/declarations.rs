//! The text of the header's declarations: a prototype for each half of each export, and a
//! definition of each of the crate's structs that those lead to.

use std::collections::BTreeSet;

use syn::ext::IdentExt;
use syn::{Attribute, Ident, Item, ItemStruct, Type};
use tchar_signature::mode::HALVES;
use tchar_signature::names::{abi, string_value, suffixed_name};
use tchar_signature::types::words;
use tchar_signature::{Measure, Parameter, Signature};

use super::c_types::{Speller, convention, parameter_list};
use super::form::{Form, name_of_half};
use super::items::{Crate, Definition, Export};
use crate::Error;

/// Words that are names in Rust, but keywords or macros in C, C++ or `<windows.h>`.
const RESERVED: &str = "and auto bool case catch char class default delete double errno explicit \
    export far float friend goto inline int interface long namespace near new not operator or \
    private protected public register restrict short signed sizeof small switch template this \
    throw typedef typename union unsigned using void volatile xor";

/// The parts of the header, in its order.
#[derive(Default)]
pub struct Declarations {
    pub typedefs: String,
    pub structs: String,
    pub functions: String,
    pub overloads: String,
    /// The plain names of the types that `typedefs` has dealt with, and of those in `structs`.
    declared: BTreeSet<String>,
    defined: BTreeSet<String>,
}

impl Declarations {
    pub fn add_export(&mut self, source: &Crate, export: &Export) -> Result<(), Error> {
        let Export { function, form, .. } = export;
        let subject = format!("the export `{}`", function.sig.ident);
        let unwritable = |what: &str| Error(format!("C has no way to write {what} of {subject}"));
        let signature = if form.is_export {
            Signature::parse(&function.sig).map_err(|error| Error(format!("{subject}: {error}")))?
        } else {
            Signature::as_written(&function.sig)
        };
        let convention = convention(&abi(&function.sig)).ok_or_else(|| unwritable("the ABI"))?;
        self.functions += &format!("\n{}", comment(&function.attrs));
        for &half in form.halves() {
            let speller = Speller { source, form, half, depth: 0 };
            let mut parameters = Vec::new();
            let mut for_overload = Vec::new();
            for parameter in &signature.parameters {
                let name = parameter_name(&signature, parameter);
                let declaration = speller.parameter(parameter, &name);
                let declaration =
                    declaration.ok_or_else(|| unwritable(&format!("the type of `{name}`")))?;
                for_overload.push(as_unsigned_short(&declaration, &name));
                parameters.push(declaration);
                self.add_types_in(source, &parameter.written.ty)?;
            }
            let symbol = export.symbol_of(half);
            let prototype = |convention: &str, parameters: &[String]| {
                let declarator = format!("{convention}{symbol}({})", parameter_list(parameters));
                speller.function(&signature, &declarator).ok_or_else(|| unwritable("the result"))
            };
            self.functions += &format!("{};\n", prototype(convention, &parameters)?);
            let (others, arguments): (Vec<_>, Vec<_>) = for_overload.into_iter().unzip();
            if others != parameters {
                let prototype = prototype("", &others)?;
                let call = format!("{symbol}({})", arguments.join(", "));
                // As a template it loses to the real function where both fit, as for `NULL`.
                self.overloads +=
                    &format!("template <int = 0> {prototype}\n{{\n    return {call};\n}}\n");
            }
        }
        self.add_types_in(source, &signature.output)
    }

    /// Declares and defines each struct that `kind` leads to.
    fn add_types_in(&mut self, source: &Crate, kind: &Type) -> Result<(), Error> {
        for definition in words(kind).iter().filter_map(|word| source.types.get(word)) {
            let Definition { name, item, form, .. } = definition;
            let is_new = self.declared.insert(name.clone());
            match item {
                Item::Type(alias) if is_new => self.add_types_in(source, &alias.ty)?,
                Item::Struct(item) if is_new => {
                    self.typedefs += &typedefs(name, form);
                    for field in item.fields.iter().filter(|_| !layout(item).is_empty()) {
                        self.add_types_in(source, &field.ty)?;
                    }
                    self.define(source, definition)?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Defines a struct, unless it is opaque or that is done.
    fn define(&mut self, source: &Crate, definition: &Definition) -> Result<(), Error> {
        let Definition { name, item: Item::Struct(item), form, .. } = definition else {
            return Ok(());
        };
        if layout(item).is_empty() || item.fields.is_empty() || !self.defined.insert(name.clone()) {
            return Ok(());
        }
        let advice = "declare the struct in an `include`, and name it in `without`";
        let unwritable =
            |what: &str| Error(format!("C has no way to write {what} of `{name}`; {advice}"));
        if layout(item) != ["repr", "C"] {
            return Err(unwritable("the layout"));
        }
        for &half in form.halves() {
            let speller = Speller { source, form, half, depth: 0 };
            let tag = name_of_half(name, half);
            let mut text = format!("\n{}struct {tag} {{\n", comment(&item.attrs));
            for (index, field) in item.fields.iter().enumerate() {
                let name = field.ident.as_ref().map_or(format!("_{index}"), c_name);
                let field = speller.declare(&field.ty, &name);
                let field = field.ok_or_else(|| unwritable(&format!("the field `{name}`")))?;
                // C needs the definition of a struct that is held by value first: `Point at[2]`.
                if let Some((held, _)) = field.split_once(&format!(" {name}"))
                    && let Some(held) = source.types.get(held)
                {
                    self.define(source, held)?;
                }
                text += &format!("    {field};\n");
            }
            self.structs += &format!("{text}}};\n");
        }
        Ok(())
    }
}

/// The words of a struct's `repr`. Without one it is opaque: C only holds pointers to it.
fn layout(item: &ItemStruct) -> Vec<String> {
    item.attrs
        .iter()
        .filter(|attribute| attribute.path().is_ident("repr"))
        .flat_map(words)
        .collect()
}

fn typedefs(name: &String, form: &Form) -> String {
    let typedef = |&half| format!("typedef struct {0} {0};\n", name_of_half(name, half));
    let typedefs: String = form.halves().iter().map(typedef).collect();
    let pair = form.is_pair.then(|| (name, HALVES.map(|half| suffixed_name(name, half))));
    format!("\n{typedefs}{}", generic_names(pair.as_slice()))
}

/// The macros that make the plain name of each pair that of the half which `UNICODE` picks.
pub fn generic_names(pairs: &[(&String, [String; 2])]) -> String {
    let defines = |half: usize| {
        // The narrow half of an irregular pair may have the plain name itself.
        let renamed = pairs.iter().filter(|(name, halves)| halves[half] != **name);
        renamed
            .map(|(name, halves)| format!("#define {name} {}\n", halves[half]))
            .collect::<String>()
    };
    if pairs.is_empty() {
        return String::new();
    }
    format!("\n#ifdef UNICODE\n{}#else\n{}#endif\n", defines(1), defines(0))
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

fn c_name(name: &Ident) -> String {
    let word = name.unraw().to_string();
    let is_reserved = *name != word || RESERVED.split(' ').any(|reserved| reserved == word);
    if is_reserved { word + "_" } else { word }
}

/// An item's documentation as a comment, with a line end after it.
fn comment(attributes: &[Attribute]) -> String {
    let docs = attributes.iter().filter_map(|attribute| string_value(attribute, "doc")?.ok());
    let text = docs.collect::<Vec<_>>().join("\n").trim().replace("*/", "* /").replace("/*", "/ *");
    let lines: Vec<_> =
        text.lines().map(|line| format!("  {line}").trim_end().to_owned()).collect();
    if lines.is_empty() {
        String::new()
    } else {
        format!("/* {} */\n", lines.join("\n").trim_start())
    }
}
