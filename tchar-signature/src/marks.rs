//! The attributes on a parameter. `#[len(x)]` and `#[bytes(x)]` make it the size of the slice `x`,
//! and `#[in_out]` makes a buffer an input too.

use proc_macro2::Ident;
use syn::{Attribute, Error, Meta, Result, Type};

use crate::types::{bare, optional};
use crate::{Kind, Measure, Parameter};

pub const MARKS: [&str; 3] = ["len", "bytes", "in_out"];

pub fn is_mark(attribute: &Attribute) -> bool {
    MARKS.iter().any(|mark| attribute.path().is_ident(mark))
}

/// Applies the mark of the parameter at `index`, if it has one.
pub(crate) fn apply(parameters: &mut [Parameter], index: usize) -> Result<()> {
    let mut marks = parameters[index].written.attrs.clone().into_iter().filter(is_mark);
    let Some(mark) = marks.next() else { return Ok(()) };
    if let Some(second) = marks.next() {
        let advice = "a parameter takes one of `#[len(..)]`, `#[bytes(..)]` and `#[in_out]`; remove this one";
        return Err(Error::new_spanned(second, advice));
    }
    let (name, measure) = match mark.path() {
        path if path.is_ident("len") => ("len", Measure::Len),
        path if path.is_ident("bytes") => ("bytes", Measure::Bytes),
        _ => return make_in_out(&mut parameters[index], &mark),
    };
    let advice = format!("name the one slice that this is the size of, as in `#[{name}(buffer)]`");
    let slice: Ident = mark.parse_args().map_err(|_| Error::new_spanned(&mark, advice))?;
    make_size(parameters, index, &slice, measure)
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
    let Some(slice) = all.iter().position(|slice| slice.name() == Some(name)) else {
        let advice =
            format!("there is no parameter `{name}`; name the slice that this is the size of");
        return Err(Error::new(name.span(), advice));
    };
    all[index].kind = size_kind(&all[index])?;
    let advice = match &all[slice].kind {
        Kind::Terminated => format!(
            "`{name}` is terminated and has no size; for counted text write `{name}: &[TCHAR]`"
        ),
        kind if !kind.needs_size() => format!(
            "`{name}` is not a slice; write `{name}: &[TCHAR]`, or `&mut [TCHAR]` for an output"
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
        (Kind::Reference { is_mut: true }, _, None) => Ok(Kind::Size { is_in_out: true }),
        _ => Err(Error::new_spanned(written, advice)),
    }
}
