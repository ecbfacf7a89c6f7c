//! What the types in our declarations are to C.

use syn::{GenericArgument, PathArguments, Type};
use tchar_signature::mode::Mode;
use tchar_signature::types::{bare, is_named};
use tchar_signature::{Kind, Parameter, Returned};

use super::c_type::{CType, Reader, unknown};
use super::declaration::Declaration;
use super::definitions::Definitions;
use crate::Result;
use crate::generate::WITH_TEXT;

pub struct OurReader<'a> {
    pub definitions: &'a Definitions,
    pub mode: Option<Mode>,
    pub pointer_size: usize,
}

impl OurReader<'_> {
    /// The types of the parameters, then that of the result.
    pub fn types_of(&self, declaration: &Declaration) -> Result<Vec<CType>> {
        let signature = &declaration.signature;
        let truth = CType::Integer(if declaration.is_wrapped() { 4 } else { 1 });
        let parameters = signature.parameters.iter().map(|parameter| match parameter.kind {
            Kind::Bool => Ok(truth.clone()),
            _ => self.read_parameter(parameter),
        });
        let result = match signature.returned {
            Returned::Bool => Ok(truth.clone()),
            Returned::Code => Ok(CType::Integer(4)),
            _ => self.read(&signature.output),
        };
        parameters.chain([result]).collect()
    }

    fn read_parameter(&self, parameter: &Parameter) -> Result<CType> {
        let Parameter { kind, inner, .. } = parameter;
        match kind {
            Kind::Plain | Kind::Size { is_in_out: false } => self.read(&parameter.written.ty),
            _ if parameter.is_optional && is_named(inner, &["Reserved"]) => Ok(CType::Null),
            _ => Ok(CType::pointer(self.read(inner)?, !kind.is_written())),
        }
    }

    fn unit(&self) -> Result<CType> {
        let mode = self.mode.ok_or("it has generic text, but only one form")?;
        Ok(CType::Unit(if mode.is_wide() { 2 } else { 1 }))
    }

    fn read_struct(&self, name: &str, written: &Type) -> Result<CType> {
        let name = name.trim_end_matches("_FIELDS");
        let unit = match argument(written) {
            Some(unit) => Some(self.read(unit)?),
            None if WITH_TEXT.iter().any(|it| it.name == name) => Some(self.unit()?),
            None => None,
        };
        Ok(CType::Struct(match unit.and_then(|unit| unit.size(self.pointer_size)) {
            Some(1) => format!("{name}A"),
            Some(_) => format!("{name}W"),
            None => name.into(),
        }))
    }
}

impl Reader for OurReader<'_> {
    fn pointer_size(&self) -> usize {
        self.pointer_size
    }

    fn read_named(&self, name: &str, written: &Type) -> Result<CType> {
        let read_argument = || self.read(argument(written).ok_or_else(|| unknown(written))?);
        let Definitions { handles, same_as, c_structs, .. } = self.definitions;
        match name {
            "TCHAR" | "TStr" => self.unit(),
            "CHAR" | "TStrA" => Ok(CType::Unit(1)),
            "WCHAR" | "TStrW" => Ok(CType::Unit(2)),
            "WinBool" => Ok(CType::Integer(4)),
            "NonNull" => Ok(CType::pointer(read_argument()?, false)),
            "MultiStr" | "WithNul" | "Lent" | "Returned" | "Owned" => read_argument(),
            _ if handles.contains(name) => Ok(CType::Handle(name.into())),
            _ if c_structs.contains(name) => self.read_struct(name, written),
            _ => self.read(same_as.get(name).ok_or_else(|| unknown(written))?),
        }
    }
}

/// The first type in `Name<..>`.
fn argument(written: &Type) -> Option<&Type> {
    let Type::Path(path) = bare(written) else { return None };
    let PathArguments::AngleBracketed(list) = &path.path.segments.last()?.arguments else {
        return None;
    };
    list.args.iter().find_map(|argument| match argument {
        GenericArgument::Type(found) => Some(found),
        _ => None,
    })
}
