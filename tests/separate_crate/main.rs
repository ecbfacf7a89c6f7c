//! Programs of a user's own, built by Cargo with their own features and environment.

#![cfg(not(windows))]

mod diagnostics;
mod half_ported;
mod header;
mod linked_pages;
mod modes;
mod project;
mod undeclared_names;

use std::fs;

use project::Project;

const PATHS: &str = include_str!("../../examples/paths.rs");
const JAPANESE: &str = "C:\\表\\ソフト.txt";

fn assert_has(text: &str, wanted: &str) {
    assert!(text.contains(wanted), "no {wanted:?} in:\n{text}");
}

#[test]
fn the_features_pick_the_mode() {
    let project = Project::new("features", PATHS).code_page("932");
    let narrow = "units:  43 3A 5C 95 5C 5C 83 5C 83 74 83 67 2E 74 78 74\n";
    let wide = "units:  0043 003A 005C 8868 005C 30BD 30D5 30C8 002E 0074 0078 0074\n";
    let expected = [
        ("", "Sbcs", narrow, "16 units, 16 characters\nname:   フト.txt\n"),
        ("mbcs", "Mbcs", narrow, "16 units, 12 characters\nname:   ソフト.txt\n"),
        ("unicode", "Unicode", wide, "12 units, 12 characters\nname:   ソフト.txt\n"),
        ("mbcs,unicode", "Unicode", wide, "12 units, 12 characters\nname:   ソフト.txt\n"),
    ];
    for (features, mode, units, rest) in expected {
        let output = project.run(features, &[JAPANESE]).unwrap();
        assert_eq!(output, format!("mode:   {mode}\n\npath:   {JAPANESE}\n{units}length: {rest}"));
    }
    assert_has(&project.run("", &[]).unwrap(), "name:   app.txt\n");
    let stopped = project.run("", &["a", "café"]).unwrap_err();
    assert_has(&stopped, "argument 2 (café)");
    assert_has(&stopped, "code page 932 has no 'é'");
}

#[test]
fn changing_the_declared_page_rebuilds_the_literals() {
    let source = r#"fn main() { print!("{:02x?}", tchar::text!("表").as_slice()); }"#;
    let project = Project::new("declared", source);
    assert_eq!(project.run("", &[]).unwrap(), "[e8, a1, a8]");
    let project = project.code_page("932");
    assert_eq!(project.run("", &[]).unwrap(), "[95, 5c]");
    let project = project.code_page("sjis");
    assert_has(&project.run("", &[]).unwrap_err(), "TCHAR_CODEPAGE is \"sjis\"");
}

#[test]
fn changing_an_included_file_rebuilds_it() {
    let project =
        Project::new("included", r#"fn main() { print!("{}", tchar::include_text!("a.txt")); }"#);
    let with = |bytes: &[u8]| {
        fs::write(project.path("src/a.txt"), bytes).unwrap();
        project.run("unicode", &[])
    };
    assert_eq!(with(b"\xff\xfea\0").unwrap(), "a");
    assert_eq!(with(&b"long line\n".repeat(20_000)).unwrap().len(), 200_000);
    assert_has(&with(b"a\n\x95\x5c").unwrap_err(), "line 2 is not UTF-8");
    assert_has(&with(b"one\ntwo\0").unwrap_err(), "a NUL on line 2");
}

#[test]
fn an_included_file_that_is_not_in_its_page_is_refused() {
    let including = |options: &str| {
        let source = format!("fn main() {{ tchar::include_text!(\"a.txt\", {options}); }}");
        let project = Project::new("ansi", &source);
        fs::write(project.path("src/a.txt"), b"a\n\x95").unwrap();
        project.run("unicode", &[]).unwrap_err()
    };
    assert_has(&including(""), "name its page after the path, as in `file_cp = 1252`");
    assert_has(&including("file_cp = 932"), "line 2 is not text in code page 932");
    assert_has(&including("file_cp = 933"), "code page 933");
    assert_has(&including("932"), "write `file_cp = 1252` for the page that the file is saved in");
}

#[test]
fn changing_a_variable_in_an_included_path_rebuilds_it() {
    let source = r#"fn main() {
        print!("{}", tchar::include_text!(concat!(env!("TONGUE", "set it"), ".txt")));
    }"#;
    let project = Project::new("variable", source).variable("TONGUE", "en");
    fs::write(project.path("src/en.txt"), "yes").unwrap();
    fs::write(project.path("src/de.txt"), "ja").unwrap();
    assert_eq!(project.run("unicode", &[]).unwrap(), "yes");
    assert_eq!(project.variable("TONGUE", "de").run("unicode", &[]).unwrap(), "ja");
}

#[test]
fn entry_points_get_their_arguments() {
    let console = r#"
        #[tchar::tchar]
        fn _tmain(argv: &[&TStr], envp: &[&TStr]) -> i32 {
            _tprintf(_T("%s %d"), argv[1], envp.contains(&_T("GREETING=hi")) as i32);
            0
        }"#;
    assert_eq!(Project::new("console", console).run("", &["a b"]).unwrap(), "a b 1");
    let windowed = r#"
        #[tchar::tchar]
        fn _tWinMain(_: *mut std::ffi::c_void, previous: isize, line: &TStr, show: i32) -> i32 {
            eprint!("{previous} {line} {show}");
            3
        }"#;
    assert_has(
        &Project::new("windowed", windowed).run("", &["a b", "c"]).unwrap_err(),
        "0 \"a b\" c 10",
    );
}

#[test]
fn a_renamed_dependency_works_in_edition_2021_with_another_mode_at_build_time() {
    let source = r#"
        #![forbid(unsafe_code)]
        #![deny(warnings)]

        #[generic::tchar(crate = generic)]
        fn _tmain() -> i32 {
            let mut line = text_buf!("", 8);
            _stprintf_s(&mut line, line.len(), _T("%s"), env!("BUILT_AS")).unwrap();
            generic::_tprintf!("%s %zu", &line, size_of::<TCHAR>());
            0
        }"#;
    let manifest = "
        edition = '2021'
        [dependencies]
        generic = { package = 'tchar', path = 'TCHAR', features = ['mbcs'] }
        [build-dependencies]
        generic = { package = 'tchar', path = 'TCHAR', features = ['unicode'] }";
    let project = Project::with_manifest("renamed", manifest, source);
    let script = r#"fn main() { println!("cargo::rustc-env=BUILT_AS={:?}", generic::MODE); }"#;
    fs::write(project.path("build.rs"), script).unwrap();
    assert_eq!(project.run("", &[]).unwrap(), "Unicode 1");
}
