//! What the module around an item declares, as read from its source file.
//!
//! An attribute is given only its item, and a warning depends on the rest: whether the module has a
//! `MAX_PATH` of its own. The only way to ask the compiler is to use the name. That is an error where
//! the module lacks it, and also in a correct program whose two glob imports both bring it, as
//! `use tchar::*; use windows_sys::Win32::Foundation::*;` do.
//!
//! The answer decides only whether a check is added. Where the file cannot be read or does not tell,
//! it is [`Meaning::Unknown`], and none is.

use proc_macro2::Span;

use crate::source::outline::{Kind, Name, Outline, Scope};

/// What a name means in a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// Nothing but tchar can supply the name.
    Nothing,
    /// The module may have the name, and has at most one item for it.
    AtMostOne,
    /// Two glob imports may bring different items, so that to use the name would be an error.
    Unknown,
}

/// What `name` means in the module where `span` stands.
pub fn meaning(name: &str, span: Span) -> Meaning {
    Outline::around(span).map_or(Meaning::Unknown, |(outline, line)| {
        meaning_in(&outline, outline.scope_at(line), name)
    })
}

/// Where a glob import comes from.
enum Glob {
    Tchar,
    Parent,
    /// An ancestor that may be in another file, with glob imports of its own.
    Ancestor,
    Other,
}

fn glob(import: &Name) -> Option<Glob> {
    match Vec::from_iter(import.path.iter().map(String::as_str))[..] {
        // The standard library has none of C's names.
        ["std" | "core" | "alloc", ..] => None,
        ["tchar", ..] => Some(Glob::Tchar),
        ["super", "*"] => Some(Glob::Parent),
        ["super" | "crate", "*" | "super", ..] => Some(Glob::Ancestor),
        _ => Some(Glob::Other),
    }
}

/// What `name` means in the module that has this `scope`.
fn meaning_in(outline: &Outline, scope: usize, name: &str) -> Meaning {
    let index = outline.scopes[scope].module;
    let module = &outline.scopes[index];
    let has_name = |scope: &Scope| scope.names.iter().any(|known| known.name == name);
    // The module, its functions and its other braces.
    let scopes = || outline.scopes.iter().filter(|scope| scope.module == index);
    let globs = scopes().flat_map(|scope| &scope.names).filter(|import| import.name == "*");
    let is_in_macro = outline.outward(index).any(|outer| outline.scopes[outer].kind == Kind::Macro);
    let imported = match (&Vec::from_iter(globs.filter_map(glob))[..], module.parent) {
        _ if is_in_macro => return Meaning::Unknown,
        _ if has_name(module) => return Meaning::AtMostOne,
        ([] | [Glob::Tchar], _) => Meaning::Nothing,
        ([Glob::Other], _) => Meaning::AtMostOne,
        ([Glob::Parent], Some(parent)) => meaning_in(outline, parent, name),
        _ => Meaning::Unknown,
    };
    match imported {
        Meaning::Nothing if module.calls_macro || scopes().any(has_name) => Meaning::AtMostOne,
        other => other,
    }
}

#[cfg(test)]
mod tests {
    use super::Meaning::{AtMostOne, Nothing, Unknown};
    use super::*;

    #[test]
    fn a_name_means_what_its_own_module_says() {
        for (source, wanted) in [
            ("#![no_std] use tchar::*; use std::io::prelude::*;\nhere", Nothing),
            ("const X: u8 = 1; mod inner {\nhere\n}", Nothing),
            ("mod before { const X: u8 = 1; }\nhere", Nothing),
            ("use X::Y; // const X: u8\nhere", Nothing),
            ("use a::*; use b::*;\nhere\nconst X: u8 = 1;", AtMostOne),
            ("use a::{b::*, c::*, Y as X};\nhere", AtMostOne),
            ("use crate::limits::*;\nhere", AtMostOne),
            ("declare!(X);\nhere", AtMostOne),
            ("static X: u8 = 1; mod inner { use super::*;\nhere\n}", AtMostOne),
            ("use tchar::*; use windows::*; fn f() { const X: u8 = 1; }\nhere", Unknown),
            ("use a::*; use b::*; mod inner { use super::*;\nhere\n}", Unknown),
            ("use super::*;\nhere", Unknown),
            ("const X: u8 = 1; in_a_module! { mod inner {\nhere\n} }", Unknown),
        ] {
            let outline = Outline::read(source);
            assert_eq!(meaning_in(&outline, outline.scope_at(2), "X"), wanted, "{source}");
        }
    }
}
