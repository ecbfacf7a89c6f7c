//! What `tchar-build` tells `#[tchar]` of a crate's C header.
//!
//! The header is made from the source as it is written, and only the compiler knows what that means.
//! So the build script leaves a file of notes, and names it in a variable that Cargo passes to the
//! compiler. Each line of the file is one [`Note`].

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Delimiter, TokenStream};

use crate::types::words_within;

/// How the variables start. A package has one for each crate that has a header.
pub const VARIABLE: &str = "TCHAR_HEADER_NOTES_";

/// What stands for the path of the `tchar` crate in a [`Note::Check`].
pub const TCHAR_CRATE: &str = "__tchar_crate";

/// The `cfg` of the builds that C is linked to.
pub const IS_FOR_C: &str = "not(any(test, doc))";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Note<'a> {
    /// The canonical path of the crate's root.
    Root(&'a str),
    /// A symbol that the header declares.
    Declared(&'a str),
    /// A name that the user has left out of it.
    Without(&'a str),
    /// An included file that the build script may have written since, and the [`digest`] of what it
    /// held. One that was not there counts as empty.
    Generated { digest: &'a str, path: &'a str },
    /// Items to compile at the `#[tchar]` item that has this [`fingerprint`]. They go after it, or
    /// if it is a module then inside its `copy`, which is 1 for the `W` half and else 0.
    Check { site: &'a str, copy: usize, code: &'a str },
}

impl<'a> Note<'a> {
    pub fn to_line(self) -> String {
        match self {
            Self::Root(path) => format!("root {path}\n"),
            Self::Declared(symbol) => format!("declared {symbol}\n"),
            Self::Without(name) => format!("without {name}\n"),
            Self::Generated { digest, path } => format!("generated {digest} {path}\n"),
            Self::Check { site, copy, code } => format!("check {site} {copy} {code}\n"),
        }
    }

    pub fn from_line(line: &'a str) -> Option<Self> {
        match line.split_once(' ')? {
            ("root", path) => Some(Self::Root(path)),
            ("declared", symbol) => Some(Self::Declared(symbol)),
            ("without", name) => Some(Self::Without(name)),
            ("generated", rest) => {
                rest.split_once(' ').map(|(digest, path)| Self::Generated { digest, path })
            }
            ("check", rest) => {
                let (site, rest) = rest.split_once(' ')?;
                let (copy, code) = rest.split_once(' ')?;
                Some(Self::Check { site, copy: copy.parse().ok()?, code })
            }
            _ => None,
        }
    }
}

/// A hash, as one word.
pub fn digest(value: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    format!("{:X}", hasher.finish())
}

/// What a build script and a macro both know an item by: a hash of its names and keywords. It
/// passes over brackets, since the compiler changes attributes before a macro sees them.
pub fn fingerprint(item: TokenStream) -> String {
    digest(words_within(item, |delimiter| delimiter != Delimiter::Bracket))
}

/// Whether code with these words may give C a function without the help of `#[tchar(export)]`.
pub fn may_export(words: &[String]) -> bool {
    let has = |wanted: &str| words.iter().any(|word| word == wanted);
    let is_symbol = |word: &String| word == "no_mangle" || word == "export_name";
    let is_of_static = |rest: &[String]| {
        rest.iter().find(|it| *it == "fn" || *it == "static").is_some_and(|it| it == "static")
    };
    has("extern") && has("fn") && !words.split(is_symbol).skip(1).all(is_of_static)
}
