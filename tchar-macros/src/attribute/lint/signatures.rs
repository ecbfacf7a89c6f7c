//! What a function takes and gives: one of ours by the generated lists, or the package's by its source.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::{Kind, Token, Variables};
use crate::mapping::Row;
use crate::mode::Mode;
use crate::source::declarations::{Item, declared};
use crate::source::{WIN32_NAMES, is_win32_name, words};

#[derive(Clone, PartialEq)]
pub struct Signature {
    /// Without `self`.
    pub parameters: Vec<Parameter>,
    pub result: Kind,
    pub has_self: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Parameter {
    pub kind: Kind,
    /// The `T` of an `Option<T>`.
    pub inner: Kind,
}

type List = LazyLock<HashMap<&'static str, &'static str>>;

static ROUTINES: List = LazyLock::new(|| list(include_str!("../../generated/routines.txt")));
static METHODS: List = LazyLock::new(|| list(include_str!("../../generated/methods.txt")));
static WIN32: List = LazyLock::new(|| list(include_str!("../../generated/win32_functions.txt")));

fn list(lines: &'static str) -> HashMap<&'static str, &'static str> {
    lines.lines().filter_map(|line| Some(line.split_at(line.find('(')?))).collect()
}

pub fn routine_result(row: &Row) -> Kind {
    ROUTINES.get(row.name_in(Mode::Mbcs)).map_or(Kind::Unknown, |text| our_result(text))
}

/// `None` if neither string type has the method.
pub fn method_result(name: &str) -> Option<Kind> {
    METHODS.get(name).map(|text| our_result(text))
}

/// If `name` is a function of tchar-win32's, its parameters and its result as its source has them.
/// An `A` or a `W` form has those of its plain name, and an `ERROR_` constant is listed as `() -> Win32Error`.
pub fn win32_text(name: &Token, variables: &Variables) -> Option<&'static str> {
    let listed = match name.text.strip_suffix(['A', 'W']) {
        Some(plain) if WIN32_NAMES.contains(plain) => plain,
        _ => name.text.as_str(),
    };
    WIN32
        .get(listed)
        .copied()
        .filter(|_| !variables.has_glob() && is_win32_name(&name.text, name.span))
}

pub fn win32(text: &str) -> Signature {
    Signature { result: our_result(text), ..Signature::read(text).unwrap_or(Signature::UNKNOWN) }
}

pub fn own_function(name: &str, is_method: bool) -> Option<Signature> {
    declared(Item::Function, name, Signature::read)
        .filter(|signature| signature.has_self == is_method)
}

/// The kind of the package's constant, static or field.
pub fn own_value(item: Item, name: &str) -> Option<Kind> {
    declared(item, name, |text| Some(Kind::of_words(words(text).get(1..)?)))
}

/// Ours have a few kinds that say more than the same type of the user's would.
fn our_result(signature: &str) -> Kind {
    let result = signature.rsplit_once(") -> ").map_or("", |(_, result)| result);
    let result = result.trim_start_matches("io::");
    let name = result.split('<').next().unwrap_or_default();
    match name {
        _ if result == "Option<usize>" => Kind::Found,

        "Parsed" => Kind::Parsed,
        "Win32Error" | "Errno" => Kind::ErrorCode,
        "BufferGuard" => Kind::Buffer,
        "usize" | "i32" | "u32" | "bool" => Kind::of_words(&[name]),
        _ => Kind::of_words(&words(result)),
    }
}

impl Signature {
    const UNKNOWN: Self = Self { parameters: Vec::new(), result: Kind::Unknown, has_self: false };

    /// Reads what follows a function's name.
    fn read(text: &str) -> Option<Self> {
        let words = words(text);
        let mut parameters = Vec::new();
        let mut depth = 0;
        let mut is_in_list = false;
        for (index, &word) in words.iter().enumerate() {
            match word {
                "(" | "[" | "<" => {
                    is_in_list |= depth == 0 && word == "(";
                    depth += 1;
                }
                ">" if words[..index].ends_with(&["-"]) => {}
                ")" if depth == 1 && is_in_list => {
                    let result = words[index + 1..].strip_prefix(&["-", ">"]).unwrap_or_default();
                    let has_self = words[..index].contains(&"self");
                    return Some(Self { parameters, result: Kind::of_words(result), has_self });
                }
                ")" | "]" | ">" => depth -= 1,
                // A `#[len(x)]` parameter is not passed, so the others cannot be counted.
                "#" => return None,
                ":" if depth == 1 && is_in_list && starts_type(&words, index) => {
                    parameters.push(Parameter::of_type(&words[index + 1..]));
                }
                _ => {}
            }
        }
        None
    }
}

/// Whether the colon at `index` is no part of a path, and is not that of `self: Type`.
fn starts_type(words: &[&str], index: usize) -> bool {
    !matches!(words[index - 1], ":" | "self") && words.get(index + 1) != Some(&":")
}

impl Parameter {
    fn of_type(words: &[&str]) -> Self {
        let inner = words.strip_prefix(&["Option", "<"]).unwrap_or_default();
        Self { kind: Kind::of_words(words), inner: Kind::of_words(inner) }
    }
}

#[cfg(test)]
mod tests {
    use super::Kind::{Borrowed, Optional, Owned, SliceMut, Unknown};
    use super::Signature;

    #[test]
    fn each_parameter_has_its_kind() {
        let text = "<'a, F: Fn(u8) -> u8>(&self, a: &'a TStr, (b, c): (x::B, C), f: fn(u8) -> u8,
            d: Option<&mut [TCHAR]>) -> TString {";
        let Signature { parameters, result, .. } = Signature::read(text).unwrap();
        let kinds = Vec::from_iter(parameters.iter().map(|parameter| parameter.kind));
        assert_eq!(kinds, [Borrowed, Unknown, Unknown, Optional]);
        assert_eq!((parameters[3].inner, result), (SliceMut, Owned));
    }
}
