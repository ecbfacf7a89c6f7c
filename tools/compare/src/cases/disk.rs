//! A directory that both sides work in, by turns.

use std::path::PathBuf;
use std::{env, fs, process};

use tchar::runtime::{Errno, FILE, Unit, UnitString, fopen};

use crate::prelude::*;

pub struct Disk(PathBuf);

impl Disk {
    pub fn new() -> Self {
        let disk = Self(env::temp_dir().join(format!("tchar-compare-{}", process::id())));
        disk.clear();
        disk
    }

    pub fn clear(&self) {
        _ = fs::remove_dir_all(&self.0);
        fs::create_dir(&self.0).expect("a scratch directory");
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }

    /// The terminated path of `name`.
    pub fn name<U: Unit>(&self, name: &str) -> Vec<U> {
        UnitString::try_from(self.path(name)).expect("a plain path").into_vec_with_nul()
    }

    /// Runs `act` while the file "f" holds `before`, and gives its result with what "f" then holds.
    pub fn with_file<T>(
        &self,
        before: Option<&[u8]>,
        act: impl FnOnce() -> T,
    ) -> (T, Option<Vec<u8>>) {
        // A new file each time: some file systems write a truncated one to the disk at once.
        _ = fs::remove_file(self.path("f"));
        if let Some(bytes) = before {
            fs::write(self.path("f"), bytes).expect("a scratch file");
        }
        (act(), fs::read(self.path("f")).ok())
    }

    /// Runs `act` on "f", opened by tchar.
    pub fn ours<T>(&self, mode: &str, act: impl FnOnce(&mut FILE) -> T) -> T {
        act(&mut fopen(&self.name::<u8>("f"), &ascii::<u8>(mode)).expect("tchar opens the file"))
    }

    /// Runs `act` on "f", opened by C.
    pub fn theirs<T>(&self, c: &Oracle, mode: &str, act: impl FnOnce(usize) -> T) -> T {
        let file = c.call_named("fopen", (&self.name::<u8>("f"), &ascii::<u8>(mode))).size();
        assert_ne!(file, NULL, "C opens the file");
        let result = act(file);
        c.call_named("fclose", (file,));
        result
    }
}

impl Drop for Disk {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.0);
    }
}

/// Our outcome as C's `errno`, which is 0 for success.
pub fn errno_of<T>(outcome: std::io::Result<T>) -> i32 {
    code(outcome.map_err(Errno::from))
}
