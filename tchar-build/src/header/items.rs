//! Finds a crate's exports, types and constants in its source.

use std::collections::BTreeMap;
use std::path::Path;

use syn::ext::IdentExt;
use syn::{Expr, Ident, Item, ItemFn, ItemMod};
use tchar_signature::mode::Mode;
use tchar_signature::names::{export_name, is_no_mangle, link_names, string_value, symbol_of_half};

use super::form::{Form, name_of_half};
use super::tell_cargo;
use crate::Error;
use crate::sources::{is_for_tests, parse};

#[derive(Default)]
pub struct Crate {
    pub exports: Vec<Export>,
    /// A pair is here three times: under its plain name, and under that of each half.
    pub types: BTreeMap<String, Definition>,
    pub constants: BTreeMap<String, Box<Expr>>,
}

pub struct Export {
    pub function: ItemFn,
    /// The symbol, before any suffix.
    pub symbol: String,
    /// The narrow and the wide symbol, where they are not made by a suffix.
    pub irregular: Option<[String; 2]>,
    pub form: Form,
}

impl Export {
    /// The symbol of one half.
    pub fn symbol_of(&self, half: Option<Mode>) -> String {
        let of_half = |mode| symbol_of_half(&self.symbol, self.irregular.as_ref(), mode);
        half.map_or_else(|| self.symbol.clone(), of_half)
    }
}

pub struct Definition {
    /// Its name without a suffix.
    pub name: String,
    /// A struct or an alias.
    pub item: Item,
    pub form: Form,
    pub half: Option<Mode>,
}

/// Where the files of the modules that some items declare are.
#[derive(Clone, Copy)]
struct Folders<'a> {
    /// For `mod name;`.
    by_name: &'a Path,
    /// For `#[path = "name.rs"] mod name;`.
    by_path: &'a Path,
}

impl Crate {
    /// Reads a file and its modules, which are in `folder`.
    pub fn read_file(&mut self, path: &Path, folder: &Path) -> Result<(), Error> {
        tell_cargo("rerun-if-changed", path.display());
        let folders = Folders { by_name: folder, by_path: path.parent().unwrap_or(folder) };
        self.read_items(&parse(path)?, &Form::default(), folders)
    }

    fn read_items(&mut self, items: &[Item], outer: &Form, at: Folders) -> Result<(), Error> {
        for item in items {
            match item {
                Item::Fn(function) if !is_for_tests(&function.attrs) => {
                    self.add_function(function, outer.inner(&function.attrs))
                }
                Item::Mod(module) if !is_for_tests(&module.attrs) => {
                    self.read_module(module, outer.inner(&module.attrs), at)?
                }
                Item::Struct(it) => self.add_type(&it.ident, item, outer.inner(&it.attrs)),
                Item::Type(it) => self.add_type(&it.ident, item, outer.inner(&it.attrs)),
                Item::Const(it) => _ = self.constants.insert(it.ident.to_string(), it.expr.clone()),
                _ => {}
            }
        }
        Ok(())
    }

    fn read_module(&mut self, module: &ItemMod, mut form: Form, at: Folders) -> Result<(), Error> {
        let given = module.attrs.iter().find_map(|attribute| string_value(attribute, "path")?.ok());
        let given = given.map(|path| at.by_path.join(path));
        let own_folder = at.by_name.join(module.ident.unraw().to_string());
        let beside = own_folder.with_extension("rs");
        let inside = own_folder.join("mod.rs");
        match (&module.content, given) {
            (Some((_, items)), given) => {
                let folder = given.unwrap_or(own_folder);
                form.paired_module =
                    form.paired_module.or(form.is_pair.then(|| module.ident.clone()));
                self.read_items(items, &form, Folders { by_name: &folder, by_path: &folder })
            }
            (None, Some(file)) => self.read_file(&file, file.parent().unwrap_or(at.by_path)),
            (None, None) if beside.exists() => self.read_file(&beside, &own_folder),
            (None, None) if inside.exists() => self.read_file(&inside, &own_folder),
            // A `cfg` may leave the module out, or pick its file. If not, the compiler complains.
            (None, None) => Ok(()),
        }
    }

    fn add_type(&mut self, name: &Ident, item: &Item, mut form: Form) {
        let name = name.to_string();
        form.pairs.push(name.clone());
        for &half in form.halves().iter().chain([&None]) {
            let definition =
                Definition { name: name.clone(), item: item.clone(), form: form.clone(), half };
            self.types.insert(name_of_half(&name, half), definition);
        }
    }

    fn add_function(&mut self, function: &ItemFn, form: Form) {
        let renamed = function.attrs.iter().find_map(|attribute| export_name(attribute)?.ok());
        let has_symbol = renamed.is_some() || function.attrs.iter().any(is_no_mangle);
        let symbol = renamed.unwrap_or_else(|| function.sig.ident.unraw().to_string());
        let is_for_c = form.is_export || (has_symbol && function.sig.abi.is_some());
        // The attribute itself reports any mistake in these.
        let irregular = link_names(&function.attrs).unwrap_or_default();
        // Under two `cfg`s one function is written twice.
        if is_for_c && self.exports.iter().all(|export| export.symbol != symbol) {
            self.exports.push(Export { function: function.clone(), symbol, irregular, form });
        }
    }
}
