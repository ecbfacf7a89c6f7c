//! The kind of an expression, from its last token back: that of `a.b(c)[1..]` follows from that of `a.b(c)`.

use super::{Kind, Role, Token, Variables, signatures, string_length};
use crate::attribute::operands::first_operand;
use crate::attribute::tokens::texts;
use crate::source::declarations::{Item, is_declared};

/// The buffers in those of Windows' structs that ports use most.
const WINDOWS_BUFFERS: [&str; 6] =
    ["cFileName", "cAlternateFileName", "szExeFile", "szExePath", "szDisplayName", "szTypeName"];

impl Variables {
    /// That of the expression which is all of `tokens`.
    pub fn kind_of(&self, tokens: &[Token]) -> Kind {
        // The branch that has no pattern's variables in it.
        if let [first, .., keyword, branch] = tokens
            && first.text == "if"
            && keyword.text == "else"
        {
            return self.kind_of(&branch.inside);
        }
        let operand = first_operand(tokens);
        match &tokens[operand.len()..] {
            [] => self.kind_of_operand(operand),
            _ if operand.is_empty() => Kind::Unknown,
            [operator, rest @ ..] => self.kind_of_operation(operand, &operator.text, rest),
        }
    }

    fn kind_of_operation(&self, left: &[Token], operator: &str, rest: &[Token]) -> Kind {
        let is_last = first_operand(rest).len() == rest.len();
        match (operator, rest) {
            ("as", [_]) => Kind::of_type(rest),
            ("as", [star, _, _]) if star.text == "*" => Kind::of_type(rest),
            ("&", [flag]) if self.is_flag(flag) && self.kind_of_operand(left) != Kind::Bool => {
                Kind::Number
            }
            ("+" | "-" | "*" | "/" | "%" | "&", _) if is_last => match self.kind_of_operand(left) {
                left if left.is_string() && operator == "+" => Kind::Owned,
                Kind::Unknown => Kind::Unknown,
                left => match (left, self.kind_of_operand(rest)) {
                    (Kind::Number, right) if right.is_integer() => right,
                    (_, right) if right.is_integer() && (left.is_integer() || left.is_place()) => {
                        left
                    }
                    _ => Kind::Unknown,
                },
            },
            _ => Kind::Unknown,
        }
    }

    /// Whether this is an integer constant. One like `FILE_ATTRIBUTE_HIDDEN` from another crate is taken for one.
    fn is_flag(&self, name: &Token) -> bool {
        name.is_word()
            && !name.text.contains(char::is_lowercase)
            && signatures::own_value(Item::Constant, &name.text)
                .map_or(name.text.contains('_'), Kind::is_integer)
    }

    fn kind_of_operand(&self, operand: &[Token]) -> Kind {
        let Some((first, rest)) = operand.split_first() else { return Kind::Unknown };
        match first.text.as_str() {
            "mut" => self.kind_of_operand(rest),
            "&" => match self.kind_of_operand(rest) {
                Kind::Unit if self.ends_in_number(rest) => Kind::UnitRef,
                kept @ (Kind::Array | Kind::List | Kind::AnyText | Kind::Opened) => kept,
                kind if kind.is_text() || kind.is_place() || kind.is_list_of_strings() => kind,
                _ => Kind::Unknown,
            },
            "*" => match self.kind_of_operand(rest) {
                Kind::Borrowed | Kind::Slice | Kind::SliceMut => Kind::Pointee,
                Kind::Place | Kind::PlaceMut => Kind::Unit,
                Kind::SharedPlace => Kind::Cell,
                kept @ (Kind::Owned | Kind::Buffer | Kind::Array) => kept,
                _ => Kind::Unknown,
            },
            "-" if self.kind_of_operand(rest) == Kind::Number => Kind::Number,
            "-" | "!" => Kind::Unknown,
            _ => self.kind_of_chain(operand),
        }
    }

    /// Whether `s[i]` has an index that is surely no range.
    fn ends_in_number(&self, chain: &[Token]) -> bool {
        chain
            .last()
            .is_some_and(|last| last.text == "[]" && self.kind_of(&last.inside).is_integer())
    }

    fn kind_of_chain(&self, chain: &[Token]) -> Kind {
        let Some((last, start)) = chain.split_last() else { return Kind::Unknown };
        if start.is_empty() {
            return self.kind_of_token(last);
        }
        let without = |count: usize| &chain[..chain.len() - count];
        match texts(chain)[..] {
            _ if string_length(chain) == Some(chain.len()) => Kind::Borrowed,
            ["text_format", "!", _] => Kind::Owned,
            ["text_buf", "!", _] => Kind::Buffer,
            ["vec", "!", _] if is_repeated(last) => Kind::Array,
            [
                "TString" | "TStringA" | "TStringW",
                "::",
                "new" | "from" | "with_capacity" | "default" | "repeat",
                "()",
            ] => Kind::Owned,
            ["TextPtr", "::", "new", "()"] => Kind::Place,
            ["TextPtr", "::", "new_mut", "()"] => Kind::PlaceMut,
            ["TextPtr", "::", "shared", "()"] => Kind::SharedPlace,
            ["Vec", "::", "new" | "with_capacity", "()"] => Kind::List,
            [.., "!", _] => Kind::Unknown,
            [.., "?"] => self.kind_of_content(start),
            [.., ".", "unwrap" | "expect", "()"] => self.kind_of_content(without(3)),
            [.., ".", method, "()"] => self.kind_of_method(without(3), method),
            [name, "()"] if self.kind(name).is_some() => Kind::Unknown,
            [name, "()"] => match signatures::win32_text(&chain[0], self) {
                Some(text) => signatures::win32(text).result,
                None => own_result(name, false),
            },
            ["Self" | "self" | "super" | "crate", "::", name, "()"] => own_result(name, false),
            [_, "::", name, "()"] if name.contains(char::is_uppercase) => own_result(name, false),
            [.., "[]"] => self.kind_of_part(start, last),
            [.., ".", field] if self.is_own_field(without(2), field) => kind_of_field(field),
            _ => Kind::Unknown,
        }
    }

    fn kind_of_token(&self, token: &Token) -> Kind {
        let text = token.text.as_str();
        match token.role {
            Role::Call(row) => signatures::routine_result(row),
            Role::Character(_) => Kind::Unit,
            Role::Text if string_length(std::slice::from_ref(token)).is_some() => Kind::Borrowed,
            Role::Name if text == "MAX_PATH" => Kind::Size,
            Role::Name if text.starts_with("ERROR_") => Kind::ErrorCode,
            Role::Word
                if text.starts_with("ERROR_") && signatures::win32_text(token, self).is_some() =>
            {
                Kind::ErrorCode
            }
            Role::Literal if text.starts_with('\'') => Kind::Char,
            Role::Literal if is_plain_integer(text) => Kind::Number,
            Role::Word if text == "None" => Kind::Nothing,
            Role::Word => self.kind(text).unwrap_or_else(|| kind_of_constant(text)),
            _ if text == "[]" && is_repeated(token) => Kind::Array,
            _ if text == "()" => self.kind_of(&token.inside),
            _ => Kind::Unknown,
        }
    }

    /// Whether a field that the package has is the one meant. `value` and `end` are other crates' too.
    fn is_own_field(&self, owner: &[Token], field: &str) -> bool {
        let is_own_type = |name: &str| is_declared(Item::Struct, name);
        field.contains(char::is_uppercase)
            || matches!(owner, [name] if name.text == "self" || self.type_of(&name.text).is_some_and(is_own_type))
    }

    /// That of `x?`.
    fn kind_of_content(&self, wrapped: &[Token]) -> Kind {
        self.kind_of_chain(wrapped).content()
    }

    fn kind_of_method(&self, receiver: &[Token], method: &str) -> Kind {
        match (self.kind_of_chain(receiver), method) {
            (list, "iter") if list.is_list_of_strings() => list,
            (_, "as_tstr") => Kind::Borrowed,
            (Kind::Borrowed | Kind::Owned, "to_owned") | (Kind::Owned, "clone") => Kind::Owned,
            (kind, "as_ptr" | "as_mut_ptr") if kind.is_text() => Kind::Pointer,
            (kind, "len")
                if kind.is_text()
                    || kind.is_list_of_strings()
                    || matches!(kind, Kind::Array | Kind::List) =>
            {
                Kind::Size
            }
            // A `TString` trims itself, where a `TStr` gives a new one.
            (kind, _) if kind.is_string() && !method.starts_with("trim") => {
                signatures::method_result(method).unwrap_or(Kind::Unknown)
            }
            _ if is_own_method(receiver, method) => own_result(method, true),
            _ => Kind::Unknown,
        }
    }

    /// That of `whole[index]`.
    fn kind_of_part(&self, whole: &[Token], brackets: &Token) -> Kind {
        let index = &brackets.inside[..];
        let is_range = brackets.holds_range();
        let is_open = index.last().is_some_and(|last| last.text == "..");
        // One name that is not known to be a number may be a range.
        let is_unit = !is_range
            && !matches!(index, [name] if name.text.to_lowercase().contains("range"))
            && !texts(index).ends_with(&["clone", "()"]);
        match self.kind_of_chain(whole) {
            kind if kind.is_string() && is_open => Kind::Borrowed,
            list if list.is_list_of_strings() && is_range => list,
            Kind::Strings if is_unit => Kind::Owned,
            Kind::Array if is_range => Kind::Array,
            Kind::Texts if is_unit => Kind::Borrowed,
            Kind::SharedPlace if is_unit => Kind::Cell,
            kind if !kind.is_text() && !matches!(kind, Kind::Place | Kind::PlaceMut) => {
                Kind::Unknown
            }
            _ if is_range => Kind::Slice,
            _ if is_unit => Kind::Unit,
            _ => Kind::Unknown,
        }
    }
}

/// Whether a method is surely the package's: other crates have none with C++'s capitals.
pub fn is_own_method(receiver: &[Token], method: &str) -> bool {
    method.contains(char::is_uppercase) || matches!(receiver, [this] if this.text == "self")
}

/// Other kinds are ordinary Rust there, and a guess by the name alone is not worth its risk.
fn only_text(kind: Option<Kind>) -> Kind {
    kind.filter(|&kind| {
        kind.is_text() || kind.is_list_of_strings() || kind.is_place() || kind == Kind::MaybeText
    })
    .unwrap_or(Kind::Unknown)
}

fn own_result(function: &str, is_method: bool) -> Kind {
    match signatures::own_function(function, is_method).map(|signature| signature.result) {
        // Few other crates have a function with C's capitals.
        Some(kind) if function.starts_with(char::is_uppercase) => kind,
        kind => only_text(kind),
    }
}

fn kind_of_field(name: &str) -> Kind {
    let of_windows = || WINDOWS_BUFFERS.contains(&name).then_some(Kind::Buffer);
    only_text(signatures::own_value(Item::Field, name).or_else(of_windows))
}

fn kind_of_constant(name: &str) -> Kind {
    match signatures::own_value(Item::Constant, name) {
        Some(kind) if kind.is_integer() && name.starts_with(char::is_uppercase) => kind,
        kind => only_text(kind),
    }
}

/// Whether these brackets are those of `[0; N]`.
fn is_repeated(brackets: &Token) -> bool {
    brackets.inside.iter().any(|token| token.text == ";")
}

fn is_plain_integer(literal: &str) -> bool {
    literal.starts_with("0x") || literal.bytes().all(|byte| byte.is_ascii_digit() || byte == b'_')
}
