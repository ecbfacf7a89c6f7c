//! How much slower a loop of the commonest routines is in a debug build than in a release build.

use std::process::Command;

use tchar_benches::{Project, TCHAR, Table, Target, duration};

const PROFILES: &str = r#"
[profile.optimised-dependencies]
inherits = "dev"
[profile.optimised-dependencies.package."*"]
opt-level = 3
"#;

/// It prints the least nanoseconds that a round took.
const LENGTH_SEARCH_COMPARE_COPY_AND_PRINTF: &str = r#"
use std::hint::black_box;
use std::time::Instant;

use tchar::unicode::*;

const ROUNDS: i32 = 500;

fn main() {
    let path = black_box(text_buf!(r"C:\Users\Public\logs\server.log", MAX_PATH));
    let mut copy = [0; MAX_PATH];
    let mut line = [0; MAX_PATH];
    let mut least = f64::INFINITY;
    for _ in 0..500 {
        let start = Instant::now();
        let mut sum = 0;
        let mut round = 0;
        while round < ROUNDS {
            let path = black_box(&path);
            sum += _tcslen(path);
            sum += _tcschr(path, '.').unwrap_or(0);
            sum += _tcscmp(path, &copy) as usize & 1;
            sum += _tcscpy_s(&mut copy, path).is_ok() as usize;
            sum += _stprintf_s!(&mut line, "%s: %d", path, round).unwrap_or(0);
            round += 1;
        }
        black_box((sum, &line));
        least = least.min(start.elapsed().as_nanos() as f64 / f64::from(ROUNDS));
    }
    print!("{least}");
}
"#;

fn main() {
    let manifest = format!("{TCHAR}\n{PROFILES}");
    let project = Project::new("debug_build", &manifest, LENGTH_SEARCH_COMPARE_COPY_AND_PRINTF);
    let builds = [
        ("release", "release"),
        ("dev", "debug"),
        ("optimised-dependencies", "optimised-dependencies"),
    ];
    for (profile, _) in builds {
        project.cargo(&["build", "--offline", "--profile", profile]);
    }

    let mut least = [f64::INFINITY; 3];
    for _ in 0..5 {
        for ((_, folder), least) in builds.iter().zip(&mut least) {
            let output =
                Command::new(project.built(folder).join("program")).output().expect("it starts");
            *least = least
                .min(String::from_utf8_lossy(&output.stdout).parse().expect("it prints its time"));
        }
    }

    let [release, debug, optimised_dependencies] = least;
    let table = Table::new("Debug builds", &["Build", "A round", "In release", "Times as long"]);
    for (name, time, most) in [
        ("debug", debug, 40.0),
        ("debug, with optimised dependencies", optimised_dependencies, 5.0),
    ] {
        let ratio = Target::AtMost(most).judge(time / release);
        table.row(&[&name, &duration(time), &duration(release), &ratio]);
    }
}
