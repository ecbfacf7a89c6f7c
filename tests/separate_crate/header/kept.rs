//! A header that is kept with the source, and that an earlier release wrote.

use super::Package;

const EXPORTS: &str = include_str!("kept/exports.rs");

fn package(exports: &str) -> Package {
    Package::new(exports)
        .file("exports.h", include_str!("kept/exports.h"))
        .script(r#"header.check("exports.h")?;"#)
}

#[test]
fn it_passes_while_it_is_right() {
    let body = r#"ENTRYW entry = {u"a", {1, 2}, 0}; return HeightW(&entry);"#;
    assert_eq!(package(EXPORTS).call(body), "2");
}

#[test]
fn it_fails_once_it_is_not() {
    let stale = ["exports.h: this is not the header", "TCHAR_UPDATE_HEADER=1"];
    package(&EXPORTS.replace("= 8", "= 9")).assert_fails(&stale);
    package(EXPORTS).features("off").assert_fails(&stale);
}
