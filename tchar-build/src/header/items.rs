//! Finds a crate's exports and types in its source.

use std::collections::BTreeMap;
use std::path::Path;

use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{
    Attribute, Expr, ExprLit, Ident, Item, ItemFn, ItemMod, ItemStruct, Lit, Meta, Token, Type,
};

use super::tell_cargo;
use crate::Error;
use crate::sources::{is_for_tests, is_tchar, parse};

#[derive(Default)]
pub struct Crate {
    pub exports: Vec<Export>,
    pub types: BTreeMap<String, Definition>,
    pub constants: BTreeMap<String, Expr>,
}

pub struct Export {
    pub function: ItemFn,
    /// The symbol, before any suffix.
    pub symbol: String,
    pub form: Form,
}

pub enum Definition {
    Alias(Type, Form),
    Struct(ItemStruct, Form),
}

/// Which text `TCHAR` stands for.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Width {
    Narrow,
    Wide,
    /// That of the build.
    #[default]
    Generic,
}

impl Width {
    /// The width of a mode, by its name in an option or a path.
    pub fn of_mode(name: &Ident) -> Option<Self> {
        match name.to_string().as_str() {
            "sbcs" | "mbcs" => Some(Self::Narrow),
            "unicode" => Some(Self::Wide),
            _ => None,
        }
    }
}

/// What `#[tchar]` on an item, or on the modules around it, makes of the item.
#[derive(Clone, Default)]
pub struct Form {
    pub width: Width,
    pub is_pair: bool,
    /// Whether it has `export`, and so C's `BOOL` for `bool` and `extern "system"` by default.
    pub has_glue: bool,
    /// The other pairs whose halves it names.
    pub pairs: Vec<String>,
}

impl Form {
    /// The form of an item with these attributes, in a module of this form.
    fn inner(&self, attributes: &[Attribute]) -> Self {
        let mut form = self.clone();
        for attribute in attributes.iter().filter(|attribute| is_tchar(attribute)) {
            let mut path = attribute.path().segments.iter();
            form.width =
                path.find_map(|segment| Width::of_mode(&segment.ident)).unwrap_or(form.width);
            // There may be no options, and the attribute itself reports any mistake in them.
            let _ = attribute.parse_args_with(|input: ParseStream| form.read_options(input));
        }
        form
    }

    fn read_options(&mut self, input: ParseStream) -> syn::Result<()> {
        loop {
            let option = input.call(Ident::parse_any)?;
            self.width = Width::of_mode(&option).unwrap_or(self.width);
            self.is_pair |= option == "both" || option == "thunk";
            self.has_glue |= option == "export";
            if input.peek(syn::token::Paren) {
                let names;
                syn::parenthesized!(names in input);
                let names = names.parse_terminated(Ident::parse_any, Token![,])?;
                self.pairs.extend(names.iter().map(Ident::to_string));
            } else if input.parse::<Option<Token![=]>>()?.is_some() {
                input.parse::<Expr>()?;
            }
            input.parse::<Token![,]>()?;
        }
    }
}

impl Crate {
    pub fn read(root: &Path) -> Result<Self, Error> {
        let mut source = Self::default();
        source.read_file(root, root.parent().unwrap_or(root))?;
        Ok(source)
    }

    /// `folder` is where the file's modules are.
    fn read_file(&mut self, path: &Path, folder: &Path) -> Result<(), Error> {
        tell_cargo("rerun-if-changed", path.display());
        self.read_items(parse(path)?, &Form::default(), folder, path.parent().unwrap_or(folder))
    }

    /// `base` is what a `#[path]` is relative to.
    fn read_items(
        &mut self,
        items: Vec<Item>,
        outer: &Form,
        folder: &Path,
        base: &Path,
    ) -> Result<(), Error> {
        for item in items {
            match item {
                Item::Fn(function) if !is_for_tests(&function.attrs) => {
                    self.add_function(function, outer)
                }
                Item::Mod(module) if !is_for_tests(&module.attrs) => {
                    self.read_module(module, outer, folder, base)?
                }
                Item::Struct(item) => {
                    let name = item.ident.to_string();
                    let mut form = outer.inner(&item.attrs);
                    form.pairs.push(name.clone());
                    self.types.insert(name, Definition::Struct(item, form));
                }
                Item::Type(item) => {
                    let form = outer.inner(&item.attrs);
                    self.types.insert(item.ident.to_string(), Definition::Alias(*item.ty, form));
                }
                Item::Const(item) => _ = self.constants.insert(item.ident.to_string(), *item.expr),
                _ => {}
            }
        }
        Ok(())
    }

    fn read_module(
        &mut self,
        module: ItemMod,
        outer: &Form,
        folder: &Path,
        base: &Path,
    ) -> Result<(), Error> {
        let given = value_of(&module.attrs, "path").map(|path| base.join(path));
        let own_folder = folder.join(module.ident.unraw().to_string());
        let beside = own_folder.with_extension("rs");
        let inside = own_folder.join("mod.rs");
        match (module.content, given) {
            (Some((_, items)), given) => {
                let mut form = outer.inner(&module.attrs);
                let folder = given.unwrap_or(own_folder);
                // Each half of a module names the types of its own half.
                form.pairs.extend(items.iter().filter(|_| form.is_pair).filter_map(
                    |item| match item {
                        Item::Struct(item) => Some(item.ident.to_string()),
                        Item::Type(item) => Some(item.ident.to_string()),
                        _ => None,
                    },
                ));
                self.read_items(items, &form, &folder, &folder)
            }
            (None, Some(file)) => self.read_file(&file, file.parent().unwrap_or(base)),
            (None, None) if beside.exists() => self.read_file(&beside, &own_folder),
            (None, None) if inside.exists() => self.read_file(&inside, &own_folder),
            // A `cfg` may leave the module out, or pick its file. If not, the compiler complains.
            (None, None) => Ok(()),
        }
    }

    fn add_function(&mut self, function: ItemFn, outer: &Form) {
        let form = outer.inner(&function.attrs);
        let renamed = value_of(&function.attrs, "export_name");
        let has_symbol = renamed.is_some()
            || metas(&function.attrs).any(|meta| meta.path().is_ident("no_mangle"));
        let symbol = renamed.unwrap_or_else(|| function.sig.ident.unraw().to_string());
        let is_for_c = form.has_glue || (has_symbol && function.sig.abi.is_some());
        // Under two `cfg`s one function is written twice.
        if is_for_c && self.exports.iter().all(|export| export.symbol != symbol) {
            self.exports.push(Export { function, symbol, form });
        }
    }
}

/// The attributes, each without an `unsafe(..)` around it.
fn metas(attributes: &[Attribute]) -> impl Iterator<Item = Meta> {
    attributes.iter().filter_map(|attribute| {
        if attribute.path().is_ident("unsafe") {
            attribute.parse_args().ok()
        } else {
            Some(attribute.meta.clone())
        }
    })
}

/// The string of each `#[name = "string"]`.
pub fn values_of(attributes: &[Attribute], name: &str) -> impl Iterator<Item = String> {
    metas(attributes).filter_map(move |meta| match &meta.require_name_value().ok()?.value {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) if meta.path().is_ident(name) => {
            Some(text.value())
        }
        _ => None,
    })
}

fn value_of(attributes: &[Attribute], name: &str) -> Option<String> {
    values_of(attributes, name).next()
}
