//! Writes `checks.rs`, in which the compiler compares our constants and layouts with windows-sys's.

use super::constants::Constant;
use super::{fields, structs};
use crate::Result;
use crate::metadata::Metadata;
use crate::windows_sys::WindowsSys;

/// The modules that the structs need. Each is a feature, so no constant adds one.
const ENABLED_MODULES: [&str; 10] = [
    "Win32::Foundation",
    "Win32::Globalization",
    "Win32::Graphics::Gdi",
    "Win32::Security",
    "Win32::Storage::FileSystem",
    "Win32::System::Threading",
    "Win32::UI::Controls",
    "Win32::UI::Controls::Dialogs",
    "Win32::UI::Shell",
    "Win32::UI::WindowsAndMessaging",
];

const HANDWRITTEN_STRUCTS: [&str; 1] = ["SECURITY_ATTRIBUTES"];
const HANDWRITTEN_HANDLES: [&str; 10] = [
    "HKEY_CLASSES_ROOT",
    "HKEY_CURRENT_CONFIG",
    "HKEY_CURRENT_USER",
    "HKEY_LOCAL_MACHINE",
    "HKEY_USERS",
    "HWND_BOTTOM",
    "HWND_BROADCAST",
    "HWND_MESSAGE",
    "HWND_NOTOPMOST",
    "HWND_TOPMOST",
];

pub fn render(constants: &[Constant], metadata: &Metadata, sys: &WindowsSys) -> Result<String> {
    let mut text = String::from(include_str!("checks_head.rs"));
    text += "\n";
    for (ours, c_name) in layouts(metadata) {
        let module = sys.module_of_struct(&c_name).ok_or(format!("windows-sys has no {c_name}"))?;
        let fields = fields::names(&c_name, metadata)?.join(" ");
        text += &format!("same_layout!({ours}, {module}::{c_name}: {fields});\n");
    }
    text += "\n";
    text.extend(constants.iter().map(|constant| same_value(constant, sys)));
    text += "\n#[test]\nfn the_predefined_handles_have_their_numbers() {\n";
    for name in HANDWRITTEN_HANDLES {
        let number = sys.constant(name).ok_or(format!("windows-sys has no {name}"))?.number();
        text += &format!("    assert_eq!(crate::{name}.as_raw() as isize, {number});\n");
    }
    Ok(text + "}\n")
}

/// The path of each struct of ours in each form, and its name in C.
fn layouts(metadata: &Metadata) -> Vec<(String, String)> {
    let mut all = Vec::new();
    for name in structs::PLAIN.map(|it| it.name).into_iter().chain(HANDWRITTEN_STRUCTS) {
        all.push((format!("crate::{name}"), structs::c_names(name, metadata).remove(0)));
    }
    for c_name in structs::WITH_TEXT.iter().flat_map(|it| structs::c_names(it.name, metadata)) {
        all.push((format!("crate::{c_name}"), c_name));
    }
    for name in structs::RAW {
        let c_names = structs::c_names(name, metadata);
        let generics: &[_] = if c_names.len() == 2 { &["<u8>", "<u16>"] } else { &[""] };
        all.extend(
            generics.iter().map(|unit| format!("crate::generated::raw::{name}{unit}")).zip(c_names),
        );
    }
    all
}

fn same_value(Constant { name, rust_type, .. }: &Constant, sys: &WindowsSys) -> String {
    let Some(theirs) = sys.constant(name) else {
        return format!("// windows-sys has no {name}.\n");
    };
    // Its resource numbers are pointers, which a constant expression cannot compare.
    let is_pointer = theirs.rust_type.ends_with("STR");
    let expected = if ENABLED_MODULES.contains(&theirs.module.as_str()) && !is_pointer {
        format!("{}::{name}", theirs.module)
    } else {
        theirs.number().into()
    };
    let getter = if rust_type == "Win32Error" { ".code()" } else { "" };
    format!("same_value!(crate::{name}{getter}, {expected});\n")
}
