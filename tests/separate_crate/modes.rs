//! What a package asks for in its manifest: a mode, and a page.

use std::fs;

use crate::assert_has;
use crate::project::Project;

const OVERRULED: &str = "this package asks for tchar's `mbcs`, but is built as Unicode";

/// A package that has tchar with these `features`, and whose own features can add more.
fn package(name: &str, features: &str, source: &str) -> Project {
    let manifest = format!(
        "edition = '2024'
        [dependencies]
        tchar = {{ path = 'TCHAR', features = [{features}] }}
        [features]
        ansi = ['tchar/mbcs']
        wide = ['tchar/unicode']"
    );
    Project::with_manifest(name, &manifest, source)
}

#[test]
fn a_package_that_asks_for_mbcs_and_gets_unicode_is_told_once() {
    let attribute = "use tchar::*;\n#[tchar] fn main() { _tprintf(_T(\"a\")); other(); }\n#[tchar] fn other() {}";
    let literals =
        "use tchar::*;\nfn main() { let _: &'static &TStr = &text!(\"a\"); let _ = text!(\"b\"); }";
    let pinned = "use tchar::mbcs::*;\n#[tchar] fn main() { let _ = text!(\"a\"); }";
    // `tchar/unicode` stands for another package of the build, and `wide` is this one's own wish.
    for (asked, source, features, warnings) in [
        ("'mbcs'", attribute, "tchar/unicode", 1),
        ("'mbcs'", literals, "tchar/unicode", 1),
        ("'mbcs'", "use tchar::*;\nfn main() { _tprintf!(\"a\"); }", "tchar/unicode", 1),
        ("", attribute, "ansi,tchar/unicode", 1),
        ("'mbcs'", pinned, "tchar/unicode", 0),
        ("'mbcs'", attribute, "wide", 0),
        ("", attribute, "tchar/unicode", 0),
    ] {
        let printed = package("overruled", asked, source).diagnostics(features);
        assert_eq!(printed.matches(OVERRULED).count(), warnings, "{asked} {features}: {printed}");
        assert_eq!(printed.lines().count(), warnings, "{printed}");
        assert!(warnings == 0 || printed.starts_with("src/main.rs:2:"), "{printed}");
    }
}

#[test]
fn a_feature_declares_the_page() {
    let source =
        r#"use tchar::*; fn main() { print!("{:02x?} {}", text!("表").as_slice(), _getmbcp()); }"#;
    let project = package("declared", "'cp932'", source);
    assert_eq!(project.run("", &[]).unwrap(), "[95, 5c] 932");
    assert_has(
        &project.run("tchar/cp936", &[]).unwrap_err(),
        "two of tchar's `cp` features are on",
    );
    assert_eq!(project.code_page("936").run("", &[]).unwrap(), "[b1, ed] 936");
}

#[test]
fn the_c_of_a_package_has_the_page_of_its_feature() {
    let manifest = "
        edition = '2024'
        [dependencies]
        tchar = { path = 'TCHAR', features = ['cp932'] }
        [build-dependencies]
        tchar-build = { path = 'TCHAR/tchar-build' }";
    let project = Project::with_manifest("declared", manifest, "fn main() {}");
    let script = "fn main() { assert_eq!(tchar_build::Config::from_features().unwrap().page(), Some(932)); }";
    fs::write(project.path("build.rs"), script).unwrap();
    assert_eq!(project.run("", &[]), Ok(String::new()));
}
