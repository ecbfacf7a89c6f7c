//! Advice on C's names that are not tchar's to supply, where nothing else supplies them either.
//!
//! The compiler cannot find such a name, and suggests a look-alike. The advice is a warning beside
//! that error, since only the compiler can be sure.

use std::collections::HashMap;
use std::sync::LazyLock;

use proc_macro2::{Delimiter, TokenStream};

use super::header::Place;
use super::surroundings::{Meaning, meaning};
use crate::attribute::scope::Cursor;
use crate::warning::warning;

/// Names and their advice. A name with `()` counts only where it is called.
const ADVICE: &[(&str, &str)] = &[
    (
        "stdin stdout stderr",
        "pass `&mut std::io::stdin()`, `&mut std::io::stdout()` or `&mut std::io::stderr()`",
    ),
    (
        "NULL",
        "a result or argument that may be absent is an `Option`, so write `None` or `.is_some()`; a raw pointer is `std::ptr::null()`",
    ),
    ("TRUE FALSE", "write `true` or `false`, with `.into()` where Windows takes a `BOOL`"),
    (
        "EOF WEOF",
        "`_fgettc` and its kin give `Ok(None)` at the end of the file, and the scanf routines -1",
    ),
    ("BOOL", "write `bool`, or `i32` in a signature that C sees"),
    ("DWORD UINT ULONG", "write `u32`, or `usize` for a length or an index"),
    ("size_t", "write `usize`"),
    ("wchar_t", "write `WCHAR`"),
    ("errno_t", "a routine that can fail gives `Result<_, Errno>`"),
    (
        "HRESULT",
        "a strsafe routine gives `Result<_, HResult>`; write `i32` in a signature that C sees",
    ),
    ("CString CAtlString tstring", "write `TString`; `std::ffi::CString` is another thing"),
    (
        "sizeof()",
        "write `_countof(&buffer)` for units, and `size_of_val(&buffer)` or `size_of::<TCHAR>()` for bytes",
    ),
    (
        "memcpy() wmemcpy() CopyMemory()",
        "write `dest[..n].copy_from_slice(&source[..n])`, where `n` counts units",
    ),
    (
        "memmove() wmemmove() MoveMemory()",
        "write `buffer.copy_within(from..end, to)`, which counts units",
    ),
    ("memset() wmemset() ZeroMemory()", "write `buffer.fill(0)`"),
    ("memcmp() wmemcmp()", "compare slices, as in `a[..n] == b[..n]`"),
    (
        "malloc() calloc() free()",
        "a buffer is `vec![0; n]`, and it frees itself, as a `TString` does",
    ),
    (
        "fflush() fseek() ftell() fread() fwrite() rewind()",
        "a `FILE` has the methods of `std::io`'s `Read`, `Write` and `Seek`",
    ),
];

/// A statement that advises on `name`, which stands `here`, if it is such a name.
pub fn advice(name: &str, here: Cursor, place: Place) -> Option<TokenStream> {
    static INDEX: LazyLock<HashMap<&str, (bool, &str)>> = LazyLock::new(|| {
        let names = ADVICE
            .iter()
            .flat_map(|&(names, advice)| names.split(' ').map(move |name| (name, advice)));
        names
            .map(|(name, advice)| (name.trim_end_matches("()"), (name.ends_with(')'), advice)))
            .collect()
    });
    let &(is_function, advice) = INDEX.get(name)?;
    let span = here.at(0)?.span();
    let fits =
        is_function == here.group(1, Delimiter::Parenthesis).is_some() && !here.is_punct(1, '!');
    let is_plausible = !name.starts_with("std") || place == Place::Arguments;
    (fits && is_plausible && meaning(name, span) == Meaning::Nothing)
        .then(|| warning(span, &format!("tchar has no `{name}`: {advice}")))
}
