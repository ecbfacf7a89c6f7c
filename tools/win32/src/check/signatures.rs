//! Compares a declaration's C signature with that of windows-sys.

use syn::FnArg;
use tchar_signature::Measure;
use tchar_signature::types::result_type;

use super::c_type::{CType, Reader, SysReader};
use super::declaration::Declaration;
use super::exceptions::Findings;
use super::link::Form;
use super::our_types::OurReader;
use super::{Checker, RESULT};
use crate::Result;

/// C's handles that stand for several kinds.
const GENERAL_HANDLES: [&str; 2] = ["HANDLE", "HGDIOBJ"];
/// Our handles, and another name that C has for each.
const HANDLE_SYNONYMS: [(&str, &str); 2] = [("HMODULE", "HINSTANCE"), ("HICON", "HCURSOR")];
/// Our handles that are pointers in C, and what they point to.
const POINTER_HANDLES: [(&str, &str); 3] =
    [("BSTR", "WCHAR"), ("LPITEMIDLIST", "ITEMIDLIST"), ("PCCERT_CONTEXT", "CERT_CONTEXT")];

enum Verdict {
    Same,
    /// The call works, but only the documentation can tell that it means what we claim.
    Doubtful(&'static str),
    Wrong,
}

impl Checker<'_> {
    pub fn compare_signature(
        &self,
        declaration: &Declaration,
        form: &Form,
        pointer_size: usize,
        findings: &mut Findings,
    ) -> Result<()> {
        let function = self.sys.function(&form.symbol, pointer_size)?;
        let dll = function.dll.trim_end_matches(".dll");
        // For a function that has moved, such as `CoTaskMemFree`, the two name different DLLs.
        let dlls = [dll, &self.metadata.library(&form.symbol)?];
        if let Some(library) = declaration.libraries.iter().find(|it| !dlls.contains(&it.as_str()))
        {
            return Err(format!("it is in {dll}, not in {library}").into());
        }
        if declaration.abi != function.abi {
            return Err(format!("its ABI is {}, not {}", function.abi, declaration.abi).into());
        }

        let theirs = self.sys_types(&form.symbol, pointer_size)?;
        let reader = OurReader { definitions: &self.definitions, mode: form.mode, pointer_size };
        let ours = reader.types_of(declaration)?;
        if ours.len() != theirs.len() {
            return Err(
                format!("it has {} parameters, not {}", theirs.len() - 1, ours.len() - 1).into()
            );
        }

        let mut names = self.parameter_names(declaration)?;
        names.push(RESULT.into());
        for (index, name) in names.iter().enumerate() {
            let size = declaration.signature.parameters.get(index).and_then(|it| it.size);
            let is_in_bytes = matches!(size, Some((_, Measure::Bytes)));
            let instead = format!("windows-sys has {}", theirs[index]);
            match compare(&ours[index], &theirs[index], pointer_size, is_in_bytes) {
                Verdict::Same => {}
                Verdict::Doubtful(claim) => findings.doubt(declaration, name, claim, instead),
                Verdict::Wrong => {
                    findings.fault(format!(
                        "{}: {name} is {}, but {instead}",
                        form.symbol, ours[index]
                    ));
                }
            }
        }
        Ok(())
    }

    /// The types of the parameters, then that of the result.
    pub fn sys_types(&self, symbol: &str, pointer_size: usize) -> Result<Vec<CType>> {
        let signature: syn::Signature =
            syn::parse_str(&self.sys.function(symbol, pointer_size)?.signature)?;
        let inputs = signature.inputs.iter().filter_map(|input| match input {
            FnArg::Typed(parameter) => Some(&*parameter.ty),
            FnArg::Receiver(_) => None,
        });
        let reader = SysReader { sys: self.sys, pointer_size };
        inputs.chain([&result_type(&signature.output)]).map(|it| reader.read(it)).collect()
    }
}

fn compare(ours: &CType, theirs: &CType, pointer_size: usize, is_in_bytes: bool) -> Verdict {
    if ours.size(pointer_size) != theirs.size(pointer_size) {
        return Verdict::Wrong;
    }
    match (ours, theirs) {
        (
            CType::Pointer { target, is_const },
            CType::Pointer { target: its, is_const: only_reads },
        ) => match compare_targets(target, its, is_in_bytes) {
            Verdict::Same if *is_const && !only_reads => Verdict::Doubtful("only read"),
            verdict => verdict,
        },
        _ if is_same(ours, theirs) => Verdict::Same,
        (CType::Integer(_), _) if theirs.is_address() => Verdict::Doubtful("an integer"),
        (_, CType::Integer(_)) if ours.is_address() => Verdict::Doubtful("a pointer"),
        (CType::Handle(_), CType::Pointer { target, .. }) if **target == CType::Void => {
            Verdict::Doubtful("a handle")
        }
        _ => Verdict::Wrong,
    }
}

fn compare_targets(ours: &CType, theirs: &CType, is_in_bytes: bool) -> Verdict {
    match (ours, theirs) {
        // The check of sizes asks about each `void *`.
        (CType::Void, _) | (_, CType::Void) => Verdict::Same,
        (_, CType::Integer(1)) if is_in_bytes => Verdict::Same,
        _ if is_same(ours, theirs) => Verdict::Same,
        (CType::Unit(_) | CType::Integer(_), CType::Unit(_) | CType::Integer(_)) => Verdict::Wrong,
        (CType::Struct(_), CType::Struct(_)) => Verdict::Wrong,
        _ => Verdict::Doubtful("points to another type"),
    }
}

fn is_same(ours: &CType, theirs: &CType) -> bool {
    match (ours, theirs) {
        (CType::Null, _) => theirs.is_address(),
        (CType::Integer(a) | CType::Unit(a), CType::Integer(b) | CType::Unit(b)) => a == b,
        (CType::Handle(ours), CType::Handle(theirs)) => {
            ours == theirs
                || GENERAL_HANDLES.contains(&theirs.as_str())
                || HANDLE_SYNONYMS.contains(&(ours, theirs))
        }
        (CType::Handle(ours), CType::Pointer { target, .. }) => {
            POINTER_HANDLES.contains(&(ours, &target.to_string()))
        }
        (CType::Pointer { target, .. }, CType::Handle(_) | CType::Callback { .. }) => {
            **target == CType::Void
        }
        (CType::Pointer { target: ours, .. }, CType::Pointer { target: theirs, .. }) => {
            is_same(ours, theirs)
        }
        (CType::Callback { abi, types }, CType::Callback { abi: its_abi, types: its_types }) => {
            abi == its_abi
                && types.len() == its_types.len()
                && types.iter().zip(its_types).all(|(ours, theirs)| is_same(ours, theirs))
        }
        _ => ours == theirs,
    }
}
