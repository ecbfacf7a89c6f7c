//! The attributes on a parameter. `#[len(x)]` and `#[bytes(x)]` make it the size of `x`, `#[in_out]` makes
//! a buffer an input too, and `#[stores(len(x))]` says that it is given a length of the text `x`.

use proc_macro2::Ident;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Attribute, Error, Meta, Result, Token, Type, parenthesized};

use crate::types::{bare, is_named, optional};
use crate::{Kind, Link, Measure, Parameter};

pub const MARKS: [&str; 4] = ["len", "bytes", "in_out", "stores"];

pub fn is_mark(attribute: &Attribute) -> bool {
    MARKS.iter().any(|mark| attribute.path().is_ident(mark))
}

/// The `len(x)` or `bytes(x)` of `#[stores(..)]`, and of the option `returns = ..`.
#[derive(Clone)]
pub struct Length {
    pub text: Ident,
    measure: Measure,
}

impl Parse for Length {
    fn parse(input: ParseStream) -> Result<Self> {
        let measure = match input.parse::<Ident>()?.to_string().as_str() {
            "len" => Measure::Len,
            "bytes" => Measure::Bytes,
            _ => return Err(input.error("expected `len` or `bytes`")),
        };
        let text;
        parenthesized!(text in input);
        Ok(Self { text: text.parse()?, measure })
    }
}

impl Length {
    /// Finds the text among `parameters`.
    pub fn link(&self, parameters: &[Parameter]) -> Result<Link> {
        let name = &self.text;
        let index = position(parameters, name, "the text that this is a length of")?;
        let advice = match parameters[index].kind {
            Kind::Out => format!(
                "`{name}` counts in its caller's units already; remove this, and give `{name}.whole_len()` or `{name}.written_len()`"
            ),
            Kind::NameOrId => format!("`{name}` may be a number, which has no length; remove this"),
            _ if parameters[index].is_text() => return Ok((index, self.measure)),
            _ => format!("`{name}` is not a string, a list or a slice of text; remove this"),
        };
        Err(Error::new(name.span(), advice))
    }
}

fn position(parameters: &[Parameter], name: &Ident, wanted: &str) -> Result<usize> {
    let missing =
        || Error::new(name.span(), format!("there is no parameter `{name}`; name {wanted}"));
    parameters.iter().position(|parameter| parameter.name() == Some(name)).ok_or_else(missing)
}

/// Applies the mark of the parameter at `index`, if it has one.
pub(crate) fn apply(parameters: &mut [Parameter], index: usize) -> Result<()> {
    let mut marks = parameters[index].written.attrs.clone().into_iter().filter(is_mark);
    let Some(mark) = marks.next() else { return Ok(()) };
    if let Some(second) = marks.next() {
        let advice = "a parameter takes one of `#[len(..)]`, `#[bytes(..)]`, `#[in_out]` and `#[stores(..)]`; remove this one";
        return Err(Error::new_spanned(second, advice));
    }
    let (name, measure) = match mark.path() {
        path if path.is_ident("len") => ("len", Measure::Len),
        path if path.is_ident("bytes") => ("bytes", Measure::Bytes),
        path if path.is_ident("stores") => return make_length(parameters, index, &mark),
        _ => return make_in_out(&mut parameters[index], &mark),
    };
    let advice = format!("name the slice that this is the size of, as in `#[{name}(buffer)]`");
    let slices = mark.parse_args_with(Punctuated::<Ident, Token![,]>::parse_separated_nonempty);
    let slices = slices.map_err(|_| Error::new_spanned(&mark, advice))?;
    slices.iter().try_for_each(|slice| make_size(parameters, index, slice, measure))
}

fn make_length(parameters: &mut [Parameter], index: usize, mark: &Attribute) -> Result<()> {
    let advice = "name the text, as in `#[stores(len(buffer))]` or `#[stores(bytes(buffer))]`";
    let length: Length = mark.parse_args().map_err(|_| Error::new_spanned(mark, advice))?;
    let Parameter { kind, inner, .. } = &parameters[index];
    if !matches!(kind, Kind::Reference { is_mut: true }) || is_named(inner, &["MaybeUninit"]) {
        let advice = "a length is stored in a `&mut` integer, which starts as 0; write that here, or an `Option` of it";
        return Err(Error::new_spanned(&parameters[index].written.ty, advice));
    }
    parameters[index].length_of = Some(length.link(parameters)?);
    Ok(())
}

fn make_in_out(buffer: &mut Parameter, mark: &Attribute) -> Result<()> {
    if !matches!(mark.meta, Meta::Path(_)) {
        return Err(Error::new_spanned(mark, "write `#[in_out]` alone"));
    }
    let Kind::Buffer { is_in_out, .. } = &mut buffer.kind else {
        let advice = "`#[in_out]` keeps the text of a `&mut [TCHAR]`; remove it here";
        return Err(Error::new_spanned(&buffer.written, advice));
    };
    *is_in_out = true;
    Ok(())
}

/// Makes the parameter at `index` the size of the one that is called `name`.
fn make_size(all: &mut [Parameter], index: usize, name: &Ident, measure: Measure) -> Result<()> {
    let slice = position(all, name, "the slice that this is the size of")?;
    all[index].kind = size_kind(&all[index])?;
    let is_in_out = all[index].kind.is_written();
    let advice = match &all[slice].kind {
        kind if !kind.takes_size() => format!(
            "`{name}` is not a slice; write `{name}: &[TCHAR]`, or `&mut [TCHAR]` for an output"
        ),
        _ if all[slice].size.is_some() && is_in_out => format!(
            "`{name}` has a size already; if this is given its length, write `#[stores(len({name}))]`"
        ),
        _ if all[slice].size.is_some() => format!("`{name}` has a size already; remove this mark"),
        _ => {
            all[slice].size = Some((index, measure));
            return Ok(());
        }
    };
    Err(Error::new_spanned(&all[index].written, advice))
}

/// Any name may be that of an integer. A trait in the expansion checks that it is.
fn size_kind(size: &Parameter) -> Result<Kind> {
    let written = &size.written.ty;
    let advice = "a size is an integer, or `&mut` one if it is also a result; put the mark on that parameter";
    match (&size.kind, bare(written), optional(written)) {
        (Kind::Plain, Type::Path(_), None) => Ok(Kind::Size { is_in_out: false }),
        // Of several slices, the first has made it a size.
        (&Kind::Size { is_in_out }, ..) => Ok(Kind::Size { is_in_out }),
        (Kind::Reference { is_mut: true }, _, None) => Ok(Kind::Size { is_in_out: true }),
        _ => Err(Error::new_spanned(written, advice)),
    }
}
