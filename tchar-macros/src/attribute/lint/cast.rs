//! C's `(LPCTSTR)s`, `(LPBYTE)buffer` and `(HWND)lParam`, which `as` cannot do.

use super::{Context, Cursor, Kind, Variables, advice, advise, wrong_kind};
use crate::attribute::operands::last_operand;
use crate::source::is_win32_name;

const HANDLES: [&str; 7] = ["HWND", "HMENU", "HICON", "HCURSOR", "HBRUSH", "HFONT", "HDC"];

const OWNERS: [&str; 4] = ["HANDLE", "HKEY", "HMODULE", "HINSTANCE"];

pub fn check(context: &Context, keyword: Cursor, variables: &Variables) {
    let [name, _, unit] = keyword.next();
    let is_to_bytes =
        matches!(name, "LPBYTE" | "PBYTE") || name == "*" && matches!(unit, "u8" | "BYTE");
    let is_to_units = Kind::of_type(keyword.after) == Kind::Pointer;
    if HANDLES.contains(&name) && is_win32_name(name, keyword.token.span) {
        advise(
            keyword,
            &format!("a handle is no number here; write `{name}::from_raw(value as _)`"),
        );
    } else if OWNERS.contains(&name) && is_win32_name(name, keyword.token.span) {
        let advice = format!(
            "a `{name}` closes itself when it is dropped; to borrow another's, write \
            `ManuallyDrop::new(unsafe {{ {name}::from_raw(value as _) }})`"
        );
        advise(keyword, &advice);
    } else if name == "TString"
        && matches!(
            variables.kind_of(last_operand(keyword.before)),
            Kind::List | Kind::Buffer | Kind::Array
        )
    {
        let advice = "write `TString::from(&buffer)`; read text from the registry with `key.text(name)`, or \
            into a buffer of `TCHAR` through `bytes_of_mut`";
        advise(keyword, advice);
    } else if Kind::of_words(&[name]).is_integer() {
        wrong_kind::check(keyword, Kind::Integer, last_operand(keyword.before), variables);
    } else if is_to_bytes || is_to_units {
        let operand = last_operand(keyword.before);
        let is_of_number = || {
            operand.first().is_some_and(|sign| sign.text == "&")
                && matches!(variables.kind_of(&operand[1..]), Kind::Integer | Kind::Size)
        };
        match variables.kind_of(operand) {
            Kind::AnyText => advise(keyword, "to cast text, declare it as a `&TStr`"),
            Kind::Unknown if is_to_bytes && is_of_number() => advise(keyword, advice::BYTES),
            // A reference to an array can be cast to a pointer to its own elements.
            Kind::Buffer if !is_to_bytes || !context.mode.is_wide() => {}
            kind if kind.is_text() && is_to_bytes => advise(keyword, advice::BYTES),
            kind if kind.is_text() => advise(keyword, advice::AS_POINTER),
            _ => {}
        }
    }
}
