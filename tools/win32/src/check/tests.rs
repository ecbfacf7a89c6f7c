//! Each check is shown a right declaration, and then wrong ones.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use super::{Checker, Definitions, declaration, exceptions, public};
use crate::metadata::Metadata;
use crate::windows_sys::WindowsSys;

static METADATA: LazyLock<Metadata> = LazyLock::new(Metadata::load);
static SYS: LazyLock<WindowsSys> = LazyLock::new(|| WindowsSys::load().unwrap());

const TYPES: &str = "
    checked_handles! { pub struct HWND; pub struct HMENU; pub struct HKEY; }
    #[repr(C)] pub struct RECT {}
    #[repr(C)] pub struct POINT {}
    #[repr(C)] pub struct STARTUPINFO<U> {}
";

fn failures(source: &str, excepted: &[&str]) -> String {
    let file = syn::parse_file(&format!("{TYPES} {source}")).unwrap();
    let mut definitions = Definitions::default();
    definitions.add(&file.items);
    let checker = Checker { metadata: &METADATA, sys: &SYS, definitions };
    match declaration::all_in(&file, true) {
        Ok(declarations) => checker.findings(&declarations).failures(excepted).join("\n"),
        Err(why) => why.to_string(),
    }
}

fn block(library: &str, function: &str) -> String {
    format!(r#"#[tchar] #[link(name = "{library}")] unsafe extern "system" {{ {function}; }}"#)
}

/// `right` passes, and fails with each message once the text before it is replaced.
#[track_caller]
fn assert_caught(right: &str, mistakes: &[(&str, &str, &str)]) {
    assert_eq!(failures(right, &[]), "");
    for (from, to, message) in mistakes {
        let found = failures(&right.replace(from, to), &[]);
        assert!(found.contains(message), "`{to}` gave {found:?}");
    }
}

#[test]
fn the_symbol_its_dll_and_its_abi() {
    let right = block("kernel32", "safe fn DeleteFile(path: &TStr) -> bool");
    let swapped = r#"#[link_names("DeleteFileW", "DeleteFileA")] safe"#;
    let only_on_x86 = r#"#[cfg_attr(target_arch = "x86", link(name = "gdi32"))] #[tchar]"#;
    assert_caught(
        &right,
        &[
            ("DeleteFile", "EraseFile", "no such function"),
            ("kernel32", "user32", "it is in kernel32, not in user32"),
            ("#[tchar]", only_on_x86, "not in gdi32"),
            ("system", "C", "its ABI is system"),
            (" safe", swapped, "DeleteFileW: lpFileName is *const CHAR"),
            ("#[tchar]", "", "need #[tchar]"),
        ],
    );
    assert!(failures(&format!("hidden! {{ {right} }}"), &[]).contains("in a macro"));
}

#[test]
fn the_parameters_and_the_result() {
    let function = "safe fn GetWindowText(w: HWND, text: &mut [TCHAR], #[len(text)] _: i32) -> i32";
    assert_caught(
        &block("user32", function),
        &[
            ("w: HWND,", "", "it has 3 parameters, not 2"),
            ("TCHAR", "WCHAR", "GetWindowTextA: lpString is *mut WCHAR"),
            ("TCHAR", "u8", "GetWindowTextW: lpString is *mut int8"),
            ("_: i32", "_: usize", "nMaxCount is int64"),
            ("-> i32", "", "result is void"),
            ("HWND,", "HMENU,", "hWnd is HMENU"),
            ("HWND,", "u32,", "hWnd is int32"),
            ("HWND,", "usize,", "hWnd: an integer"),
            ("HWND,", "*mut c_void,", "hWnd: a raw pointer"),
            ("&mut [", "&[", "lpString: only read"),
        ],
    );
}

#[test]
fn what_a_pointer_leads_to() {
    let function = "safe fn GetStartupInfo(info: &mut STARTUPINFO<TCHAR>)";
    assert_caught(
        &block("kernel32", function),
        &[
            ("<TCHAR>", "<CHAR>", "GetStartupInfoW: lpStartupInfo is *mut STARTUPINFOA"),
            ("STARTUPINFO<TCHAR>", "RECT", "is *mut RECT"),
            ("STARTUPINFO<TCHAR>", "u32", "points to another type"),
            ("&mut", "*mut", "a raw pointer"),
        ],
    );
}

#[test]
fn a_bool_has_one_byte_unless_the_function_is_wrapped() {
    let right = block("user32", "safe fn IsWindow(window: HWND) -> WinBool");
    let right = right.replace("#[tchar]", "#[tchar(one_form)]");
    assert_caught(&right, &[("WinBool", "bool", "result is int8")]);
}

#[test]
fn a_symbol_of_one_architecture() {
    let function =
        r#"#[cfg(target_pointer_width = "64")] fn GetWindowLongPtr(w: HWND, i: i32) -> isize"#;
    assert_caught(&block("user32", function), &[("64", "32", "no such function in 32 bits")]);
}

#[test]
fn units_or_bytes() {
    let function = "safe fn RegQueryValue(
        key: HKEY, subkey: &TStr, text: &mut [TCHAR], #[bytes(text)] size: &mut i32,
    ) -> Result<(), Win32Error>";
    assert_caught(&block("advapi32", function), &[("bytes", "len", "lpData: units in lpcbData")]);

    let function = "safe fn GetTempPath(#[len(path)] _: u32, path: &mut [TCHAR]) -> u32";
    assert_caught(
        &block("kernel32", function),
        &[
            ("len", "bytes", "lpBuffer: bytes in nBufferLength"),
            (
                "#[len(path)] _: u32, path: &mut [TCHAR]",
                "n: u32, path: &mut [TCHAR; 2 * MAX_PATH]",
                "520 units",
            ),
            (
                "#[len(path)] _: u32, path: &mut [TCHAR]",
                "n: u32, path: &mut TCHAR",
                "lpBuffer: no size",
            ),
        ],
    );
}

#[test]
fn a_size_on_the_wrong_buffer() {
    let function = "safe fn GetVolumeInformation(
        root: &TStr, a: &mut [TCHAR], #[len(a)] _: u32, s: &mut u32, l: &mut u32, f: &mut u32,
        b: &mut [TCHAR], #[len(b)] _: u32,
    ) -> bool";
    let right = block("kernel32", function);
    let wrong = right.replace("len(a)", "len(x)").replace("len(b)", "len(a)").replace("(x)", "(b)");
    assert_eq!(failures(&right, &[]), "");
    assert!(failures(&wrong, &[]).contains("lpVolumeNameBuffer: units in nFileSystemNameSize"));
}

#[test]
fn null_where_c_needs_a_value_or_gives_none() {
    let function = "safe fn RegOpenKey(key: HKEY, name: &TStr, opened: &mut Option<HKEY>) -> i32";
    assert_caught(
        &block("advapi32", function),
        &[
            ("key: HKEY", "key: Option<HKEY>", "hKey: optional"),
            ("&mut Option<HKEY>", "Option<&mut Option<HKEY>>", "phkResult: optional"),
            ("Option<HKEY>", "HKEY", "phkResult: never set to null"),
        ],
    );

    let function = "safe fn DeleteFile(path: impl Text<TCHAR>) -> bool";
    assert_caught(
        &block("kernel32", function),
        &[("Text", "OptionalText", "lpFileName: optional")],
    );

    let function = "safe fn FindWindow(class: &TStr, title: &TStr) -> Option<HWND>";
    assert_caught(&block("user32", function), &[("Option<HWND>", "HWND", "result: never null")]);
}

#[test]
fn an_exception_covers_one_claim() {
    let function = "fn GetTempFileName(a: &TStr, b: &TStr, n: u32, path: &mut [TCHAR; 260]) -> u32";
    let source = block("kernel32", function);
    let excepted = ["GetTempFileName lpTempFileName: 260 units"];
    assert!(failures(&source, &[]).contains("the metadata has no size"));
    assert_eq!(failures(&source, &excepted), "");

    let found = failures(&source.replace("260", "26"), &excepted);
    assert!(found.contains("26 units`, but") && found.contains("260 units` is not needed"));
    assert!(failures(&source.replace("[TCHAR; 260]", "TCHAR"), &[]).contains("may be a buffer"));
}

#[test]
fn an_exception_needs_a_reason() {
    assert_eq!(
        exceptions::claims("# A\n\nF a: b\nG a: b\n  Why.\n").unwrap(),
        ["F a: b", "G a: b"]
    );
    assert!(exceptions::claims("F a: b\n\nG a: b\n  Why.\n").is_err());
}

#[test]
fn a_link_leads_to_its_own_page() {
    let is_wrong = |page| {
        let source = format!("/// [Text](https://x/api/{page}).\npub fn MoveFile() {{}}");
        public::functions(&syn::parse_file(&source).unwrap())[0].link_fault().is_some()
    };
    assert!(!is_wrong("winbase/nf-winbase-movefilew"));
    assert!(is_wrong("winbase/nf-winbase-movefileexw"));
    assert!(is_wrong("fileapi/nf-winbase-movefilew"));
}

#[test]
fn a_wanted_function_is_public() {
    let file = syn::parse_file("pub fn A() {} fn B() {} mod c { pub fn C() {} }").unwrap();
    let of_tchar = BTreeSet::from(["D".into()]);
    assert_eq!(public::missing("A\nB\nC\nD", &public::functions(&file), &of_tchar), ["B", "C"]);
}
