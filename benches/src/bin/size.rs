//! What tchar adds to a stripped program that is linked with LTO.

use tchar_benches::{Project, TCHAR, Table};

const LIMIT_IN_KIB: f64 = 32.0;

const PROFILE: &str = "[profile.release]\nlto = true\nstrip = true\ncodegen-units = 1";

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

fn main() {
    let project = Project::new("size", &format!("{TCHAR}\n{PROFILE}"), "");
    let kib = |main: &str| {
        project.write("src/main.rs", main);
        project.cargo(&["run", "--offline", "--release"]);
        let program = project.built("release/program").metadata().expect("Cargo built it");
        program.len() as f64 / 1024.0
    };

    let empty = kib("fn main() {}");
    let table = Table::new("Program size", &["Mode", "Program", "Empty program", "Added"]);
    for mode in ["unicode", "mbcs", "sbcs"] {
        let size = kib(&format!("use tchar::{mode}::*;{COPIES_APPENDS_SEARCHES_AND_COMPARES}"));
        let [program, empty_program, mut added] =
            [size, empty, size - empty].map(|kib| format!("{kib:.1} KiB"));
        if size - empty > LIMIT_IN_KIB {
            added = format!("**{added}** (misses {LIMIT_IN_KIB})");
        }
        table.row(&[&mode, &program, &empty_program, &added]);
    }
}
