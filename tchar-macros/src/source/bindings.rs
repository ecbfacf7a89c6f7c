//! Whether a name comes from one of the crates that bind all of Windows.

use proc_macro2::Span;

use super::glob::Target;
use super::missing_names::Listed;
use super::outline::Outline;
use super::package_named;

enum Import {
    /// With whether its `use` has an attribute, which may be `#[tchar]`.
    ByName(bool),
    /// The module has a glob of that crate's, which may or may not bring the name.
    ByGlob,
}

/// Whether the function is windows-sys' or winapi's, which take only numbers and raw pointers. A glob counts
/// only for a name that is known to be Windows'.
pub fn is_raw_windows_name(name: &str, span: Span) -> bool {
    match import(name, span, ["windows-sys", "winapi"]) {
        Some(Import::ByName(_)) => true,
        Some(Import::ByGlob) => {
            let listed = Listed::find(name.strip_suffix(['A', 'W']).unwrap_or(name));
            listed.is_some_and(|listed| listed.module().is_some())
        }
        None => false,
    }
}

/// Whether windows-sys or windows supplies the name by a `use` that has no `#[tchar]`.
pub fn is_imported_as_it_is(name: &str, span: Span) -> bool {
    matches!(
        import(name, span, ["windows-sys", "windows"]),
        Some(Import::ByName(false) | Import::ByGlob)
    )
}

/// How the module at `span` has `name` from one of `packages`.
fn import(name: &str, span: Span, packages: [&str; 2]) -> Option<Import> {
    let (outline, line) = Outline::around(span)?;
    let module = outline.scopes[outline.scope_at(line)].module;
    for scope in outline.scopes.iter().filter(|scope| scope.module == module) {
        if let Some(index) = scope.names.iter().position(|known| known.name == name) {
            let [root, .., last] = &scope.names[index].path[..] else { return None };
            let is_theirs = last == name && packages.contains(&&*package_named(root)?);
            return is_theirs.then_some(Import::ByName(scope.use_of(index)?.has_attribute));
        }
    }
    let mut globs =
        outline.globs().iter().filter(|glob| outline.scopes[glob.scope].module == module);
    let has_glob = globs.any(
        |glob| matches!(&glob.target, Target::Known(package) if packages.contains(&&**package)),
    );
    has_glob.then_some(Import::ByGlob)
}
