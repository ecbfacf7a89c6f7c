//! Code that must not compile. Each file names a mode, so its message is the same in every build.

#![cfg(not(windows))]

#[test]
fn mistakes_do_not_compile() {
    trybuild::TestCases::new().compile_fail("tests/wrong/*.rs");
}
