//! C's `NULL`, `DWORD`, `sizeof(..)` and other names that are not tchar's to supply.
//!
//! The compiler cannot find such a name, and suggests a look-alike. The advice is a warning beside
//! that error, and is given only where the source shows that nothing else supplies the name.

use super::source::{Meaning, meaning};
use super::{Cursor, is_argument, warn};

pub fn check(word: Cursor) {
    let name = word.at(0);
    let advice = match word.at(1) {
        "!" => None,
        "()" => instead_of_function(name),
        // `stdout` is a likely name for a variable, and C's only where a routine is given it.
        _ if name.starts_with("std") && !is_argument(word) => None,
        _ => instead_of_name(name),
    };
    if let Some(advice) = advice.filter(|_| meaning(name, word.token.span) == Meaning::Nothing) {
        warn(word, &format!("tchar has no `{name}`: {advice}"));
    }
}

fn instead_of_name(name: &str) -> Option<&'static str> {
    Some(match name {
        "stdin" | "stdout" | "stderr" => {
            "pass `&mut std::io::stdin()`, `&mut std::io::stdout()` or `&mut std::io::stderr()`"
        }
        "NULL" => {
            "a result or argument that may be absent is an `Option`, so write `None` or `.is_some()`; a raw pointer is `std::ptr::null()`"
        }
        "TRUE" | "FALSE" => "write `true` or `false`, with `.into()` where Windows takes a `BOOL`",
        "EOF" | "WEOF" => {
            "`_fgettc` and its kin give `Ok(None)` at the end of the file, and the scanf routines -1"
        }
        "BOOL" => "write `bool`, or `i32` in a signature that C sees",
        "DWORD" | "UINT" | "ULONG" => "write `u32`, or `usize` for a length or an index",
        "size_t" => "write `usize`",
        "wchar_t" => "write `WCHAR`",
        "errno_t" => "a routine that can fail gives `Result<_, Errno>`",
        "HRESULT" => {
            "a strsafe routine gives `Result<_, HResult>`; write `i32` in a signature that C sees"
        }
        "CString" | "CAtlString" | "tstring" => {
            "write `TString`; `std::ffi::CString` is another thing"
        }
        _ => return None,
    })
}

fn instead_of_function(name: &str) -> Option<&'static str> {
    Some(match name {
        "sizeof" => {
            "write `_countof(&buffer)` for units, and `size_of_val(&buffer)` or `size_of::<TCHAR>()` for bytes"
        }
        "memcpy" | "wmemcpy" | "CopyMemory" => {
            "write `dest[..n].copy_from_slice(&source[..n])`, where `n` counts units"
        }
        "memmove" | "wmemmove" | "MoveMemory" => {
            "write `buffer.copy_within(from..end, to)`, which counts units"
        }
        "memset" | "wmemset" | "ZeroMemory" => "write `buffer.fill(0)`",
        "memcmp" | "wmemcmp" => "compare slices, as in `a[..n] == b[..n]`",
        "malloc" | "calloc" | "free" => {
            "a buffer is `vec![0; n]`, and it frees itself, as a `TString` does"
        }
        "fseek" | "ftell" | "fread" | "fwrite" | "rewind" => {
            "a `FILE` has the methods of `std::io`'s `Read`, `Write` and `Seek`"
        }
        _ => return None,
    })
}
