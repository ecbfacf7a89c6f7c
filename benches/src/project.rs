//! Small crates that are written and built to see what tchar costs its users.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use crate::{Table, Target, duration};

/// The line that makes a project depend on this checkout.
pub const TCHAR: &str = "tchar.path = '../../../..'";

/// The README's first program that runs on any platform.
pub fn readme_program() -> &'static str {
    let readme = include_str!("../../README.md");
    let (_, rest) = readme.split_once("```rust\n").expect("the README has a program");
    rest.split_once("```").expect("its block ends").0
}

/// A program under `benches/target/projects`.
pub struct Project(PathBuf);

/// What a build took, in nanoseconds.
#[derive(Clone, Copy)]
pub struct Cost {
    pub elapsed: f64,
    /// Summed over all cores. Other work on the machine disturbs it less.
    pub processor: f64,
}

impl Project {
    /// Writes a program and fetches what it needs. `manifest` follows `[dependencies]`.
    pub fn new(name: &str, manifest: &str, main: &str) -> Self {
        let project =
            Self(Path::new(env!("CARGO_MANIFEST_DIR")).join("target/projects").join(name));
        let package = "[package]\nname = 'program'\nedition = '2024'\n[workspace]\n[dependencies]";
        fs::create_dir_all(project.0.join("src")).expect("the project's folder can be made");
        project.write("Cargo.toml", &format!("{package}\n{manifest}\n"));
        project.write("src/main.rs", main);
        project.cargo(&["fetch"]);
        project
    }

    /// Replaces one of its files.
    pub fn write(&self, file: &str, content: &str) {
        fs::write(self.0.join(file), content).expect("the project can be written");
    }

    /// The path of a file that Cargo built.
    pub fn built(&self, file: &str) -> PathBuf {
        self.0.join("target").join(file)
    }

    /// The size of such a file.
    pub fn kib(&self, file: &str) -> f64 {
        self.built(file).metadata().expect("Cargo built it").len() as f64 / 1024.0
    }

    /// Runs Cargo, with no cache of compiled code.
    pub fn cargo(&self, arguments: &[&str]) -> Cost {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.arg("--quiet").args(arguments).current_dir(&self.0);
        cargo.env("CARGO_TARGET_DIR", self.built("")).env("RUSTC_WRAPPER", "");
        let start = Instant::now();
        let processor_before = processor_time_of_children();
        let output = cargo.output().expect("Cargo starts");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        let elapsed = start.elapsed().as_nanos() as f64;
        Cost { elapsed, processor: processor_time_of_children() - processor_before }
    }
}

/// The least that debug builds of each project cost in so many `turns`. Before each build, Cargo is run
/// with the arguments `clean`.
pub fn least_costs<const N: usize>(
    projects: [Project; N],
    turns: usize,
    clean: &[&str],
) -> [Cost; N] {
    let mut least = [Cost { elapsed: f64::INFINITY, processor: f64::INFINITY }; N];
    for _ in 0..turns {
        for (project, least) in projects.iter().zip(&mut least) {
            project.cargo(clean);
            let cost = project.cargo(&["build", "--offline"]);
            least.elapsed = least.elapsed.min(cost.elapsed);
            least.processor = least.processor.min(cost.processor);
        }
    }
    least
}

fn processor_time_of_children() -> f64 {
    const NANOSECONDS_PER_TICK: f64 = 1e7;

    let status = fs::read_to_string("/proc/self/stat").expect("this benchmark runs on Linux");
    let (_, after_name) = status.rsplit_once(')').expect("the name is in parentheses");
    let user_and_system = after_name.split_whitespace().skip(13).take(2);
    user_and_system.flat_map(str::parse::<f64>).sum::<f64>() * NANOSECONDS_PER_TICK
}

impl Cost {
    /// Prints a table of this cost, which is tchar's, beside that of a peer.
    pub fn report(self, title: &str, peer: &str, peers: Self, target: Target) {
        let table = Table::new(title, &["Time", "tchar", peer, "Times as long"]);
        for (name, ours, peers) in [
            ("elapsed", self.elapsed, peers.elapsed),
            ("processor", self.processor, peers.processor),
        ] {
            table.row(&[&name, &duration(ours), &duration(peers), &target.judge(ours / peers)]);
        }
    }
}
