//! Refuses `mod name;`. The compiler does so too, but calls it an unstable feature.

use proc_macro2::TokenStream;
use syn::Error;

use super::cursor::cursors;
use super::tokens::{Token, copy};

const ADVICE: &str = "`#[tchar]` cannot see into another file; put it on the functions and `impl`s \
    in that file, or on a `mod name { .. }` there, and declare the file outside `#[tchar]`";

/// An error for each such module. A macro's input or definition may hold one, and is not searched.
pub fn errors(tokens: &[Token]) -> TokenStream {
    let mut found = TokenStream::new();
    for here in cursors(tokens) {
        match here.at(0) {
            "mod" if here.at(2) == ";" => {
                let error = Error::new_spanned(copy([here.token, &here.after[1]]), ADVICE);
                found.extend(error.into_compile_error());
            }
            "{}" | "$fragment" if here.at(-1) != "!" && here.at(-2) != "!" => {
                found.extend(errors(&here.token.inside));
            }
            _ => {}
        }
    }
    found
}
