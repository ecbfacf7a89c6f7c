//! Looks things up in Microsoft's metadata.

use windows_metadata::reader::{File, HasAttributes, Index, Item, MethodDef, MethodParam, TypeDef};
use windows_metadata::{Type, Value};

use crate::Result;

const NAMESPACE: &str = "Windows.Win32";

pub struct Metadata(Index);

impl Metadata {
    pub fn load() -> Self {
        let file = File::new(windows_default::WIN32.to_vec()).expect("the metadata is valid");
        Self(Index::new(vec![file]))
    }

    /// The names and values of the integer constants that start with `prefix`, by value.
    pub fn constants_from(&self, prefix: &str) -> Vec<(String, i64)> {
        let names = self.0.namespace_items(NAMESPACE).map(|(name, _)| name);
        let names = names.filter(|name| name.starts_with(prefix));
        let mut found: Vec<_> =
            names.filter_map(|name| Some((name.to_string(), self.constant(name)?))).collect();
        found.sort_by_key(|(name, value)| (*value, name.clone()));
        found
    }

    pub fn constant(&self, name: &str) -> Option<i64> {
        let Item::Const(field) = self.0.get_item(NAMESPACE, name).next()? else { return None };
        match field.constant()?.value() {
            Value::U8(value) => Some(value.into()),
            Value::U16(value) => Some(value.into()),
            Value::I32(value) => Some(value.into()),
            Value::U32(value) => Some(value.into()),
            _ => None,
        }
    }

    fn function(&self, symbol: &str) -> Result<MethodDef<'_>> {
        match self.0.get_item(NAMESPACE, symbol).next() {
            Some(Item::Fn(function)) => Ok(function),
            _ => Err("the metadata has no such function".into()),
        }
    }

    /// The function's DLL, as `#[link]` names it.
    pub fn library(&self, symbol: &str) -> Result<String> {
        let import = self.function(symbol)?.impl_map().ok_or("it is in no DLL")?;
        Ok(import.import_scope().name().to_lowercase().replace(".dll", ""))
    }

    pub fn parameters(&self, symbol: &str) -> Result<Vec<MethodParam<'_>>> {
        // The row numbered 0 is the result's.
        Ok(self.function(symbol)?.params().filter(|parameter| parameter.sequence() != 0).collect())
    }

    /// The definitions of a type. It has several if architectures differ.
    pub fn definitions(&self, name: &str) -> Result<Vec<TypeDef<'_>>> {
        let found: Vec<_> = self.0.get(NAMESPACE, name).collect();
        if found.is_empty() {
            return Err(format!("the metadata has no type {name}").into());
        }
        Ok(found)
    }

    /// What `name` stands for, if it is a `typedef`.
    pub fn aliased(&self, name: &str) -> Option<Type> {
        let definition = self.0.get(NAMESPACE, name).next()?;
        let field = definition.fields().next()?;
        definition.has_attribute("NativeTypedefAttribute").then(|| field.ty())
    }
}
