//! A clean debug build of a small Windows program with tchar-win32, beside one with tchar alone.

use tchar_benches::{Project, TCHAR, Target, least_costs};

const WITH_TCHAR: &str = r#"
use tchar::*;

fn main() {
    _tprintf!(text!("%s\n"), text!("text"));
}
"#;

const WITH_WIN32: &str = r#"
use tchar::*;
use tchar_win32::*;

fn main() {
    let mut path = [0; MAX_PATH];
    GetModuleFileName(None, &mut path);
    _tprintf!(text!("%s\n"), &path);
}
"#;

fn main() {
    // Cargo builds a path dependency incrementally, which costs time, and a published one not.
    let published = "[profile.dev.package.'*']\nincremental = false";
    let win32 = "tchar-win32.path = '../../../../tchar-win32'";
    for (title, profile) in [("published crates", published), ("path dependencies", "")] {
        let projects = [
            Project::new("win32-with", &format!("{TCHAR}\n{win32}\n{profile}"), WITH_WIN32),
            Project::new("win32-without", &format!("{TCHAR}\n{profile}"), WITH_TCHAR),
        ];
        let [with, without] = least_costs(projects, 3, &["clean"]);
        let title = format!("A clean debug build with tchar-win32, as {title}");
        with.report(&title, "without it", without, Target::AtMost(1.33));
    }
}
