//! What `Header` refuses by itself. The workspace's `tests/separate_crate/header` compiles what it writes.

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
        (
            "#[repr(C)] #[repr(align(8))] struct S(u8); #[tchar(export)] fn f(s: S) {}",
            "the layout of `S`",
        ),
        (
            "#[repr(C)] struct S<const N: usize>([u8; N]); #[tchar(export)] fn f(s: S<4>) {}",
            "the type of `s`",
        ),
        (
            "struct T(u8); #[repr(C)] struct S(T); #[tchar(export)] fn f(s: S) {}",
            "has no `#[repr(C)]`",
        ),
        ("struct S; impl S { #[no_mangle] extern fn f(&self) {} }", "make this a free function"),
        ("#[export_name = \"a.b\"] extern fn f() {}", "the symbol of the export `f`"),
        ("#[export_name = name!()] extern fn f() {}", "write it as a string literal"),
        ("include!(\"unwritable.rs\");", "a part of itself"),
        ("type N = u32; #[no_mangle] extern fn f(n: Option<N>) {}", "the type of `n`"),
        ("#[no_mangle] extern fn f(p: Option<*mut u8>) {}", "the type of `p`"),
        (
            "#[repr(C)] struct S([u8; 300u32 as u8 as usize]); #[tchar(export)] fn f(s: S) {}",
            "the field `_0`",
        ),
        // Outside a build script no target is known.
        (
            "#[cfg(unix)] type A = u8; #[cfg(windows)] type A = u16; #[no_mangle] extern fn f(a: A) {}",
            "`cfg(not(unix))`",
        ),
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
