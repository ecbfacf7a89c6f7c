//! Each file in `ui/` makes one mistake and must get the one error recorded beside it.
//!
//! `TRYBUILD=overwrite cargo test --test ui` records them again, and `UI=printf` keeps to the
//! files whose names start so.

#![cfg(not(windows))]

#[test]
fn mistakes_get_one_clear_error() {
    let start = std::env::var("UI").unwrap_or_default();
    trybuild::TestCases::new().compile_fail(format!("tests/ui/{start}*.rs"));
}

/// Users record these messages in tests of their own, which a change to our insides must not break.
#[test]
fn a_mistake_in_a_call_quotes_none_of_the_macros_support() {
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/ui")).unwrap() {
        let path = entry.unwrap().path();
        let is_declaration = path.file_name().unwrap().to_string_lossy().starts_with("export_");
        if path.extension().unwrap() != "stderr" {
            continue;
        }
        let message = std::fs::read_to_string(&path).unwrap();
        let quotes = message.contains("src/expansion/") || message.contains("$($");
        assert!(is_declaration || !quotes, "{}", path.display());
    }
}
