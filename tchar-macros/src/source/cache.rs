//! What was learnt from a file or a folder, kept for the macro calls that follow.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

/// An editor keeps the macros loaded while the files change.
const STAYS_TRUE: Duration = Duration::from_secs(5);

pub struct Cache<T>(Mutex<Vec<Entry<T>>>);

struct Entry<T> {
    path: PathBuf,
    read_at: Instant,
    value: Arc<T>,
}

impl<T> Cache<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(Vec::new()))
    }

    pub fn get(&self, path: &Path, read: impl FnOnce() -> T) -> Arc<T> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        // From the end, since the compiler works through one file at a time.
        for index in (0..known.len()).rev() {
            if known[index].path.as_os_str() == path.as_os_str() {
                if known[index].read_at.elapsed() < STAYS_TRUE {
                    return known[index].value.clone();
                }
                known.remove(index);
            }
        }
        let value = Arc::new(read());
        known.push(Entry { path: path.into(), read_at: Instant::now(), value: value.clone() });
        value
    }
}
