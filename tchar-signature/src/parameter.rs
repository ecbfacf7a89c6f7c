//! What one parameter is to C.

use proc_macro2::{Ident, Span};
use syn::{Expr, FnArg, Pat, PatType, Type};

use crate::types::{bare, is_named, is_string, is_unit, optional};

pub struct Parameter {
    pub written: PatType,
    /// What generated code calls it. The user's code cannot see this name.
    pub local: Ident,
    pub kind: Kind,
    /// What a borrowed parameter points to: the `T` of `&T`, `&[T]` or `&mut [T; N]`. For any
    /// other parameter it is the type as written.
    pub inner: Type,
    /// Whether it is borrowed inside an `Option`, which is `None` for C's null.
    pub is_optional: bool,
    /// For a slice: the index of the parameter that is its size, and what that counts.
    pub size: Option<(usize, Measure)>,
}

pub enum Kind {
    /// `&TStr`.
    Terminated,
    /// `&[T]`.
    Counted,
    /// `&mut [T]`, or `&mut [TCHAR; N]`, which needs no size. `#[in_out]` makes it an input too.
    Buffer { fixed_len: Option<Box<Expr>>, is_in_out: bool },
    /// An integer with `#[len(x)]` or `#[bytes(x)]`. A `&mut` one goes in and out.
    Size { is_in_out: bool },
    /// Any other `&T` or `&mut T`.
    Reference { is_mut: bool },
    /// A function pointer or a `NonNull`, for which C may still pass null.
    NonNull,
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
            })
        };
        signature.inputs.iter().enumerate().filter_map(parameter).collect()
    }

    /// Its name, if its pattern is only that.
    pub fn name(&self) -> Option<&Ident> {
        let Pat::Ident(pattern) = &*self.written.pat else { return None };
        Some(&pattern.ident)
    }
}

impl Kind {
    /// The kind that a type has without a mark, and its [inner](Parameter::inner) type.
    pub fn of(written: &Type) -> (Self, &Type) {
        let Type::Reference(reference) = bare(optional(written).unwrap_or(written)) else {
            let kind = match bare(written) {
                Type::FnPtr(_) => Self::NonNull,
                other if is_named(other, &["NonNull"]) => Self::NonNull,
                other if is_named(other, &["bool"]) => Self::Bool,
                _ => Self::Plain,
            };
            return (kind, written);
        };
        let buffer = |fixed_len| Self::Buffer { fixed_len, is_in_out: false };
        match (bare(&reference.elem), reference.mutability.is_some()) {
            (string, false) if is_string(string) => (Self::Terminated, string),
            (Type::Slice(slice), false) => (Self::Counted, &slice.elem),
            (Type::Slice(slice), true) => (buffer(None), &slice.elem),
            (Type::Array(array), true) if is_unit(&array.elem) => {
                (buffer(Some(Box::new(array.len.clone()))), &array.elem)
            }
            (target, is_mut) => (Self::Reference { is_mut }, target),
        }
    }

    /// Whether Rust has a reference where C has a pointer.
    pub fn is_borrowed(&self) -> bool {
        !matches!(self, Self::Size { is_in_out: false } | Self::NonNull | Self::Bool | Self::Plain)
    }

    /// Whether the call may write through C's pointer.
    pub fn is_written(&self) -> bool {
        matches!(
            self,
            Self::Buffer { .. } | Self::Reference { is_mut: true } | Self::Size { is_in_out: true }
        )
    }

    /// Whether it is a slice, whose length C has in another parameter.
    pub fn needs_size(&self) -> bool {
        matches!(self, Self::Counted | Self::Buffer { fixed_len: None, .. })
    }

    /// Whether Rust's callers pass it. They leave out a size that only goes in: the slice has it.
    pub fn is_in_rust(&self) -> bool {
        !matches!(self, Self::Size { is_in_out: false })
    }
}
