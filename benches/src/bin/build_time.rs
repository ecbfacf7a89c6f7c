//! A clean debug build of a small program, beside one of the crates that any such library needs.

use tchar_benches::{Project, TCHAR, Target, least_costs};

const WITH_TCHAR: &str = r#"
use tchar::*;

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    let mut path: [TCHAR; MAX_PATH] = [0; MAX_PATH];
    if StringCchCopy(&mut path, _countof(&path), argv[0]).is_err() {
        return 1;
    }
    if let Some(slash) = _tcsrchr(&path, _T('\\')) {
        path[slash] = 0;
    }
    _tprintf(_T("%s has %zu characters\n"), &path, _tcsclen(&path));
    0
}
"#;

const PEERS: &str = "syn = { version = '3', features = ['full'] }\nquote = '1'\nwidestring = '1'";
const WITH_PEERS: &str = r#"fn main() { println!("{}", widestring::u16cstr!("text").display()); }"#;

fn main() {
    // Cargo builds a path dependency incrementally, which costs time, and a published one not.
    let published = format!("{TCHAR}\n[profile.dev.package.'*']\nincremental = false");
    let projects = [
        Project::new("build-published", &published, WITH_TCHAR),
        Project::new("build-path", TCHAR, WITH_TCHAR),
        Project::new("build-peers", PEERS, WITH_PEERS),
    ];
    let [published, by_path, peers] = least_costs(projects, 3, &["clean"]);
    for (title, ours) in [("a published crate", published), ("a path dependency", by_path)] {
        let title = format!("A clean debug build, with tchar as {title}");
        ours.report(&title, "syn, quote and widestring", peers, Target::AtMost(2.0));
    }
}
