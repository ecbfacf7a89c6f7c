//! Reads the source of windows-sys, which has each item on a line of its own.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use crate::{Result, dependencies, repository};

#[derive(Default)]
pub struct WindowsSys {
    /// By name. There are several if architectures differ.
    functions: HashMap<String, Vec<Function>>,
    aliases: HashMap<String, String>,
    constants: HashMap<String, Constant>,
    /// The module of each struct.
    structs: HashMap<String, String>,
    /// The features that an item needs beside its module's.
    pub features: HashMap<String, Vec<String>>,
    /// The names of all that each module has.
    pub modules: BTreeMap<String, BTreeSet<String>>,
}

pub struct Function {
    pub dll: String,
    pub abi: String,
    /// From `fn` on.
    pub signature: String,
    /// The `cfg` that limits it to some architectures, if any.
    architectures: Option<String>,
}

pub struct Constant {
    /// Such as `Win32::Foundation`.
    pub module: String,
    pub rust_type: String,
    expression: String,
}

impl Constant {
    /// Its literal, without the cast that makes some of them pointers.
    pub fn number(&self) -> &str {
        self.expression.trim_end_matches(" as _")
    }
}

impl WindowsSys {
    pub fn load() -> Result<Self> {
        let source = dependencies::source_folders(&["windows-sys"])?.pop();
        let source = source.ok_or("windows-sys is not a dependency")?;
        let mut all = Self::default();
        all.add("core", &repository::read(source.join("core/mod.rs"))?);
        let root = source.join("Windows");
        for file in repository::files(&root, "rs")? {
            let folder = file.strip_prefix(&root)?.with_file_name("");
            let names = Vec::from_iter(folder.iter().map(|name| name.to_string_lossy()));
            all.add(&names.join("::"), &repository::read(&file)?);
        }
        Ok(all)
    }

    fn add(&mut self, module: &str, source: &str) {
        let names = dependencies::declared_at_margin(source).map(String::from);
        self.modules.entry(module.into()).or_default().extend(names);
        let mut architectures = None;
        let mut features = Vec::new();
        for line in source.lines() {
            if line.starts_with("#[") {
                architectures = architectures.or(line.contains("target_arch").then_some(line));
                let named =
                    line.split("feature = \"").skip(1).filter_map(|rest| rest.split('"').next());
                features.extend(named.map(String::from));
            } else {
                if !features.is_empty() {
                    let name = dependencies::declared_at_margin(line).next().unwrap_or_default();
                    self.features.insert(name.into(), std::mem::take(&mut features));
                }
                self.add_item(module, line, architectures.take());
            }
        }
    }

    /// Passes over a line that starts no item.
    fn add_item(&mut self, module: &str, line: &str, architectures: Option<&str>) -> Option<()> {
        if let Some(link) = line.strip_prefix("windows_link::link!(\"") {
            let (dll, rest) = link.strip_suffix(");")?.split_once("\" \"")?;
            let (abi, signature) = rest.split_once("\" ")?;
            let (name, _) = signature.strip_prefix("fn ")?.split_once('(')?;
            self.functions.entry(name.into()).or_default().push(Function {
                dll: dll.into(),
                abi: abi.into(),
                signature: signature.into(),
                architectures: architectures.map(String::from),
            });
        } else if let Some(alias) = line.strip_prefix("pub type ") {
            let (name, aliased) = alias.strip_suffix(';')?.split_once(" = ")?;
            self.aliases.insert(name.into(), aliased.into());
        } else if let Some(constant) = line.strip_prefix("pub const ") {
            let (name, rest) = constant.strip_suffix(';')?.split_once(": ")?;
            let (rust_type, expression) = rest.split_once(" = ")?;
            let constant = Constant {
                module: module.into(),
                rust_type: rust_type.into(),
                expression: expression.into(),
            };
            self.constants.insert(name.into(), constant);
        } else {
            let (name, _) = line.strip_prefix("pub struct ")?.split_once(' ')?;
            self.structs.insert(name.into(), module.into());
        }
        Some(())
    }

    /// The function as it is where pointers have `pointer_size` bytes.
    pub fn function(&self, symbol: &str, pointer_size: usize) -> Result<&Function> {
        let architecture = if pointer_size == 4 { "\"x86\"" } else { "\"x86_64\"" };
        let found = self.functions.get(symbol).into_iter().flatten().find(|function| {
            function.architectures.as_ref().is_none_or(|cfg| cfg.contains(architecture))
        });
        Ok(found.ok_or(format!("windows-sys has no such function in {} bits", pointer_size * 8))?)
    }

    pub fn has_function(&self, name: &str) -> bool {
        self.functions.contains_key(name)
    }

    pub fn aliased(&self, name: &str) -> Option<syn::Type> {
        syn::parse_str(self.aliases.get(name)?).ok()
    }

    pub fn constant(&self, name: &str) -> Option<&Constant> {
        self.constants.get(name)
    }

    pub fn module_of_struct(&self, name: &str) -> Option<&str> {
        self.structs.get(name).map(String::as_str)
    }
}
