//! `cargo check` of one large `#[tchar] mod`, beside the first release. Dependencies are not counted.

use std::path::Path;
use std::process::Command;

use tchar_benches::{Cost, Project, TCHAR, Target};

const RELEASE: &str = "3921991";
const TURNS: usize = 7;

/// Twenty lines with four literals, two of which are printf formats. `#` stands for a number.
const FUNCTION: &str = r#"
    pub fn report_#(out: &mut [TCHAR], name: &TStr, count: i32) -> Result<usize, Errno> {
        let mut path: [TCHAR; MAX_PATH] = [0; MAX_PATH];
        let mut total = count;
        _tcscpy_s(&mut path, _countof(&path), name)?;
        if _tcsicmp(&path, _T("default #")) == 0 {
            total += 1;
        }
        _tcscat_s(&mut path, MAX_PATH, _T(".#.log"))?;
        let mut len = _tcslen(&path);
        while len > 0 && _istspace(path[len - 1]) {
            len -= 1;
        }
        if let Some(dot) = _tcsrchr(&path[..len], '.') {
            path[dot] = 0;
            total += _ttoi(&path[dot + 1..]);
        }
        _tprintf(_T("file # is %s, number %d\n"), &path, total + 1);
        _stprintf_s(out, out.len(), _T("%s: %5zu units in #"), name, len)
    }"#;

fn program() -> String {
    let functions: String =
        (0..250).map(|number| FUNCTION.replace('#', &number.to_string())).collect();
    format!("#![allow(dead_code)]\n#[tchar::tchar]\nmod port {{{functions}\n}}\nfn main() {{}}\n")
}

/// The line that makes a project depend on the release, which is taken from Git's history.
fn released_dependency() -> String {
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let extract = format!("git archive --prefix=benches/target/{RELEASE}/ {RELEASE} | tar -x");
    let status = Command::new("sh").args(["-c", &extract]).current_dir(checkout).status();
    assert!(status.expect("a shell starts").success(), "the history has the release");
    format!("tchar.path = '../../{RELEASE}'")
}

fn main() {
    let projects = [("check-current", TCHAR), ("check-released", &released_dependency())]
        .map(|(name, dependency)| Project::new(name, dependency, &program()));
    let mut least = [Cost { elapsed: f64::INFINITY, processor: f64::INFINITY }; 2];
    for _ in 0..TURNS {
        for (project, least) in projects.iter().zip(&mut least) {
            project.cargo(&["clean", "--package", "program"]);
            let cost = project.cargo(&["check", "--offline"]);
            least.elapsed = least.elapsed.min(cost.elapsed);
            least.processor = least.processor.min(cost.processor);
        }
    }
    let title = "`cargo check` of 5,000 lines with 1,000 literals and 500 printf calls";
    least[0].report(title, "the first release", least[1], Target::AtMost(1.0));
}
