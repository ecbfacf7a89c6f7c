//! C++'s `s.c_str()`, `s.TrimRight(c)`, `s.find(x, start)` and `out << s`.
//!
//! The compiler suggests a look-alike such as `right`, or to drop the argument that an overload had.

use super::{Binary, Cursor, Kind, Variables, advise, signatures, warn};
use crate::attribute::operands::receiver;
use crate::source::declarations::{Item, is_declared};

pub fn check(brackets: Cursor, variables: &Variables) {
    let name = brackets.at(-1);
    let count = brackets.token.parts().count();
    let advice = match variables.kind_of(receiver(brackets)) {
        kind if kind.is_string() => of_string(name, count),
        kind if kind.is_buffer() => of_buffer(name),
        Kind::Handle => of_stream(name).map(String::from),
        kind if kind.is_list_of_strings() && name == "join" => {
            Some("write `TString::join(&parts, separator)`".into())
        }
        Kind::Texts | Kind::Strings | Kind::List => {
            of_list(name).map(|instead| format!("write `{instead}`"))
        }
        _ => None,
    };
    // A trait of the package's may add the method.
    if let Some(advice) = advice.filter(|_| !is_declared(Item::Function, name)) {
        warn(brackets, &advice);
    }
}

fn of_string(name: &str, count: usize) -> Option<String> {
    let snake = snake_case(name);
    let instead = match (snake.as_str(), count) {
        ("c_str" | "data" | "get_string", 0) => {
            return Some(
                "pass `&s` to a routine or a function, `s.as_ptr()` to C, and `&mut \
                s.get_buffer(n)` to have it written"
                    .into(),
            );
        }
        ("str", 0) => return Some("a `TString` is its own stream; use it as it is".into()),
        ("empty", 0) if name == "Empty" => "s.clear()",
        ("empty", 0) => "s.is_empty()",
        ("size" | "length", 0) => "s.len()",
        ("substr", _) | ("mid", 1) => "s.mid(first, count)` or `s.mid_from(first)",
        ("at", 1) => "s[index]",
        ("assign", 1) => "s.set_string(text)",
        ("assign", 2) => "s.set_string(&text[..count])` or `s = TString::repeat(c, count)",
        ("append", 2) => "s.append(&text[..count])` or `s += TString::repeat(c, count)",
        ("push_back", 1) => "s.push(c)",
        ("pop_back", 0) => "s.pop()",
        ("erase", _) | ("delete", 1) => "s.delete(index, count)` or `s.truncate(index)",
        ("begin" | "end" | "cbegin" | "cend" | "rbegin" | "rend", 0) => {
            "s.front()`, `s.back()`, `s.as_slice().iter()` or `TextPtr::new(&s)"
        }
        ("replace", 3) => "s.replace_range(index..index + count, text)",
        ("compare", 3) => "s.mid(index, count).compare(text)",
        ("resize", 1) => "s.truncate(len)` or, to fill it, `&mut s.get_buffer_set_length(len)",
        ("swap", 1) => "std::mem::swap(&mut s, &mut other)",
        ("format", 1..) => "s = text_format!(format, ..)",
        ("append_format", 1..) => "append_format!(&mut s, format, ..)?",
        ("get_buffer", 0) => "s.lock_buffer()",
        ("release_buffer", _) => {
            return Some(
                "remove it after `f(&mut s.get_buffer(n))`; after `let mut buffer = s.get_buffer(n)`, \
                 write `buffer.release_buffer()`".into(),
            );
        }
        ("trim" | "trim_left" | "trim_right", 1) => {
            return Some(format!("write `s.{snake}_matches(set)`"));
        }
        (_, 2) if has_method(&format!("{snake}_from")) && snake != "mid" => {
            return Some(format!("write `s.{snake}_from(wanted, start)`"));
        }
        _ => return (snake != name && has_method(&snake)).then(|| format!("write `{snake}`")),
    };
    Some(format!("write `{instead}`"))
}

/// Those of a string's methods that no slice has, by a trait of std's or by itself.
fn of_buffer(name: &str) -> Option<String> {
    let starts =
        ["find", "rfind", "left", "mid", "right", "compare", "to_path", "to_os", "to_wide"];
    let is_of_string = starts.iter().any(|start| name.starts_with(start)) && has_method(name)
        || matches!(name, "to_string" | "try_to_string" | "to_narrow" | "parse" | "trim" | "chars");
    is_of_string.then(|| format!("a buffer is no string; write `buffer.as_tstr().{name}(..)`"))
}

fn of_stream(name: &str) -> Option<&'static str> {
    Some(match name {
        "is_open" => "a `FILE` is always open; test the `Result` of `_tfopen`",
        "bad" | "fail" | "good" => "write `ferror(&file)`, or test the `Result` of each call",
        "eof" => "write `feof(&file)`",
        _ => return None,
    })
}

fn of_list(name: &str) -> Option<&'static str> {
    Some(match name {
        "size" | "GetSize" | "GetCount" => "list.len()",
        "empty" | "IsEmpty" => "list.is_empty()",
        "push_back" | "emplace_back" | "Add" | "AddTail" => "list.push(value)",
        "at" | "GetAt" => "list[index]",
        "RemoveAll" => "list.clear()",
        _ => return None,
    })
}

fn has_method(name: &str) -> bool {
    signatures::method_result(name).is_some()
}

fn snake_case(name: &str) -> String {
    let mut snake = String::new();
    for letter in name.chars() {
        snake.extend((letter.is_uppercase() && !snake.is_empty()).then_some('_'));
        snake.push(letter.to_ascii_lowercase());
    }
    snake
}

pub fn check_stream(here: Cursor, Binary { left, operator, .. }: &Binary, variables: &Variables) {
    let advice = match (variables.kind_of(left), *operator) {
        (Kind::Owned, "<<") => {
            "a `TString` has no `<<`; write `out += text`, or `append_format!(&mut out, format, ..)?` with \
             `%s` for text, `%c` for a `TCHAR`, `%d` or `%u` for an integer and `%g` for a float"
        }
        (Kind::Owned, _) => {
            "a `TString` has no `>>`; read all the fields in one `_stscanf(&s, _T(\"%d %s\"), &mut n, \
             &mut buffer)`, whose result counts them, or take `s.split_whitespace()`"
        }
        _ => return,
    };
    advise(here, advice);
}

/// Checks `TString::from(..)`, which has no overloads.
pub fn check_constructor(brackets: Cursor, variables: &Variables) {
    let advice = match Vec::from_iter(brackets.token.parts())[..] {
        [text] if variables.kind_of(text) == Kind::Pointer => {
            "a raw pointer becomes text with `unsafe { TStr::from_ptr(p) }`, and a resource's number with \
             `TString::load_string(id)?`"
        }
        [text] if variables.kind_of(text) == Kind::AnyText => "write `TString::from_text(text)`",
        [_, _] | [_, _, _]
            if brackets.token.inside.iter().all(|token| !matches!(&*token.text, "<" | "|")) =>
        {
            "for the first `n` units write `TString::from(&text[..n])` or `s.left(n)`, for a part \
             `s.mid(first, n)`, and for `n` of one character `TString::repeat(c, n)`"
        }
        _ => return,
    };
    advise(brackets, advice);
}
