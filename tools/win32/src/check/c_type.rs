//! A type as C sees it, read from its spelling in Rust.

use std::fmt;

use quote::ToTokens;
use syn::{PointerMutability, Type, TypeFnPtr};
use tchar_signature::types::{bare, optional, result_type};

use crate::Result;
use crate::windows_sys::WindowsSys;

#[derive(Clone, PartialEq)]
pub enum CType {
    Void,
    /// A pointer that can only be null.
    Null,
    /// Elements that stand in for a struct.
    Array,
    /// Of so many bytes. Signs make no difference to a call.
    Integer(usize),
    /// A unit of text, of so many bytes.
    Unit(usize),
    /// A pointer that nobody follows, such as `HWND`.
    Handle(String),
    Pointer {
        target: Box<Self>,
        is_const: bool,
    },
    Struct(String),
    /// The types of the parameters, then that of the result.
    Callback {
        abi: String,
        types: Vec<Self>,
    },
}

impl CType {
    pub fn pointer(target: Self, is_const: bool) -> Self {
        Self::Pointer { target: Box::new(target), is_const }
    }

    pub fn is_address(&self) -> bool {
        matches!(self, Self::Null | Self::Handle(_) | Self::Pointer { .. } | Self::Callback { .. })
    }

    /// How many bytes it has. That of a struct is not known here.
    pub fn size(&self, pointer_size: usize) -> Option<usize> {
        match self {
            Self::Void | Self::Array | Self::Struct(_) => None,
            Self::Integer(size) | Self::Unit(size) => Some(*size),
            Self::Null | Self::Handle(_) | Self::Pointer { .. } | Self::Callback { .. } => {
                Some(pointer_size)
            }
        }
    }
}

impl fmt::Display for CType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Void => write!(f, "void"),
            Self::Null => write!(f, "null"),
            Self::Array => write!(f, "array"),
            Self::Integer(size) => write!(f, "int{}", size * 8),
            Self::Unit(1) => write!(f, "CHAR"),
            Self::Unit(_) => write!(f, "WCHAR"),
            Self::Handle(name) | Self::Struct(name) => write!(f, "{name}"),
            Self::Pointer { target, is_const: true } => write!(f, "*const {target}"),
            Self::Pointer { target, is_const: false } => write!(f, "*mut {target}"),
            Self::Callback { abi, types } => {
                let types = Vec::from_iter(types.iter().map(Self::to_string));
                write!(f, "{abi} callback({})", types.join(", "))
            }
        }
    }
}

/// Reads the types of one crate. Only what their names mean differs between crates.
pub trait Reader {
    fn pointer_size(&self) -> usize;

    /// The meaning of a path that ends in `name`, which is not one of Rust's own types.
    fn read_named(&self, name: &str, written: &Type) -> Result<CType>;

    fn read(&self, written: &Type) -> Result<CType> {
        let written = bare(optional(written).unwrap_or(written));
        Ok(match written {
            Type::Tuple(tuple) if tuple.elems.is_empty() => CType::Void,
            Type::Ptr(pointer) => {
                let is_const = matches!(pointer.mutability, PointerMutability::Const(_));
                CType::pointer(self.read(&pointer.elem)?, is_const)
            }
            Type::Reference(to) => CType::pointer(self.read(&to.elem)?, to.mutability.is_none()),
            Type::Array(_) => CType::Array,
            Type::FnPtr(callback) => self.read_callback(callback)?,
            _ => match last_name(written).ok_or_else(|| unknown(written))?.as_str() {
                "c_void" => CType::Void,
                "u8" | "i8" | "bool" => CType::Integer(1),
                "u16" | "i16" => CType::Integer(2),
                "u32" | "i32" => CType::Integer(4),
                "u64" | "i64" => CType::Integer(8),
                "usize" | "isize" => CType::Integer(self.pointer_size()),
                name => self.read_named(name, written)?,
            },
        })
    }

    fn read_callback(&self, callback: &TypeFnPtr) -> Result<CType> {
        let output = result_type(&callback.output);
        let written = callback.inputs.iter().map(|input| &input.ty).chain([&output]);
        let types = written.map(|it| self.read(it)).collect::<Result<_>>()?;
        Ok(CType::Callback { abi: callback.abi.to_token_stream().to_string(), types })
    }
}

pub fn last_name(written: &Type) -> Option<String> {
    let Type::Path(path) = bare(written) else { return None };
    Some(path.path.segments.last()?.ident.to_string())
}

pub fn unknown(written: &Type) -> String {
    format!("the tool does not know the type `{}`", written.to_token_stream())
}

/// Reads the types of windows-sys.
pub struct SysReader<'a> {
    pub sys: &'a WindowsSys,
    pub pointer_size: usize,
}

impl Reader for SysReader<'_> {
    fn pointer_size(&self) -> usize {
        self.pointer_size
    }

    fn read_named(&self, name: &str, _: &Type) -> Result<CType> {
        Ok(match (name, self.sys.aliased(name)) {
            ("PSTR" | "PCSTR", _) => CType::pointer(CType::Unit(1), name == "PCSTR"),
            ("PWSTR" | "PCWSTR" | "BSTR", _) => CType::pointer(CType::Unit(2), name != "PWSTR"),
            (_, None) => CType::Struct(name.into()),
            (_, Some(aliased)) => match self.read(&aliased)? {
                CType::Pointer { target, .. } if *target == CType::Void => {
                    CType::Handle(name.into())
                }
                other => other,
            },
        })
    }
}
