//! Packages with C that tchar-build compiles. `tests/dll` has what only a Windows DLL shows.

use crate::project::Project;

const MANIFEST: &str = "
    edition = '2024'
    [dependencies]
    tchar = { path = 'TCHAR' }
    [build-dependencies]
    tchar-build = { path = 'TCHAR/tchar-build' }";

/// A program that prints what `call` in `c/call.c` returns. The `script` may change `build`.
fn package(name: &str, script: &str, rust: &str, files: &[(&str, &str)]) -> Project {
    let source = format!(
        r#"#![deny(warnings)] {rust}
        #[tchar::tchar(one_form)] unsafe extern "C" {{ safe fn call() -> i32; }}
        fn main() {{ print!("{{}} {{}}", call(), env!("RUN")); }}"#
    );
    let script = format!(
        r#"fn main() -> Result<(), tchar_build::Error> {{
            println!("cargo::rustc-env=RUN={{:?}}", std::time::SystemTime::now());
            let mut build = tchar_build::cc::Build::new();
            {script}
            tchar_build::Config::from_features()?.compile(build.file("c/call.c"), "call")
        }}"#
    );
    let project = Project::with_manifest(name, MANIFEST, &source);
    project.write("build.rs", &script);
    files.iter().for_each(|(name, text)| project.write(name, text));
    project
}

/// C's answer, and when the build script last ran.
fn run(project: &Project) -> (String, String) {
    let output = project.run("", &[]).unwrap_or_else(|errors| panic!("{errors}"));
    let (answer, time) = output.split_once(' ').unwrap();
    (answer.into(), time.into())
}

#[test]
fn changing_any_header_rebuilds_the_c() {
    let headers = [
        ("include/a.h", "A"),
        ("../outside rebuilt é/b.h", "B"),
        ("relative/c.inc", "C"),
        ("system/d.h", "D"),
        ("forced.h", "E"),
    ];
    let script = r#"build.include("include").flag("-I../outside rebuilt é").flag("-isystemsystem").flag("-includeforced.h");"#;
    let c =
        "#include \"a.h\"\n#include \"nested.h\"\n#include \"../relative/c.inc\"\n#include <d.h>
        int call(void) { return A + B + C + D + E; }";
    let files = [("c/call.c", c), ("include/nested.h", "#include <b.h>")];
    let project = package("rebuilt", script, "", &files);
    let define = |(file, name), value| project.write(file, &format!("#define {name} {value}\n"));
    headers.into_iter().for_each(|header| define(header, 0));
    assert_eq!(run(&project).0, "0");
    for (index, header) in headers.into_iter().enumerate() {
        define(header, 1);
        assert_eq!(run(&project).0, (index + 1).to_string(), "{header:?}");
    }
}

#[test]
fn nothing_else_rebuilds_it() {
    let script = r##"
        let out_dir = std::env::var("OUT_DIR").unwrap();
        std::fs::write("include/written.h", "#define A 1").unwrap();
        std::fs::write(format!("{out_dir}/output.h"), "#define B 2").unwrap();
        build.include("include").include(out_dir).include(".").include("no such folder");"##;
    let c = "#include <stdio.h>\n#include <written.h>\n#include <output.h>\n#line 1 \"gone.y\"
        int call(void) { return A + B; }";
    let project = package("fresh", script, "", &[("c/call.c", c), ("include/unused.h", "")]);
    let first = run(&project);
    project.write("include/unused.h", "changed");
    assert_eq!(run(&project), first);
    assert_eq!(first.0, "3");
}

#[test]
fn the_header_declares_a_hidden_export() {
    let rust = "#[tchar::tchar(both, export, hidden, on_error = -1)]
        fn Length(text: &TStr) -> i32 { text.len() as i32 }";
    let script = r#"tchar_build::Header::of("src/main.rs").write("include/exports.h")?;
        build.include("include").warnings_into_errors(true);"#;
    let c = "#include <exports.h>\nint call(void) { return Length(\"abc\"); }";
    assert_eq!(run(&package("hidden", script, rust, &[("c/call.c", c)])).0, "3");
}
