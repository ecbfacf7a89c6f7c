//! The header of a crate with every kind of export, and what is wrong with others.

use std::fs;
use std::path::{Path, PathBuf};

use tchar_build::Header;

fn scratch(name: &str, text: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, text).unwrap();
    path
}

fn library() -> Header {
    Header::of("tests/data/library/lib.rs")
}

#[test]
fn declares_each_export_as_c_sees_it() {
    let header = library().generate().unwrap();
    let expected = [
        "struct Point {\n    int x;\n    int y;\n};\n\n/* One entry of a list. */\nstruct ENTRYA {\n    CHAR name[(8 + 1)];\n    Point at;\n    const ENTRYA *next;\n};",
        "    WCHAR name[(8 + 1)];\n    Point at;\n    const ENTRYW *next;",
        "typedef struct Session Session;",
        "/* Copies a name.\n\n   A pattern such as `dir/ * /a` is not expanded. */",
        "HRESULT WINAPI GetLeafA(LPCSTR path, LPSTR leaf, DWORD leaf_len);",
        "HRESULT WINAPI GetLeafW(LPCWSTR path, LPWSTR leaf, DWORD leaf_len);",
        "int count_words_a(LPCSTR text, ptrdiff_t size, BOOL default_);",
        "BOOL WINAPI FindEntryA(ENTRYA *entry, const ENTRYW *wide, int (WINAPI *visit)(void *, DWORD), LPSTR name);",
        "DWORD WINAPI Query(LPCWSTR key, LPTSTR out, DWORD *size);",
        "bool close_session(Session *session, const char *const *names);",
        "LPCWSTR WINAPI EchoW(LPCWSTR text);",
        "void WINAPI Reset(LPCWSTR argument0);",
        "#ifdef UNICODE\n#define ENTRY ENTRYW\n#else\n#define ENTRY ENTRYA\n#endif",
        "#define count_words count_words_w\n#define FindEntry FindEntryW\n#else",
    ];
    for text in expected {
        assert!(header.contains(text), "{text}\nis not in\n{header}");
    }
    for text in ["OnlyInTests", "not_exported", "struct Session {", "template"] {
        assert!(!header.contains(text), "{text}");
    }
}

#[test]
fn a_type_may_come_from_another_header() {
    let header = library().include("point.h").without("Point").generate().unwrap();
    assert!(header.contains("#include \"point.h\"") && !header.contains("struct Point"));
}

#[test]
fn a_stale_header_fails_its_check() {
    let kept = scratch("kept.h", "");
    assert!(library().check(&kept).unwrap_err().to_string().contains("TCHAR_UPDATE_HEADER=1"));
    library().write(&kept).unwrap();
    fs::write(&kept, fs::read_to_string(&kept).unwrap().replace('\n', "\r\n")).unwrap();
    assert_eq!(library().check(&kept), Ok(()));
}

#[test]
fn what_cannot_be_declared_is_an_error() {
    let cases = [
        ("fn private() {}", "has no export"),
        ("#[no_mangle] extern fn f(text: &str) {}", "the type of `text` of the export `f`"),
        ("#[no_mangle] extern fn f(data: &[u8]) {}", "the type of `data`"),
        ("#[no_mangle] extern fn f(text: &TStr) {}", "the type of `text`"),
        ("type A = *mut A; #[no_mangle] extern fn f() -> A {}", "the result"),
        ("#[repr(C, packed)] struct S(u8); #[tchar(export)] fn f(s: S) {}", "the layout of `S`"),
    ];
    for (source, expected) in cases {
        let error = Header::of(scratch("unwritable.rs", source)).generate().unwrap_err();
        assert!(error.to_string().contains(expected), "{error}");
    }
}

#[test]
fn an_export_is_read_by_the_rules_of_the_attribute() {
    let cases = [
        ("#[tchar(export)] fn f(out: &mut [TCHAR]) {}", "C cannot tell how long `out` is"),
        ("#[tchar(export)] fn f(text: &mut &TStr) {}", "the type of `text`"),
        ("#[tchar(export)] fn f(data: &mut &[u8]) {}", "the type of `data`"),
    ];
    for (source, expected) in cases {
        let error = Header::of(scratch("refused.rs", source)).generate().unwrap_err();
        assert!(error.to_string().contains(expected), "{error}");
    }
}
