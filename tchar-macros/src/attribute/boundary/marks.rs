//! Marks such as `#[len(x)]` on an item that does not become an import or an export.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::{Attribute, Error, Result, Signature};
use tchar_signature::Parameter;
use tchar_signature::marks::{MARKS, is_mark};

pub fn first_mark(signature: &Signature) -> Option<Attribute> {
    let parameters = Parameter::list(signature).into_iter();
    parameters.flat_map(|parameter| parameter.written.attrs).find(is_mark)
}

/// For a function that is not exported.
pub fn refuse_marks(signature: &Signature) -> Result<()> {
    let advice = "this describes what C passes; add `export`, as in `#[tchar(both, export)]`";
    first_mark(signature).map_or(Ok(()), |mark| Err(Error::new_spanned(mark, advice)))
}

/// An item that has a mistake, without the attributes that the compiler would also complain of.
pub fn without_marks(tokens: TokenStream) -> TokenStream {
    let is_ours = |attribute: &Group| {
        let name = attribute.stream().into_iter().next().map(|name| name.to_string());
        attribute.delimiter() == Delimiter::Bracket
            && name.is_some_and(|name| name == "link_names" || MARKS.contains(&name.as_str()))
    };
    let mut kept = Vec::new();
    for token in tokens {
        match (kept.last(), token) {
            (Some(TokenTree::Punct(hash)), TokenTree::Group(group))
                if hash.as_char() == '#' && is_ours(&group) =>
            {
                kept.pop();
            }
            (_, TokenTree::Group(group)) => {
                let mut inner = Group::new(group.delimiter(), without_marks(group.stream()));
                inner.set_span(group.span());
                kept.push(inner.into());
            }
            (_, other) => kept.push(other),
        }
    }
    kept.into_iter().collect()
}
