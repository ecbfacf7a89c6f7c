//! The advice that several habits share.

use super::Kind;

pub const SEARCH: &str = "a search gives an `Option` of an index: for C's test against null, -1 or \
    `npos` write `.is_some()` or `.is_none()`, for the index `if let Some(i) = ..`, and to keep the -1 \
    `.map_or(-1, |i| i as i32)`";

pub const INDEX: &str = "where C has a pointer this is an index, which a search gives in an `Option`: \
    write `if let Some(i) = ..`, and then `s[i]` for `*p`, `&s[i + 1..]` for `p + 1` and `i` for `p - s`";

const RESULT: &str = "this is a `Result`: for C's test of success or failure write `.is_ok()` or \
    `.is_err()`, and for the count or the handle `let Ok(value) = .. else { .. }` or `?`";

pub const PARSED: &str = "this has the number, its end and whether it overflowed; add `.value`";

pub const ERROR_CODE: &str = "this error has a type of its own; compare it with an error's name, or add \
    `.code()` for the number, which is an `i32`: for a `DWORD` write `.code() as u32`";

pub const NULL: &str = "where C has 0 for null, write `None`";

pub const NEVER_NULL: &str = "a reference is never null; remove the test, or take an `Option<&TStr>` and \
    write `let Some(s) = s else { .. }`";

pub const OPTIONAL: &str =
    "this `Option` stands for a pointer that may be null; open it first, with `if let Some(p) = p`";

pub const CHAR: &str = "a unit of text is a `TCHAR`, not a `char`; write `_T('x')` for `'x'`";

pub const POINTEE: &str = "this is the whole text, not its first unit; for C's `*p` write `p[0]`, or \
    make `p` a `TextPtr::new(text)`, on which `*p`, `p += 1` and `p[-1]` are as in C";

pub const CELL: &str = "on a shared `TextPtr`, `*p` and `p[-1]` can only be compared; write `p.get()` for the \
    unit, and `p.set(unit)` or `p[-1].set(unit)` to write";

pub const WALK: &str = "only a `TextPtr` moves both ways as C's pointer does: `TextPtr::new(text)` reads, \
    `TextPtr::new_mut(buffer)` also writes, and `TextPtr::shared(buffer)` is for several that write";

pub const SHARED: &str = "where one pointer into a buffer writes and there are others, all of them are a \
    `TextPtr<&[Cell<TCHAR>]>`, from `TextPtr::shared(buffer)`; write `p.set(unit)` for `*p = unit`";

pub const BOTH_PLACES: &str = "a `TextPtr` is measured against another; keep `let start = TextPtr::new(text)`, \
    or write `p.position()` for its index";

pub const READ_ONLY: &str =
    "a `&TStr` cannot be written to; take a `&mut [TCHAR]`, or copy the text into a buffer";

pub const LEND_STRING: &str = "a `TString` is written to through `&mut string.get_buffer(size)`, in the \
    call itself, or by its own methods; for a format, assign `text_format!(..)` to it";

pub const BYTES: &str = "for C's cast to `BYTE *` write `bytes_of(&value)` or `bytes_of_mut(&mut value)` \
    from tchar-win32, in `Some(..)` if it may be null, and for a string `bytes_of(s.as_slice_with_nul())`; \
    a raw pointer is `.as_mut_ptr().cast()`";

pub const AS_POINTER: &str = "text does not become a raw pointer by itself; write `.as_ptr()`, or \
    `.as_mut_ptr()` on a buffer that is written to";

/// For a `Result` of this kind where C tests a number or a pointer.
pub fn for_result(kind: Kind) -> &'static str {
    if kind != Kind::Read {
        return RESULT;
    }
    "this is a `Result` of an `Option`, and C's null or end of file is `Ok(None)`: write \
     `while let Some(value) = ..? { .. }`, or `..?.is_some()`"
}
