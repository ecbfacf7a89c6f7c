//! One kind of text, or a search's result, where another is declared: `f(&buffer)` for a `fn f(s: &TStr)`.
//!
//! In C all of them are pointers. Here the line does not compile, and the compiler names only the two types.

use super::signatures::Parameter;
use super::{
    Binary, Cursor, Kind, Token, Variables, advice, advise_at, in_function, string_length,
};
use crate::attribute::tokens::{texts, up_to};

/// Checks `place = value` and `let name: Type = value`.
pub fn check_assignment(sign: Cursor, Binary { left, .. }: &Binary, variables: &Variables) {
    let value = up_to(sign.after, &[";", ","]);
    // After a comma, it is a format's named argument.
    if left.is_empty() || value.is_empty() || sign.at(-(left.len() as isize) - 1) == "," {
        return;
    }
    let wanted = variables.kind_of(left);
    let indexed = || match left {
        [whole @ .., index] if index.text == "[]" => variables.kind_of(whole),
        _ => Kind::Unknown,
    };
    let advice = match wanted {
        Kind::Unknown => return,
        Kind::Pointee if variables.kind_of(&left[1..]) == Kind::Borrowed => advice::READ_ONLY,
        Kind::Unit if indexed() == Kind::Borrowed => advice::READ_ONLY,
        Kind::Unit if indexed() == Kind::Owned => {
            "a `TString` lends no unit to write to; write `s.set_at(index, c)`, or for a NUL `s.truncate(index)`"
        }
        Kind::Pointee => {
            "this is the whole buffer; for C's `*d = c` write `d[0] = c`, or make `d` a \
             `TextPtr::new_mut(buffer)`, on which `*d = c` and `d += 1` are as in C"
        }
        Kind::Cell => advice::CELL,
        Kind::Unit if [indexed(), variables.kind_of(&left[1..])].contains(&Kind::Place) => {
            advice::SHARED
        }
        Kind::Buffer | Kind::Array if variables.kind_of(value).is_string() => {
            "a buffer is not assigned to; copy into it with `_tcscpy_s`"
        }
        // Elsewhere the compiler has this advice itself.
        Kind::Integer if variables.kind_of(value) == Kind::Size => {
            "a length or a size is a `usize`; write `as u32`, or whatever type this has"
        }
        Kind::Size if variables.kind_of(value) == Kind::Integer => "write `as usize`",
        _ => return check(sign, wanted, value, variables),
    };
    advise_at(sign, &left[0], advice);
}

pub fn check_declaration(sign: Cursor, variables: &Variables) {
    let Some(colon) = sign.phrase().iter().position(|token| token.text == ":") else { return };
    let wanted = Kind::of_type(&sign.phrase()[colon + 1..]);
    let value = up_to(sign.after, &[";", "else"]);
    // `literal_as_initial_value` has this one.
    if wanted != Kind::Pointer || string_length(value).is_none() {
        check(sign, wanted, value, variables);
    }
}

/// Checks what follows a `return`, or ends a function's body. `here` is in that function.
pub fn check_result(here: Cursor, value: &[Token], variables: &Variables) {
    let Some(body) = in_function(here) else { return };
    let written = result_type(body.phrase());
    let is_closure = |level: Cursor| {
        level.statement().iter().any(|token| matches!(&*token.text, "|" | "||" | "async"))
    };
    if !here.outward().take_while(|level| level.item().is_none()).any(is_closure) {
        let inner = if texts(written).starts_with(&["Option", "<"]) { &written[2..] } else { &[] };
        let result = Parameter { kind: Kind::of_type(written), inner: Kind::of_type(inner) };
        check_passed(here, result, value, variables);
    }
}

/// What follows the arrow in a function's `head`. One in a bound, as in `F: Fn() -> T`, is not that.
fn result_type(head: &[Token]) -> &[Token] {
    let mut depth = 0;
    for (index, token) in up_to(head, &["where"]).iter().enumerate() {
        match token.text.as_str() {
            "<" => depth += 1,
            ">" => depth -= 1,
            "->" if depth == 0 => return &head[index + 1..],
            _ => {}
        }
    }
    &[]
}

pub fn check_passed(here: Cursor, wanted: Parameter, value: &[Token], variables: &Variables) {
    match (wanted.kind, &texts(value)[..]) {
        (Kind::Optional | Kind::MaybeText, ["Some", "()"]) => {
            check(here, wanted.inner, &value[1].inside, variables)
        }
        (Kind::Optional | Kind::MaybeText, ["0"]) => advise_at(here, &value[0], advice::NULL),
        (Kind::Optional | Kind::MaybeText, _) if wanted.inner != Kind::Unknown => {
            let given = variables.kind_of(value);
            let is_search = given == Kind::Found && wanted.inner.is_text();
            let is_cast = given == Kind::Pointer && wanted.inner == Kind::Bytes;
            if given == Kind::Handle && wanted.inner == Kind::Handle {
                let advice = "write `Some(handle)` of a reference; an owner closes its handle when it is dropped, \
                    so a parameter that only uses one is a `&HMODULE` or a `&HANDLE`";
                advise_at(here, &value[0], advice);
            } else if given.is_text() || given == Kind::Array || is_search || is_cast {
                check(here, wanted.inner, value, variables);
            }
        }
        (Kind::Owned, _) if variables.kind_of(value) == Kind::Borrowed => {
            let advice = "write `TString::from(text)`; C++'s `const tstring &` is a `&TStr`, which takes both";
            advise_at(here, &value[0], advice);
        }
        (kind, _) => check(here, kind, value, variables),
    }
}

pub fn check(here: Cursor, wanted: Kind, value: &[Token], variables: &Variables) {
    if wanted == Kind::Unknown || value.is_empty() {
        return;
    }
    let is_part = value.last().is_some_and(|last| last.text == "[]");
    let advice = match (wanted, variables.kind_of(value)) {
        (Kind::Borrowed, Kind::Slice) if is_part && ends_before_the_text(value) => {
            "a range with an end gives units without a terminator; write `&TString::from(&s[a..b])`"
        }
        (_, Kind::Owned) if wanted.is_place() && value.iter().any(|token| token.text == "+") => {
            "write `TextPtr::new(s) + n`, which can also move back to the start"
        }
        (wanted, given) => match advice_for(wanted, given) {
            Some(advice) => advice,
            None => return,
        },
    };
    advise_at(here, &value[0], advice);
}

fn ends_before_the_text(part: &[Token]) -> bool {
    part.last().and_then(|range| range.inside.last()).is_some_and(|end| end.text != "..")
}

fn advice_for(wanted: Kind, given: Kind) -> Option<&'static str> {
    use Kind::*;
    let is_array = given.is_buffer() || given == Array;
    Some(match (wanted, given) {
        (Borrowed, _) if is_array => {
            "a buffer is no `&TStr`, since it may lack a terminator; write `buffer.as_tstr()`"
        }
        (Borrowed, Place | PlaceMut) => "for the text at a `TextPtr` write `p[..].as_tstr()`",
        (Borrowed, AnyText) => {
            "this may lack a terminator; declare it as a `&TStr`, or write `&TString::from_text(text)`"
        }
        (Borrowed | Owned, SharedPlace) | (Owned, Place | PlaceMut) => {
            "for a copy of the text write `p.to_tstring()`"
        }
        (Borrowed | Owned | Slice, Pointer) => {
            "a raw pointer becomes text with `unsafe { TStr::from_ptr(p) }`"
        }
        (Owned, AnyText) => "write `TString::from_text(text)`",
        (Owned, _) if is_array => "for a copy of a buffer's text write `TString::from(&buffer)`",
        (Slice, Borrowed | Owned | Element) => {
            "a string is no slice; write `.as_slice_with_nul()`, or declare a `&TStr`"
        }
        (Slice | SliceMut, Place | PlaceMut) => {
            "for the buffer from a `TextPtr` on write `&p[..]` or `&mut p[..]`"
        }
        (Slice | SliceMut | Bytes, Nothing) => "for C's null buffer pass an empty one: `&mut []`",
        (Bytes, Pointer) => advice::BYTES,
        (SliceMut, Borrowed) => advice::READ_ONLY,
        (SliceMut, Owned) => advice::LEND_STRING,
        (SliceMut, Pointer) => {
            "a raw pointer becomes a buffer with `unsafe { buffer_from_ptr(p, size) }`"
        }
        (Borrowed | Slice | SliceMut, UnitRef) => "for C's `&s[n]` write `&s[n..]`",
        (_, Found) if wanted.is_place() => {
            "a search gives an `Option` of an index; write `if let Some(i) = .. { q = p + i }`"
        }
        (_, _) if wanted.is_place() && given.is_place() && wanted != given => advice::SHARED,
        (Borrowed | Slice | SliceMut | Pointer | MaybeText, Found) => advice::INDEX,
        (Borrowed | Slice | SliceMut, Size) => {
            "where C has a pointer this is an index into the argument; write `&s[index..]`"
        }
        (Place | PlaceMut | SharedPlace, Size) => "this is how far to move; write `p += ..`",
        _ if wanted.is_place() && (given.is_text() || given == Array) => advice::WALK,
        (Borrowed | Owned, Nothing) => {
            "text is never null; declare an `Option` of it, or write `_T(\"\")`"
        }
        (Pointer, _) if given.is_text() || given == Array => advice::AS_POINTER,
        (Unit, Char) => advice::CHAR,
        (Size | Integer | Number, Found) => advice::SEARCH,
        (Size | Integer | Number, Parsed) => advice::PARSED,
        (Integer | Number, ErrorCode) => advice::ERROR_CODE,
        (Size | Integer | Number | Bool | Handle, _) if given.is_result() => {
            advice::for_result(given)
        }
        (Unit, Cell) => advice::CELL,
        (Optional | MaybeText, Number) => advice::NULL,
        (Borrowed | Owned | Slice | SliceMut, MaybeText | Optional) => advice::OPTIONAL,
        _ => return None,
    })
}
