//! The fields of a C struct, as the metadata has them.

use windows_metadata::Type;
use windows_metadata::reader::TypeDef;

use crate::Result;
use crate::metadata::Metadata;

#[derive(PartialEq)]
pub struct Field {
    pub name: String,
    pub kind: Kind,
}

#[derive(PartialEq)]
pub enum Kind {
    /// An integer, by its name in Rust.
    Integer(&'static str),
    Bool,
    Bytes(usize),
    /// An array of units.
    Text(usize),
    TextPointer,
    /// A handle, a callback or any other pointer, by its name in C.
    Pointer(String),
    Struct(String),
}

/// The fields of the structs `c_names`, which must be the same in each form and architecture.
pub fn of(c_names: &[String], metadata: &Metadata) -> Result<Vec<Field>> {
    let mut variants = Vec::new();
    for name in c_names {
        for definition in metadata.definitions(name)? {
            variants.push(of_definition(definition, metadata)?);
        }
    }
    variants.dedup();
    match <[_; 1]>::try_from(variants) {
        Ok([fields]) => Ok(fields),
        Err(_) => Err(format!("{c_names:?} differ by form or by architecture").into()),
    }
}

pub fn names(c_name: &str, metadata: &Metadata) -> Result<Vec<String>> {
    Ok(metadata.definitions(c_name)?[0].fields().map(|field| field.name().into()).collect())
}

fn of_definition(definition: TypeDef, metadata: &Metadata) -> Result<Vec<Field>> {
    let name = definition.name();
    let mut fields = Vec::new();
    for field in definition.fields() {
        let kind = kind(&field.ty(), metadata);
        let kind = kind.ok_or(format!("{name}.{} has a type that is new here", field.name()))?;
        fields.push(Field { name: field.name().into(), kind });
    }
    let is_packed = definition.class_layout().is_some_and(|layout| layout.packing_size() != 0);
    if is_packed && !has_no_padding_in_32_bits(&fields) {
        return Err(format!("{name} is packed, which changes its layout").into());
    }
    Ok(fields)
}

fn kind(c_type: &Type, metadata: &Metadata) -> Option<Kind> {
    Some(match c_type {
        Type::U16 => Kind::Integer("u16"),
        Type::I32 => Kind::Integer("i32"),
        Type::U32 => Kind::Integer("u32"),
        Type::ISize => Kind::Integer("isize"),
        Type::USize => Kind::Integer("usize"),
        Type::ArrayFixed(element, len) => match **element {
            Type::U8 => Kind::Bytes(*len),
            Type::I8 | Type::U16 => Kind::Text(*len),
            _ => return None,
        },
        Type::PtrMut(..) | Type::PtrConst(..) => Kind::Pointer("PVOID".into()),
        Type::ClassName(callback) => Kind::Pointer(callback.name.clone()),
        Type::ValueName(named) => match (named.name.as_str(), metadata.aliased(&named.name)) {
            ("BOOL", _) => Kind::Bool,
            ("PSTR" | "PCSTR" | "PWSTR" | "PCWSTR", _) => Kind::TextPointer,
            (name, None) => Kind::Struct(name.into()),
            (name, Some(aliased)) => match kind(&aliased, metadata)? {
                Kind::Pointer(_) => Kind::Pointer(name.into()),
                other => other,
            },
        },
        _ => return None,
    })
}

/// Windows packs these structs on x86 only. We pack none, since a packed field cannot be borrowed.
fn has_no_padding_in_32_bits(fields: &[Field]) -> bool {
    [1, 2].into_iter().all(|unit| {
        let mut offset = 0;
        for field in fields {
            let (size, alignment) = match field.kind {
                Kind::Integer("u16") => (2, 2),
                Kind::Integer(_) | Kind::Bool | Kind::TextPointer | Kind::Pointer(_) => (4, 4),
                Kind::Bytes(len) => (len, 1),
                Kind::Text(len) => (len * unit, unit),
                Kind::Struct(_) => return false,
            };
            if offset % alignment != 0 {
                return false;
            }
            offset += size;
        }
        offset % 4 == 0
    })
}

#[test]
fn packing_that_moves_a_field_or_the_end_is_noticed() {
    let fits = |integers: &[&'static str]| {
        let field = |&name| Field { name: String::new(), kind: Kind::Integer(name) };
        has_no_padding_in_32_bits(&Vec::from_iter(integers.iter().map(field)))
    };
    assert!(fits(&["u16", "u16", "u32"]));
    assert!(!fits(&["u16", "u32", "u16"]));
    assert!(!fits(&["u32", "u16"]));
}
