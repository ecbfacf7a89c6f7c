//! Sizes, alignments and offsets.
//!
//! One header serves every target and both widths of `TCHAR`. So a [`Number`] has a value for each
//! combination of the [`TRAITS`] in which builds differ, and is printed as a choice between them:
//! `(sizeof(void *) == 8 ? 16 : 8)`. C and Rust are given the same choice, and each must agree with it.

use syn::punctuated::Punctuated;
use syn::{Attribute, LitInt, Meta, Token};

use super::names::Own;

/// The test for each trait, in C and in Rust.
const TRAITS: [[&str; 2]; 4] = [
    ["sizeof(void *) == 8", "::core::mem::size_of::<usize>() == 8"],
    ["sizeof(long) == 8", "::core::mem::size_of::<::core::ffi::c_long>() == 8"],
    [ALIGNS_TO_8, "::core::mem::align_of::<u64>() == 8"],
    ["sizeof(TCHAR) == 2", "::core::mem::size_of::<__tchar_crate::TCHAR>() == 2"],
];

/// A macro that is false where a field of 64 bits is aligned to 4 bytes.
pub const ALIGNS_TO_8: &str = "TCHAR_ALIGNS_TO_8";

const BUILDS: usize = 1 << TRAITS.len();

/// The types of C and of `<windows.h>` whose size is always the same.
#[rustfmt::skip]
const FIXED: [(usize, &str); 4] = [
    (1, "BYTE,CHAR,UCHAR,BOOLEAN,bool,char,signed char,unsigned char,int8_t"),
    (2, "WORD,WCHAR,SHORT,USHORT,ATOM,short,unsigned short"),
    (4, "DWORD,BOOL,HRESULT,INT,UINT,LONG,ULONG,COLORREF,int,unsigned,float"),
    (8, "LONGLONG,ULONGLONG,int64_t,uint64_t,long long,unsigned long long,double"),
];

/// Those that are as large as a pointer.
const LIKE_POINTERS: &str = "size_t,ptrdiff_t,LPSTR,LPCSTR,LPWSTR,LPCWSTR,LPTSTR,LPCTSTR,PSTR,\
    PCSTR,PWSTR,PCWSTR,LPVOID,LPCVOID,WPARAM,LPARAM,LRESULT,HANDLE,HWND,HINSTANCE,HMODULE,HKEY,\
    HMENU,HDC,HICON";

/// What a type holds, as far as its layout goes.
#[derive(Clone)]
pub enum Shape {
    Unknown,
    Pointer,
    /// One of C's types.
    Named(String),
    Array(Box<Shape>, usize),
    Struct(Own),
}

impl Shape {
    /// The struct that it holds by value.
    pub fn held(&self) -> Option<Own> {
        match self {
            Self::Array(element, _) => element.held(),
            Self::Struct(own) => Some(*own),
            _ => None,
        }
    }

    /// Whether it is a pointer, or an array of them.
    pub fn is_pointer(&self) -> bool {
        match self {
            Self::Array(element, _) => element.is_pointer(),
            other => matches!(other, Self::Pointer),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Number([usize; BUILDS]);

#[derive(Clone, Copy)]
pub enum Language {
    C,
    Rust,
}

impl Number {
    pub fn always(value: usize) -> Self {
        Self([value; BUILDS])
    }

    /// `value` is told which of the `TRAITS` a build has.
    fn by_build(value: impl Fn([bool; 4]) -> usize) -> Self {
        Self(std::array::from_fn(|build| value([8, 4, 2, 1].map(|bit| build & bit != 0))))
    }

    fn with(self, other: Self, combine: impl Fn(usize, usize) -> usize) -> Self {
        Self(std::array::from_fn(|build| combine(self.0[build], other.0[build])))
    }

    fn rounded_up(self, step: Self) -> Self {
        self.with(step, |value, step| value.div_ceil(step).saturating_mul(step))
    }

    /// Whether the two differ in every build.
    pub fn is_never(self, other: Self) -> bool {
        self.0.iter().zip(other.0).all(|(own, other)| *own != other)
    }

    pub fn print(&self, language: Language) -> String {
        choice(&self.0, &TRAITS, language)
    }
}

/// The second half of `values` is for the builds that have the first of `traits`.
fn choice(values: &[usize], traits: &[[&str; 2]], language: Language) -> String {
    let Some((tests, rest)) = traits.split_first() else { return values[0].to_string() };
    let (without, with) = values.split_at(values.len() / 2);
    let [without, with] = [without, with].map(|values| choice(values, rest, language));
    match language {
        _ if with == without => with,
        Language::C => format!("({} ? {with} : {without})", tests[0]),
        Language::Rust => format!("if {} {{ {with} }} else {{ {without} }}", tests[1]),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Layout {
    pub size: Number,
    pub align: Number,
}

impl Layout {
    pub fn of_pointer() -> Self {
        Self::of_scalar(|[is_64_bit, ..]| if is_64_bit { 8 } else { 4 })
    }

    /// That of one of C's types, if it is known.
    pub fn of_named(name: &str) -> Option<Self> {
        let is_in = |names: &str| names.split(',').any(|other| other == name);
        Some(match name {
            "TCHAR" => Self::of_scalar(|[.., is_wide]| if is_wide { 2 } else { 1 }),
            "long" | "unsigned long" => {
                Self::of_scalar(|[is_64_bit, is_long, ..]| if is_64_bit && is_long { 8 } else { 4 })
            }
            _ if is_in(LIKE_POINTERS) => Self::of_pointer(),
            _ => {
                let (size, _) = FIXED.into_iter().find(|(_, names)| is_in(names))?;
                Self::of_scalar(|_| size)
            }
        })
    }

    fn of_scalar(size: impl Fn([bool; 4]) -> usize) -> Self {
        let size = Number::by_build(size);
        let most = Number::by_build(
            |[is_64_bit, _, aligns_to_8, _]| if is_64_bit || aligns_to_8 { 8 } else { 4 },
        );
        Self { size, align: size.with(most, usize::min) }
    }

    pub fn repeated(self, count: usize) -> Self {
        Self { size: self.size.with(Number::always(count), usize::saturating_mul), ..self }
    }

    /// The offset of each field up to the first whose layout is unknown, and, if there is none such,
    /// the layout of the struct.
    pub fn of_struct(repr: &Repr, fields: &[Option<Self>]) -> (Vec<Number>, Option<Self>) {
        let mut offsets = Vec::new();
        let mut end = Number::always(0);
        let mut align = Number::always(repr.number("align").unwrap_or(1));
        let packing = Number::always(repr.number("packed").unwrap_or(usize::MAX));
        for field in fields {
            let Some(field) = field else { return (offsets, None) };
            let step = field.align.with(packing, usize::min);
            let offset = end.rounded_up(step);
            offsets.push(offset);
            end = offset.with(field.size, usize::saturating_add);
            align = align.with(step, usize::max);
        }
        (offsets, Some(Self { size: end.rounded_up(align), align }))
    }
}

/// What an item's `repr`s say. Without any, a struct is opaque: C only holds pointers to it.
pub struct Repr(Vec<Meta>);

impl Repr {
    pub fn of(attributes: &[Attribute]) -> Self {
        let reprs = attributes.iter().filter(|attribute| attribute.path().is_ident("repr"));
        let parts =
            reprs.map(|it| it.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated));
        Self(parts.flatten().flatten().collect())
    }

    pub fn words(&self) -> Vec<String> {
        self.0.iter().flat_map(|part| tchar_signature::types::words(part.path())).collect()
    }

    /// The number in `align(..)` or `packed(..)`. Alone, `packed` has 1.
    fn number(&self, name: &str) -> Option<usize> {
        let number = |part: &Meta| match part.require_list() {
            Ok(list) => list.parse_args::<LitInt>().ok()?.base10_parse().ok(),
            Err(_) => Some(1),
        };
        let parts = self.0.iter().filter(|part| part.path().is_ident(name));
        parts.filter_map(number).max().filter(|&number| number > 0)
    }
}
