//! What the C has already: the files that the header includes, as far as they are in the package.

use std::cell::OnceCell;
use std::fs;
use std::path::{Path, PathBuf};

use super::Header;

pub struct Originals<'a> {
    header: &'a Header,
    /// The names and the punctuation of the files. Few headers need them.
    tokens: OnceCell<Vec<String>>,
}

impl<'a> Originals<'a> {
    pub fn new(header: &'a Header) -> Self {
        Self { header, tokens: OnceCell::new() }
    }

    /// Whether the user has said that C has this name.
    pub fn is_left_out(&self, name: &str) -> bool {
        self.header.declared_elsewhere.iter().any(|other| other == name)
    }

    /// Whether the included files have this name. If none of them is in the package, they may.
    pub fn may_have(&self, name: &str) -> bool {
        let has_includes = !self.header.includes.is_empty();
        has_includes && (self.tokens().is_empty() || self.tokens().iter().any(|it| it == name))
    }

    /// What stands between the braces of `struct name { .. }`, or of `typedef struct { .. } name`.
    /// There is none if C only holds pointers to the struct, and so cannot measure it.
    pub fn body_of(&self, name: &str) -> Option<&[String]> {
        let tokens = self.tokens();
        let mut open = Vec::new();
        for (index, token) in tokens.iter().enumerate() {
            if token == "{" {
                open.push(index);
            } else if token == "}" {
                let start = open.pop()?;
                let mut names =
                    tokens[index + 1..].split(|it| it == ";").next()?.split(|it| it == ",");
                let before =
                    tokens[..start].rsplit(|it| ["{", "}", ";"].contains(&it.as_str())).next()?;
                let is_named =
                    before.last().is_some_and(|tag| tag == name) || names.any(|it| it == [name]);
                if is_named && before.iter().any(|word| word == "struct") {
                    return Some(&tokens[start + 1..index]);
                }
            }
        }
        None
    }

    fn tokens(&self) -> &[String] {
        self.tokens.get_or_init(|| {
            let mut files = Vec::new();
            let mut wanted = self.header.includes.clone();
            if let Some(package) = self.header.package().filter(|_| !wanted.is_empty()) {
                list_files(&package, &mut files);
            }
            let mut tokens = Vec::new();
            while let Some(name) = wanted.pop() {
                let name = name.trim_start_matches(['.', '/']);
                let Some(index) = files.iter().position(|file| file.ends_with(name)) else {
                    continue;
                };
                let bytes = fs::read(files.remove(index)).unwrap_or_default();
                let text = String::from_utf8_lossy(&bytes);
                let included =
                    text.lines().filter(|line| line.trim_start().starts_with("#include"));
                wanted.extend(included.filter_map(|line| Some(line.split('"').nth(1)?.to_owned())));
                tokens.extend(tokens_of(&text));
            }
            tokens
        })
    }
}

fn list_files(folder: &Path, files: &mut Vec<PathBuf>) {
    let mut entries = Vec::from_iter(fs::read_dir(folder).into_iter().flatten().flatten());
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let name = entry.file_name().to_string_lossy().into_owned();
        if !entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            files.push(entry.path());
        } else if name != "target" && !name.starts_with('.') {
            list_files(&entry.path(), files);
        }
    }
}

/// The words of some C, and each other character but for spaces and comments.
fn tokens_of(mut text: &str) -> Vec<String> {
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let comment = [("/*", "*/"), ("//", "\n")].into_iter().find(|it| text.starts_with(it.0));
        if let Some((_, end)) = comment {
            text = text[2..].split_once(end).map_or("", |(_, rest)| rest);
            continue;
        }
        let word = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
        let (token, rest) = text.split_at(word.max(first.len_utf8()));
        tokens.extend((!first.is_whitespace()).then(|| token.to_owned()));
        text = rest;
    }
    tokens
}
