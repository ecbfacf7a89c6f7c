//! Files and directories by name.

use std::ffi::OsString;
use std::io::{self, ErrorKind};
use std::path::{Component, Path, PathBuf};
use std::{env, fs};

use super::stream::narrow_page;
use crate::crt::stdlib::setting_errno;
use crate::crt::string::copy_checked;
use crate::encoding::{Locale, Unit};
use crate::error::{EINVAL, ERANGE};
use crate::text::{Text, UnitString};

entry_points! {
    /// Deletes a file. As on Windows, a directory or a read-only file is refused.
    ///
    /// # Errors
    ///
    /// Like every routine that takes a path: the system's, or `InvalidData` if the path is malformed.
    pub fn remove | _wremove(path: &(impl Text<Unit> + ?Sized)) -> io::Result<()> {
        at(path.source().text(), remove_file)
    }

    /// Renames or moves a file or directory. As on Windows, and unlike [`fs::rename`], it does not
    /// replace an existing one; elsewhere that is checked just before, not atomically.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// # let scratch = std::env::temp_dir().join(format!("tchar-rename-{}", std::process::id()));
    /// # std::fs::create_dir(&scratch)?;
    /// # std::env::set_current_dir(&scratch)?;
    /// _tmkdir(text!("new"))?;
    /// _trename(text!("new"), text!("old"))?;
    /// assert!(_taccess(text!("new"), 0).is_err());
    /// _trmdir(text!("old"))?;
    /// # _tchdir(text!(".."))?;
    /// # std::fs::remove_dir(&scratch)?;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn rename | _wrename(
        old: &(impl Text<Unit> + ?Sized),
        new: &(impl Text<Unit> + ?Sized),
    ) -> io::Result<()> {
        at(old.source().text(), |old| move_without_replacing(old, &os_path(new.source().text())?))
    }

    /// Succeeds if `path` exists (`mode` 0) and may be written (2), read (4) or both (6).
    ///
    /// On Windows, as in C, only the read-only attribute of a file is looked at.
    pub fn _access | _waccess(path: &(impl Text<Unit> + ?Sized), mode: i32) -> io::Result<()> {
        at(path.source().text(), |path| check_access(path, mode))
    }

    /// Makes one directory, whose parent must exist.
    pub fn _mkdir | _wmkdir(path: &(impl Text<Unit> + ?Sized)) -> io::Result<()> {
        at(path.source().text(), |path| fs::create_dir(path))
    }

    /// Deletes an empty directory.
    pub fn _rmdir | _wrmdir(path: &(impl Text<Unit> + ?Sized)) -> io::Result<()> {
        at(path.source().text(), |path| fs::remove_dir(path))
    }

    /// Changes the working directory of the process.
    pub fn _chdir | _wchdir(path: &(impl Text<Unit> + ?Sized)) -> io::Result<()> {
        at(path.source().text(), |path| env::set_current_dir(path))
    }

    /// Copies the working directory, and gives its length.
    ///
    /// # Errors
    ///
    /// The system's; `InvalidData` if the active page cannot hold the path; `ERANGE` if it does not
    /// fit. `dest` is then left with the empty string.
    pub fn _getcwd | _wgetcwd(dest: &mut [Unit]) -> io::Result<usize> {
        store_path(dest, env::current_dir())
    }

    /// Makes `path` absolute, and gives its length. `.` and `..` are resolved as text: the path need
    /// not exist, and links are not followed. The empty path is the working directory.
    ///
    /// # Errors
    ///
    /// As [`_getcwd`](crate::_getcwd).
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut full = [0; 1024];
    /// _tfullpath(&mut full, text!("logs/../app.ini"))?;
    /// assert_eq!(TStr::from_buffer(&full)?.to_path_buf()?, std::env::current_dir()?.join("app.ini"));
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn _fullpath | _wfullpath(dest: &mut [Unit], path: &(impl Text<Unit> + ?Sized)) -> io::Result<usize> {
        store_path(dest, at(path.source().text(), absolute))
    }
}

pub use self::{
    _access as _access_s, _waccess as _waccess_s, _wremove as _wunlink, remove as _unlink,
};

/// The path that a C routine means by `path`.
pub(crate) fn os_path<U: Unit>(path: &[U]) -> io::Result<PathBuf> {
    Ok(with_native_separators(narrow_page(Locale::current()).to_os_string(path)?))
}

#[cfg(not(unix))]
pub(crate) fn with_native_separators(path: OsString) -> PathBuf {
    path.into()
}

/// Turns each `\` into `/`, except in the name of a file or directory that exists as it is spelt.
#[cfg(unix)]
pub(crate) fn with_native_separators(path: OsString) -> PathBuf {
    use std::ffi::OsStr;
    use std::os::unix::ffi::{OsStrExt, OsStringExt};

    const LONGEST_NAME: usize = 255;

    let mut path = path.into_vec();
    let mut done = 0;
    while let Some(offset) = path[done..].iter().position(|&byte| byte == b'\\') {
        let backslash = done + offset;
        let rest = path[backslash..].iter().take(LONGEST_NAME).take_while(|&&byte| byte != b'/');
        let limit = backslash + rest.count();
        let is_name = |&end: &usize| {
            (end == limit || path[end] == b'\\')
                && fs::symlink_metadata(OsStr::from_bytes(&path[..end])).is_ok()
        };
        match (backslash + 1..=limit).rev().find(is_name) {
            Some(end) => done = end,
            None => (path[backslash], done) = (b'/', backslash),
        }
    }
    OsString::from_vec(path).into()
}

fn at<U: Unit, T>(path: &[U], act: impl FnOnce(&Path) -> io::Result<T>) -> io::Result<T> {
    setting_errno(|| act(&os_path(path)?))
}

fn store_path<U: Unit>(dest: &mut [U], path: io::Result<PathBuf>) -> io::Result<usize> {
    setting_errno(|| {
        *dest.first_mut().ok_or(EINVAL)? = U::NUL;
        let path = UnitString::<U>::from_system(path?.as_os_str(), narrow_page(Locale::current()))?;
        if path.len() >= dest.len() {
            return Err(ERANGE.into());
        }
        copy_checked(dest, path.source())?;
        Ok(path.len())
    })
}

fn absolute(path: &Path) -> io::Result<PathBuf> {
    if path.as_os_str().is_empty() {
        return env::current_dir();
    }
    let full = std::path::absolute(path)?;
    if cfg!(windows) {
        return Ok(full);
    }
    // Elsewhere `std` keeps `..`.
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

fn refuse_read_only(metadata: &fs::Metadata) -> io::Result<()> {
    if metadata.is_file() && metadata.permissions().readonly() {
        return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
    }
    Ok(())
}

fn remove_file(path: &Path) -> io::Result<()> {
    refuse_read_only(&path.symlink_metadata()?)?;
    fs::remove_file(path)
}

fn check_access(path: &Path, mode: i32) -> io::Result<()> {
    const WRITE: i32 = 2;
    const READ: i32 = 4;

    if mode & !(READ | WRITE) != 0 {
        return Err(io::Error::new(ErrorKind::InvalidInput, "the mode must be 0, 2, 4 or 6"));
    }
    let metadata = path.metadata()?;
    if mode & WRITE != 0 {
        refuse_read_only(&metadata)?;
    }
    #[cfg(unix)]
    {
        unsafe extern "C" {
            fn access(path: *const core::ffi::c_char, mode: core::ffi::c_int) -> core::ffi::c_int;
        }
        let path = std::ffi::CString::new(path.as_os_str().as_encoded_bytes())?;
        // SAFETY: the path is terminated. POSIX systems have the same two bits.
        if unsafe { access(path.as_ptr(), mode) } != 0 {
            return Err(io::Error::last_os_error());
        }
    }
    Ok(())
}

#[cfg(windows)]
fn move_without_replacing(old: &Path, new: &Path) -> io::Result<()> {
    const MOVEFILE_COPY_ALLOWED: u32 = 2;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn MoveFileExW(old: *const u16, new: *const u16, flags: u32) -> i32;
    }
    let old = UnitString::<u16>::try_from(old)?;
    let new = UnitString::<u16>::try_from(new)?;
    // SAFETY: both strings are terminated.
    match unsafe { MoveFileExW(old.as_ptr(), new.as_ptr(), MOVEFILE_COPY_ALLOWED) } {
        0 => Err(io::Error::last_os_error()),
        _ => Ok(()),
    }
}

#[cfg(not(windows))]
fn move_without_replacing(old: &Path, new: &Path) -> io::Result<()> {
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
