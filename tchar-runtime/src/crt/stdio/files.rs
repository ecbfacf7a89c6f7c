//! Files and directories by name.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::{env, fs};

use super::stream::narrow_page;
use crate::crt::stdlib::setting_errno;
use crate::crt::string::copy_checked;
use crate::encoding::{Locale, TextError, Unit};
use crate::error::{EINVAL, ERANGE};
use crate::sys::{self, move_without_replacing};
use crate::text::{Text, UnitString};

entry_points! {
    /// Deletes a file. As on Windows, a directory or a read-only file is refused.
    ///
    /// # Errors
    ///
    /// Like every routine that takes a path: the system's, or `InvalidData` if the path is malformed.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// # let path = std::env::temp_dir().join(format!("tchar-remove-{}", std::process::id()));
    /// # let name = TString::try_from(path.as_path())?;
    /// fclose(_tfopen(&name, text!("w"))?)?;
    /// _tremove(&name)?;
    /// assert!(_tremove(&name).is_err());
    /// assert_eq!(_get_errno(), ENOENT);
    /// # Ok::<(), std::io::Error>(())
    /// ```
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
        at(old.source().text(), |old| move_without_replacing(old, &path_of(new.source().text())?))
    }

    /// Succeeds if `path` exists (`mode` 0) and may be written (2), read (4) or both (6).
    ///
    /// On Windows, as in C, only the read-only attribute of a file is looked at.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert!(_taccess(text!("."), 0).is_ok());
    /// assert!(_taccess(text!("no such file"), 0).is_err());
    /// ```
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
    ///
    /// The other routines take a path of any length. But Windows keeps the working directory within
    /// `MAX_PATH`, unless the program and the system have opted in to long paths.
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

/// The path that `_tfopen` would open for a string or a buffer, for [`std::fs`] and
/// [`Command`](std::process::Command).
///
/// So a narrow name is in the active page, or in UTF-8 if `LC_CTYPE` is UTF-8. Off Windows `\`
/// separates directories too, except in a name that exists as it is spelt.
/// [`to_path_buf`](crate::UnitStr::to_path_buf) only converts the text.
///
/// # Errors
///
/// If the text has to be converted, and is malformed. `?` makes an [`io::Error`] of that.
///
/// ```
/// use tchar::*;
///
/// let folder = text_buf!(".", MAX_PATH);
/// assert!(std::fs::metadata(os_path(&folder)?)?.is_dir());
/// assert_eq!(os_path(text!("logs\\app.log"))?.file_name().unwrap(), "app.log");
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn os_path<U: Unit>(path: &(impl Text<U> + ?Sized)) -> Result<PathBuf, TextError> {
    path_of(path.source().text())
}

/// [`os_path`], compiled once for each width.
pub(crate) fn path_of<U: Unit>(path: &[U]) -> Result<PathBuf, TextError> {
    Ok(sys::with_native_separators(narrow_page(Locale::current()).to_os_string(path)?))
}

/// Runs `act` on the path that `path` means, and keeps the code of a failure.
fn at<U: Unit, T>(path: &[U], act: impl FnOnce(&Path) -> io::Result<T>) -> io::Result<T> {
    setting_errno(|| act(&path_of(path)?))
}

/// Copies `path` to `dest`, which is left with the empty string on a failure.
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
    if path.as_os_str().is_empty() { env::current_dir() } else { sys::absolute(path) }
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
    sys::check_permission(path, mode)
}
