//! A crate outside the workspace that depends on this checkout.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Mutex, MutexGuard, PoisonError};

const CHECKOUT: &str = env!("CARGO_MANIFEST_DIR");
const SCRATCH: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/separate");
const TARGET: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/separate/target");

/// The projects share a target folder, so they take turns: each change of page rebuilds tchar.
static TURN: Mutex<()> = Mutex::new(());

pub struct Project {
    root: PathBuf,
    _turn: MutexGuard<'static, ()>,
}

impl Project {
    pub fn new(name: &str, source: &str) -> Self {
        let manifest = "
            edition = '2024'
            [dependencies]
            tchar = { path = 'TCHAR' }
            [features]
            mbcs = ['tchar/mbcs']
            unicode = ['tchar/unicode']";
        Self::with_manifest(name, manifest, source)
    }

    /// `manifest` goes on from the package's name, and has `TCHAR` for this checkout's path.
    pub fn with_manifest(name: &str, manifest: &str, source: &str) -> Self {
        let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let project = Self { root: Path::new(SCRATCH).join(name), _turn };
        let _ = fs::remove_dir_all(&project.root);
        let manifest = manifest.replace("TCHAR", CHECKOUT);
        let manifest = format!(
            "[workspace]\n[profile.dev]\ndebug = false\n[package]\nname = '{name}'\n{manifest}"
        );
        project.write("Cargo.toml", &manifest);
        project.write("src/main.rs", source);
        // With the checkout's versions, nothing has to be downloaded.
        fs::copy(Path::new(CHECKOUT).join("Cargo.lock"), project.path("Cargo.lock")).unwrap();
        project
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root.join(name)
    }

    /// Writes one of its files, and any folder that this needs.
    pub fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Declares the page as the manual says to.
    pub fn code_page(self, page: &str) -> Self {
        self.variable("TCHAR_CODEPAGE", page)
    }

    /// Makes this the one environment variable that the project sets for its builds.
    pub fn variable(self, name: &str, value: &str) -> Self {
        self.write(".cargo/config.toml", &format!("[env]\n{name} = '{value}'"));
        self
    }

    /// The program's output or, if it or its build fails, their errors.
    pub fn run(&self, features: &str, arguments: &[&str]) -> Result<String, String> {
        let output = self.cargo("run", features).arg("--").args(arguments).output().unwrap();
        if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
    }

    /// Builds the program, optimised if the test is, and gives its path.
    #[allow(dead_code, reason = "only the tests of the examples use it")]
    pub fn build(&self, features: &str) -> PathBuf {
        let (profile, folder) =
            if cfg!(debug_assertions) { ("dev", "debug") } else { ("release", "release") };
        let output = self.cargo("build", features).args(["--profile", profile]).output().unwrap();
        assert!(output.status.success(), "{}", text(output.stderr));
        Path::new(TARGET).join(folder).join(self.root.file_name().unwrap())
    }

    /// The warnings and errors of its build, one a line.
    pub fn diagnostics(&self, features: &str) -> String {
        text(self.cargo("build", features).arg("--message-format=short").output().unwrap().stderr)
    }

    fn cargo(&self, command: &str, features: &str) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .args([command, "--quiet", "--offline", "--target-dir", TARGET, "--features", features])
            .current_dir(&self.root)
            .env_remove("TCHAR_CODEPAGE")
            .env_remove("TCHAR_PAGES")
            .env("CARGO_TERM_COLOR", "never")
            .env("GREETING", "hi");
        cargo
    }
}

fn text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap()
}
