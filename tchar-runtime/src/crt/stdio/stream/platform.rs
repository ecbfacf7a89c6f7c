//! Sharing modes, temporary files and a file's identity, which each platform has in its own way.

use std::fs::{File, Metadata, OpenOptions};
use std::io;
use std::path::Path;

use super::mode::{Access, OpenMode};

/// What others may do with a file while it is open.
#[derive(Clone, Copy)]
pub(super) struct Sharing {
    pub(super) read: bool,
    pub(super) write: bool,
}

fn options(mode: &OpenMode, read: bool) -> OpenOptions {
    let mut options = OpenOptions::new();
    options.read(read).write(mode.writes()).append(mode.access == Access::Append);
    options.create(mode.access != Access::Read).create_new(mode.has('x'));
    options
}

#[cfg(unix)]
pub(super) fn is_same_file(first: &Metadata, second: &Metadata) -> bool {
    use std::os::unix::fs::MetadataExt;

    (first.dev(), first.ino()) == (second.dev(), second.ino())
}

/// Windows lets nobody rename or replace a file that we have open.
#[cfg(not(unix))]
pub(super) fn is_same_file(_: &Metadata, _: &Metadata) -> bool {
    true
}

/// Undoes, when dropped, what the system does not undo by itself on closing a file.
#[derive(Default)]
pub(super) struct Cleanup {
    #[cfg(not(windows))]
    locked: Option<File>,
    #[cfg(not(windows))]
    temporary: Option<std::path::PathBuf>,
}

#[cfg(windows)]
pub(super) fn open(
    path: &Path,
    mode: &OpenMode,
    read: bool,
    sharing: Sharing,
) -> io::Result<(File, Cleanup)> {
    use std::os::windows::fs::OpenOptionsExt;

    const FILE_SHARE_READ: u32 = 1;
    const FILE_SHARE_WRITE: u32 = 2;
    const FILE_SHARE_DELETE: u32 = 4;
    const FILE_ATTRIBUTE_TEMPORARY: u32 = 0x100;
    const FILE_FLAG_DELETE_ON_CLOSE: u32 = 0x0400_0000;
    const FILE_FLAG_SEQUENTIAL_SCAN: u32 = 0x0800_0000;
    const FILE_FLAG_RANDOM_ACCESS: u32 = 0x1000_0000;

    let when = |wanted: bool, bit: u32| if wanted { bit } else { 0 };
    let file = options(mode, read)
        .truncate(mode.access == Access::Write)
        .share_mode(
            when(sharing.read, FILE_SHARE_READ)
                | when(sharing.write, FILE_SHARE_WRITE)
                | when(mode.has('D'), FILE_SHARE_DELETE),
        )
        .attributes(when(mode.has('T'), FILE_ATTRIBUTE_TEMPORARY))
        .custom_flags(
            when(mode.has('D'), FILE_FLAG_DELETE_ON_CLOSE)
                | when(mode.has('S'), FILE_FLAG_SEQUENTIAL_SCAN)
                | when(mode.has('R'), FILE_FLAG_RANDOM_ACCESS),
        )
        .open(path)?;
    Ok((file, Cleanup::default()))
}

#[cfg(not(windows))]
pub(super) fn open(
    path: &Path,
    mode: &OpenMode,
    read: bool,
    sharing: Sharing,
) -> io::Result<(File, Cleanup)> {
    let file = options(mode, read).open(path)?;
    let metadata = file.metadata()?;
    if metadata.is_dir() {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    let mut cleanup = Cleanup::default();
    if metadata.is_file() {
        // An advisory lock, taken so that it refuses only what Windows would refuse.
        if !sharing.write {
            let exclusive = mode.writes() || !sharing.read;
            match if exclusive { file.try_lock() } else { file.try_lock_shared() } {
                Ok(()) => cleanup.locked = Some(file.try_clone()?),
                Err(std::fs::TryLockError::WouldBlock) => {
                    let message = "the file is open elsewhere, and not shared";
                    return Err(io::Error::new(io::ErrorKind::PermissionDenied, message));
                }
                // Not every file system has locks.
                Err(std::fs::TryLockError::Error(_)) => {}
            }
        }
        // Only now: a file that is refused must keep its contents.
        if mode.access == Access::Write {
            file.set_len(0)?;
        }
        if mode.has('D') {
            cleanup.temporary = Some(std::path::absolute(path)?);
        }
    }
    Ok((file, cleanup))
}

#[cfg(not(windows))]
impl Drop for Cleanup {
    fn drop(&mut self) {
        if let Some(path) = &self.temporary {
            _ = std::fs::remove_file(path);
        }
        // A child process that is just starting would otherwise keep the lock for a moment.
        if let Some(file) = &self.locked {
            _ = file.unlock();
        }
    }
}
