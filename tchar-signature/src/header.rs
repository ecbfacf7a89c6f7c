//! What `tchar-build` tells `#[tchar]` of a crate's C header.
//!
//! The header is made from the source as it is written, and only the compiler knows what that means.
//! So the build script leaves a file of notes, and names it in a variable that Cargo passes to the
//! compiler. Each line of the file is one [`Note`].

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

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
    /// An included file that was not there to be read.
    Unread(&'a str),
    /// Items to compile at the `#[tchar]` item that has this [`fingerprint`]: inside it if it is a
    /// module without `both` or `all`, and else after it.
    Check { site: &'a str, code: &'a str },
}

impl<'a> Note<'a> {
    pub fn to_line(self) -> String {
        match self {
            Self::Root(path) => format!("root {path}\n"),
            Self::Declared(symbol) => format!("declared {symbol}\n"),
            Self::Without(name) => format!("without {name}\n"),
            Self::Unread(path) => format!("unread {path}\n"),
            Self::Check { site, code } => format!("check {site} {code}\n"),
        }
    }

    pub fn from_line(line: &'a str) -> Option<Self> {
        match line.split_once(' ')? {
            ("root", path) => Some(Self::Root(path)),
            ("declared", symbol) => Some(Self::Declared(symbol)),
            ("without", name) => Some(Self::Without(name)),
            ("unread", path) => Some(Self::Unread(path)),
            ("check", rest) => rest.split_once(' ').map(|(site, code)| Self::Check { site, code }),
            _ => None,
        }
    }
}

/// What a build script and a macro both know an item by: a hash of its names and keywords. It
/// passes over brackets, since the compiler changes attributes before a macro sees them.
pub fn fingerprint(item: TokenStream) -> String {
    fn add(tokens: TokenStream, hasher: &mut DefaultHasher) {
        for token in tokens {
            match token {
                TokenTree::Ident(word) => word.to_string().hash(hasher),
                TokenTree::Group(group) if group.delimiter() != Delimiter::Bracket => {
                    add(group.stream(), hasher)
                }
                _ => {}
            }
        }
    }
    let mut hasher = DefaultHasher::new();
    add(item, &mut hasher);
    format!("{:x}", hasher.finish())
}

/// Whether code with these words may give C a function without the help of `#[tchar(export)]`.
pub fn may_export(words: &[String]) -> bool {
    let has = |wanted: &str| words.iter().any(|word| word == wanted);
    (has("no_mangle") || has("export_name")) && has("extern") && has("fn")
}
