//! Which structs there are, and their text in Rust.

use super::fields::{self, Field, Kind};
use crate::Result;
use crate::metadata::Metadata;

pub struct Struct {
    pub name: &'static str,
    doc: &'static str,
    derives: &'static str,
}

const VALUE: &str = "Clone, Copy, Debug, Default, PartialEq, Eq";
const COPY: &str = "Clone, Copy, Debug, Default";
const OWNER: &str = "Debug, Default";
/// std has no `Default` for an array of more than 32 elements, so those are written out.
const MAX_DERIVED_LEN: usize = 32;

pub const PLAIN: [Struct; 8] = [
    Struct { name: "RECT", doc: "A rectangle, less its right and bottom edge.", derives: VALUE },
    Struct { name: "POINT", doc: "A point.", derives: VALUE },
    Struct { name: "SIZE", doc: "A width and a height.", derives: VALUE },
    Struct { name: "FILETIME", doc: "A time, in steps of 100 ns since 1601.", derives: VALUE },
    Struct { name: "SYSTEMTIME", doc: "A date and a time of day.", derives: VALUE },
    Struct { name: "VS_FIXEDFILEINFO", doc: "The numbers of a file's version.", derives: VALUE },
    Struct { name: "PAINTSTRUCT", doc: "What `BeginPaint` says to paint.", derives: COPY },
    Struct { name: "MSG_FIELDS", doc: "What can be read of a `MSG`.", derives: COPY },
];

pub const WITH_TEXT: [Struct; 2] = [
    Struct { name: "WIN32_FIND_DATA", doc: "A file that a search has found.", derives: COPY },
    Struct { name: "SHFILEINFO", doc: "What `SHGetFileInfo` tells of a file.", derives: OWNER },
];

pub const RAW: [&str; 6] =
    ["STARTUPINFO", "PROCESS_INFORMATION", "WNDCLASSEX", "OPENFILENAME", "NUMBERFMT", "BROWSEINFO"];

/// C leaves `const` off several more, which Windows only reads.
const WRITTEN_TEXT: [&str; 4] =
    ["lpstrFile", "lpstrFileTitle", "lpstrCustomFilter", "pszDisplayName"];
const OWN_SIZE: [&str; 3] = ["cb", "cbSize", "lStructSize"];

/// The struct's name in C, or those of its `A` and its `W` form.
pub fn c_names(name: &str, metadata: &Metadata) -> Vec<String> {
    let name = name.trim_end_matches("_FIELDS");
    match metadata.definitions(&format!("{name}W")) {
        Ok(_) => vec![format!("{name}A"), format!("{name}W")],
        Err(_) => vec![name.into()],
    }
}

pub fn render_plain(metadata: &Metadata) -> Result<String> {
    render_public("use tchar::WinBool;\n\nuse crate::{HDC, HWND};\n", &PLAIN, metadata)
}

pub fn render_with_text(metadata: &Metadata) -> Result<String> {
    let imports = "use super::mode::TCHAR;\nuse crate::{FILETIME, HICON, Owned};\n";
    render_public(imports, &WITH_TEXT, metadata)
}

fn render_public(imports: &str, structs: &[Struct], metadata: &Metadata) -> Result<String> {
    let mut text = String::from(imports);
    for Struct { name, doc, derives } in structs {
        let fields = fields::of(&c_names(name, metadata), metadata)?;
        let is_long =
            |field: &Field| matches!(field.kind, Kind::Text(len) if len > MAX_DERIVED_LEN);
        let writes_default = fields.iter().any(is_long);
        let derives = if writes_default { &derives.replace(", Default", "") } else { *derives };
        text += &format!("\n/// {doc}\n#[allow(missing_docs, reason = \"C's fields\")]\n");
        text += &format!("#[derive({derives})]\n{}", definition(name, &fields, public_type));
        if !fields.iter().any(|field| matches!(field.kind, Kind::Text(_))) {
            text += &format!("\nimpl tchar::OneForm for {name} {{}}\n");
        }
        if writes_default {
            text += &default("impl", name, &fields, public_zero);
        }
    }
    Ok(text)
}

pub fn render_raw(metadata: &Metadata) -> Result<String> {
    let mut text = String::from("use core::ffi::c_void;\nuse core::ptr::{null, null_mut};\n");
    for name in RAW {
        let fields = fields::of(&c_names(name, metadata), metadata)?;
        let has_text = fields.iter().any(|field| field.kind == Kind::TextPointer);
        let generics = if has_text { "<U>" } else { "" };
        text += &format!("\n/// C's `{name}`.\n#[allow(missing_docs, reason = \"C's fields\")]\n");
        let name = format!("{name}{generics}");
        text += &definition(&name, &fields, raw_type);
        text += &default(&format!("impl{generics}"), &name, &fields, raw_zero);
    }
    Ok(text)
}

fn definition(name: &str, fields: &[Field], type_of: fn(&Field) -> String) -> String {
    let line = |field: &Field| format!("    pub {}: {},\n", field.name, type_of(field));
    format!("#[repr(C)]\npub struct {name} {{\n{}}}\n", String::from_iter(fields.iter().map(line)))
}

fn default(keyword: &str, name: &str, fields: &[Field], value_of: fn(&Field) -> String) -> String {
    let line = |field: &Field| format!("            {}: {},\n", field.name, value_of(field));
    let lines = String::from_iter(fields.iter().map(line));
    let body = format!("    fn default() -> Self {{\n        Self {{\n{lines}        }}\n    }}\n");
    format!("\n{keyword} Default for {name} {{\n{body}}}\n")
}

fn public_type(field: &Field) -> String {
    match &field.kind {
        Kind::Integer(name) => name.to_string(),
        Kind::Bool => "WinBool".into(),
        Kind::Bytes(len) => format!("[u8; {len}]"),
        Kind::Text(len) => format!("[TCHAR; {len}]"),
        Kind::TextPointer => panic!("{} is a pointer, so its struct belongs in RAW", field.name),
        // The caller of `SHGetFileInfo` must destroy the icon.
        Kind::Pointer(handle) if handle == "HICON" => "Option<Owned<HICON>>".into(),
        Kind::Pointer(handle) => format!("Option<{handle}>"),
        Kind::Struct(name) => name.clone(),
    }
}

fn public_zero(field: &Field) -> String {
    match &field.kind {
        Kind::Integer(_) => "0".into(),
        Kind::Bytes(len) | Kind::Text(len) => format!("[0; {len}]"),
        Kind::TextPointer | Kind::Pointer(_) => "None".into(),
        Kind::Bool | Kind::Struct(_) => format!("{}::default()", public_type(field)),
    }
}

fn raw_type(field: &Field) -> String {
    match field.kind {
        Kind::TextPointer if WRITTEN_TEXT.contains(&field.name.as_str()) => "*mut U".into(),
        Kind::TextPointer => "*const U".into(),
        Kind::Pointer(_) => "*mut c_void".into(),
        _ => public_type(field),
    }
}

fn raw_zero(field: &Field) -> String {
    match raw_type(field) {
        _ if OWN_SIZE.contains(&field.name.as_str()) => "size_of::<Self>() as u32".into(),
        pointer if pointer.starts_with("*mut") => "null_mut()".into(),
        pointer if pointer.starts_with("*const") => "null()".into(),
        _ => public_zero(field),
    }
}
