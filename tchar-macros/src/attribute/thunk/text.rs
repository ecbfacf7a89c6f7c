//! Which of a thunk's parameters are text that it converts.
//!
//! A type that names nothing generic is the same in both halves, and passes as it is. Any other
//! type differs between them, so the thunk must either convert it or refuse it.

use syn::{Error, PointerMutability, Result, Safety, Signature, Type};
use tchar_signature::types::{bare, is_named, words};
use tchar_signature::{Kind, Parameter};

use super::Caller;
use crate::attribute::tokens::read;
use crate::attribute::width::generic_name;

pub fn check_signature(signature: &Signature) -> Result<()> {
    if let Some(keyword) = signature.constness {
        let advice = "a thunk converts at run time; remove `const`, or write `#[tchar(both)]`";
        return Err(Error::new_spanned(keyword, advice));
    }
    let in_result = generic_name(&read(&signature.output));
    if let Some(name) = in_result.or(generic_name(&read(&signature.generics))) {
        let advice = "a thunk converts only its inputs; write `#[tchar(both)]` for a function that gives text back";
        return Err(Error::new(name.span(), advice));
    }
    Ok(())
}

/// Whether the narrow half converts this parameter of `signature`. It is an error if it should,
/// but cannot.
pub fn is_converted(parameter: &Parameter, caller: Caller, signature: &Signature) -> Result<bool> {
    let written = &parameter.written.ty;
    if generic_name(&read(written)).is_none() {
        return Ok(false);
    }
    if let Caller::C(export) = caller
        && parameter.is_text()
    {
        let Some((size, _)) = export.signature.size_of(parameter) else { return Ok(true) };
        let is_shared = export.signature.sized_by(size).is_some_and(|(all, _)| all.len() > 1);
        let advice = match (parameter.kind.is_written(), size.kind.is_written()) {
            (false, true) => "a thunk cannot tell how many narrow units were read",
            (false, _) | (_, true) if is_shared => "converted, these would no longer have one size",
            _ => return Ok(true),
        };
        let advice = format!("{advice}; write `both` in place of `thunk`");
        return Err(Error::new_spanned(&size.written, advice));
    }
    let has = |wanted: &[&str]| words(written).iter().any(|word| wanted.contains(&word.as_str()));
    let advice = if has(&["mut", "LPTSTR", "PTSTR", "LPTCH", "PTCHAR"]) {
        "a thunk cannot convert an output buffer; write `#[tchar(both)]` to compile the body for each width"
    } else if has(&["static"]) {
        "converted text lives only for the call; remove `'static`, or write `#[tchar(both)]`"
    } else if matches!(parameter.kind, Kind::Terminated | Kind::List | Kind::NameOrId) {
        return Ok(true);
    } else if !is_text_pointer(written) {
        "a thunk converts `&TStr`, `&MultiStr<TCHAR>`, `NameOrId<TCHAR>` and `LPCTSTR`; write one of those, or `#[tchar(both)]`"
    } else if matches!(signature.safety, Safety::Unsafe(_)) {
        return Ok(true);
    } else {
        "the thunk reads through this pointer; declare the function `unsafe`, or take `&TStr`"
    };
    Err(Error::new_spanned(written, advice))
}

/// Whether the type is `LPCTSTR` under one of its names.
pub fn is_text_pointer(kind: &Type) -> bool {
    let Type::Ptr(pointer) = bare(kind) else { return is_named(kind, &["LPCTSTR", "PCTSTR"]) };
    matches!(pointer.mutability, PointerMutability::Const(_))
        && is_named(&pointer.elem, &["TCHAR", "_TCHAR"])
}
