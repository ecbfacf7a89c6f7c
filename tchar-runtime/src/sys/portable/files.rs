//! Files by Windows' rules, as nearly as `std` alone can follow them.

use std::ffi::OsString;
use std::fs::{self, File, Metadata, OpenOptions, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Component, Path, PathBuf};

/// The system's error codes, for which `std` has no kind, that say a file is locked or not shared.
pub const SHARING_ERRORS: &[i32] = &[];

/// Those that say too many files are open.
pub const TOO_MANY_FILES: &[i32] = &[];

/// What others may do with a file while it is open.
#[derive(Clone, Copy)]
pub struct Sharing {
    pub read: bool,
    pub write: bool,
}

/// What [`open`] needs beside `OpenOptions`. The last three are only hints.
pub struct Opening {
    pub sharing: Sharing,
    pub writes: bool,
    pub reads: bool,
    pub appends: bool,
    pub truncates: bool,
    pub deletes_on_close: bool,
    pub is_short_lived: bool,
    pub is_sequential: bool,
    pub is_random: bool,
}

/// Undoes, when dropped, what the system does not undo by itself on closing a file.
#[derive(Default)]
pub struct Cleanup {
    locked: Option<File>,
    temporary: Option<PathBuf>,
}

impl Drop for Cleanup {
    fn drop(&mut self) {
        if let Some(path) = &self.temporary {
            _ = fs::remove_file(path);
        }
        // A child process that is just starting would otherwise keep the lock for a moment.
        if let Some(file) = &self.locked {
            _ = file.unlock();
        }
    }
}

/// Opens a file or a device, but not a directory. Drop the [`Cleanup`] after the file.
pub fn open(path: &Path, options: &mut OpenOptions, how: &Opening) -> io::Result<(File, Cleanup)> {
    let file = options.open(path)?;
    let metadata = file.metadata()?;
    if metadata.is_dir() {
        return Err(ErrorKind::IsADirectory.into());
    }
    let mut cleanup = Cleanup::default();
    if metadata.is_file() {
        // An advisory lock, taken so that it refuses only what Windows would refuse.
        if !how.sharing.write {
            let exclusive = how.writes || !how.sharing.read;
            match if exclusive { file.try_lock() } else { file.try_lock_shared() } {
                Ok(()) => cleanup.locked = Some(file.try_clone()?),
                Err(TryLockError::WouldBlock) => {
                    let message = "the file is open elsewhere, and not shared";
                    return Err(io::Error::new(ErrorKind::PermissionDenied, message));
                }
                // Not every file system has locks.
                Err(TryLockError::Error(_)) => {}
            }
        }
        // Only now: a file that is refused must keep its contents.
        if how.truncates {
            file.set_len(0)?;
        }
        if how.deletes_on_close {
            cleanup.temporary = Some(std::path::absolute(path)?);
        }
    }
    Ok((file, cleanup))
}

/// False if `path` is known to be no regular file, so that it is not opened for reading on trial.
pub fn may_be_file(path: &Path) -> bool {
    path.is_file()
}

/// The size of a regular file, and `None` for a pipe or a device.
pub fn size_of_file(file: &File) -> io::Result<Option<u64>> {
    file.metadata().map(|metadata| metadata.is_file().then_some(metadata.len()))
}

/// Whether this is the screen of a Windows console, which takes its text through [`write_console`].
pub fn is_console(_: &File) -> bool {
    false
}

/// Writes the start of `utf16`, whose units have their low byte first, and gives the bytes taken.
pub fn write_console(_: &File, _utf16: &[u8]) -> io::Result<usize> {
    Err(ErrorKind::Unsupported.into())
}

/// Whether a name still leads to the file that it led to when that was opened. On Windows it does,
/// since nobody may rename or replace a file that we have open.
pub fn is_same_file(_: &Metadata, _: &Metadata) -> bool {
    true
}

/// Whether this user may read (4) or write (2) a file, where the system says more than its
/// read-only attribute does.
pub fn check_permission(_path: &Path, _mode: i32) -> io::Result<()> {
    Ok(())
}

/// The path that a program means by `path`, which may have `\` between its names.
pub fn with_native_separators(path: OsString) -> PathBuf {
    path.into()
}

/// Renames a file or a directory, and fails if `new` exists.
pub fn move_without_replacing(old: &Path, new: &Path) -> io::Result<()> {
    old.symlink_metadata()?;
    if let Ok(existing) = new.symlink_metadata() {
        // The new name may be another spelling of the old, as when only its case changes.
        let is_itself = !existing.is_symlink()
            && !old.is_symlink()
            && old.canonicalize()? == new.canonicalize()?;
        if !is_itself {
            return Err(ErrorKind::AlreadyExists.into());
        }
    }
    fs::rename(old, new)
}

/// Makes `path` absolute, and resolves `..` as text, which `std` does only on Windows.
pub fn absolute(path: &Path) -> io::Result<PathBuf> {
    let full = std::path::absolute(path)?;
    let mut resolved = PathBuf::new();
    for component in full.components() {
        match component {
            Component::ParentDir => _ = resolved.pop(),
            component => resolved.push(component),
        }
    }
    if full.as_os_str().as_encoded_bytes().ends_with(b"/") {
        resolved.push("");
    }
    Ok(resolved)
}
