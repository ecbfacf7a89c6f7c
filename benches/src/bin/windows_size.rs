//! What one call adds to a Windows DLL that is built for size, with no setting of tchar's. It fails if
//! a target is missed: sizes do not vary from run to run.

use std::env;
use std::process::ExitCode;

use tchar_benches::{Project, Table, readme_program, wanted};

const MANIFEST: &str = "
    tchar = { path = '../../../..', default-features = false, features = ['alloc'] }
    [features]
    std = ['tchar/std']
    [profile.release]
    codegen-units = 1
    lto = true
    opt-level = 's'
    panic = 'abort'
    strip = true
    [[example]]
    name = 'library'
    path = 'src/library.rs'
    crate-type = ['cdylib']";

const START_OF_LIBRARY: &str = r#"
    #![cfg_attr(not(feature = "std"), no_std)]
    #[cfg(not(feature = "std"))]
    #[path = "../../../../../examples/windows/plugin/src/without_std.rs"]
    mod without_std;
"#;

/// It can panic, as nearly all code can, so std's share of that is not counted as tchar's.
const EMPTY: &str = "#[unsafe(no_mangle)] extern \"system\" fn Half(n: i32) -> i32 { 2 / n }";

/// Each with its name and its target in KiB.
const CALLS: [(&str, &str, f64); 3] = [
    (
        "`wsprintf(\"%d %s\")`",
        r#"#[tchar] #[unsafe(no_mangle)]
        unsafe extern "system" fn Print(out: &mut [TCHAR; 99], n: i32, name: LPCTSTR) -> i32 {
            wsprintf(out, _T("%d %s"), n, unsafe { TStr::from_ptr(name) })
        }"#,
        16.0,
    ),
    (
        "`lstrcmpi`",
        r#"#[tchar] #[unsafe(no_mangle)]
        unsafe extern "system" fn Compare(left: LPCTSTR, right: LPCTSTR) -> i32 {
            unsafe { lstrcmpi(TStr::from_ptr(left), TStr::from_ptr(right)) }
        }"#,
        4.0,
    ),
    (
        "a thunk that copies its text",
        r#"#[tchar(thunk, export)]
        fn Echo(name: &TStr, out: &mut [TCHAR], #[len(out)] _: u32) -> Result<(), HResult> {
            StringCchCopy(out, name)
        }"#,
        16.0,
    ),
];

const MODES: [&str; 3] = ["unicode", "mbcs", "sbcs"];

/// Builds sources and measures them, in KiB.
struct Scales(Project);

impl Scales {
    fn library(&self, source: &str, features: &str) -> f64 {
        self.0.write("src/library.rs", &format!("{START_OF_LIBRARY} {EMPTY} {source}"));
        self.build(&["--example=library", "--features", features], "examples/library.dll")
    }

    fn program(&self, source: &str, mode: &str) -> f64 {
        self.0.write("src/main.rs", &source.replace("tchar::*", &format!("tchar::{mode}::*")));
        self.build(&["--features=std"], "program.exe")
    }

    fn build(&self, options: &[&str], file: &str) -> f64 {
        let target = env::var("CARGO_BUILD_TARGET").expect("`benches/run` chooses the target");
        self.0.cargo(&[&["build", "--offline", "--release"], options].concat());
        self.0.kib(&format!("{target}/release/{file}"))
    }
}

fn main() -> ExitCode {
    let scales = Scales(Project::new("windows_size", MANIFEST, ""));
    let columns = ["Added by", "Unicode", "MBCS", "SBCS", "Target"];
    let table = Table::new("Size on Windows, in KiB", &columns);
    let mut is_missed = false;
    let mut row = |name: &str, most: f64, added: &dyn Fn(&str) -> f64| {
        if wanted(name) {
            let sizes = MODES.map(added);
            is_missed |= sizes.iter().any(|&size| size > most);
            let [unicode, mbcs, sbcs] = sizes
                .map(|size| format!("{size:.1}{}", if size > most { " (misses)" } else { "" }));
            table.row(&[&name, &unicode, &mbcs, &sbcs, &most]);
        }
    };
    for (with, features) in [("without `std`", ""), ("with `std`", "std")] {
        let empty = scales.library("", features);
        for (name, source, most) in CALLS {
            let added = |mode: &str| {
                scales.library(&format!("use tchar::{mode}::*; {source}"), features) - empty
            };
            row(&format!("{name}, {with}"), most, &added);
        }
    }
    let empty = scales.program("fn main() {}", "unicode");
    row("the README's program", 80.0, &|mode| scales.program(readme_program(), mode) - empty);
    u8::from(is_missed).into()
}
