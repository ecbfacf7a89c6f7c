//! Questions that the file system answers.

use std::fs::{self, Metadata};

use crate::encoding::Unit;
use crate::sys::with_native_separators;
use crate::text::{Text, to_os_string};

entry_points! {
    /// Whether a file or a directory has this name. It is false also where that cannot be found
    /// out. Off Windows `\` separates directories too, as for `_tfopen`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert!(PathFileExists(text!(".")) && PathIsDirectory(text!(".")));
    /// assert!(!PathFileExists(text!("")));
    /// ```
    #[must_use]
    pub fn PathFileExistsA | PathFileExistsW (path: &(impl Text<Unit> + ?Sized)) -> bool {
        metadata(path.source().text()).is_some()
    }

    /// As `PathFileExists`, for directories only.
    #[must_use]
    pub fn PathIsDirectoryA | PathIsDirectoryW (path: &(impl Text<Unit> + ?Sized)) -> bool {
        metadata(path.source().text()).is_some_and(|found| found.is_dir())
    }
}

/// A link that leads nowhere exists, as it does for `GetFileAttributes`.
fn metadata<U: Unit>(path: &[U]) -> Option<Metadata> {
    let path = with_native_separators(to_os_string(path).ok()?);
    fs::metadata(&path).or_else(|_| fs::symlink_metadata(&path)).ok()
}
