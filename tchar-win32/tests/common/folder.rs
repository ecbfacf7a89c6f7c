//! A folder for one test.

use std::sync::LazyLock;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use super::unique_name;

/// In long names, and read once, since a test changes `TMP`.
static TEMPORARY: LazyLock<String> = LazyLock::new(|| {
    let path = fs::canonicalize(env::temp_dir()).unwrap();
    path.to_str().unwrap().trim_start_matches(r"\\?\").into()
});

/// It is removed when it is dropped.
pub struct Folder {
    pub path: String,
}

impl Folder {
    pub fn ending_in(word: &str) -> Self {
        let path = format!(r"{}\{}{word}", *TEMPORARY, unique_name());
        fs::create_dir(&path).unwrap();
        Self { path }
    }

    pub fn join(&self, name: &str) -> String {
        format!(r"{}\{name}", self.path)
    }

    /// Makes a file, and returns its path.
    pub fn file(&self, name: &str, contents: &[u8]) -> String {
        let path = self.join(name);
        fs::write(&path, contents).unwrap();
        path
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        // A child that is still ending may hold it open.
        let deadline = Instant::now() + Duration::from_secs(5);
        let mut removed = fs::remove_dir_all(&self.path);
        while removed.is_err() && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(10));
            removed = fs::remove_dir_all(&self.path);
        }
        assert!(removed.is_ok() || thread::panicking(), "{}: {removed:?}", self.path);
    }
}
