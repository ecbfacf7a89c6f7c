//! The scopes of one source file, and the names that each declares or imports.

use std::collections::HashMap;
use std::fs;
use std::mem::take;
use std::ops::{Range, RangeInclusive};
use std::sync::{Arc, Mutex, OnceLock};

use proc_macro2::Span;

use super::cache::Cache;
use super::glob::{Glob, globs};
use super::lexer::lex;
use super::phrases::{generics, imports, opens_generics, statement_macro};

/// Outer scopes come first. Brackets that have no names are left out, unless they are a module's or a macro's.
pub struct Outline {
    pub scopes: Vec<Scope>,
    pub calls: Vec<Call>,
    /// The generic parameters of all its items.
    pub generics: Vec<String>,
    globs: OnceLock<Vec<Glob>>,
    /// Whether the module of an index may have a name, as far as `supply.rs` has found out.
    pub answers: Mutex<HashMap<(usize, &'static str), bool>>,
}

/// A macro that is called as an item or a statement, and so may declare something.
pub struct Call {
    pub name: String,
    /// Those of the braces around it.
    pub lines: RangeInclusive<usize>,
    pub module: usize,
    pub is_item: bool,
}

pub struct Scope {
    pub kind: Kind,
    pub lines: RangeInclusive<usize>,
    pub parent: Option<usize>,
    /// The innermost [module or macro](Kind::is_module), which may be this scope itself.
    pub module: usize,
    /// Whether it calls a macro among its items, which may declare anything.
    pub calls_macro: bool,
    pub names: Vec<Name>,
    uses: Vec<Use>,
    /// Its calls of macros, until it closes.
    calls: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Module,
    /// A macro's definition, or the input of one that is called among items. It may go into any module.
    Macro,
    Extern,
    /// The braces of an `impl` or a trait.
    Members,
    Block,
}

pub struct Name {
    /// `*` for a glob import.
    pub name: String,
    /// The whole path of an import, up to any `as`. A declaration has none.
    pub path: Vec<String>,
}

/// One `use` declaration.
pub struct Use {
    /// The indices of its names in the scope.
    names: Range<usize>,
    pub is_pub: bool,
    pub has_attribute: bool,
}

impl Use {
    fn after(before: &[&str], names: Range<usize>) -> Self {
        let end_of_last = before.iter().rfind(|&&token| matches!(token, "]" | ";" | "{" | "}"));
        let is_pub = matches!(before, [.., "pub" | ")"]);
        Self { names, is_pub, has_attribute: end_of_last == Some(&"]") }
    }
}

impl Scope {
    /// What imports the name of that `index`, unless it is declared here.
    pub fn use_of(&self, index: usize) -> Option<&Use> {
        self.uses.iter().find(|import| import.names.contains(&index))
    }
}

impl Kind {
    pub fn is_module(self) -> bool {
        matches!(self, Self::Module | Self::Macro)
    }

    /// That of the brackets which open after `before`, in a scope of this kind.
    fn inner(self, before: &[&str]) -> Self {
        match before {
            [.., "macro_rules", "!", _] => Self::Macro,
            [.., name, "!"] if self.is_module() && *name != "#" => Self::Macro,
            [.., "mod", _] => Self::Module,
            [.., "extern"] => Self::Extern,
            _ => Self::Block,
        }
    }
}

impl Outline {
    /// That of the file where `span` stands, and the span's line.
    pub fn around(span: Span) -> Option<(Arc<Self>, usize)> {
        static FILES: Cache<Option<Arc<Outline>>> = Cache::new();
        let span = proc_macro::is_available().then(|| span.unwrap())?;
        let path = span.local_file()?;
        let outline =
            FILES.get(&path, || Some(Self::read(&fs::read_to_string(&path).ok()?).into()));
        Some((Option::clone(&outline)?, span.line()))
    }

    pub fn read(source: &str) -> Self {
        let (tokens, lines): (Vec<_>, Vec<_>) = lex(source).into_iter().unzip();
        let mut outline = Self {
            scopes: Vec::new(),
            calls: Vec::new(),
            generics: Vec::new(),
            globs: OnceLock::new(),
            answers: Mutex::default(),
        };
        let mut current = outline.open(Kind::Module, 0, None);
        // The first of `fn`, `impl` and `trait` since the last braces, which says what the next ones hold.
        let mut keyword = None;
        for (index, &line) in lines.iter().enumerate() {
            if !may_matter(tokens[index]) {
                continue;
            }
            let scope = &mut outline.scopes[current];
            if matches!(tokens[index], "fn" | "impl" | "trait") {
                keyword = keyword.or(Some((tokens[index], current)));
            }
            match tokens[index..] {
                [bracket @ ("{" | "(" | "["), ..] => {
                    let kind = match keyword.take_if(|_| bracket == "{") {
                        Some(("impl" | "trait", _)) => Kind::Members,
                        _ => scope.kind.inner(&tokens[..index]),
                    };
                    scope.calls_macro |= kind == Kind::Macro && tokens[index - 1] == "!";
                    current = outline.open(kind, line, Some(current));
                }
                ["}" | ")" | "]", ..] => {
                    keyword.take_if(|(_, scope)| *scope == current);
                    current = outline.close(current, line);
                }
                [";", ..] => _ = keyword.take_if(|(_, scope)| *scope == current),
                ["use", ref rest @ ..] if rest.first() != Some(&"<") => {
                    let tree = rest.split(|&token| token == ";").next().unwrap_or_default();
                    let first = scope.names.len();
                    scope.names.extend(imports(tree));
                    scope.uses.push(Use::after(&tokens[..index], first..scope.names.len()));
                }
                ["<", ref rest @ ..] if opens_generics(&tokens[..index]) => {
                    outline.generics.extend(generics(rest));
                }
                ["!", "(" | "[" | "{", ..] if scope.kind != Kind::Members => {
                    scope.calls.extend(statement_macro(&tokens[..index]).map(String::from));
                }
                ["const" | "static", name, ":", ..]
                | ["static", "mut", name, ":", ..]
                | ["fn" | "struct" | "enum" | "union" | "type" | "mod" | "trait", name, ..] => {
                    scope.names.push(Name { name: name.into(), path: Vec::new() });
                }
                _ => {}
            }
        }
        outline.note_calls(0);
        outline
    }

    fn open(&mut self, kind: Kind, line: usize, parent: Option<usize>) -> usize {
        let index = self.scopes.len();
        let outer = parent.filter(|_| !kind.is_module());
        let module = outer.map_or(index, |outer| self.scopes[outer].module);
        let lines = line..=usize::MAX;
        self.scopes.push(Scope {
            kind,
            lines,
            parent,
            module,
            calls_macro: false,
            names: vec![],
            uses: vec![],
            calls: vec![],
        });
        index
    }

    /// Gives the scope around.
    fn close(&mut self, index: usize, line: usize) -> usize {
        let scope = &mut self.scopes[index];
        let Some(parent) = scope.parent else { return index };
        scope.lines = *scope.lines.start()..=line;
        if !scope.calls.is_empty() {
            self.note_calls(index);
        }
        let scope = &self.scopes[index];
        if scope.names.is_empty() && !scope.kind.is_module() && index + 1 == self.scopes.len() {
            self.scopes.pop();
        }
        parent
    }

    /// Moves the calls out of a scope, which then need not be kept for them.
    fn note_calls(&mut self, index: usize) {
        let scope = &mut self.scopes[index];
        for name in take(&mut scope.calls) {
            let is_item = matches!(scope.kind, Kind::Module | Kind::Extern);
            self.calls.push(Call {
                name,
                lines: scope.lines.clone(),
                module: scope.module,
                is_item,
            });
        }
    }

    pub fn globs(&self) -> &[Glob] {
        self.globs.get_or_init(|| globs(self))
    }

    /// Whether another module may import the names of `scope`.
    pub fn is_importable(&self, scope: &Scope) -> bool {
        match scope.kind {
            Kind::Members => false,
            Kind::Block => self.scopes[scope.module].kind == Kind::Macro,
            _ => true,
        }
    }

    /// The innermost scope that has `line`.
    pub fn scope_at(&self, line: usize) -> usize {
        self.scopes.iter().rposition(|scope| scope.lines.contains(&line)).unwrap_or(0)
    }

    /// The scope `index`, and then each one around it.
    pub fn outward(&self, index: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(index), |&inner| self.scopes[inner].parent)
    }
}

/// Whether [`Outline::read`] looks at this token. Unoptimised, bytes are far quicker to match than strings.
fn may_matter(token: &str) -> bool {
    matches!(
        token.as_bytes(),
        [b'{' | b'(' | b'[' | b'}' | b')' | b']' | b';' | b'<' | b'!']
            | b"const"
            | b"enum"
            | b"fn"
            | b"impl"
            | b"mod"
            | b"static"
            | b"struct"
            | b"trait"
            | b"type"
            | b"union"
            | b"use"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_import_has_its_whole_path() {
        let outline = Outline::read("use {::a::{b::*, C as D,}, e::F};");
        let names = outline.scopes[0].names.iter();
        let names = names.map(|Name { name, path }| format!("{name}={}", path.join("/")));
        assert_eq!(Vec::from_iter(names), ["*=a/b/*", "D=a/C", "F=e/F"]);
    }

    #[test]
    fn a_file_may_be_half_typed() {
        let source = "} ) use a::{b, }} as; mod m { impl T for [u8; 1] { fn f() { m!( ] } use";
        for end in 0..=source.len() {
            let outline = Outline::read(&source[..end]);
            assert_eq!(outline.outward(outline.scope_at(1)).last(), Some(0));
        }
    }
}
