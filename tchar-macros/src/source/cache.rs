//! What was learnt from a file or a folder, kept for the macro calls that follow.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

/// An editor keeps the macros loaded while the files change.
const STAYS_TRUE: Duration = Duration::from_secs(5);

pub struct Cache<T>(Mutex<BTreeMap<PathBuf, (Instant, Arc<T>)>>);

impl<T> Cache<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    pub fn get(&self, path: &Path, read: impl FnOnce() -> T) -> Arc<T> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, value)) = known.get(path).filter(|(time, _)| time.elapsed() < STAYS_TRUE) {
            return value.clone();
        }
        let value = Arc::new(read());
        known.insert(path.into(), (Instant::now(), value.clone()));
        value
    }
}
