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
