//! The checks of the written declarations.

mod buffers;
mod c_type;
mod declaration;
mod definitions;
mod exceptions;
mod link;
mod our_types;
mod public;
mod signatures;
#[cfg(test)]
mod tests;

use self::declaration::Declaration;
use self::definitions::Definitions;
use self::exceptions::Findings;
use crate::metadata::Metadata;
use crate::windows_sys::WindowsSys;
use crate::{Result, repository};

/// What stands for a parameter's name when a finding is about the result.
const RESULT: &str = "result";

/// Checks the whole crate, and says how much that was.
pub fn run(metadata: &Metadata, sys: &WindowsSys) -> Result<String> {
    let mut checker = Checker { metadata, sys, definitions: Definitions::default() };
    let mut files = Vec::new();
    let mut declarations = Vec::new();
    for path in repository::files("tchar-win32/src", "rs")? {
        let file = repository::parse(&path)?;
        let found = declaration::all_in(&file, path.starts_with(repository::PAIRS));
        declarations.extend(found.map_err(|why| format!("{}: {why}", path.display()))?);
        checker.definitions.add(&file.items);
        files.push(file);
    }

    let mut findings = checker.findings(&declarations);
    let functions = Vec::from_iter(files.iter().flat_map(public::functions));
    for fault in functions.iter().filter_map(public::Function::link_fault) {
        findings.fault(fault);
    }
    let wanted = repository::read("tools/win32/wanted.txt")?;
    for name in public::missing(&wanted, &functions, &repository::names_of_tchar()?) {
        findings.fault(format!("{name} is wanted, but not public"));
    }

    let exceptions = repository::read("tools/win32/exceptions.txt")?;
    let excepted = exceptions::claims(&exceptions)?;
    let failures = findings.failures(&excepted);
    if !failures.is_empty() {
        return Err(failures.join("\n").into());
    }
    Ok(format!("{} declarations agree, with {} exceptions", declarations.len(), excepted.len()))
}

struct Checker<'a> {
    metadata: &'a Metadata,
    sys: &'a WindowsSys,
    definitions: Definitions,
}

impl Checker<'_> {
    fn findings(&self, declarations: &[Declaration]) -> Findings {
        let mut findings = Findings::default();
        for declaration in declarations {
            for form in &declaration.forms {
                for &size in &declaration.pointer_sizes {
                    let compared =
                        self.compare_signature(declaration, form, size, &mut findings).and_then(
                            |()| self.compare_buffers(declaration, form, size, &mut findings),
                        );
                    if let Err(why) = compared {
                        findings.fault(format!("{}: {why}", form.symbol));
                    }
                }
            }
        }
        findings
    }

    /// C's names, as in the documentation. The `A` form's can differ, so they are the `W` form's.
    fn parameter_names(&self, declaration: &Declaration) -> Result<Vec<String>> {
        let form = declaration.forms.last().expect("a declaration has a form");
        Ok(self.metadata.parameters(&form.symbol)?.iter().map(|it| it.name().into()).collect())
    }
}
