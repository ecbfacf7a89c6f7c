//! Checks of the public functions: that each wanted one is there, and where its doc links to.

use std::collections::BTreeSet;

use syn::{Attribute, Expr, ExprLit, ForeignItem, Item, Lit, Signature, Visibility};

use crate::repository;

pub struct Function<'a> {
    name: String,
    attributes: &'a [Attribute],
}

/// The `pub` functions at the top of a file. Those in a nested module are private to it.
pub fn functions(file: &syn::File) -> Vec<Function<'_>> {
    let mut found = Vec::new();
    let mut add = |visibility: &Visibility, signature: &Signature, attributes| {
        if matches!(visibility, Visibility::Public(_)) {
            found.push(Function { name: signature.ident.to_string(), attributes });
        }
    };
    for item in &file.items {
        match item {
            Item::Fn(function) => add(&function.vis, &function.sig, &function.attrs),
            Item::ForeignMod(block) => {
                for item in &block.items {
                    if let ForeignItem::Fn(function) = item {
                        add(&function.vis, &function.sig, &function.attrs);
                    }
                }
            }
            _ => {}
        }
    }
    found
}

/// The names of `wanted` that are neither among `functions` nor in `tchar`.
pub fn missing<'a>(
    wanted: &'a str,
    functions: &[Function],
    names_of_tchar: &BTreeSet<String>,
) -> Vec<&'a str> {
    let is_there =
        |name: &str| names_of_tchar.contains(name) || functions.iter().any(|it| it.name == name);
    repository::entries(wanted).filter(|name| !is_there(name)).collect()
}

impl Function<'_> {
    /// What is wrong with its first link to the page of a function. Later ones may be to others.
    pub fn link_fault(&self) -> Option<String> {
        let doc = Vec::from_iter(self.attributes.iter().filter_map(doc_line)).join("\n");
        let mut links =
            doc.split("/api/").skip(1).filter_map(|link| link.split([')', '>', '#']).next());
        let (header, page) = links.find_map(|link| link.split_once("/nf-"))?;
        let suffix = page.strip_prefix(&format!("{header}-{}", self.name.to_lowercase()));
        let is_own_page = matches!(suffix, Some("" | "a" | "w"));
        (!is_own_page).then(|| format!("{} links to {header}/nf-{page}", self.name))
    }
}

fn doc_line(attribute: &Attribute) -> Option<String> {
    let pair = attribute.meta.require_name_value().ok().filter(|pair| pair.path.is_ident("doc"))?;
    let Expr::Lit(ExprLit { lit: Lit::Str(line), .. }) = &pair.value else { return None };
    Some(line.value())
}
