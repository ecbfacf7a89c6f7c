//! C that is compiled against the header that tchar-build writes, and linked to the exports.

mod exports;
mod kept;
mod layouts;
mod names;
mod types;

use std::fs;
use std::process::Command;

use crate::assert_has;
use crate::project::Project;

const MANIFEST: &str = "
    edition = '2024'
    [features]
    default = ['on']
    on = []
    off = []
    unicode = ['tchar/unicode']
    [dependencies]
    tchar = { path = 'TCHAR' }
    [build-dependencies]
    tchar-build = { path = 'TCHAR/tchar-build' }";

const WRITE: &str = r#"header.write("exports.h")?;"#;

/// A program whose Rust prints what C's `int call(void)` returns.
struct Package {
    project: Project,
    features: &'static str,
}

impl Package {
    fn new(exports: &str) -> Self {
        let main = r#"
            unsafe extern "C" { safe fn call() -> i32; }
            fn main() {
                if std::env::args().len() > 1 { print!(env!("OUT_DIR")) } else { print!("{}", call()) }
            }"#;
        let source = format!("#![allow(warnings)] use tchar::tchar; {exports} {main}");
        Self { project: Project::with_manifest("header", MANIFEST, &source), features: "" }
            .script(WRITE)
    }

    /// Makes the build script run `steps`, which have a `header`, an `out_dir` and the `c` to compile.
    fn script(self, steps: &str) -> Self {
        let script = format!(
            r#"#![allow(warnings)]
            fn main() -> Result<(), Box<dyn std::error::Error>> {{
                let header = tchar_build::Header::of("src/main.rs");
                let out_dir = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
                let mut c = tchar_build::cc::Build::new();
                if cfg!(feature = "unicode") {{ c.define("UNICODE", None); }}
                {steps}
                println!("cargo::rerun-if-changed=caller.c");
                Ok(c.file("caller.c").flag("-Wno-unused").warnings_into_errors(true).try_compile("caller")?)
            }}"#
        );
        self.file("build.rs", &script)
    }

    /// Adds calls such as `.without("Name")` to the `Header`.
    fn header(self, calls: &str) -> Self {
        self.script(&format!("let header = header{calls}; {WRITE}"))
    }

    fn file(self, name: &str, text: &str) -> Self {
        self.project.write(name, text);
        self
    }

    fn features(self, features: &'static str) -> Self {
        Self { features, ..self }
    }

    fn write_caller(&self, body: &str) {
        let caller = format!("#include \"exports.h\"\nint call(void) {{ {body} }}\n");
        self.project.write("caller.c", &caller);
    }

    /// What C's function returns, which has `body`.
    fn call(&self, body: &str) -> String {
        self.write_caller(body);
        let output = Command::new(self.project.build(self.features)).output().unwrap();
        String::from_utf8(output.stdout).unwrap()
    }

    /// What the build script tells Cargo, which shows no warning of it under `--quiet`.
    fn warnings(&self) -> String {
        let output = Command::new(self.project.build(self.features)).arg("out_dir").output();
        let out_dir = String::from_utf8(output.unwrap().stdout).unwrap();
        fs::read_to_string(format!("{out_dir}/../output")).unwrap()
    }

    /// Asserts that the build fails with each of these in its errors, though C calls nothing.
    fn assert_fails(&self, wanted: &[&str]) {
        self.write_caller("return 0;");
        let errors = self.project.run(self.features, &[]).expect_err("the build succeeded");
        wanted.iter().for_each(|wanted| assert_has(&errors, wanted));
    }
}

fn call(exports: &str, body: &str) -> String {
    Package::new(exports).call(body)
}
