//! What tchar adds to a stripped program that is linked with LTO.

use tchar_benches::{Project, TCHAR, Table, readme_program};

const PROFILE: &str = "[profile.release]\nlto = true\nstrip = true\ncodegen-units = 1";
const LIBRARY: &str =
    "[[example]]\nname = 'library'\npath = 'src/library.rs'\ncrate-type = ['cdylib']";

/// Says at build time that only one single-byte page is needed.
const ONE_PAGE: [&str; 4] =
    ["--config", "env.TCHAR_CODEPAGE='1252'", "--config", "env.TCHAR_PAGES='1252'"];

/// The page and the texts are hidden from the optimiser, so that no path can be left out.
const COPIES_APPENDS_SEARCHES_AND_COMPARES: &str = r#"
use std::hint::black_box;

fn main() {
    let _ = _setmbcp(black_box(932));
    let mut path: [TCHAR; MAX_PATH] = [0; MAX_PATH];
    let path = black_box(&mut path[..]);
    let (folder, name) = black_box((text!("C:\\logs\\"), text!("app.txt")));
    let _ = black_box((_tcscpy_s(path, folder), _tcscat_s(path, name)));
    black_box((_tcschr(path, '.'), _tcsrchr(path, '\\'), _tcsstr(path, name)));
    black_box((_tcscmp(path, name), _tcsicmp(path, name)));
}
"#;

const EMPTY_LIBRARY: &str =
    "#[unsafe(no_mangle)] pub extern \"system\" fn Half(n: i32) -> i32 { 2 / n }";

/// Its caller can set the page, as the system does on Windows. Else the optimiser would know it.
const LIBRARY_WITH_A_THUNK: &str = r#"
use tchar::*;

#[tchar(thunk, export)]
pub fn Greet(name: &TStr, out: &mut [TCHAR], #[len(out)] _: u32) -> Result<(), HResult> {
    StringCchPrintf(out, _T("Hello, %s"), name)
}

#[unsafe(no_mangle)]
pub extern "system" fn SetPage(page: i32) -> bool {
    _setmbcp(page).is_ok()
}
"#;

/// Builds sources and measures them, in KiB.
struct Scales(Project);

impl Scales {
    fn program(&self, source: &str, options: &[&str]) -> f64 {
        self.0.write("src/main.rs", source);
        self.0.cargo(&[&["run", "--offline", "--release"], options].concat());
        self.0.kib("release/program")
    }

    fn library(&self, source: &str, options: &[&str]) -> f64 {
        self.0.write("src/library.rs", source);
        self.0
            .cargo(&[&["build", "--offline", "--release", "--example=library"], options].concat());
        self.0.kib("release/examples/liblibrary.so")
    }
}

fn main() {
    let scales = Scales(Project::new("size", &format!("{TCHAR}\n{PROFILE}\n{LIBRARY}"), ""));
    let empty = scales.program("fn main() {}", &[]);
    let empty_library = scales.library(EMPTY_LIBRARY, &[]);

    let table = Table::new("Program size", &["Program", "Mode", "Pages", "Added", "Target"]);
    let row = |program: &str, mode: &str, pages: &str, added: f64, target: Option<f64>| {
        let added = match target {
            Some(most) if added > most => format!("**{added:.1} KiB** (misses)"),
            _ => format!("{added:.1} KiB"),
        };
        let target = target.map(|most| format!("{most} KiB")).unwrap_or_default();
        table.row(&[&program, &mode, &pages, &added, &target]);
    };

    for mode in ["unicode", "mbcs", "sbcs"] {
        let source = format!("use tchar::{mode}::*;{COPIES_APPENDS_SEARCHES_AND_COMPARES}");
        row("string routines", mode, "all", scales.program(&source, &[]) - empty, Some(32.0));
    }
    let readme = |mode: &str, options: &[&str]| {
        let features = if mode == "sbcs" { String::new() } else { format!("tchar/{mode}") };
        scales.program(readme_program(), &[&["--features", &features], options].concat()) - empty
    };
    let thunk = |options: &[&str]| scales.library(LIBRARY_WITH_A_THUNK, options) - empty_library;
    row("the README's", "unicode", "all", readme("unicode", &[]), Some(80.0));
    row("the README's", "mbcs", "all", readme("mbcs", &[]), None);
    row("a library with a thunk", "A and W", "all", thunk(&[]), None);
    for mode in ["mbcs", "sbcs"] {
        row("the README's", mode, "1252", readme(mode, &ONE_PAGE), Some(100.0));
    }
    row("a library with a thunk", "A and W", "1252", thunk(&ONE_PAGE), Some(100.0));
}
