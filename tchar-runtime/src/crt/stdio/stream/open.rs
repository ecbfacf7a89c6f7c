//! Opening and closing files.

use std::io;

use super::FILE;
use super::error::misuse;
use super::mode::OpenMode;
use crate::crt::stdio::files::path_of;
use crate::crt::stdlib::setting_errno;
use crate::encoding::Unit;
use crate::sys::Sharing;
use crate::text::Text;

/// For `_tfsopen`: others may neither read nor write.
pub const _SH_DENYRW: i32 = 0x10;
/// For `_tfsopen`: others may only read.
pub const _SH_DENYWR: i32 = 0x20;
/// For `_tfsopen`: others may only write. Off Windows it has no effect.
pub const _SH_DENYRD: i32 = 0x30;
/// For `_tfsopen`: others may read and write.
pub const _SH_DENYNO: i32 = 0x40;
/// For `_tfsopen`: others may read a file that is opened only for reading, and else do nothing.
pub const _SH_SECURE: i32 = 0x80;

entry_points! {
    /// Opens a file, which others may read and write meanwhile. [`FILE`] tells how its text is read
    /// and written.
    ///
    /// | In `mode` | Meaning |
    /// |---|---|
    /// | `r`, `w` or `a`, first | read; empty or create, and write; create if need be, and append |
    /// | `+` | both read and write |
    /// | `t`, `b` | text (the default) or binary |
    /// | `x` | with `w`: fail if the file exists |
    /// | `c`, `n` | a flush goes to the disk, or need not (the default) |
    /// | `D` | delete the file on closing it |
    /// | `S`, `R`, `T` | hints to Windows: sequential, random, short-lived |
    /// | `N` | child processes do not inherit the file, which here they never do |
    /// | `, ccs=UTF-8`, `, ccs=UTF-16LE`, last | the encoding of a file without a byte-order mark; an empty file is given the mark |
    /// | `, ccs=UNICODE`, last | with `w` and no `+` UTF-16LE; else plain text, unless there is a mark |
    ///
    /// Off Windows `\` separates directories too, except in a name that exists as it is spelt.
    ///
    /// # Errors
    ///
    /// The system's; `InvalidInput` for a wrong mode or an empty name; `InvalidData` for a name
    /// that is malformed, or a text file that starts with the byte-order mark of UTF-32.
    ///
    /// ```
    /// use std::io::ErrorKind;
    /// use tchar::*;
    ///
    /// # let path = std::env::temp_dir().join(format!("tchar-fopen-{}", std::process::id()));
    /// # let name = TString::try_from(path.as_path())?;
    /// let mut file = _tfopen(&name, text!("w, ccs=UTF-8"))?;
    /// _fputts(text!("hi\n"), &mut file)?;
    /// fclose(file)?;
    /// assert_eq!(std::fs::read(&path)?, b"\xef\xbb\xbfhi\r\n");
    ///
    /// let missing = _tfopen(text!("no such file"), text!("r")).unwrap_err();
    /// assert_eq!(missing.kind(), ErrorKind::NotFound);
    ///
    /// let wrong = _tfopen(text!("a.txt"), text!("rtb")).unwrap_err();
    /// assert_eq!(wrong.to_string(), "file mode \"rtb\": `b` cannot follow `t`");
    /// # _tremove(&name)?;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn fopen | _wfopen(
        name: &(impl Text<Unit> + ?Sized),
        mode: &(impl Text<Unit> + ?Sized),
    ) -> io::Result<FILE> {
        open(name.source().text(), mode.source().text(), _SH_DENYNO)
    }

    /// As [`fopen`](crate::fopen), but shared as by [`_SH_SECURE`]. The file is the result, not the
    /// first argument.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// # let path = std::env::temp_dir().join(format!("tchar-fopen-s-{}", std::process::id()));
    /// # let name = TString::try_from(path.as_path())?;
    /// let writer = _tfopen_s(&name, text!("w"))?;
    /// assert_eq!(Errno::from(_tfopen_s(&name, text!("r")).unwrap_err()), EACCES);
    ///
    /// fclose(writer)?;
    /// assert!(_tfopen_s(&name, text!("r")).is_ok());
    /// # _tremove(&name)?;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn fopen_s | _wfopen_s(
        name: &(impl Text<Unit> + ?Sized),
        mode: &(impl Text<Unit> + ?Sized),
    ) -> io::Result<FILE> {
        open(name.source().text(), mode.source().text(), _SH_SECURE)
    }

    /// As [`fopen`](crate::fopen), but shared as `sharing` says, which is one of the `_SH_` constants.
    ///
    /// Only Windows enforces that. Elsewhere a file that denies writing takes an advisory lock,
    /// which keeps out only those who deny writing too. [`_SH_DENYRD`] has no effect there.
    pub fn _fsopen | _wfsopen(
        name: &(impl Text<Unit> + ?Sized),
        mode: &(impl Text<Unit> + ?Sized),
        sharing: i32,
    ) -> io::Result<FILE> {
        open(name.source().text(), mode.source().text(), sharing)
    }
}

/// Closes a file, as dropping it does, and tells whether all its text was written.
///
/// # Errors
///
/// The system's, or `EILSEQ` if the text ends with part of a character. If an earlier write failed,
/// and [`clearerr`](crate::clearerr) has not been called since, it is that write's error.
pub fn fclose(file: FILE) -> io::Result<()> {
    setting_errno(|| file.close())
}

fn open<U: Unit>(name: &[U], mode: &[U], sharing: i32) -> io::Result<FILE> {
    setting_errno(|| {
        let mode = OpenMode::parse(mode)?;
        let (read, write) = match sharing {
            _SH_DENYRW => (false, false),
            _SH_DENYWR => (true, false),
            _SH_DENYRD => (false, true),
            _SH_DENYNO => (true, true),
            _SH_SECURE => (!mode.writes(), false),
            _ => return Err(misuse("the sharing mode is none of the `_SH_` constants")),
        };
        if name.is_empty() {
            return Err(misuse("the file name is empty"));
        }
        FILE::open(&path_of(name)?, mode, Sharing { read, write })
    })
}
