//! Our functions as the macros know them: on each line a name and its signature.

use std::collections::BTreeMap;

use crate::mapping::ROWS;
use crate::source::{ITEMS, Item, item, win32_items};

/// Each routine by its MBCS name. A call is checked by the mapping, so only the result is given.
pub fn routines() -> String {
    let rows = ROWS.iter().filter(|row| row.hint.is_none());
    lines(rows.filter_map(|row| Some((row.concrete[1], result(item(row.documented_name())?)?))))
}

/// The methods and associated functions of both string types. Of two with one name, `TStr`'s is given.
pub fn methods() -> String {
    let of = |owner| ITEMS.iter().filter(move |method| method.owner.as_deref() == Some(owner));
    let methods = of("UnitString").chain(of("UnitStr"));
    lines(methods.map(|method| (&*method.names[0], result(method).unwrap_or("()".into()))))
}

/// The functions of tchar-win32, and its error codes as if each were one.
pub fn win32_functions() -> String {
    let items = win32_items();
    // A method that a macro declares shows no owner.
    let is_free =
        |item: &Item| item.owner.is_none() && !item.signature.to_lowercase().contains("self");
    let functions = items.iter().filter(|item| item.kind == "fn" && is_free(item));
    let functions = functions.map(|function| (&*function.names[0], as_called(&function.signature)));
    let constants = include_str!("../../../tchar-win32/src/generated/constants.rs").lines();
    let errors = constants.filter_map(|line| {
        let (name, _) = line.strip_prefix("pub const ")?.split_once(": Win32Error")?;
        Some((name, "() -> Win32Error".into()))
    });
    lines(functions.chain(errors))
}

fn result(function: &Item) -> Option<String> {
    let (_, result) = function.signature.rsplit_once(") -> ").filter(|_| function.kind == "fn")?;
    Some(format!("() -> {result}"))
}

/// An import's signature without its marks, and without the sizes that `#[tchar]` passes itself.
fn as_called(signature: &str) -> String {
    let Some((before, mark)) = signature.split_once("#[") else { return signature.into() };
    let (_, parameter) = mark.split_once("] ").expect("a mark ends");
    if !parameter.starts_with("_: ") {
        return as_called(&format!("{before}{parameter}"));
    }
    let after = &parameter[parameter.find([',', ')']).expect("the parameters end")..];
    let joined = format!("{}{after}", before.trim_end_matches(", "));
    as_called(&joined.replace("(, ", "("))
}

fn lines<'a>(functions: impl Iterator<Item = (&'a str, String)>) -> String {
    let sorted = BTreeMap::from_iter(functions);
    sorted.iter().map(|(name, signature)| format!("{name}{signature}\n")).collect()
}

#[cfg(test)]
mod tests {
    use super::as_called;

    #[test]
    fn a_size_stays_only_if_the_caller_passes_it() {
        for (declared, called) in [
            ("(#[len(a)] _: u32, a: &mut [u8]) -> u32", "(a: &mut [u8]) -> u32"),
            ("(a: A, #[len(a, b)] _: u32, b: B, #[bytes(b)] _: i32)", "(a: A, b: B)"),
            ("(a: A, #[len(a)] size: &mut u32) -> bool", "(a: A, size: &mut u32) -> bool"),
        ] {
            assert_eq!(as_called(declared), called);
        }
    }
}
