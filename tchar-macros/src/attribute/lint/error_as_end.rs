//! C's `while (_fgetts(..))`, ported as `while let Ok(Some(_)) = _fgetts(..)`.
//!
//! A reader gives `Ok(None)` at the end of the file and `Err` for a line that it cannot decode. Such
//! a loop stops alike at both, so one bad line silently loses the rest of the file.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use tchar_signature::types::words;

use super::{Context, Cursor, Token, cursors, function_body, wrap};
use crate::attribute::tokens::texts;
use crate::mapping::Row;
use crate::mode::Mode;

/// The routines that give `Ok(None)` at the end of the file, by their narrow names.
const READERS: [&str; 6] = ["fgets", "gets_s", "fgetc", "getc", "getchar", "_fgetchar"];

/// The methods of `Result` that drop its error.
const ERROR_DROPPERS: [&str; 5] = ["is_ok", "is_ok_and", "ok", "unwrap_or", "unwrap_or_default"];

const PANICS: [&str; 2] = ["panic", "unreachable"];

pub fn check(context: &Context, call: Cursor, row: &Row) {
    if READERS.contains(&row.name_in(Mode::Sbcs))
        && takes_error_for_end(call)
        && !function_body(call).is_some_and(asks_why_it_ended)
    {
        // The runtime's deprecated identity function stands at the call, so that an `#[allow]` on
        // the loop covers it.
        let private = context.private(call.token.span);
        let identity = Ident::new("error_as_end", call.token.span);
        wrap(call.token, 1, quote!(#private::reading::#identity), TokenStream::new());
    }
}

fn takes_error_for_end(call: Cursor) -> bool {
    let in_while = call.phrase_has("while")
        || call.parent.is_some_and(|group| group.at(0) != "{}" && group.phrase_has("while"));
    let follows_let_ok = texts(call.phrase()).ends_with(&["let", "Ok", "()", "="]);
    let follows_let_ok_some =
        follows_let_ok && opens_with_one_of(&call.before[call.before.len() - 2], &["Some"]);
    match texts(call.after)[..] {
        // read().ok()? returns on the error.
        [".", "ok", "()", "?", ..] => false,
        // while read().is_ok() { .. }
        [".", method, ..] => in_while && ERROR_DROPPERS.contains(&method),
        // while matches!(read(), Ok(..)) { .. }
        [",", pattern, ..] => in_while && pattern == "Ok",
        // match read() { Ok(Some(_)) => .., _ => break }
        ["{}", ..] if call.at(-1) == "match" => has_one_arm_for_both(&call.after[0].inside),
        // while let Ok(..) = read() { .. }
        _ if in_while => follows_let_ok,
        // let Ok(Some(_)) = read() else { return };
        ["else", "{}", ..] => follows_let_ok_some && !opens_with_one_of(&call.after[1], &PANICS),
        // if let Ok(Some(_)) = read() { .. } else { break }
        [_, "else", "{}", ..] => {
            follows_let_ok_some && opens_with_one_of(&call.after[2], &["break"])
        }
        _ => false,
    }
}

/// Whether a `match` leaves both `Ok(None)` and the errors to its `_`, and does not panic there.
fn has_one_arm_for_both(arms: &[Token]) -> bool {
    let names_either = |token: &Token| {
        token.text == "Err" || (token.text == "()" && opens_with_one_of(token, &["None"]))
    };
    let is_default_without_panic =
        |here: Cursor| here.at(0) == "_" && here.at(1) == "=>" && !PANICS.contains(&here.at(2));
    !arms.iter().any(names_either) && cursors(arms).any(is_default_without_panic)
}

/// Whether a function calls `ferror` or `feof`, as careful C does after such a loop.
fn asks_why_it_ended(body: &Token) -> bool {
    words(&body.group).iter().any(|word| word == "ferror" || word == "feof")
}

/// Whether the first token in the brackets of `group` is one of `words`.
fn opens_with_one_of(group: &Token, words: &[&str]) -> bool {
    group.inside.first().is_some_and(|first| words.contains(&first.text.as_str()))
}
