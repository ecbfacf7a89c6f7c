//! A name in a signature or a struct means to the header what it means to Rust.

use super::{Package, WRITE, call};

/// After this, `ROW` holds `NAME_LEN` bytes, and `Size()` is its size in Rust.
const ROW: &str = "
    #[repr(C)] pub struct ROW { name: [u8; NAME_LEN], id: u32 }
    #[tchar(export, on_error = 0)] fn Size(_: *const ROW) -> usize { size_of::<ROW>() }";

const BOTH_SIZES: &str = "return (int)(sizeof(ROW) * 100 + Size(0));";

#[test]
fn a_constant_is_that_of_its_own_scope() {
    let cases = [
        "const NAME_LEN: usize = 32; mod other { const NAME_LEN: usize = 8; }",
        "use a::LEN as NAME_LEN; mod a { pub const LEN: usize = super::b::HALF * 2; }
         mod b { pub const HALF: usize = NAME_LEN; const NAME_LEN: usize = 16; }",
        "use {a::*, b::*}; mod a { pub use crate::c::*; pub use super::*; }
         mod c { pub(crate) const NAME_LEN: usize = 32; } mod b { const NAME_LEN: usize = 8; }",
        "const NAME_LEN: usize = 32; use a::*; mod a { pub const NAME_LEN: usize = 8; }",
        "#[cfg(unix)] const NAME_LEN: usize = 32; #[cfg(not(unix))] const NAME_LEN: usize = 8;",
        "#[cfg(feature = \"off\")] const NAME_LEN: usize = 8; use self::a::*;
         #[cfg(any(unix, windows))] mod a { pub const NAME_LEN: usize = 32; }
         #[cfg(not(any(unix, windows)))] mod a { pub const NAME_LEN: usize = 8; }",
    ];
    for constants in cases {
        assert_eq!(call(&format!("{constants} {ROW}"), BOTH_SIZES), "3636", "{constants}");
    }
}

#[test]
fn modules_that_all_import_each_other_are_searched_once() {
    let module = |index| {
        format!("pub use m{index}::*; mod m{index} {{ pub use super::*; use std::ffi::*; }}")
    };
    let modules = String::from_iter((0..40).map(module));
    let last = "pub use last::*; mod last { pub const NAME_LEN: usize = 32; }";
    assert_eq!(call(&format!("{modules} {last} {ROW}"), BOTH_SIZES), "3636");
}

#[test]
fn imports_start_at_the_root_in_edition_2015() {
    let source = format!(
        "extern crate tchar; mod lengths {{ pub const NAME_LEN: usize = 32; }}
        mod rows {{ use lengths::*; use tchar::tchar; use std::mem::size_of; {ROW} }}
        extern \"C\" {{ fn call() -> i32; }} fn main() {{ print!(\"{{}}\", unsafe {{ call() }}); }}"
    );
    let package = Package::new("").file("src/main.rs", &source);
    let manifest = std::fs::read_to_string(package.project.path("Cargo.toml")).unwrap();
    let script = std::fs::read_to_string(package.project.path("build.rs")).unwrap();
    let package = package
        .file("Cargo.toml", &manifest.replace("'2024'", "'2015'"))
        .file("build.rs", &format!("{script} extern crate tchar_build;"));
    assert_eq!(package.call(BOTH_SIZES), "3636");
}

#[test]
fn a_type_of_the_crate_may_have_one_of_windows_names() {
    let exports = r#"
        type WCHAR = u32;
        #[unsafe(no_mangle)] unsafe extern "C" fn second(text: *const WCHAR) -> WCHAR { unsafe { *text.add(1) } }"#;
    assert_eq!(
        call(exports, "const DWORD text[] = {1, 70000}; return (int)second(text);"),
        "70000"
    );
}

#[test]
fn a_type_is_that_of_its_own_scope() {
    let exports = "
        mod a { pub type Id = u16; #[repr(C)] pub struct Info { pub id: Id, pub rest: u16 } }
        mod b { pub type Id = f64; #[repr(C)] pub struct Info { pub id: Id } }
        use a::{Id as Key, Info as Renamed};
        use std::ffi::c_int as Int;
        #[tchar(export, on_error = 0)]
        fn Sum(info: &Renamed, key: Key, real: b::Id) -> Int { (info.rest + key) as Int + real as Int }";
    assert_eq!(call(exports, "Info info = {0, 1}; return Sum(&info, 20, 300.0);"), "321");
}

#[test]
fn self_is_the_struct_or_its_half() {
    let exports = "
        #[tchar(both)] #[repr(C)] pub struct NODE { next: *const Self, unit: TCHAR }
        #[tchar(both(NODE), export, on_error = 0)]
        fn Next(node: &NODE) -> i32 { unsafe { (*node.next).unit as i32 } }";
    let body = "NODEW last = {0, 300}, first = {&last, 1}; return NextW(&first);";
    assert_eq!(call(exports, body), "300");
}

#[test]
fn a_unit_has_the_mode_that_it_is_imported_from() {
    let exports = r#"
        mod by_name { use tchar::unicode::TCHAR; #[repr(C)] pub struct A([TCHAR; 2]); }
        mod by_glob { use tchar::unicode::*; #[repr(C)] pub struct B([TCHAR; 2], tchar::TCHAR, u8); }
        #[tchar(both)] mod halves { #[repr(C)] pub struct C([TCHAR; 4]); }
        #[tchar(export)] fn Take(_: &by_name::A, _: &by_glob::B, _: &halves_w::C) {}"#;
    let body = "void (*take)(const A *, const B *, const CW *) = Take;
        return sizeof(A) * 100 + sizeof(B) * 10 + sizeof(CW);";
    assert_eq!(call(exports, body), "468");
}

#[test]
fn two_structs_share_a_name_only_if_they_are_alike() {
    let with = |second: &str| {
        Package::new(
            "#[repr(C)] pub struct Info { id: u32 } mod other;
            #[tchar(export, on_error = 0)] fn Id(info: &Info, _: &other::Info) -> u32 { info.id }",
        )
        .file("src/other.rs", &format!("#[repr(C)] pub struct Info {{ id: {second} }}"))
    };
    assert_eq!(with("u32").call("Info info = {5}; return Id(&info, &info);"), "5");
    with("f32").assert_fails(&["src/other.rs", "`Info`", "src/main.rs; rename one of them"]);
}

#[test]
fn a_definition_that_the_source_does_not_spell_out_fails_the_build() {
    let shadowed = "use a::*; mod a { pub const NAME_LEN: usize = 8; }
        macro_rules! length { ($name:ident) => { const $name: usize = 32; } } length!(NAME_LEN);";
    Package::new(&format!("{shadowed} {ROW}"))
        .assert_fails(&["src/main.rs", "`length!` defines it"]);
    let associated = "const LEN: usize = 8; impl ROW { const LEN: usize = 32; } const NAME_LEN: usize = ROW::LEN;";
    Package::new(&format!("{associated} {ROW}"))
        .assert_fails(&["`LEN`, since it belongs to a type"]);
}

#[test]
fn a_condition_that_cargo_does_not_tell_is_confirmed_by_the_compiler() {
    let constants =
        "#[cfg(long)] const NAME_LEN: usize = 32; #[cfg(not(long))] const NAME_LEN: usize = 8;";
    let package = Package::new(&format!("{constants} {ROW}"));
    assert_eq!(package.call(BOTH_SIZES), "1212");
    let set = r#"println!("cargo::rustc-cfg=long");"#;
    let package = package.script(&format!("{set} {WRITE}"));
    package.assert_fails(&["`cfg(not(long))`", r#".cfg("name", true)"#]);
    let package =
        package.script(&format!(r#"{set} let header = header.cfg("long", true); {WRITE}"#));
    assert_eq!(package.call(BOTH_SIZES), "3636");
}

#[test]
fn included_bindings_are_left_to_the_c_that_they_were_made_from() {
    let exports = r#"include!("bindings.rs");
        #[tchar(export, on_error = 0)] fn Y(point: &Point) -> i32 { point.y }"#;
    let package = Package::new(exports)
        .file("src/bindings.rs", "#[repr(C)] pub struct Point { pub x: i32, pub y: i32 }")
        .file("point.h", "typedef struct { int x, y; } Point;")
        .header(r#".include("point.h")"#);
    assert_eq!(package.call("Point point = {1, 2}; return Y(&point);"), "2");
}
