//! What one parameter is to C.

use proc_macro2::{Ident, Span};
use syn::{Expr, FnArg, Pat, PatType, Type};

use crate::types::{bare, is_named, is_string, is_unit, optional, unit_of, unit_of_bound};

pub struct Parameter {
    pub written: PatType,
    /// What generated code calls it. The user's code cannot see this name.
    pub local: Ident,
    pub kind: Kind,
    /// What a borrowed parameter points to: the `T` of `&T`, `&[T]` or `&mut [T; N]`, or the unit
    /// of a `NameOrId`, an `OutText` or an `impl Text`. For any other parameter it is the type as written.
    pub inner: Type,
    /// Whether it is borrowed inside an `Option`, which is `None` for C's null.
    pub is_optional: bool,
    /// The parameter that is its size.
    pub size: Option<Link>,
    /// The text whose length it stores, by `#[stores(len(x))]`.
    pub length_of: Option<Link>,
}

/// The index of another parameter, and what the number that is one of the two counts.
pub type Link = (usize, Measure);

pub enum Kind {
    /// `&TStr`.
    Terminated,
    /// `&MultiStr<TCHAR>`.
    List,
    /// `impl Text<TCHAR>`, or `impl OptionalText<TCHAR>`, which takes `None`. Only an import can have it.
    AnyText { takes_none: bool },
    /// `NameOrId<TCHAR>`.
    NameOrId,
    /// `&mut OutText<TCHAR>`.
    Out,
    /// `&[T]`.
    Counted,
    /// `&mut [T]`, or `&mut [TCHAR; N]`, which needs no size. `#[in_out]` makes it an input too, and
    /// then text needs none either: it ends with its terminator.
    Buffer { fixed_len: Option<Box<Expr>>, is_in_out: bool },
    /// An integer with `#[len(x)]` or `#[bytes(x)]`. A `&mut` one goes in and out.
    Size { is_in_out: bool },
    /// Any other `&T` or `&mut T`.
    Reference { is_mut: bool },
    /// `bool`, which is C's `BOOL`.
    Bool,
    /// The same on both sides.
    Plain,
}

/// What a size counts: elements or bytes.
#[derive(Clone, Copy)]
pub enum Measure {
    Len,
    Bytes,
}

impl Parameter {
    /// All parameters but `self`, as far as their types tell. This reads no marks and refuses
    /// nothing: [`Signature::parse`](crate::Signature::parse) does that.
    pub fn list(signature: &syn::Signature) -> Vec<Self> {
        let parameter = |(index, input): (usize, &FnArg)| {
            let FnArg::Typed(written) = input else { return None };
            let (kind, inner) = Kind::of(&written.ty);
            Some(Self {
                written: written.clone(),
                local: Ident::new(&format!("argument{index}"), Span::mixed_site()),
                inner: inner.clone(),
                is_optional: kind.is_borrowed() && optional(&written.ty).is_some(),
                kind,
                size: None,
                length_of: None,
            })
        };
        signature.inputs.iter().enumerate().filter_map(parameter).collect()
    }

    /// Its name, if its pattern is only that.
    pub fn name(&self) -> Option<&Ident> {
        let Pat::Ident(pattern) = &*self.written.pat else { return None };
        Some(&pattern.ident)
    }

    /// Whether it is text, and not other data.
    pub fn is_text(&self) -> bool {
        match self.kind {
            Kind::Counted | Kind::Buffer { .. } => is_unit(&self.inner),
            Kind::Size { .. } | Kind::Reference { .. } | Kind::Bool | Kind::Plain => false,
            _ => true,
        }
    }

    /// Whether it is writable text that has no size.
    pub fn is_in_place(&self) -> bool {
        matches!(self.kind, Kind::Buffer { fixed_len: None, is_in_out: true })
            && self.is_text()
            && self.size.is_none()
    }
}

impl Kind {
    /// The kind that a type has without a mark, and its [inner](Parameter::inner) type.
    pub fn of(written: &Type) -> (Self, &Type) {
        let required = bare(optional(written).unwrap_or(written));
        let Type::Reference(reference) = required else {
            let name = unit_of(required, "NameOrId").map(|unit| (Self::NameOrId, unit));
            let optional_text = unit_of_bound(written, "OptionalText");
            let optional_text =
                optional_text.map(|unit| (Self::AnyText { takes_none: true }, unit));
            let other = if is_named(written, &["bool"]) { Self::Bool } else { Self::Plain };
            return name.or(optional_text).or(Self::any_text(required)).unwrap_or((other, written));
        };
        let buffer = |fixed_len| Self::Buffer { fixed_len, is_in_out: false };
        match (bare(&reference.elem), reference.mutability.is_some()) {
            (string, false) if is_string(string) => (Self::Terminated, string),
            (list, false) if unit_of(list, "MultiStr").is_some() => (Self::List, list),
            (Type::Slice(slice), false) => (Self::Counted, &slice.elem),
            (Type::Slice(slice), true) => (buffer(None), &slice.elem),
            (Type::Array(array), true) if is_unit(&array.elem) => {
                (buffer(Some(Box::new(array.len.clone()))), &array.elem)
            }
            (target, is_mut) => {
                let out =
                    unit_of(target, "OutText").filter(|_| is_mut).map(|unit| (Self::Out, unit));
                out.or(Self::any_text(target)).unwrap_or((Self::Reference { is_mut }, target))
            }
        }
    }

    fn any_text(kind: &Type) -> Option<(Self, &Type)> {
        unit_of_bound(kind, "Text").map(|unit| (Self::AnyText { takes_none: false }, unit))
    }

    /// Whether Rust has a reference where C has a pointer.
    pub fn is_borrowed(&self) -> bool {
        !matches!(self, Self::Size { is_in_out: false } | Self::Bool | Self::Plain)
    }

    /// Whether the call may write through C's pointer.
    pub fn is_written(&self) -> bool {
        matches!(
            self,
            Self::Out
                | Self::Buffer { .. }
                | Self::Reference { is_mut: true }
                | Self::Size { is_in_out: true }
        )
    }

    /// Whether C has to have its length in another parameter.
    pub fn needs_size(&self) -> bool {
        matches!(self, Self::Out | Self::Counted | Self::Buffer { fixed_len: None, .. })
    }

    /// Whether C may have its length in another parameter.
    pub fn takes_size(&self) -> bool {
        self.needs_size() || matches!(self, Self::Terminated | Self::List | Self::AnyText { .. })
    }

    /// Whether Rust's callers pass it. They leave out a size that only goes in: the slice has it.
    pub fn is_in_rust(&self) -> bool {
        !matches!(self, Self::Size { is_in_out: false })
    }
}
