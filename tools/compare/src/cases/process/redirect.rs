//! Points a standard stream at a file for a while.

use std::fs::File;
use std::io::{self, Write};

/// Numbered as in C.
#[derive(Clone, Copy)]
pub enum Standard {
    Input,
    Output,
    Error,
}

impl Standard {
    /// Runs `act` while this stream is `file`.
    pub fn as_file<T>(self, file: File, act: impl FnOnce() -> T) -> T {
        let _restored_on_drop = Saved(self, Some(self.duplicate()));
        self.set(&file);
        act()
    }

    /// Runs `act`, which may close this stream, as C's `freopen` does.
    pub fn kept_open<T>(self, act: impl FnOnce() -> T) -> T {
        self.as_file(self.duplicate(), act)
    }

    fn set(self, file: &File) {
        io::stdout().flush().expect("standard output takes its text");
        platform::set(self as i32, file);
    }

    fn duplicate(self) -> File {
        let duplicate = match self {
            Self::Input => platform::duplicate(io::stdin()),
            Self::Output => platform::duplicate(io::stdout()),
            Self::Error => platform::duplicate(io::stderr()),
        };
        duplicate.expect("the stream is open")
    }
}

struct Saved(Standard, Option<File>);

impl Drop for Saved {
    fn drop(&mut self) {
        if let Some(file) = self.1.take() {
            self.0.set(&file);
            if cfg!(windows) {
                // There the stream is this very handle, not a copy of it.
                std::mem::forget(file);
            }
        }
    }
}

#[cfg(unix)]
mod platform {
    use std::fs::File;
    use std::io;
    use std::os::fd::{AsFd, AsRawFd};

    unsafe extern "C" {
        fn dup2(from: i32, to: i32) -> i32;
    }

    pub fn duplicate(stream: impl AsFd) -> io::Result<File> {
        stream.as_fd().try_clone_to_owned().map(File::from)
    }

    pub fn set(stream: i32, file: &File) {
        // SAFETY: both are open, and nothing owns a standard descriptor.
        assert_eq!(unsafe { dup2(file.as_raw_fd(), stream) }, stream);
    }
}

#[cfg(windows)]
mod platform {
    use std::fs::File;
    use std::io;
    use std::os::windows::io::{AsHandle, AsRawHandle, RawHandle};

    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn SetStdHandle(stream: i32, handle: RawHandle) -> i32;
    }

    pub fn duplicate(stream: impl AsHandle) -> io::Result<File> {
        stream.as_handle().try_clone_to_owned().map(File::from)
    }

    pub fn set(stream: i32, file: &File) {
        const STD_INPUT_HANDLE: i32 = -10;
        // SAFETY: the handle is open, and the caller keeps it so while it is the stream's.
        assert_ne!(unsafe { SetStdHandle(STD_INPUT_HANDLE - stream, file.as_raw_handle()) }, 0);
    }
}
