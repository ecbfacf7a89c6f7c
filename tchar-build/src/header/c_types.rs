//! Rust's types in C's spelling.
//!
//! C writes a type around the name that it declares, so a declaration grows from the name outwards.
//! For `rows: *const [[u8; 4]; 2]` the pointer makes `const (*rows)`, the inner array makes
//! `const (*rows)[4]`, and the number ends it as `const BYTE (*rows)[4]`. What has grown so far is
//! the `declarator`. Each function gives `None` if C has no way to write the type.

use syn::{Abi, Item, PointerMutability, Type};
use tchar_signature::mode::Mode;
use tchar_signature::types::{
    bare, is_named, is_string, is_unit, result_type, type_argument, unit_of, words,
};
use tchar_signature::{Kind, Parameter, Returned, Signature};

use super::form::name_of_half;
use super::items::Entry;
use super::layout::{Layout, Repr, Shape};
use super::names::{Meaning, Namespace, Own};
use super::speller::{Speller, Value};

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

/// A declaration in C, and what the name that it declares holds.
pub struct Declared {
    pub text: String,
    pub shape: Shape,
}

impl Declared {
    fn named(c_name: &str, declarator: &str) -> Self {
        Self { text: finish(c_name, declarator), shape: Shape::Named(c_name.into()) }
    }

    fn holding(self, shape: Shape) -> Self {
        Self { shape, ..self }
    }
}

impl Speller<'_> {
    pub fn parameter(self, parameter: &Parameter, name: &str) -> Option<Declared> {
        let inner = &parameter.inner;
        match parameter.kind {
            Kind::Terminated => {
                let text = type_argument(inner, "UnitStr", 0).unwrap_or(inner);
                Some(Declared::named(&format!("LPC{}STR", self.width_letter(text)), name))
            }
            Kind::List => self.pointer(unit_of(inner, "MultiStr")?, true, name),
            Kind::Counted | Kind::NameOrId => self.pointer(inner, true, name),
            Kind::Buffer { .. } | Kind::Out => self.pointer(inner, false, name),
            Kind::Bool => Some(Declared::named("BOOL", name)),
            _ => self.declare(&parameter.written.ty, name),
        }
    }

    /// The prototype of a function, whose `declarator` has its name and parameters.
    pub fn function(self, signature: &Signature, declarator: &str) -> Option<Declared> {
        match signature.returned {
            Returned::Bool => Some(Declared::named("BOOL", declarator)),
            Returned::Code => {
                self.declare(type_argument(&signature.output, "Result", 1)?, declarator)
            }
            _ => self.declare(&signature.output, declarator),
        }
    }

    /// A type that crosses as it is.
    pub fn declare(self, kind: &Type, declarator: &str) -> Option<Declared> {
        let this = self.deeper()?;
        match bare(kind) {
            Type::Never(_) => Some(Declared::named("void", declarator)),
            Type::Tuple(tuple) if tuple.elems.is_empty() => {
                Some(Declared::named("void", declarator))
            }
            Type::Reference(to) => {
                this.pointer(decayed(&to.elem), to.mutability.is_none(), declarator)
            }
            Type::Ptr(to) => {
                let is_const = matches!(to.mutability, PointerMutability::Const(_));
                this.pointer(decayed(&to.elem), is_const, declarator)
            }
            Type::Array(array) => {
                let (length, count) = this.number(&array.len)?;
                let element =
                    this.declare(&array.elem, &format!("{}[{length}]", grouped(declarator)))?;
                let count = count.and_then(|count| count.try_into().ok());
                let shape = count.map(|count| Shape::Array(element.shape.clone().into(), count));
                Some(element.holding(shape.unwrap_or(Shape::Unknown)))
            }
            Type::FnPtr(function) => {
                let inputs = function.inputs.iter().filter(|input| this.keeps(&input.attrs));
                let parameters = inputs.map(|input| Some(this.declare(&input.ty, "")?.text));
                let parameters = parameter_list(&parameters.collect::<Option<Vec<_>>>()?);
                let convention = convention(function.abi.as_ref()?)?;
                let declarator = format!("({convention}*{declarator})({parameters})");
                Some(
                    this.declare(&result_type(&function.output), &declarator)?
                        .holding(Shape::Pointer),
                )
            }
            Type::Path(path) if path.qself.is_none() => this.named(kind, &path.path, declarator),
            _ => None,
        }
    }

    fn pointer(self, target: &Type, is_const: bool, declarator: &str) -> Option<Declared> {
        let (letter, keyword) = if is_const { ("C", "const ") } else { ("", "") };
        let is_own =
            |unit: &str| matches!(bare(target), Type::Path(it) if self.is_namesake(&it.path, unit));
        if is_unit(target) && !is_own(&format!("{}CHAR", self.width_letter(target))) {
            return Some(Declared::named(
                &format!("LP{letter}{}STR", self.width_letter(target)),
                declarator,
            ));
        }
        Some(self.declare(target, &format!("{keyword}*{declarator}"))?.holding(Shape::Pointer))
    }

    /// The `T` of `LPTSTR` for text of the build's width, `W` for wide text, and nothing for narrow.
    fn width_letter(self, text: &Type) -> &'static str {
        let text = &self.as_imported(text);
        let mode = match &words(text)[..] {
            _ if is_named(text, &["CHAR", "TStrA", "u8"]) => Some(Mode::Mbcs),
            _ if is_named(text, &["WCHAR", "TStrW", "u16"]) => Some(Mode::Unicode),
            [_] => self.form.pinned.or(self.half),
            // `#[tchar]` leaves alone a name that has a path.
            path => path.iter().find_map(|segment| Mode::named(segment)),
        };
        mode.map_or("T", |mode| if mode.is_wide() { "W" } else { "" })
    }

    fn named(self, written: &Type, path: &syn::Path, declarator: &str) -> Option<Declared> {
        let kind = &self.as_imported(written);
        let Type::Path(imported) = bare(kind) else { return None };
        let name = imported.path.segments.last()?.ident.to_string();
        let width = self.width_letter(written);
        let c_name = match (name.as_str(), type_argument(kind, &name, 0)) {
            ("Option", Some(inner)) if self.needs_tag(inner) => return None,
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
                None => return self.users_type(path, &name, declarator),
            },
        };
        if self.is_namesake(path, &c_name) {
            return self.users_type(path, &name, declarator);
        }
        Some(Declared::named(&c_name, declarator))
    }

    /// Whether an `Option` of this type is larger than the type, since no value is spare for `None`.
    fn needs_tag(self, kind: &Type) -> bool {
        let is_number = |name: &str| {
            NUMBERS.iter().any(|(rust, _)| *rust == name && name.starts_with(char::is_lowercase))
        };
        let Type::Path(path) = bare(&self.as_imported(kind)).clone() else {
            return matches!(bare(kind), Type::Ptr(_) | Type::Array(_));
        };
        match self.look_up(&path.path, Namespace::Type).0 {
            Meaning::Own(own @ (id, _)) => match &self.source.entries[id].item {
                Item::Type(alias) => {
                    self.inside(own).deeper().is_some_and(|it| it.needs_tag(&alias.ty))
                }
                item => matches!(item, Item::Struct(_)) && !self.is_original(own),
            },
            _ => words(&path).last().is_some_and(|name| is_number(name)),
        }
    }

    /// Whether `path` is the crate's own type, of another size than C's of that name: `type WCHAR = u32`.
    fn is_namesake(self, path: &syn::Path, c_name: &str) -> bool {
        let Meaning::Own(own @ (id, _)) = self.look_up(path, Namespace::Type).0 else {
            return false;
        };
        // `#[tchar]` replaces a name of its own, whatever the module defines.
        let is_replaced =
            self.form.is_rewritten && path.segments.len() == 1 && c_name.contains("CHAR");
        let shape = match &self.source.entries[id].item {
            Item::Type(alias) => self.shape_of(own, &alias.ty),
            _ => Some(Shape::Struct(own)),
        };
        let layouts = shape.and_then(|shape| self.layout(&shape)).zip(Layout::of_named(c_name));
        !is_replaced && layouts.is_some_and(|(its, cs)| its.size.is_never(cs.size))
    }

    /// An alias of the crate is spelt out. Any other type keeps its name, with the suffix of its half.
    fn users_type(self, path: &syn::Path, name: &str, declarator: &str) -> Option<Declared> {
        let (meaning, written) = self.look_up(path, Namespace::Type);
        let foreign_name = name_of_half(name, self.renamed_half(path));
        let own @ (id, half) = match meaning {
            Meaning::Own(own) => own,
            Meaning::Hidden(reason) if Layout::of_named(name).is_none() => {
                self.require_in_c(&foreign_name, &reason)?;
                return Some(Declared::named(&foreign_name, declarator));
            }
            _ => return self.foreign_type(&foreign_name, declarator),
        };
        let entry = &self.source.entries[id];
        let by_name = Declared::named(&name_of_half(&entry.name(), half), declarator);
        let is_original = self.is_original(own) || self.originals.is_left_out(name);
        let declared = match &entry.item {
            _ if is_generic(entry) && !is_original => return None,
            Item::Type(alias) if is_original => {
                by_name.holding(self.shape_of(own, &alias.ty).unwrap_or(Shape::Unknown))
            }
            Item::Type(alias) => self.inside(own).declare(&alias.ty, declarator)?,
            Item::Struct(_) => {
                self.findings.borrow_mut().structs.push(own);
                by_name.holding(Shape::Struct(own))
            }
            Item::Enum(it) if it.variants.iter().all(|variant| variant.fields.is_empty()) => {
                by_name.holding(shape_of_enum(entry))
            }
            _ => by_name.holding(Shape::Unknown),
        };
        self.mention(written, Value::Type(declared.shape.clone(), own));
        Some(declared)
    }

    /// A crate may import `HWND` on Windows, and have an alias of that name elsewhere. If the two are
    /// alike the alias is spelt out, so that the header is the same everywhere.
    fn foreign_type(self, name: &str, declarator: &str) -> Option<Declared> {
        let Some(expected) = Layout::of_named(name) else {
            return Some(Declared::named(name, declarator));
        };
        let stand_in = self.source.entries.iter().enumerate().rev().find_map(|(id, entry)| {
            let Item::Type(alias) = &entry.item else { return None };
            let is_usable =
                alias.ident == name && id != self.entry && !self.is_original((id, None));
            let layout = self.layout(&is_usable.then(|| self.shape_of((id, None), &alias.ty))??)?;
            (layout == expected).then_some((id, alias))
        });
        match stand_in {
            Some((id, alias)) => self.inside((id, None)).declare(&alias.ty, declarator),
            None => Some(Declared::named(name, declarator)),
        }
    }

    /// The shape of a type in `item`, which the header does not print.
    pub fn shape_of(self, item: Own, kind: &Type) -> Option<Shape> {
        let findings = Default::default();
        let declared = Speller { findings: &findings, ..self.inside(item) }.declare(kind, "")?;
        let is_certain = findings.borrow().guesses.is_empty() || !self.is_original(item);
        is_certain.then_some(declared.shape)
    }
}

fn is_generic(entry: &Entry) -> bool {
    let generics = match &entry.item {
        Item::Struct(item) if !Repr::of(&entry.attributes.applied).words().is_empty() => {
            &item.generics
        }
        Item::Type(item) => &item.generics,
        _ => return false,
    };
    generics.lifetimes().count() < generics.params.len()
}

fn shape_of_enum(entry: &Entry) -> Shape {
    let [repr] = &Repr::of(&entry.attributes.applied).words()[..] else { return Shape::Unknown };
    let integer = if repr == "C" { "c_int" } else { repr };
    let c_name = NUMBERS.iter().find(|(rust, _)| *rust == integer);
    c_name.map_or(Shape::Unknown, |(_, c_name)| Shape::Named(c_name.to_string()))
}

/// Brackets bind more tightly than `*`, so a pointer to an array is `(*name)[4]`.
fn grouped(declarator: &str) -> String {
    match declarator.strip_prefix("const ") {
        Some(rest) => format!("const {}", grouped(rest)),
        None if declarator.starts_with('*') => format!("({declarator})"),
        None => declarator.into(),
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
