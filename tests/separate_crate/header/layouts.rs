//! Both compilers assert each struct's layout.

use std::process::Command;

use super::{Package, WRITE};
use crate::assert_has;

const RECORD: &str = "
    #[tchar] #[repr(C)]
    pub struct Record { tag: u8, #[cfg(windows)] absent: u64, name: [TCHAR; 3], count: usize, total: f64 }
    #[tchar(export, on_error = 0)] fn Count(record: &Record) -> usize { record.count }";

#[test]
fn one_header_has_the_layout_of_each_mode() {
    let body =
        "Record record = {.count = 7}; return (int)(Count(&record) * 100 + sizeof record.name);";
    let package = Package::new(RECORD);
    assert_eq!(package.call(body), "703");
    assert_eq!(package.features("unicode").call(body), "706");
}

#[test]
#[cfg(target_arch = "x86_64")]
fn a_header_serves_32_bits_too_unless_a_condition_tells_them_apart() {
    let errors_in_32_bits = |length: u8| {
        let package = Package::new(&format!(
            r#"#[cfg(target_pointer_width = "64")] const LEN: usize = 8;
            #[cfg(target_pointer_width = "32")] const LEN: usize = {length};
            #[repr(C)] pub struct Row {{ name: [u8; LEN], next: *const Row, total: u64 }}
            #[tchar(export)] fn Take(_: &Row) {{}}"#
        ));
        assert_eq!(package.call("return sizeof(Row);"), "24");
        let mut compiler = Command::new("cc");
        compiler
            .args(["-m32", "-ffreestanding", "-fsyntax-only"])
            .arg(package.project.path("caller.c"));
        String::from_utf8(compiler.output().unwrap().stderr).unwrap()
    };
    assert_eq!(errors_in_32_bits(8), "");
    assert_has(&errors_in_32_bits(4), "this_header_is_for_64_bits");
}

#[test]
fn c_refuses_another_packing() {
    let package = Package::new(RECORD).script(&format!(r#"{WRITE} c.flag("-fpack-struct=2");"#));
    package.assert_fails(&["alignment_of_Record_differs_in_Rust"]);
}

/// The header takes this for 8, but `#[tchar]` replaces it with Windows' own, which is 260.
const MISREAD: &str = "const MAX_PATH: usize = 8;";

#[test]
fn rust_refuses_a_layout_that_the_header_has_wrong() {
    let with = |fields: &str| {
        Package::new(&format!(
            "mod types {{ {MISREAD} #[tchar::tchar] #[repr(C)] pub struct Row {{ {fields} }} }}
            #[tchar(export)] fn Take(_: &types::Row) {{}}"
        ))
    };
    with("name: [u8; MAX_PATH]").assert_fails(&["src/main.rs: `Row` has another size in Rust"]);
    // Padding hides these from the size of the struct.
    with("a: [u8; MAX_PATH / 128 + 1], b: u8, id: u64").assert_fails(&["another offset of `b`"]);
    with("id: u64, name: [u8; MAX_PATH / 128 + 1]").assert_fails(&["another size of `name`"]);
}

#[test]
fn rust_checks_a_private_struct_inside_each_copy_of_its_module() {
    let with = |options: &str, length: &str| {
        Package::new(&format!(
            r#"{MISREAD} #[tchar({options})] mod inner {{
                use super::*;
                #[repr(C)] struct Row {{ name: [TCHAR; {length}] }}
                #[unsafe(no_mangle)] extern "C" fn Size(row: &Row) -> usize {{ size_of_val(row) }}
            }}"#
        ))
    };
    let body = "RowA a = {{0}}; RowW w = {{0}}; return (int)(SizeA(&a) * 10 + SizeW(&w));";
    assert_eq!(with("both", "3").call(body), "36");
    for options in ["", "both"] {
        with(options, "MAX_PATH").assert_fails(&["`Row` has another size"]);
    }
}

#[test]
fn a_layout_that_nothing_confirms_is_a_warning() {
    let diagnostics = |beside: &str| {
        let package = Package::new(&format!(
            "mod types {{ #[repr(C)] pub struct Row {{ id: u32 }} {beside} }}
            #[tchar(export)] fn Take(_: &types::Row) {{}}"
        ));
        package.write_caller("return 0;");
        package.warnings()
    };
    assert_has(&diagnostics(""), "src/main.rs: no `#[tchar]` item can see every field of `Row`");
    assert!(!diagnostics("#[tchar::tchar] mod layout_of_row {}").contains("every field"));
}

#[test]
fn c_checks_its_own_struct_against_the_port() {
    let exports = "
        #[cfg_attr(unix, repr(C, packed(2)))] pub struct Packed { kind: u8, size: u32, flags: u32 }
        #[repr(C, align(16))] pub struct Aligned { kind: Kind }
        #[repr(u16)] pub enum Kind { First }
        #[repr(C)] pub struct Handle { id: u32 }
        #[tchar(export, on_error = 0)]
        fn Size(packed: &Packed, _: *const Aligned, _: *const Handle) -> u32 { packed.size }";
    let right = "
        #pragma pack(push, 2)
        typedef struct { BYTE type; DWORD size, flags; } Packed, *PPacked;
        #pragma pack(pop)
        typedef struct Aligned Aligned;
        struct Aligned { _Alignas(16) WORD kind; };
        typedef struct Handle Handle; /* not struct Handle { .. } */";
    let calls = r#".include("own.h").without("Packed").without("Aligned").without("Handle")"#;
    let mut package = Package::new(exports).file("own.h", right).header(calls);
    assert_eq!(package.call("Packed packed = {1, 2, 3}; return Size(&packed, 0, 0);"), "2");
    let mistakes = [
        ("push, 2", "push, 4", "size_of_Packed_differs"),
        ("size, flags", "flags, size", "offset_of_Packed_size_differs"),
        ("_Alignas(16) WORD kind", "WORD kind[8]", "alignment_of_Aligned_differs"),
    ];
    for (good, bad, error) in mistakes {
        package = package.file("own.h", &right.replace(good, bad));
        package.assert_fails(&[error]);
    }
}

#[test]
fn packing_under_a_condition_is_not_overlooked() {
    let exports = "#[repr(C)] #[cfg_attr(unix, repr(packed))] pub struct Row(u8, u32);
        #[tchar(export)] fn Take(_: &Row) {}";
    Package::new(exports).assert_fails(&["src/main.rs", "the layout of `Row`", "`without`"]);
}
