//! Rust's types in C's spelling.
//!
//! C writes a type around the name that it declares, so a declaration grows from the name outwards.
//! For `rows: *const [[u8; 4]; 2]` the pointer makes `const (*rows)`, the inner array makes
//! `const (*rows)[4]`, and the number ends it as `const BYTE (*rows)[4]`. What has grown so far is
//! the `declarator`. Each function gives `None` if C has no way to write the type.

use quote::ToTokens;
use syn::{Abi, Expr, ExprBinary, ExprLit, Lit, PointerMutability, Type};
use tchar_signature::mode::Mode;
use tchar_signature::types::{
    bare, is_named, is_string, is_unit, result_type, type_argument, unit_of, words,
};
use tchar_signature::{Kind, Parameter, Returned, Signature};

use super::form::{Form, name_of_half};
use super::items::{Crate, Definition};

/// C's names for numbers. They are Windows' own where it has one, since to C++ a caller's `DWORD *`
/// is no `uint32_t *`.
#[rustfmt::skip]
const NUMBERS: [(&str, &str); 31] = [
    ("u8", "BYTE"), ("u16", "WORD"), ("u32", "DWORD"), ("u64", "uint64_t"), ("usize", "size_t"),
    ("i8", "int8_t"), ("i16", "short"), ("i32", "int"), ("i64", "int64_t"), ("isize", "ptrdiff_t"),
    ("f32", "float"), ("f64", "double"), ("c_float", "float"), ("c_double", "double"),
    ("c_void", "void"), ("c_char", "char"), ("c_schar", "signed char"), ("c_uchar", "unsigned char"),
    ("c_short", "short"), ("c_ushort", "unsigned short"), ("c_int", "int"), ("c_uint", "unsigned"),
    ("c_long", "long"), ("c_ulong", "unsigned long"), ("c_longlong", "long long"),
    ("c_ulonglong", "unsigned long long"),
    ("HResult", "HRESULT"), ("Errno", "int"), ("Win32Error", "DWORD"),
    ("WinBool", "BOOL"), ("CBool", "bool"),
];

/// Rust's types that C would take for the user's own, though they have no layout.
const RUST_ONLY: [&str; 7] = ["str", "char", "String", "TString", "TStringA", "TStringW", "Result"];

/// Types nest no deeper than this, unless an alias or a constant names itself.
const DEEPEST: usize = 32;

/// Spells the types of one half of one item.
#[derive(Clone, Copy)]
pub struct Speller<'a> {
    pub source: &'a Crate,
    pub form: &'a Form,
    pub half: Option<Mode>,
    pub depth: usize,
}

impl Speller<'_> {
    pub fn parameter(self, parameter: &Parameter, name: &str) -> Option<String> {
        let inner = &parameter.inner;
        match parameter.kind {
            Kind::Terminated => {
                let text = type_argument(inner, "UnitStr", 0).unwrap_or(inner);
                Some(format!("LPC{}STR {name}", self.width_letter(text)))
            }
            Kind::List => self.pointer(unit_of(inner, "MultiStr")?, true, name),
            Kind::Counted | Kind::NameOrId => self.pointer(inner, true, name),
            Kind::Buffer { .. } | Kind::Out => self.pointer(inner, false, name),
            Kind::Bool => Some(format!("BOOL {name}")),
            _ => self.declare(&parameter.written.ty, name),
        }
    }

    /// The prototype of a function, whose `declarator` has its name and parameters.
    pub fn function(self, signature: &Signature, declarator: &str) -> Option<String> {
        match signature.returned {
            Returned::Bool => Some(format!("BOOL {declarator}")),
            Returned::Code => {
                self.declare(type_argument(&signature.output, "Result", 1)?, declarator)
            }
            _ => self.declare(&signature.output, declarator),
        }
    }

    /// A type that crosses as it is.
    pub fn declare(self, kind: &Type, declarator: &str) -> Option<String> {
        let this = self.deeper()?;
        match bare(kind) {
            Type::Never(_) => Some(finish("void", declarator)),
            Type::Tuple(tuple) if tuple.elems.is_empty() => Some(finish("void", declarator)),
            Type::Reference(to) => {
                this.pointer(decayed(&to.elem), to.mutability.is_none(), declarator)
            }
            Type::Ptr(to) => {
                let is_const = matches!(to.mutability, PointerMutability::Const(_));
                this.pointer(decayed(&to.elem), is_const, declarator)
            }
            Type::Array(array) => {
                this.declare(&array.elem, &format!("{declarator}[{}]", this.number(&array.len)?))
            }
            Type::FnPtr(function) => {
                let parameters = function.inputs.iter().map(|input| this.declare(&input.ty, ""));
                let parameters = parameter_list(&parameters.collect::<Option<Vec<_>>>()?);
                let convention = convention(function.abi.as_ref()?)?;
                let declarator = format!("({convention}*{declarator})({parameters})");
                this.declare(&result_type(&function.output), &declarator)
            }
            Type::Path(path) => this.named(kind, &path.path, declarator),
            _ => None,
        }
    }

    fn deeper(self) -> Option<Self> {
        (self.depth < DEEPEST).then_some(Self { depth: self.depth + 1, ..self })
    }

    fn pointer(self, target: &Type, is_const: bool, declarator: &str) -> Option<String> {
        let (letter, keyword) = if is_const { ("C", "const ") } else { ("", "") };
        match bare(target) {
            unit if is_unit(unit) => {
                Some(finish(&format!("LP{letter}{}STR", self.width_letter(unit)), declarator))
            }
            Type::Array(_) => self.declare(target, &format!("{keyword}(*{declarator})")),
            _ => self.declare(target, &format!("{keyword}*{declarator}")),
        }
    }

    /// The `T` of `LPTSTR` for text of the build's width, `W` for wide text, and nothing for narrow.
    fn width_letter(self, text: &Type) -> &'static str {
        let mode = match &words(text)[..] {
            _ if is_named(text, &["CHAR", "TStrA", "u8"]) => Some(Mode::Mbcs),
            _ if is_named(text, &["WCHAR", "TStrW", "u16"]) => Some(Mode::Unicode),
            [_] => self.form.pinned.or(self.half),
            // `#[tchar]` leaves alone a name that has a path.
            path => path.iter().find_map(|segment| Mode::named(segment)),
        };
        mode.map_or("T", |mode| if mode.is_wide() { "W" } else { "" })
    }

    fn named(self, kind: &Type, path: &syn::Path, declarator: &str) -> Option<String> {
        let name = path.segments.last()?.ident.to_string();
        let width = self.width_letter(kind);
        let c_name = match (name.as_str(), type_argument(kind, &name, 0)) {
            ("Option" | "MaybeUninit", inner) | ("WithNul" | "OrTerminated", inner @ Some(_)) => {
                return self.declare(inner?, declarator);
            }
            ("NonNull" | "Box", target) => {
                return self.pointer(decayed(target?), false, declarator);
            }
            ("LocalString" | "CoTaskString", Some(unit)) => {
                return self.pointer(unit, false, declarator);
            }
            (_, Some(_)) => return None,
            _ if is_string(kind) || is_named(kind, &RUST_ONLY) => return None,
            _ if is_unit(kind) => format!("{width}CHAR"),
            ("LPCTSTR" | "PCTSTR" | "LPCTCH", _) => format!("LPC{width}STR"),
            ("LPTSTR" | "PTSTR" | "LPTCH" | "PTCHAR", _) => format!("LP{width}STR"),
            _ => match NUMBERS.iter().find(|(rust, _)| *rust == name) {
                Some(&(_, c_name)) => c_name.into(),
                None => return self.users_type(&name, path.segments.len() == 1, declarator),
            },
        };
        Some(finish(&c_name, declarator))
    }

    /// An alias of the crate is spelt out. Any other type keeps its name, with a suffix where that
    /// name stands for the half of the item itself.
    fn users_type(self, name: &str, is_alone: bool, declarator: &str) -> Option<String> {
        // As a type, `#[tchar]` renames a listed pair only if it has no path, and has a capital.
        let is_renamed =
            is_alone && self.form.pairs.contains(&name.into()) && name.contains(char::is_uppercase);
        let its_form = self.source.types.get(name).map(|definition| &definition.form);
        let module = its_form.and_then(|form| form.paired_module.as_ref());
        let is_in_own_module = module.is_some() && module == self.form.paired_module.as_ref();
        let own_half = self.half.filter(|_| is_renamed || is_in_own_module);
        let c_name = name_of_half(name, own_half.or(its_form.and_then(|form| form.plain_half)));
        match self.source.types.get(&c_name) {
            Some(Definition { item: syn::Item::Type(alias), form, half, .. }) => {
                Self { form, half: *half, ..self }.declare(&alias.ty, declarator)
            }
            _ => Some(finish(&c_name, declarator)),
        }
    }

    /// An array's length. A constant that is not the crate's keeps its name, as `MAX_PATH` does.
    fn number(self, length: &Expr) -> Option<String> {
        let this = self.deeper()?;
        match length {
            Expr::Lit(ExprLit { lit: Lit::Int(number), .. }) => Some(number.base10_digits().into()),
            Expr::Cast(cast) => this.number(&cast.expr),
            Expr::Paren(inner) => this.number(&inner.expr),
            Expr::Path(path) => {
                let name = path.path.segments.last()?.ident.to_string();
                self.source.constants.get(&name).map_or(Some(name), |value| this.number(value))
            }
            Expr::Binary(ExprBinary { left, op, right, .. }) => {
                // C spells each operator as Rust does. The parentheses keep Rust's precedence.
                let operator = op.to_token_stream();
                Some(format!("({} {operator} {})", this.number(left)?, this.number(right)?))
            }
            _ => None,
        }
    }
}

/// What stands before a function's name for its ABI, with a space after it.
pub fn convention(abi: &Abi) -> Option<&'static str> {
    let name = abi.name.as_ref().map_or("C".into(), |name| name.value());
    match name.trim_end_matches("-unwind") {
        "C" | "cdecl" => Some(""),
        "system" | "stdcall" => Some("WINAPI "),
        "fastcall" => Some("__fastcall "),
        _ => None,
    }
}

pub fn parameter_list(parameters: &[String]) -> String {
    if parameters.is_empty() { "void".into() } else { parameters.join(", ") }
}

/// C takes a pointer to an array as one to its first element.
fn decayed(target: &Type) -> &Type {
    if let Type::Array(array) = bare(target) { &array.elem } else { target }
}

/// Puts the name of a type before the declarator. `int const *x` is written `const int *x`.
fn finish(c_name: &str, declarator: &str) -> String {
    match declarator.strip_prefix("const ") {
        Some(rest) => format!("const {c_name} {rest}"),
        None => format!("{c_name} {declarator}").trim_end().into(),
    }
}
