//! Whether a name such as `CopyFile` is tchar-win32's, or the user's own.
//!
//! These are ordinary names, which a port may well declare itself. So one is taken for tchar-win32's only where
//! that crate's import brings it, or where nothing else can.

use std::collections::HashSet;
use std::sync::LazyLock;

use proc_macro2::Span;

use super::outline::{Kind, Name, Outline, Scope};
use super::{package_declares, win32_crate};

/// The plain names of its A/W pairs.
pub static WIN32_NAMES: LazyLock<HashSet<&str>> =
    LazyLock::new(|| include_str!("../generated/win32_names.txt").lines().collect());

/// Where a name comes from. Of two glob imports, the later variant decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Origin {
    Nowhere,
    /// Perhaps another module of the package.
    Package,
    /// Perhaps another crate, or an enum.
    Foreign,
    Win32,
    Own,
}

/// The name by which the package knows tchar-win32, if it does and `name` is a pair there.
pub fn crate_of_pair(name: &str) -> Option<String> {
    WIN32_NAMES.contains(name).then(win32_crate)?
}

/// Whether `name`, written with no path at `span`, is such a pair.
pub fn means_win32(name: &str, span: Span) -> bool {
    let Some(win32) = crate_of_pair(name) else { return false };
    match origin(name, span, &win32) {
        Origin::Nowhere | Origin::Win32 => true,
        Origin::Package => !package_declares(name),
        Origin::Foreign | Origin::Own => false,
    }
}

/// Whether a `use tchar_win32::..` in its file is where `name`, with no path at `span`, comes from.
pub fn is_win32_name(name: &str, span: Span) -> bool {
    win32_crate().is_some_and(|win32| origin(name, span, &win32) == Origin::Win32)
}

fn origin(name: &str, span: Span, win32: &str) -> Origin {
    Outline::around(span).map_or(Origin::Package, |(outline, line)| {
        Search { outline: &outline, win32, name }.from(outline.scope_at(line))
    })
}

/// Whether the item that is declared at `span` has such a pair's name, and stands directly in a module.
pub fn hides_pair_in_module(name: &str, span: Span) -> bool {
    crate_of_pair(name).and_then(|_| Outline::around(span)).is_some_and(|(outline, line)| {
        let mut scopes =
            outline.outward(outline.scope_at(line)).map(|index| &outline.scopes[index]);
        let declaring = scopes.find(|scope| scope.names.iter().any(|own| own.name == name));
        declaring.is_some_and(|scope| scope.kind == Kind::Module)
    })
}

/// The pairs' names for which a module of this file has an item of its own.
pub fn own_names(outline: &Outline, win32: &str) -> Vec<String> {
    let scopes = outline.scopes.iter().filter(|scope| outline.is_importable(scope));
    let names = scopes.flat_map(|scope| &scope.names);
    let own = names.filter(|own| WIN32_NAMES.contains(&*own.name) && !is_from(own, win32));
    own.map(|own| own.name.clone()).collect()
}

/// The pairs' names in the `body` of a macro, where they have the build's width.
pub fn names_in(body: &[&str], win32: &str) -> Vec<String> {
    let is_plain = |words: &&[&str]| match **words {
        [root, ":", ":", _] => root == win32,
        [_, ".", ".", _] => true,
        _ => !matches!(words[2], "$" | "." | "fn"),
    };
    let names = body.windows(4).filter(is_plain).map(|words| words[3]);
    names.filter(|name| WIN32_NAMES.contains(name)).map(String::from).collect()
}

/// Whether it is imported from that crate, and keeps its name.
fn is_from(Name { name, path }: &Name, root: &str) -> bool {
    matches!(&path[..], [first, .., last] if first == root && last == name)
}

struct Search<'a> {
    outline: &'a Outline,
    win32: &'a str,
    name: &'a str,
}

impl Search<'_> {
    /// Looks in the scope `start` and in those around it, up to their module.
    fn from(&self, start: usize) -> Origin {
        let mut origin = Origin::Nowhere;
        for index in self.outline.outward(start) {
            let scope = &self.outline.scopes[index];
            if let Some(named) = self.by_name(index) {
                return named;
            }
            let globs = scope.names.iter().filter(|glob| glob.name == "*");
            origin = globs.map(|glob| self.by_glob(glob, scope)).fold(origin, Origin::max);
            match scope.kind {
                _ if origin >= Origin::Win32 => break,
                Kind::Module => break,
                Kind::Macro => origin = origin.max(Origin::Package),
                _ => {}
            }
        }
        origin
    }

    /// What the scope `index` declares or imports by name, also in an extern block or through a macro.
    fn by_name(&self, index: usize) -> Option<Origin> {
        let scopes = &self.outline.scopes;
        let is_inside = |scope: &Scope, kind| scope.kind == kind && scope.parent == Some(index);
        let counts = |&(other, scope): &(usize, &Scope)| {
            scope.kind != Kind::Members
                && (other == index
                    || is_inside(scope, Kind::Extern)
                    || is_inside(&scopes[scope.module], Kind::Macro))
        };
        let names = scopes.iter().enumerate().filter(counts).flat_map(|(_, scope)| &scope.names);
        let origin = |name| if is_from(name, self.win32) { Origin::Win32 } else { Origin::Own };
        names.filter(|known| known.name == self.name).map(origin).max()
    }

    fn by_glob(&self, glob: &Name, scope: &Scope) -> Origin {
        let module = &self.outline.scopes[scope.module];
        let declares =
            |root| module.names.iter().any(|own| own.name == root && own.path.is_empty());
        match Vec::from_iter(glob.path.iter().map(String::as_str))[..] {
            _ if is_from(glob, self.win32) => Origin::Win32,
            ["std" | "core" | "alloc" | "tchar", ..] => Origin::Nowhere,
            ["super", "*"] if module.kind == Kind::Module => {
                module.parent.map_or(Origin::Package, |parent| self.from(parent))
            }
            [.., last, "*"] if last.starts_with(char::is_uppercase) => Origin::Foreign,
            ["crate" | "super" | "self" | "$", ..] => Origin::Package,
            [root, ..] if declares(root) => Origin::Package,
            _ => Origin::Foreign,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Origin::{Foreign, Nowhere, Own, Package, Win32};
    use super::*;

    #[test]
    fn a_name_comes_from_where_rust_would_find_it() {
        for (source, wanted) in [
            ("use tchar::*; use std::io::prelude::*;\nhere", Nowhere),
            ("fn X() {} mod inner {\nhere\n}", Nowhere),
            ("use w::*; use other::*;\nhere", Win32),
            ("use {w::wide::{X, Y}, other::*};\nhere", Win32),
            ("use w::*; mod inner { use super::*;\nhere\n}", Win32),
            ("use w::*; fn f() { fn X() {} }\nhere", Win32),
            ("use w::*; impl T for [u8; 1] { fn X() {\nhere\n} }", Win32),
            ("fn X() {} fn f() { use w::*;\nhere\n}", Win32),
            ("use w::*; in_a_module! {\nhere\n}", Win32),
            ("use w::*;\nhere\nfn X() {}", Own),
            ("use w::*; use other::{Y, X};\nhere", Own),
            ("use w::XW as X;\nhere", Own),
            ("use w::*; unsafe extern \"system\" { fn X(); }\nhere", Own),
            ("use w::*; cfg_if! { if #[cfg(a)] { fn X() {} } }\nhere", Own),
            ("use w::*; fn f(_: [u8; 1]) -> impl T { fn X() {}\nhere\n}", Own),
            ("struct X; mod inner { use w::*; use super::*;\nhere\n}", Own),
            ("use super::*;\nhere", Package),
            ("use crate::sys::*;\nhere", Package),
            ("mod sys; use sys::*;\nhere", Package),
            ("macro_rules! m { () => {\nhere\n} }", Package),
            ("use other::*; use crate::*;\nhere", Foreign),
            ("use self::Action::*;\nhere", Foreign),
        ] {
            let outline = &Outline::read(source);
            let search = Search { outline, win32: "w", name: "X" };
            assert_eq!(search.from(outline.scope_at(2)), wanted, "{source}");
        }
    }

    #[test]
    fn a_macro_has_the_names_that_would_follow_the_build() {
        let body = "() => { CopyFile(); w::DeleteFile(); w::wide::MoveFile(); a.LoadString() }";
        let body = crate::source::words(body);
        assert_eq!(names_in(&body, "w"), ["CopyFile", "DeleteFile"]);
    }

    #[test]
    fn only_what_another_module_can_import_is_the_packages_own() {
        let source = "use w::CopyFile; impl T { fn DeleteFile() {} } fn f() { fn MoveFile() {} }
            pub use other::FindNextFile; mod sys { extern { fn LoadString(); } }";
        assert_eq!(own_names(&Outline::read(source), "w"), ["FindNextFile", "LoadString"]);
    }
}
