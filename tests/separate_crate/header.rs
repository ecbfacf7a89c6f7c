//! C that is compiled against the header that tchar-build writes, and linked to the exports.

use std::fs;

use crate::project::Project;

const MANIFEST: &str = "
    edition = '2024'
    [dependencies]
    tchar = { path = 'TCHAR' }
    [build-dependencies]
    tchar-build = { path = 'TCHAR/tchar-build' }";

const BUILD_SCRIPT: &str = r#"
    fn main() -> Result<(), tchar_build::Error> {
        tchar_build::Header::of("src/main.rs").write("exports.h")?;
        tchar_build::cc::Build::new().file("caller.c").warnings_into_errors(true).compile("caller");
        Ok(())
    }"#;

/// What C's `int call(void)` returns, which has `body` and is linked to `exports`.
fn call(exports: &str, body: &str) -> String {
    let main =
        r#"unsafe extern "C" { safe fn call() -> i32; } fn main() { print!("{}", call()); }"#;
    let source = format!("#![allow(warnings)] use tchar::tchar; {exports} {main}");
    let project = Project::with_manifest("header", MANIFEST, &source);
    let caller = format!("#include \"exports.h\"\nint call(void) {{ {body} }}\n");
    fs::write(project.path("build.rs"), BUILD_SCRIPT).unwrap();
    fs::write(project.path("caller.c"), caller).unwrap();
    project.run("", &[]).unwrap_or_else(|errors| panic!("{errors}"))
}

#[test]
fn only_windows_own_names_in_lower_case_end_in_a_capital() {
    let exports = r#"
        #[tchar(both, export, on_error = -1)]
        fn lstrfoo(text: &TStr) -> i32 { text.len() as i32 }
        #[tchar(thunk, export, on_error = -1)]
        fn wide_sprintf(text: &TStr) -> i32 { text.len() as i32 * 10 }
        #[tchar(both, export, on_error = -1)]
        #[unsafe(export_name = "lstrlen")]
        fn length(text: &TStr) -> i32 { text.len() as i32 * 100 }"#;
    let body =
        r#"return lstrfoo("a") + lstrfoo_w(u"a") + wide_sprintf("abc") + lstrlenW(u"abcd");"#;
    assert_eq!(call(exports, body), "432");
}

#[test]
fn parentheses_change_no_type() {
    let exports = "#[tchar(export)] fn Not(flag: (bool), _: &(TStr)) -> (bool) { !flag }";
    let body = r#"BOOL (*not)(BOOL, LPCSTR) = Not; return not(0, "") * 10 + not(0x100, "");"#;
    assert_eq!(call(exports, body), "10");
}

#[test]
fn a_type_has_the_width_that_the_attribute_gives_it() {
    let exports = r#"
        #[tchar(both)] #[repr(C)] pub struct ITEM { unit: TCHAR }
        #[tchar(both)] #[repr(C)] pub struct item { unit: TCHAR }
        // The attribute renames neither a name with a path nor a type in lower case.
        #[tchar(both(ITEM, item), export, on_error = 0)]
        fn Sizes(a: &ITEM, b: &crate::ITEM, c: &item) -> usize {
            size_of_val(a) * 100 + size_of_val(b) * 10 + size_of_val(c)
        }
        #[tchar(both)]
        mod halves {
            #[repr(C)] pub struct Own { unit: TCHAR }
            #[tchar::tchar(unicode)]
            #[unsafe(no_mangle)]
            extern "C" fn Pinned(a: &TCHAR, b: &self::Own) -> usize {
                size_of_val(a) * 10 + size_of_val(b)
            }
        }"#;
    let body = "
        ITEMW a = {0}; ITEMA b = {0}; item_a c = {0}; OwnA own = {0};
        return (int)(SizesW(&a, &b, &c) * 100 + PinnedA(&a.unit, &own));";
    assert_eq!(call(exports, body), "21121");
}

#[test]
fn the_plain_name_of_a_pair_with_a_mode_of_its_own_is_that_half() {
    let exports = "
        #[tchar(unicode, both)] #[repr(C)] pub struct ITEM { unit: TCHAR }
        #[tchar(export, on_error = 0)] fn Size(item: &ITEM) -> usize { size_of_val(item) }";
    assert_eq!(call(exports, "ITEMW item = {0}; return (int)Size(&item);"), "2");
}

#[test]
fn a_struct_is_defined_before_one_that_holds_it() {
    let exports = "
        #[repr(C)] pub struct Node { list: *const List, value: i32 }
        #[repr(C)] pub struct List { nodes: [Node; 1 * 2] }
        #[tchar(export, on_error = 0)] fn Value(node: &Node) -> i32 { node.value }";
    let body = "List list = {{{&list, 1}, {&list, 7}}}; return Value(&list.nodes[1]);";
    assert_eq!(call(exports, body), "7");
}

#[test]
fn the_types_of_the_boundary_are_cs_own() {
    let exports = r#"
        use tchar::*;
        #[tchar(thunk, export, on_error = -1, returns = len(text))]
        #[link_names("Describe", "DescribeW")]
        fn Describe(
            name: NameOrId<TCHAR>, list: &MultiStr<TCHAR>, text: &TStr, #[len(text)] _: OrTerminated<i16, -3>,
            out: &mut OutText<TCHAR>, #[bytes(out)] _: WithNul<u32>, #[in_out] line: &mut [TCHAR],
            done: &mut WinBool, own: CBool, copy: &mut LocalString<WCHAR>,
        ) -> i32 {
            *done = own.as_bool().into();
            _ = out.set_list(list);
            text.len() as i32
        }"#;
    let body = r#"
        int (*narrow)(LPCSTR, LPCSTR, LPCSTR, short, LPSTR, DWORD, LPSTR, BOOL *, bool, LPWSTR *) = Describe;
        int (*wide)(LPCWSTR, LPCWSTR, LPCWSTR, short, LPWSTR, DWORD, LPWSTR, BOOL *, bool, LPWSTR *) = DescribeW;
        char out[4], line[] = "";
        BOOL done = 0;
        LPWSTR copy;
        int len = narrow((LPCSTR)101, "7\0", "ab", -3, out, 4, line, &done, true, &copy);
        return wide ? len * 100 + done * 10 + out[0] - '0' : 0;"#;
    assert_eq!(call(exports, body), "217");
}
