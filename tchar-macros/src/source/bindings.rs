//! Whether a function is one of windows-sys' or winapi's, which take only numbers and raw pointers.

use proc_macro2::Span;

use super::glob::Target;
use super::missing_names::Listed;
use super::outline::Outline;
use super::package_named;

/// `name` is written with no path at `span`. A glob counts only for a half of a known pair, such as `CopyFileW`.
pub fn is_raw_windows_name(name: &str, span: Span) -> bool {
    let is_raw = |package: &str| matches!(package, "windows-sys" | "winapi");
    let Some((outline, line)) = Outline::around(span) else { return false };
    let module = outline.scopes[outline.scope_at(line)].module;
    let scopes = outline.scopes.iter().filter(|scope| scope.module == module);
    if let Some(import) = scopes.flat_map(|scope| &scope.names).find(|known| known.name == name) {
        return import
            .path
            .first()
            .and_then(|root| package_named(root))
            .is_some_and(|package| is_raw(&package));
    }
    let mut globs =
        outline.globs().iter().filter(|glob| outline.scopes[glob.scope].module == module);
    name.strip_suffix(['A', 'W']).and_then(Listed::find).is_some()
        && globs.any(|glob| matches!(&glob.target, Target::Known(package) if is_raw(package)))
}
