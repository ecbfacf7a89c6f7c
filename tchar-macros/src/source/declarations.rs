//! The package's functions, constants and fields, by their names alone.
//!
//! An attribute sees `f(&buffer)`, but not what `f` takes. The files are searched for the few keywords, and
//! a declaration is lexed only when it is asked for, since a macro runs unoptimised.

use std::collections::HashMap;
use std::path::Path;

use super::cache::Cache;
use super::places::{places, read_files};
use super::words;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Item {
    /// Its text is all from the end of its name to its body.
    Function,
    /// A `const` or a `static`. Its text is `: Type = value`.
    Constant,
    /// It has no text.
    Struct,
    /// Its text starts with `: Type`.
    Field,
}

/// What `read` makes of the package's item of this name. It is `None` unless all that have the name agree.
pub fn declared<T: PartialEq>(
    item: Item,
    name: &str,
    read: impl Fn(&str) -> Option<T>,
) -> Option<T> {
    let texts = texts_of(item, name);
    let (first, others) = texts.split_first()?;
    let answer = read(first);
    if others.iter().all(|other| read(other) == answer) { answer } else { None }
}

pub fn is_declared(item: Item, name: &str) -> bool {
    !texts_of(item, name).is_empty()
}

fn texts_of(item: Item, name: &str) -> Vec<String> {
    static KNOWN: Cache<Declarations> = Cache::new();
    let mut texts = Vec::new();
    for place in places() {
        let known = KNOWN.get(&place, || Declarations::at(&place));
        let Some(namesakes) = known.texts.get(name) else { continue };
        for (kind, text) in namesakes {
            if *kind == item {
                texts.push(text.clone());
            }
        }
    }
    texts
}

#[derive(Default)]
struct Declarations {
    texts: HashMap<String, Vec<(Item, String)>>,
}

impl Declarations {
    fn at(place: &Path) -> Self {
        let mut declarations = Self::default();
        read_files(place, &mut |_, source| declarations.read(source));
        declarations
    }

    fn read(&mut self, source: &str) {
        let bytes = source.as_bytes();
        let mut space = 0;
        // One plain loop, since a search for each keyword would take several times as long.
        while space < bytes.len() {
            if bytes[space] == b' ' && space > 0 && matches!(bytes[space - 1], b'n' | b't' | b'c') {
                self.read_at(&source[..space], &source[space + 1..]);
            }
            space += 1;
        }
    }

    fn read_at(&mut self, before: &str, after: &str) {
        let (item, start) = match before.as_bytes() {
            [start @ .., b'f', b'n'] => (Item::Function, start),
            [start @ .., b'c', b'o', b'n', b's', b't']
            | [start @ .., b's', b't', b'a', b't', b'i', b'c'] => (Item::Constant, start),
            [start @ .., b's', b't', b'r', b'u', b'c', b't'] => (Item::Struct, start),
            _ => return,
        };
        let line = before[..start.len()].rsplit('\n').next().unwrap_or_default();
        if line.contains("//") || line.ends_with(|last| is_in_name(last) || last == '\'') {
            return;
        }
        let rest = after.trim_start_matches("mut ");
        let (name, rest) = rest.split_at(rest.find(|next| !is_in_name(next)).unwrap_or(0));
        match item {
            Item::Function => self.add(item, name, up_to_line_with(rest, &['{', ';'])),
            Item::Struct | Item::Field => {
                self.add(item, name, "");
                self.add_fields(rest);
            }
            // Neither `const fn` nor `*const T` has the colon.
            Item::Constant if rest.starts_with(':') => {
                self.add(item, name, up_to_line_with(rest, &[';']))
            }
            Item::Constant => {}
        }
    }

    fn add_fields(&mut self, after_name: &str) {
        let Some(start) = after_name.find(['{', ';', '(']) else { return };
        let Some(body) = after_name[start..].strip_prefix('{') else { return };
        let words = words(up_to_line_with(body, &['}']));
        for index in 0..words.len() {
            if let [name, ":", next, ..] = words[index..]
                && next != ":"
            {
                let end = words.len().min(index + 12);
                self.add(Item::Field, name, &words[index + 1..end].join(" "));
            }
        }
    }

    fn add(&mut self, item: Item, name: &str, text: &str) {
        let known = self.texts.entry(name.into()).or_default();
        if !known.iter().any(|(kind, same)| *kind == item && same == text) {
            known.push((item, text.into()));
        }
    }
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// `text` through the first line whose code ends with one of `ends`, or with a `}`.
fn up_to_line_with<'a>(text: &'a str, ends: &[char]) -> &'a str {
    let mut len = 0;
    for line in text.split_inclusive('\n') {
        len += line.len();
        let is_end =
            |code: &str| code.trim_end().ends_with(|last| last == '}' || ends.contains(&last));
        if is_end(line) || line.split_once(" //").is_some_and(|(code, _)| is_end(code)) {
            break;
        }
    }
    &text[..len]
}

#[cfg(test)]
mod tests {
    use super::{Declarations, Item};

    #[test]
    fn each_name_has_the_text_after_it() {
        let mut found = Declarations::default();
        found.read(
            "pub const fn f(\n a: &'static TStr, b: *const u8,\n) -> u8 { // fn g() {\n 1 }
            static mut S: [u8; 2] =\n [0; 2];\n struct P<T> { pub a: T, b: x::Y }\n struct U(u8);",
        );
        let text = |item, name: &str| match &found.texts[name][..] {
            [(kind, text)] if *kind == item => text.split_whitespace().collect::<String>(),
            _ => panic!("{name} is not declared once"),
        };
        assert_eq!(text(Item::Function, "f"), "(a:&'staticTStr,b:*constu8,)->u8{//fng(){");
        assert_eq!(text(Item::Constant, "S"), ":[u8;2]=[0;2];");
        assert_eq!(text(Item::Field, "b"), ":x::Y}");
        assert!(!found.texts.contains_key("g") && !found.texts.contains_key("TStr"));
    }
}
