//! Both compilers assert each struct's layout.

use super::{Package, WRITE};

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
fn c_refuses_another_packing() {
    let package = Package::new(RECORD).script(&format!(r#"{WRITE} c.flag("-fpack-struct=2");"#));
    package.assert_fails(&["alignment_of_Record_differs_in_Rust"]);
}

#[test]
fn rust_refuses_a_layout_that_the_header_has_wrong() {
    // The header drops each cast, and so has a length that Rust cuts to a byte.
    let with = |fields: &str, attribute: &str| {
        Package::new(&format!(
            "mod types {{ {attribute} #[repr(C)] pub struct Row {{ {fields} }} }}
            #[tchar(export)] fn Take(_: &types::Row) {{}}"
        ))
    };
    with("name: [u8; 300u32 as u8 as usize]", "")
        .assert_fails(&["src/main.rs: `Row` has another size"]);
    // Padding hides this one from the size of the struct.
    let hidden = "id: u64, name: [u8; (258u32 as u8 / 64 + 1) as usize]";
    with(hidden, "#[tchar::tchar]").assert_fails(&["`Row` has another size of `name`"]);
}

#[test]
fn rust_checks_a_private_struct_from_the_module_that_has_the_attribute() {
    let exports = r#"#[tchar] mod inner {
        #[repr(C)] struct Row { id: Option<u32> }
        #[unsafe(no_mangle)] extern "C" fn take(_: &Row) {}
    }"#;
    Package::new(exports).assert_fails(&["`Row` has another size"]);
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
