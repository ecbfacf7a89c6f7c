//! Refuses `mod name;`. The compiler does so too, but calls it an unstable feature.

use proc_macro2::TokenStream;
use syn::Error;

use super::cursor::{Cursor, cursors};
use super::tokens::{Token, copy};

const ADVICE: &str = "`#[tchar]` cannot see into another file; put it on the functions and `impl`s \
    in that file, or on a `mod name { .. }` there, and declare the file outside `#[tchar]`";

/// An error for each such module. A macro's input or definition may hold one, and is not searched.
pub fn errors(tokens: &[Token]) -> TokenStream {
    let of_token = |here: Cursor| match here.at(0) {
        "mod" if here.at(2) == ";" => Some(
            Error::new_spanned(copy([here.token, &here.after[1]]), ADVICE).into_compile_error(),
        ),
        "{}" | "$fragment" if here.at(-1) != "!" && here.at(-2) != "!" => {
            Some(errors(&here.token.inside))
        }
        _ => None,
    };
    cursors(tokens).filter_map(of_token).collect()
}
