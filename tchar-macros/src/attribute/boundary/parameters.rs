//! What each parameter is to C, and the mistakes in a list of them.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Error, Expr, FnArg, PatType, Result, Signature, Type};

use super::marks::{Mark, Measure, is_mark};
use crate::attribute::types::{
    bare, is_named, is_rust_only, is_string, is_unit, optional, parameter_name,
};

pub struct Parameters(Vec<Parameter>);

pub struct Parameter {
    pub written: PatType,
    /// What the glue calls it. The user's code cannot see this name.
    pub local: Ident,
    pub kind: Kind,
    /// Whether it is an `Option` of its kind, which is `None` for C's null.
    pub is_optional: bool,
}

pub enum Kind {
    /// `&TStr`.
    Terminated {
        string: Type,
    },
    /// `&[T]`.
    Counted {
        element: Type,
    },
    /// `&mut [T]`, or an array of text with its length.
    Buffer {
        element: Type,
        fixed_len: Option<Box<Expr>>,
        is_in_out: bool,
    },
    /// The size of the parameter at index `of`. If it is in and out, C passes a pointer to it.
    Size {
        of: usize,
        measure: Measure,
        integer: Type,
        is_in_out: bool,
    },
    /// `&T` or `&mut T`.
    Reference {
        target: Type,
        is_mut: bool,
    },
    /// A function pointer or a `NonNull`.
    NonNull,
    /// C's `BOOL`.
    Bool,
    Plain,
}

impl Parameters {
    pub fn parse(signature: &Signature) -> Result<Self> {
        let typed = signature.inputs.iter().map(|parameter| match parameter {
            FnArg::Typed(typed) => Ok(typed),
            FnArg::Receiver(receiver) => {
                Err(Error::new_spanned(receiver, "C has no methods; make this a free function"))
            }
        });
        let typed = typed.collect::<Result<Vec<_>>>()?;
        let parsed = (0..typed.len()).map(|index| Parameter::parse(index, &typed));
        let parameters = Self(parsed.collect::<Result<_>>()?);
        (0..typed.len()).try_for_each(|index| parameters.check_sizes(index))?;
        Ok(parameters)
    }

    pub fn all(&self) -> &[Parameter] {
        &self.0
    }

    /// The size of the parameter at `index`, and what it counts.
    pub fn size_of(&self, index: usize) -> Option<(&Parameter, Measure)> {
        self.sizes_of(index).next()
    }

    fn sizes_of(&self, index: usize) -> impl Iterator<Item = (&Parameter, Measure)> {
        self.0.iter().filter_map(move |parameter| match parameter.kind {
            Kind::Size { of, measure, .. } if of == index => Some((parameter, measure)),
            _ => None,
        })
    }

    /// Every slice has one size, and nothing else has any.
    fn check_sizes(&self, index: usize) -> Result<()> {
        let parameter = &self.0[index];
        let name = parameter.name().map_or("buffer".into(), ToString::to_string);
        let sizes: Vec<_> = self.sizes_of(index).map(|(size, _)| &size.written).collect();
        let (culprit, advice) = match (&parameter.kind, &sizes[..]) {
            (Kind::Counted { .. } | Kind::Buffer { fixed_len: None, .. }, sizes) => match sizes {
                [] => (
                    &parameter.written,
                    format!(
                        "C cannot tell how long `{name}` is; write `#[len({name})] _: u32` where C has its size, or `#[bytes({name})]` for one in bytes"
                    ),
                ),
                [_] => return Ok(()),
                [_, second, ..] => {
                    (*second, format!("`{name}` has a size already; remove this mark"))
                }
            },
            (_, []) => return Ok(()),
            (Kind::Terminated { .. }, [size, ..]) => (
                *size,
                format!(
                    "`{name}` is terminated and has no size; for counted text write `{name}: &[TCHAR]`"
                ),
            ),
            (_, [size, ..]) => (
                *size,
                format!(
                    "`{name}` is not a slice; write `{name}: &[TCHAR]`, or `&mut [TCHAR]` for an output"
                ),
            ),
        };
        Err(Error::new_spanned(culprit, advice))
    }

    /// The parameters of the Rust function: no marks, and no sizes that only C has.
    pub fn in_rust(&self) -> impl Iterator<Item = FnArg> {
        self.0.iter().filter(|parameter| parameter.is_in_rust()).map(|parameter| {
            let mut written = parameter.written.clone();
            written.attrs.retain(|attribute| !is_mark(attribute));
            FnArg::Typed(written)
        })
    }

    /// The parameters of the C function, under their local names.
    pub fn in_c(&self, boundary: &TokenStream) -> TokenStream {
        let declarations = self.0.iter().map(|parameter| {
            let local = &parameter.local;
            let c_type = parameter.c_type(boundary);
            quote!(#local: #c_type)
        });
        quote!(#(#declarations),*)
    }
}

impl Parameter {
    fn parse(index: usize, all: &[&PatType]) -> Result<Self> {
        let written = all[index];
        let (mut kind, is_optional) = Kind::of(&written.ty);
        if is_rust_only(&written.ty) {
            let advice = "C has no such type; write `&TStr` for text, or a slice with a `#[len(..)]` parameter";
            return Err(Error::new_spanned(&written.ty, advice));
        }
        match (Mark::among(&written.attrs)?, &mut kind) {
            (None, _) => {}
            (Some(Mark::InOut), Kind::Buffer { is_in_out, .. }) => *is_in_out = true,
            (Some(Mark::InOut), _) => {
                let advice = "`#[in_out]` keeps the text of a `&mut [TCHAR]`; remove it here";
                return Err(Error::new_spanned(written, advice));
            }
            (Some(Mark::Size { slice, measure }), _) => {
                let advice = format!(
                    "there is no parameter `{slice}`; name the slice that this is the size of"
                );
                let of = all.iter().position(|other| parameter_name(other) == Some(&slice));
                let of = of.ok_or_else(|| Error::new(slice.span(), advice))?;
                let (integer, is_in_out) = match kind {
                    Kind::Plain
                        if matches!(bare(&written.ty), Type::Path(_))
                            && optional(&written.ty).is_none() =>
                    {
                        ((*written.ty).clone(), false)
                    }
                    Kind::Reference { target, is_mut: true } if !is_optional => (target, true),
                    _ => {
                        let advice = "a size is an integer, or `&mut` one if it is also a result; put the mark on that parameter";
                        return Err(Error::new_spanned(&written.ty, advice));
                    }
                };
                kind = Kind::Size { of, measure, integer, is_in_out };
            }
        }
        let local = format_ident!("argument{index}", span = Span::mixed_site());
        Ok(Self { written: written.clone(), local, kind, is_optional })
    }

    pub fn name(&self) -> Option<&Ident> {
        parameter_name(&self.written)
    }

    /// The type of a size's number.
    pub fn integer(&self) -> Option<&Type> {
        match &self.kind {
            Kind::Size { integer, .. } => Some(integer),
            _ => None,
        }
    }

    pub fn is_in_rust(&self) -> bool {
        !matches!(self.kind, Kind::Size { is_in_out: false, .. })
    }

    /// `value`, which has this parameter's type, as an `Option`.
    pub fn as_option(&self, value: impl ToTokens) -> TokenStream {
        if self.is_optional { quote!(#value) } else { quote!(::core::option::Option::Some(#value)) }
    }

    /// As [`Self::as_option`], but `value` is only borrowed.
    pub fn as_shared_option(&self, value: &Ident) -> TokenStream {
        if self.is_optional { quote!(#value.as_deref()) } else { self.as_option(quote!(&*#value)) }
    }

    /// The way back from [`Self::as_option`], for an `option` that is `None` only if it may be.
    pub fn as_declared(&self, option: TokenStream, boundary: &TokenStream) -> TokenStream {
        let option = match self.kind {
            Kind::Buffer { fixed_len: Some(_), .. } => quote!(#boundary::as_array(#option)),
            _ => option,
        };
        if self.is_optional { option } else { quote!(#option.unwrap()) }
    }

    fn c_type(&self, boundary: &TokenStream) -> TokenStream {
        let written = &self.written.ty;
        match &self.kind {
            Kind::Terminated { string } => string_pointer(string, boundary),
            Kind::Counted { element: target } | Kind::Reference { target, is_mut: false } => {
                quote!(*const #target)
            }
            Kind::Buffer { element: target, .. }
            | Kind::Reference { target, is_mut: true }
            | Kind::Size { integer: target, is_in_out: true, .. } => quote!(*mut #target),
            Kind::NonNull => quote!(::core::option::Option<#written>),
            Kind::Bool => quote!(::core::primitive::i32),
            Kind::Size { .. } | Kind::Plain => quote!(#written),
        }
    }
}

impl Kind {
    /// The kind that a type has without a mark, and whether it is optional.
    pub fn of(written: &Type) -> (Self, bool) {
        let (inner, is_optional) =
            optional(written).map_or((written, false), |inner| (inner, true));
        let Type::Reference(reference) = bare(inner) else {
            let kind = match bare(written) {
                Type::FnPtr(_) => Self::NonNull,
                other if is_named(other, &["NonNull"]) => Self::NonNull,
                other if is_named(other, &["bool"]) => Self::Bool,
                _ => Self::Plain,
            };
            return (kind, false);
        };
        let buffer = |element: &Type, fixed_len| Self::Buffer {
            element: element.clone(),
            fixed_len,
            is_in_out: false,
        };
        let kind = match (bare(&reference.elem), reference.mutability.is_some()) {
            (string, false) if is_string(string) => Self::Terminated { string: string.clone() },
            (Type::Slice(slice), false) => Self::Counted { element: (*slice.elem).clone() },
            (Type::Slice(slice), true) => buffer(&slice.elem, None),
            (Type::Array(array), true) if is_unit(&array.elem) => {
                buffer(&array.elem, Some(Box::new(array.len.clone())))
            }
            (target, is_mut) => Self::Reference { target: target.clone(), is_mut },
        };
        (kind, is_optional)
    }
}

/// The pointer that C has for a `&TStr`.
pub fn string_pointer(string: &Type, boundary: &TokenStream) -> TokenStream {
    match string {
        // `clashing_extern_declarations` does not see through the general form.
        Type::Path(path) if path.path.is_ident("TStr") => quote!(*const TCHAR),
        _ => quote!(*const <#string as #boundary::Terminated>::Unit),
    }
}
