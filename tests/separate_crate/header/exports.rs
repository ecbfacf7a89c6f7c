//! Wherever an export is written, the header declares it or the build fails.

use super::{Package, WRITE, call};

const SEEN: &str = "#[tchar(export, on_error = 0)] fn Seen() -> i32 { 1 }";

#[test]
fn included_files_are_read() {
    let exports = r#"
        include!("parts/first.rs");
        include!(concat!(env!("OUT_DIR"), "/made.rs"));
        const NOT_ITEMS: i32 = include!("parts/number.rs");"#;
    let made = r#"#[unsafe(no_mangle)] extern "C" fn made() -> i32 { 100 }"#;
    let package = Package::new(exports)
        .file("src/parts/first.rs", r#"std::include!("second.rs"); mod third;"#)
        .file("src/parts/second.rs", "#[repr(C)] struct Pair(i32, i32); #[tchar(export, on_error = 0)] fn Last(pair: &Pair) -> i32 { pair.1 }")
        .file("src/parts/third.rs", r#"#[unsafe(no_mangle)] extern "C" fn third() -> i32 { 30 }"#)
        .file("src/parts/number.rs", "1 + 2")
        .script(&format!("std::fs::write(out_dir.join(\"made.rs\"), {made:?})?; {WRITE}"));
    assert_eq!(package.call("Pair pair = {1, 2}; return made() + third() + Last(&pair);"), "132");
}

#[test]
fn a_file_that_is_written_after_the_header_may_have_no_export() {
    let with = |text: &str| {
        let exports = format!(r#"{SEEN} include!(concat!(env!("OUT_DIR"), "/late.rs"));"#);
        Package::new(&exports).script(&format!(
            "let late = out_dir.join(\"late.rs\"); _ = std::fs::remove_file(&late); {WRITE} std::fs::write(late, {text:?})?;"
        ))
    };
    assert_eq!(with("fn helper() {}").call("return Seen();"), "1");
    with("#[tchar(export)] fn Late() {}").assert_fails(&["lacks the export `Late`", "late.rs"]);
    with(r#"#[unsafe(no_mangle)] extern "C" fn late() {}"#)
        .assert_fails(&["late.rs; make the build script write that file before"]);
}

#[test]
fn nor_may_one_that_is_changed_after_it() {
    let export = |kind| format!("#[tchar(export)] fn Late(_: {kind}) {{}}");
    let [before, after] = ["u8", "f64"].map(export);
    let package = Package::new(r#"include!(concat!(env!("OUT_DIR"), "/late.rs"));"#).script(&format!(
        "let late = out_dir.join(\"late.rs\"); std::fs::write(&late, {before:?})?; {WRITE} std::fs::write(late, {after:?})?;"
    ));
    package.assert_fails(&["late.rs; make the build script write that file before"]);
}

#[test]
fn conditions_choose_attributes_files_and_signatures() {
    let exports = r#"
        #[cfg_attr(feature = "on", tchar(both, export, on_error = 0))]
        fn Length(text: &TStr) -> i32 { text.len() as i32 }
        #[cfg_attr(not(test), cfg_attr(unix, inline, unsafe(no_mangle)))]
        extern "C" fn nested(#[cfg(windows)] _: f64, number: i32) -> i32 { number }
        #[cfg_attr(windows, unsafe(export_name = "other"))]
        #[cfg_attr(unix, unsafe(export_name = concat!("re", "named")))]
        extern "C" fn function() -> i32 { 300 }
        #[cfg(feature = "off")] #[tchar(export, on_error = 0)] fn Twice(_: f64) -> i32 { 0 }
        #[cfg(not(feature = "off"))] #[tchar(export, on_error = 0)] fn Twice(n: i32) -> i32 { n }
        #[cfg_attr(windows, path = "absent.rs")] #[cfg_attr(unix, path = "here.rs")] mod platform;"#;
    let here = r#"#[unsafe(no_mangle)] extern "C" fn platform() -> i32 { 50000 }"#;
    let body = r#"return LengthW(u"a") + nested(20) + renamed() + Twice(4000) + platform();"#;
    assert_eq!(Package::new(exports).file("src/here.rs", here).call(body), "54321");
}

#[test]
fn an_export_may_be_inside_another_item() {
    let exports = r#"
        const _: () = { #[tchar(export, on_error = 0)] fn InConstant() -> i32 { 1 } };
        fn outer() {
            let _ = || if !(false) {
                #[repr(C)] struct Local { first: u8, second: i32 }
                #[tchar(export, on_error = 0)] fn InClosure(local: &Local) -> i32 { local.second }
            };
        }
        #[repr(C)] struct Counter(i32);
        impl Counter { #[unsafe(no_mangle)] extern "C" fn in_impl(this: &Self) -> i32 { this.0 } }"#;
    let body = "Local local = {0, 20}; Counter counter = {300};
        return InConstant() + InClosure(&local) + in_impl(&counter);";
    assert_eq!(call(exports, body), "321");
}

#[test]
fn the_attribute_may_have_another_name() {
    let exports = "
        mod names { pub use tchar::tchar as generic; }
        use names::*;
        use tchar::unicode::tchar as wide;
        #[generic(both, export, on_error = 0)] fn Pair(text: &TStr) -> i32 { text.len() as i32 }
        #[wide(export, on_error = 0)] fn Wide(text: &TStr) -> i32 { text.len() as i32 * 10 }";
    assert_eq!(call(exports, r#"return PairA("a") + Wide(u"ab");"#), "21");
}

#[test]
fn an_export_of_a_macro_fails_the_build_unless_it_is_left_out() {
    let exports = format!(
        "{SEEN} macro_rules! getter {{ ($name:ident) => {{
            #[tchar(both, export, on_error = 0)] fn $name() -> i32 {{ 20 }}
        }} }}
        getter!(Hidden);"
    );
    let package = Package::new(&exports);
    package.assert_fails(&["lacks the export `Hidden`", "src/main.rs:", r#".without("Hidden")"#]);
    let package = package.header(r#".without("Hidden")"#);
    assert_eq!(package.call("int HiddenW(void); return Seen() + HiddenW();"), "21");
}

#[test]
fn so_does_a_no_mangle_function_of_a_macro() {
    let rules = r#"
        macro_rules! raw { ($name:ident) => { #[unsafe(no_mangle)] extern "C" fn $name() -> i32 { 20 } } }
        macro_rules! outer { () => { raw!(hidden); } }
        macro_rules! pass { ($($item:item)*) => { $($item)* } }"#;
    let with = |calls: &str| Package::new(&format!("{SEEN} {rules} {calls}"));
    assert_eq!(with("#[cfg(windows)] outer!();").call("return Seen();"), "1");
    with("fn f() { outer!(); }").assert_fails(&["src/main.rs: `outer!`", r#".without("outer")"#]);
    let inner = r#"#[unsafe(no_mangle)] extern "C" fn hidden() {}"#;
    with("pass! { mod inner; }").file("src/inner.rs", inner).assert_fails(&["inner.rs: `pass!`"]);
    let left_out = with("outer!();").header(r#".without("outer")"#);
    assert_eq!(left_out.call("int hidden(void); return Seen() + hidden();"), "21");
}

#[test]
fn another_crate_of_the_package_has_exports_of_its_own() {
    let package =
        Package::new("#[tchar(export, on_error = 0)] fn InProgram() -> i32 { header::Seen() }")
            .file("src/lib.rs", &format!("use tchar::tchar; {}", SEEN.replace("fn", "pub fn")))
            .script(r#"tchar_build::Header::of("src/lib.rs").write("exports.h")?;"#);
    assert_eq!(package.call("return Seen();"), "1");
}

#[test]
fn the_header_suits_any_source_page() {
    let exports = "
        /// 表示 → «é» 😀
        #[repr(C)] pub struct Row { 幅: i32 }
        /// Ends in a lead byte of page 932: あ
        #[tchar(export, on_error = 0)] fn Width(行: &Row) -> i32 { 行.幅 }";
    let mut package = Package::new(exports);
    for page in ["CP932", "CP1252", "ASCII"] {
        package = package.script(&format!(r#"{WRITE} c.flag("-finput-charset={page}");"#));
        assert_eq!(package.call("Row row = {7}; return Width(&row);"), "7");
    }
}
