//! A whole signature, and the mistakes in one.

use syn::{Error, FnArg, Result, ReturnType, Type};

use crate::marks::{self, is_mark};
use crate::types::{
    bare, is_mut_string, is_named, is_rust_only, optional, result_type, type_argument,
};
use crate::{Kind, Measure, Parameter};

pub const TEXT_AS_RESULT: &str = "this cannot be a C function's result; give text back in `out: &mut [TCHAR], #[len(out)] _: u32`";

pub struct Signature {
    /// C's parameters, in C's order.
    pub parameters: Vec<Parameter>,
    /// The result's type in Rust, which is `()` if none is written.
    pub output: Type,
    pub returned: Returned,
}

/// What a function's result is to C.
pub enum Returned {
    /// `()`.
    Nothing,
    /// `bool`, which is C's `BOOL`.
    Bool,
    /// `Result<(), E>`. C gets the code of the `E`, or 0.
    Code,
    /// `&TStr` or `&MultiStr<TCHAR>`, or an `Option` of one. Only an import can have it.
    Terminated { string: Box<Type>, is_optional: bool },
    /// The same on both sides.
    Plain,
}

impl Signature {
    /// The signature of an export or a safe import. Each slice in it has a size, unless it is
    /// [in place](Parameter::is_in_place).
    pub fn parse(signature: &syn::Signature) -> Result<Self> {
        if let Some(receiver) = signature.receiver() {
            let advice = "C has no methods; make this a free function";
            return Err(Error::new_spanned(receiver, advice));
        }
        let mut parameters = Parameter::list(signature);
        for index in 0..parameters.len() {
            check_type(&parameters[index])?;
            marks::apply(&mut parameters, index)?;
        }
        parameters.iter().try_for_each(require_size)?;
        let returned = Returned::parse(&signature.output)?;
        Ok(Self { parameters, output: result_type(&signature.output), returned })
    }

    /// The signature of a function that C calls directly, so that every type crosses as it is.
    pub fn as_written(signature: &syn::Signature) -> Self {
        let plain = |parameter| Parameter { kind: Kind::Plain, ..parameter };
        let parameters = Parameter::list(signature).into_iter().map(plain).collect();
        Self { parameters, output: result_type(&signature.output), returned: Returned::Plain }
    }

    /// The size of `slice`, and what it counts.
    pub fn size_of(&self, slice: &Parameter) -> Option<(&Parameter, Measure)> {
        slice.size.map(|(index, measure)| (&self.parameters[index], measure))
    }

    /// The parameters whose size is `size`, and what it counts. There are none unless it is one.
    pub fn sized_by(&self, size: &Parameter) -> Option<(Vec<&Parameter>, Measure)> {
        let link = |slice| self.size_of(slice).filter(|(its, _)| its.local == size.local);
        let slices: Vec<_> = self.parameters.iter().filter(|slice| link(slice).is_some()).collect();
        let (_, measure) = link(slices.first()?)?;
        Some((slices, measure))
    }

    /// The parameters that Rust's callers pass.
    pub fn in_rust(&self) -> impl Iterator<Item = &Parameter> {
        self.parameters.iter().filter(|parameter| parameter.kind.is_in_rust())
    }

    /// Those parameters as the Rust function declares them, which is without their marks.
    pub fn rust_inputs(&self) -> impl Iterator<Item = FnArg> {
        self.in_rust().map(|parameter| {
            let mut written = parameter.written.clone();
            written.attrs.retain(|attribute| !is_mark(attribute));
            FnArg::Typed(written)
        })
    }
}

impl Returned {
    fn parse(output: &ReturnType) -> Result<Self> {
        let written = &result_type(output);
        if let Some(value) = type_argument(written, "Result", 0).filter(|value| !is_nothing(value))
        {
            let advice = "C gets only the code; write `Result<(), _>`, and pass this back through a `&mut` parameter";
            return Err(Error::new_spanned(value, advice));
        }
        let is_code = |error: &&Type| is_named(error, &["HResult", "Errno", "Win32Error"]);
        if let Some(error) = type_argument(written, "Result", 1).filter(|error| !is_code(error)) {
            let advice = "C has no code for this; write `HResult`, `Errno` or `Win32Error`";
            return Err(Error::new_spanned(error, advice));
        }
        match Kind::of(written) {
            (Kind::Bool, _) => Ok(Self::Bool),
            (Kind::Terminated | Kind::List, string) => Ok(Self::Terminated {
                string: Box::new(string.clone()),
                is_optional: optional(written).is_some(),
            }),
            (Kind::NameOrId, _) => Err(Error::new_spanned(output, TEXT_AS_RESULT)),
            (kind, _) if kind.takes_size() || is_rust_only(written) || is_mut_string(written) => {
                Err(Error::new_spanned(output, TEXT_AS_RESULT))
            }
            _ if is_nothing(written) => Ok(Self::Nothing),
            _ if is_named(written, &["Result"]) => Ok(Self::Code),
            _ => Ok(Self::Plain),
        }
    }
}

fn check_type(Parameter { written, kind, is_optional, .. }: &Parameter) -> Result<()> {
    let advice = match kind {
        Kind::Out if *is_optional => {
            "an `OutText` takes null too, and still measures; remove the `Option`"
        }
        Kind::AnyText { .. } => return Ok(()),
        _ if is_mut_string(&written.ty) => {
            "a string or a list cannot be written to; for writable text with no size write `#[in_out] text: &mut [TCHAR]`"
        }
        _ if is_rust_only(&written.ty) => {
            "C has no such type; write `&TStr` for text, or a slice with a `#[len(..)]` parameter"
        }
        _ => return Ok(()),
    };
    Err(Error::new_spanned(&written.ty, advice))
}

fn require_size(parameter: &Parameter) -> Result<()> {
    if !parameter.kind.needs_size() || parameter.size.is_some() || parameter.is_in_place() {
        return Ok(());
    }
    let name = parameter.name().map_or("buffer".into(), ToString::to_string);
    let advice = format!(
        "C cannot tell how long `{name}` is; write `#[len({name})] _: u32` where C has its size, or `#[bytes({name})]` for one in bytes"
    );
    Err(Error::new_spanned(&parameter.written, advice))
}

fn is_nothing(kind: &Type) -> bool {
    matches!(bare(kind), Type::Tuple(tuple) if tuple.elems.is_empty())
}
