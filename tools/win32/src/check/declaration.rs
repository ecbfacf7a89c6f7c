//! Finds the declarations in the extern blocks of a file.

use syn::visit::{self, Visit};
use syn::{Attribute, ForeignItem, ForeignItemFn, ItemForeignMod, ItemMod, LitStr, Macro, Safety};
use tchar_signature::types::words;
use tchar_signature::{Kind, Parameter, Returned, Signature};

use super::link::{self, Form};
use crate::Result;

pub struct Declaration {
    pub libraries: Vec<String>,
    pub abi: String,
    pub is_safe: bool,
    pub signature: Signature,
    pub forms: Vec<Form>,
    /// The sizes of a pointer, in bytes, for which it is compiled.
    pub pointer_sizes: Vec<usize>,
}

impl Declaration {
    /// The name that C programs call it by.
    pub fn c_name(&self) -> &str {
        match &self.forms[..] {
            [_, wide] => wide.symbol.strip_suffix('W').unwrap_or(&wide.symbol),
            forms => &forms[0].symbol,
        }
    }

    /// Whether `#[tchar]` puts a function around it. If not, a `bool` crosses as one byte.
    pub fn is_wrapped(&self) -> bool {
        let needs_wrapper = |parameter: &Parameter| match parameter.kind {
            Kind::Size { .. } | Kind::Buffer { is_in_out: true, .. } => true,
            Kind::Buffer { fixed_len: Some(_), .. } => false,
            _ => parameter.is_text(),
        };
        self.signature.parameters.iter().any(needs_wrapper)
            || matches!(self.signature.returned, Returned::Code | Returned::Terminated { .. })
    }
}

/// `is_paired` says that the file is compiled once for each width.
pub fn all_in(file: &syn::File, is_paired: bool) -> Result<Vec<Declaration>> {
    let mut finder = BlockFinder::default();
    finder.visit_file(file);
    if finder.has_link_in_macro {
        return Err("an extern block in a macro cannot be checked".into());
    }
    let mut declarations = Vec::new();
    for (block, inherited) in finder.blocks {
        for item in &block.items {
            let ForeignItem::Fn(function) = item else { continue };
            let attributes = [&inherited[..], &block.attrs, &function.attrs].concat();
            let declaration = parse(block, function, &attributes, is_paired);
            declarations.push(declaration.map_err(|why| format!("{}: {why}", function.sig.ident))?);
        }
    }
    Ok(declarations)
}

#[derive(Default)]
struct BlockFinder<'a> {
    /// Each with the attributes of the modules around it.
    blocks: Vec<(&'a ItemForeignMod, Vec<Attribute>)>,
    inherited: Vec<Attribute>,
    has_link_in_macro: bool,
}

impl<'a> Visit<'a> for BlockFinder<'a> {
    fn visit_item_mod(&mut self, module: &'a ItemMod) {
        let outer = self.inherited.len();
        self.inherited.extend(module.attrs.iter().cloned());
        visit::visit_item_mod(self, module);
        self.inherited.truncate(outer);
    }

    fn visit_item_foreign_mod(&mut self, block: &'a ItemForeignMod) {
        self.blocks.push((block, self.inherited.clone()));
    }

    fn visit_macro(&mut self, call: &'a Macro) {
        let words = words(&call.tokens);
        self.has_link_in_macro |=
            ["extern", "link"].iter().all(|word| words.contains(&word.to_string()));
    }
}

fn parse(
    block: &ItemForeignMod,
    function: &ForeignItemFn,
    attributes: &[Attribute],
    is_paired: bool,
) -> Result<Declaration> {
    let declaration = Declaration {
        libraries: link::libraries(&block.attrs)?,
        abi: block.abi.name.as_ref().map_or("C".into(), LitStr::value),
        is_safe: matches!(function.sig.safety, Safety::Safe(_)),
        signature: Signature::parse(&function.sig)?,
        forms: link::forms(&function.sig.ident.to_string(), attributes, is_paired)?,
        pointer_sizes: link::pointer_sizes(attributes),
    };
    if declaration.is_wrapped() && !link::mentions(attributes, &["tchar"]) {
        return Err("its types need #[tchar] on the block".into());
    }
    Ok(declaration)
}
