//! Whether anything may supply a name such as `NULL` or `CopyFile`, where it is written.
//!
//! The compiler could be asked only by a `use self::*` for each name, which is slow beside a large glob. So the
//! source decides, and in doubt the name is supplied.

use std::cell::LazyCell;
use std::collections::HashSet;
use std::sync::{Arc, PoisonError};

use proc_macro2::Span;

use super::exports::{Exports, Names, exports, is_near};
use super::glob::Target;
use super::macros::adds_nothing;
use super::missing_names::Listed;
use super::outline::{Kind, Outline, Scope};
use super::package_named;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Supply {
    Nothing,
    /// A `use` with no `#[tchar]`, from windows-sys or windows, which have only the name's `A` and `W` forms.
    FailedImport,
    Possible,
}

/// What supplies the name that is written at `span` with no path.
pub fn supply(listed: Listed, span: Span) -> Supply {
    let Some((outline, line)) = Outline::around(span) else { return Supply::Possible };
    let module = outline.scopes[outline.scope_at(line)].module;
    let search = |line| Search { outline: &outline, line, listed, package: LazyCell::new(exports) };
    // A correct program has a name many times, and nearly always from its module, so that answer is kept.
    let top = *outline.scopes[module].lines.start();
    let mut answers = outline.answers.lock().unwrap_or_else(PoisonError::into_inner);
    let answer = answers.entry((module, listed.name));
    let is_in_module = *answer.or_insert_with(|| search(top).in_module(module) == Supply::Possible);
    if is_in_module { Supply::Possible } else { search(line).supply(module) }
}

/// Whether an `impl` or a trait of the package has an item of this name.
pub fn is_member(name: &str) -> bool {
    exports().iter().any(|place| place.members.contains(name))
}

/// Whether the package has a module of this name.
pub fn is_module(name: &str) -> bool {
    exports().iter().any(|place| place.modules.contains(name))
}

struct Search<'a> {
    outline: &'a Outline,
    line: usize,
    listed: Listed,
    package: LazyCell<Vec<Arc<Exports>>>,
}

impl Search<'_> {
    fn supply(&self, module: usize) -> Supply {
        let scopes = &self.outline.scopes;
        let lines = &scopes[module].lines;
        let is_in_doubt = || {
            // A line where a module starts or ends may be in another.
            [lines.start(), lines.end()].contains(&&self.line)
                || self.outline.outward(module).any(|outer| scopes[outer].kind == Kind::Macro)
                || self.outline.generics.iter().any(|generic| generic == self.listed.name)
                || self.package.iter().any(|place| place.includes_this_file())
        };
        match self.in_module(module) {
            Supply::Possible => Supply::Possible,
            _ if is_in_doubt() => Supply::Possible,
            lacking => lacking,
        }
    }

    /// Looks in the module of that index, and in its braces around the line. What needs no other file comes first.
    fn in_module(&self, module: usize) -> Supply {
        let Outline { scopes, calls, .. } = self.outline;
        let is_visible = |scope: &Scope| {
            scope.module == module
                && scope.kind != Kind::Members
                && (scope.kind == Kind::Extern || scope.lines.contains(&self.line))
        };
        let globs = || self.outline.globs().iter().filter(|glob| is_visible(&scopes[glob.scope]));
        if globs().any(|glob| self.is_in_crate(&glob.target)) {
            return Supply::Possible;
        }
        let mut supply = Supply::Nothing;
        for scope in scopes.iter().filter(|scope| is_visible(scope)) {
            for (index, known) in scope.names.iter().enumerate() {
                if known.name == self.listed.name {
                    if !self.is_failed_import(scope, index) {
                        return Supply::Possible;
                    }
                    supply = Supply::FailedImport;
                }
            }
        }
        let parent = scopes[module].parent.map(|parent| scopes[parent].module);
        let has = |outer: usize| self.in_module(outer) != Supply::Nothing;
        let brings = |target: &Target| match (target, parent) {
            (Target::Package(path), Some(parent)) if path == &["super"] => has(parent),
            (Target::Package(path), _) => {
                // The modules around may pass on their private imports too.
                let mut around = self.outline.outward(module).skip(1);
                around.any(|outer| scopes[outer].kind == Kind::Module && has(outer))
                    || self.is_declared_in_file()
                    || path.last().is_some_and(|last| is_near(last, self.listed.name))
                    || self.is_in_package()
                    || self.leaves_package(path)
            }
            _ => false,
        };
        let mut calls = calls.iter().filter(|call| call.module == module);
        let is_possible = globs().any(|glob| brings(&glob.target))
            || calls.any(|call| {
                (call.is_item || call.lines.contains(&self.line)) && self.is_from_macro(&call.name)
            });
        if is_possible { Supply::Possible } else { supply }
    }

    fn is_failed_import(&self, scope: &Scope, index: usize) -> bool {
        let [root, _, .., last] = &scope.names[index].path[..] else { return false };
        let lacks = |package: String| {
            matches!(&*package, "windows-sys" | "windows") && !self.listed.is_in(&package)
        };
        last == self.listed.name
            && scope.use_of(index).is_some_and(|import| !import.has_attribute)
            && package_named(root).is_some_and(lacks)
    }

    /// Whether a glob of another crate's may bring the name.
    fn is_in_crate(&self, target: &Target) -> bool {
        match target {
            Target::Tchar | Target::Package(_) => false,
            Target::Std(module) => matches!(
                (&**module, self.listed.name),
                ("cmp", "min" | "max")
                    | ("ffi" | "c_str", "CString")
                    | ("io", "stdin" | "stdout" | "stderr")
                    | ("process", "exit")
            ),
            Target::Known(package) => self.listed.is_in(package),
            Target::Unknown => self.may_be_foreign(),
        }
    }

    /// No crate exports C's own keyword.
    fn may_be_foreign(&self) -> bool {
        self.listed.name != "sizeof"
    }

    /// Whether a glob with this `path` may bring the name from a module that is only passed on.
    fn leaves_package(&self, path: &[String]) -> bool {
        let is_module = |segment: &String| {
            matches!(&**segment, "$" | "crate" | "super" | "self")
                || (self.package.iter().any(|place| place.modules.contains(segment))
                    && !self.package.iter().any(|place| place.other_parents.contains(segment)))
        };
        self.may_be_foreign() && !path.iter().all(is_module)
    }

    fn is_declared_in_file(&self) -> bool {
        let scopes = self.outline.scopes.iter().filter(|scope| self.outline.is_importable(scope));
        let mut names = scopes.flat_map(|scope| &scope.names);
        names.any(|known| known.path.is_empty() && known.name == self.listed.name)
    }

    fn is_in_package(&self) -> bool {
        let brings = |target: &Target| match target {
            Target::Package(path) => self.leaves_package(path),
            foreign => self.is_in_crate(foreign),
        };
        let has = |names: &Names| {
            names.named.contains(self.listed.name) || names.globs.iter().any(brings)
        };
        self.package.iter().any(|place| {
            place.is_partial
                || place.in_reach().any(has)
                || place.calls.iter().any(|call| self.is_from_macro(call))
        })
    }

    /// Whether the macro, or one that it calls, may declare the name.
    fn is_from_macro(&self, called: &str) -> bool {
        let mut seen = HashSet::new();
        let mut pending = vec![called];
        let mut has_item = false;
        let mut has_name = false;
        while let Some(called) = pending.pop() {
            let parts = self.package.iter().filter_map(|place| place.macros.get(called));
            let is_known = adds_nothing(called) || parts.clone().any(|part| part.is_defined);
            if called == "include" || (!is_known && self.may_be_foreign()) {
                return true;
            }
            for part in parts {
                has_item |= part.has_item;
                has_name |= part.has_glob || part.words.contains(self.listed.name);
                pending.extend(
                    part.calls.iter().map(String::as_str).filter(|&next| seen.insert(next)),
                );
            }
        }
        has_item && has_name
    }
}
