//! What the names in one item mean, and the lengths of its arrays. `c_types` spells its types.

use std::cell::RefCell;

use quote::{ToTokens, format_ident};
use syn::{Attribute, BinOp, Expr, ExprBinary, ExprLit, Item, Lit, Path, Type};
use tchar_signature::mode::Mode;
use tchar_signature::types::{bare, is_named};

use super::form::{Form, name_of_half};
use super::items::{Crate, EntryId, Origin};
use super::layout::{Layout, Shape};
use super::names::{Meaning, Namespace, Own, segments};
use super::originals::Originals;

/// Types nest no deeper than this, unless an alias or a constant names itself.
const DEEPEST: usize = 32;

/// Spells the types of one half of one item.
#[derive(Clone, Copy)]
pub struct Speller<'a> {
    pub source: &'a Crate,
    pub originals: &'a Originals<'a>,
    pub findings: &'a RefCell<Findings>,
    pub entry: EntryId,
    pub form: &'a Form,
    pub half: Option<Mode>,
    pub depth: usize,
}

/// What came up while some types were spelt.
#[derive(Clone, Default)]
pub struct Findings {
    /// The crate's structs that they name.
    pub structs: Vec<Own>,
    pub mentions: Vec<Mention>,
    pub guesses: Vec<String>,
    /// Why one could not be spelt, if there is more to say than that C lacks it.
    pub reason: Option<String>,
}

/// A path in an item, and what the header takes it for.
#[derive(Clone)]
pub struct Mention {
    pub by: Own,
    pub written: String,
    pub value: Value,
}

#[derive(Clone)]
pub enum Value {
    Type(Shape, Own),
    Constant(i128),
}

impl Speller<'_> {
    pub fn deeper(self) -> Option<Self> {
        (self.depth < DEEPEST).then_some(Self { depth: self.depth + 1, ..self })
    }

    /// The speller for another item.
    pub fn inside(self, (entry, half): Own) -> Self {
        Self { entry, form: &self.source.entries[entry].form, half, ..self }
    }

    pub fn mention(self, written: String, value: Value) {
        let by = (self.entry, self.half);
        self.findings.borrow_mut().mentions.push(Mention { by, written, value });
    }

    /// Whether a field or a parameter is compiled.
    pub fn keeps(self, attributes: &[Attribute]) -> bool {
        self.source.conditions.keeps(attributes, &mut self.findings.borrow_mut().guesses)
    }

    /// Whether C has the item already, so that the header only names it.
    pub fn is_original(self, (id, half): Own) -> bool {
        let entry = &self.source.entries[id];
        let name = entry.name();
        self.originals.is_left_out(&name)
            || entry.origin == Origin::Bindings
            || entry.origin != Origin::Written
                && (self.originals.may_have(&name_of_half(&name, half))
                    || Layout::of_named(&name).is_some())
    }

    /// The header cannot define `name`, for this reason. So the C must have it.
    pub fn require_in_c(self, name: &str, reason: &str) -> Option<()> {
        if self.originals.is_left_out(name) || self.originals.may_have(name) {
            return Some(());
        }
        self.findings.borrow_mut().reason = Some(format!(
            "`Header` cannot read `{name}`, since {reason}; write it out as an item of a module, or declare it in an `include` and name it in `without`"
        ));
        None
    }

    /// The half whose suffix `#[tchar]` gives to `path`. It renames a listed pair, and a pair's own
    /// name, only if that has no path, and has a capital.
    pub fn renamed_half(self, path: &Path) -> Option<Mode> {
        let entry = &self.source.entries[self.entry];
        let [name] = &segments(path)[..] else { return None };
        let is_own_name = *name == entry.name()
            && !matches!(entry.item, Item::Fn(_))
            && self.source.paired_module(entry.scope).is_none();
        let is_pair = is_own_name || self.form.pairs.contains(name);
        self.half.filter(|_| is_pair && name.contains(char::is_uppercase))
    }

    /// What `path` means here, and the path that the compiler sees.
    pub fn look_up(self, path: &Path, space: Namespace) -> (Meaning, String) {
        let source = self.source;
        let scope = source.entries[self.entry].scope;
        let mut names = segments(path);
        let entry = &source.entries[self.entry];
        if names == ["Self"] && matches!(entry.item, Item::Struct(_)) {
            let suffix = self.half.filter(|_| source.paired_module(scope).is_none());
            return (Meaning::Own((self.entry, self.half)), name_of_half(&entry.name(), suffix));
        }
        let mut written = Vec::from_iter(path.leading_colon.map(|_| String::new()));
        written.extend(path.segments.iter().map(|segment| segment.ident.to_string()));
        if let half @ Some(_) = self.renamed_half(path) {
            names = vec![name_of_half(&names[names.len() - 1], half)];
            written = names.clone();
        }
        let mut found = source.resolve(scope, &names, space);
        let meaning = match found.meaning {
            Some(Meaning::Own((id, half))) => {
                let entry = &source.entries[id];
                let module = source.paired_module(entry.scope);
                let is_in_same_half = module.is_some() && module == source.paired_module(scope);
                let half = half.or(self.half.filter(|_| is_in_same_half));
                Meaning::Own((id, half.filter(|_| entry.form.is_pair)))
            }
            // A glob of another crate's may have brought it into the module.
            other => other.unwrap_or(Meaning::Foreign(names)),
        };
        self.findings.borrow_mut().guesses.append(&mut found.guesses);
        (meaning, written.join("::"))
    }

    /// `kind` by the path that its imports lead to, if it is another crate's.
    pub fn as_imported(self, kind: &Type) -> Type {
        let Type::Path(written) = bare(kind) else { return kind.clone() };
        let mut imported = written.clone();
        let Some(names) = self.imported_path(&written.path, Namespace::Type) else {
            return kind.clone();
        };
        let arguments = written.path.segments.last().map(|last| last.arguments.clone());
        let names = names.iter().filter(|name| !name.is_empty());
        imported.path.segments =
            names.map(|name| syn::PathSegment::from(format_ident!("{name}"))).collect();
        if let Some(last) = imported.path.segments.last_mut() {
            last.arguments = arguments.unwrap_or_default();
        }
        Type::Path(imported)
    }

    fn imported_path(self, path: &Path, space: Namespace) -> Option<Vec<String>> {
        let name = segments(path).pop()?;
        let Meaning::Foreign(imported) = self.look_up(path, space).0 else { return None };
        let stays = if imported.last() == Some(&name) {
            // `#[tchar]` replaces a name of its own, wherever that was imported from.
            self.form.is_rewritten && path.segments.len() == 1
        } else {
            // An import may give a type the name that C has for it.
            let is_cs = Layout::of_named(&name).is_some() || self.originals.may_have(&name);
            is_cs || self.originals.is_left_out(&name) || self.renamed_half(path).is_some()
        };
        (!stays).then_some(imported)
    }

    /// An array's length in C, and its value if that is known. A constant that is not the crate's
    /// keeps its name, as `MAX_PATH` does.
    pub fn number(self, length: &Expr) -> Option<(String, Option<i128>)> {
        let this = self.deeper()?;
        match length {
            Expr::Lit(ExprLit { lit: Lit::Int(number), .. }) => {
                Some((number.base10_digits().into(), number.base10_parse().ok()))
            }
            Expr::Cast(cast) => {
                // C is not given the cast, so it must not change the value.
                let limits = [("u8", 1 << 8), ("i8", 1 << 7), ("u16", 1 << 16), ("i16", 1 << 15)];
                let limit = limits.iter().find(|(name, _)| is_named(&cast.ty, &[name]));
                let is_cut = |value| limit.is_some_and(|(_, limit)| !(0..*limit).contains(&value));
                this.number(&cast.expr).filter(|(_, value)| !value.is_some_and(is_cut))
            }
            Expr::Paren(inner) => this.number(&inner.expr),
            Expr::Path(path) if path.qself.is_none() => this.constant(&path.path),
            Expr::Binary(ExprBinary { left, op, right, .. }) => {
                let (left, right) = (this.number(left)?, this.number(right)?);
                // C spells each operator as Rust does. The parentheses keep Rust's precedence.
                let text = format!("({} {} {})", left.0, op.to_token_stream(), right.0);
                Some((text, left.1.zip(right.1).and_then(|(left, right)| apply(left, op, right))))
            }
            _ => None,
        }
    }

    fn constant(self, path: &Path) -> Option<(String, Option<i128>)> {
        let (meaning, written) = self.look_up(path, Namespace::Constant);
        let imported = self.imported_path(path, Namespace::Constant);
        let name = imported.unwrap_or(segments(path)).pop()?;
        match meaning {
            Meaning::Own(own @ (id, _)) => {
                let entry = &self.source.entries[id];
                let Item::Const(constant) = &entry.item else { return None };
                let (text, value) = self.inside(own).number(&constant.expr)?;
                if let Some(value) = value {
                    self.mention(written, Value::Constant(value));
                }
                let keeps_name = entry.origin != Origin::Written && self.is_original(own);
                Some((if keeps_name { entry.name() } else { text }, value))
            }
            Meaning::Hidden(reason) => self.require_in_c(&name, &reason).map(|()| (name, None)),
            _ => Some((name.clone(), (name == "MAX_PATH").then_some(260))),
        }
    }
}

fn apply(left: i128, operator: &BinOp, right: i128) -> Option<i128> {
    match operator {
        BinOp::Add(_) => left.checked_add(right),
        BinOp::Sub(_) => left.checked_sub(right),
        BinOp::Mul(_) => left.checked_mul(right),
        BinOp::Div(_) => left.checked_div(right),
        BinOp::Rem(_) => left.checked_rem(right),
        BinOp::Shl(_) => left.checked_shl(right.try_into().ok()?),
        BinOp::Shr(_) => left.checked_shr(right.try_into().ok()?),
        BinOp::BitAnd(_) => Some(left & right),
        BinOp::BitOr(_) => Some(left | right),
        BinOp::BitXor(_) => Some(left ^ right),
        _ => None,
    }
}
