//! Taking a Windows path apart and putting it together. Nothing here looks at the disk.

use crate::crt::string::{put, require, rfind_char, terminate, too_small};
use crate::encoding::letters::first_byte;
use crate::encoding::{CharValue, Charset, Unit};
use crate::error::{EINVAL, ERANGE, Errno};
use crate::text::{Source, Text};

/// The size of a buffer for a whole path, as [`MAX_PATH`](crate::MAX_PATH).
pub const _MAX_PATH: usize = crate::text::MAX_PATH;
/// The size of a buffer for a path's drive.
pub const _MAX_DRIVE: usize = 3;
/// The size of a buffer for a path's directories.
pub const _MAX_DIR: usize = 256;
/// The size of a buffer for a file name without its extension.
pub const _MAX_FNAME: usize = 256;
/// The size of a buffer for an extension.
pub const _MAX_EXT: usize = 256;

entry_points! {
    /// Copies the parts of `path` into the buffers that are given: the drive with its colon, the
    /// directories with their last `\` or `/`, the name, and the extension with its dot.
    ///
    /// As in C, narrow text is read in the active page in SBCS mode too.
    ///
    /// # Errors
    ///
    /// `EINVAL` if a buffer is empty, `ERANGE` if a part does not fit. Every buffer is then left
    /// with the empty string.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = [0; _MAX_FNAME];
    /// let mut ext = [0; _MAX_EXT];
    /// _tsplitpath_s(text!(r"C:\logs\app.1.log"), None, None, Some(&mut name), Some(&mut ext))?;
    ///
    /// let mut backup = [0; _MAX_PATH];
    /// _tmakepath_s(&mut backup, text!("D"), text!(r"\old"), &name, text!("bak"))?;
    /// assert_eq!(_tcscmp(&backup, text!(r"D:\old\app.1.bak")), 0);
    /// assert_eq!(_tcscmp(&ext, text!(".log")), 0);
    /// # Ok::<(), Errno>(())
    /// ```
    pub fn _splitpath_s | _wsplitpath_s(
        path: &(impl Text<Unit> + ?Sized),
        drive: Option<&mut [Unit]>,
        dir: Option<&mut [Unit]>,
        name: Option<&mut [Unit]>,
        ext: Option<&mut [Unit]>,
    ) -> Result<(), Errno> {
        store_checked(split(Chars::active(), path.source()), [drive, dir, name, ext])
    }

    /// As [`_splitpath_s`](crate::_splitpath_s). The buffers are the limit, not `_MAX_DIR` and its kin.
    ///
    /// # Panics
    ///
    /// Before any write, if a part does not fit its buffer.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut dir = [0; _MAX_DIR];
    /// let mut name = [0; _MAX_FNAME];
    /// _tsplitpath(text!(r"C:\logs\app.1.log"), None, Some(&mut dir), Some(&mut name), None);
    /// assert_eq!(dir.as_tstr(), text!(r"\logs\"));
    /// // Only the last dot starts the extension.
    /// assert_eq!(name.as_tstr(), text!("app.1"));
    /// ```
    #[track_caller]
    pub fn _splitpath | _wsplitpath(
        path: &(impl Text<Unit> + ?Sized),
        drive: Option<&mut [Unit]>,
        dir: Option<&mut [Unit]>,
        name: Option<&mut [Unit]>,
        ext: Option<&mut [Unit]>,
    ) {
        let parts = split(Chars::active(), path.source());
        let buffers = [drive, dir, name, ext];
        for (part, buffer) in parts.iter().zip(&buffers) {
            if let Some(buffer) = buffer {
                require(buffer, part.len() + 1, "`_tsplitpath_s`");
            }
        }
        _ = store_checked(parts, buffers);
    }

    /// Joins the parts of a path. It takes the first character of `drive` and adds a colon, adds a
    /// `\` to a `dir` that ends without a separator, and a dot to an `ext` that has none.
    ///
    /// An empty part, which also stands for C's `NULL`, is left out. The separator is `\` on every
    /// platform; end `dir` with `/` for a path that works anywhere.
    ///
    /// # Errors
    ///
    /// `EINVAL` if `dest` is empty; `ERANGE`, leaving the empty string, if the path does not fit.
    pub fn _makepath_s | _wmakepath_s(
        dest: &mut [Unit],
        drive: &(impl Text<Unit> + ?Sized),
        dir: &(impl Text<Unit> + ?Sized),
        name: &(impl Text<Unit> + ?Sized),
        ext: &(impl Text<Unit> + ?Sized),
    ) -> Result<(), Errno> {
        let parts = [drive.source(), dir.source(), name.source(), ext.source()];
        write_checked(dest, join(Chars::active(), parts.map(|part| part.text())))
    }

    /// As [`_makepath_s`](crate::_makepath_s).
    ///
    /// # Panics
    ///
    /// Before any write, if the path does not fit.
    #[track_caller]
    pub fn _makepath | _wmakepath(
        dest: &mut [Unit],
        drive: &(impl Text<Unit> + ?Sized),
        dir: &(impl Text<Unit> + ?Sized),
        name: &(impl Text<Unit> + ?Sized),
        ext: &(impl Text<Unit> + ?Sized),
    ) {
        let parts = [drive.source(), dir.source(), name.source(), ext.source()];
        let path = join(Chars::active(), parts.map(|part| part.text()));
        require(dest, path.clone().count() + 1, "`_tmakepath_s`");
        _ = write_checked(dest, path);
    }
}

/// The drive, the directories, the name and the extension.
type Parts<'a, U> = [&'a [U]; 4];
type Buffers<'a, U> = [Option<&'a mut [U]>; 4];

#[inline]
fn split<C: Charset>(chars: C, path: Source<'_, C::Unit>) -> Parts<'_, C::Unit> {
    let text = path.text();
    let drive_end = if text.get(1) == Some(&b':'.into()) { 2 } else { 0 };
    // The index of the last `wanted` from `start` on.
    let last = |start: usize, wanted: u8| {
        let found = rfind_char(chars, path.skip(start), CharValue::Code(wanted.into()));
        found.map(|index| start + index)
    };
    let after_backslash = last(drive_end, b'\\').map_or(drive_end, |index| index + 1);
    let name_start = last(after_backslash, b'/').map_or(after_backslash, |index| index + 1);
    let dot = last(name_start, b'.').unwrap_or(text.len());
    [&text[..drive_end], &text[drive_end..name_start], &text[name_start..dot], &text[dot..]]
}

/// Copies each part to its buffer. As in C, a failure empties them all.
#[inline]
fn store_checked<U: Unit>(parts: Parts<'_, U>, mut buffers: Buffers<'_, U>) -> Result<(), Errno> {
    if buffers.iter().flatten().any(|buffer| buffer.is_empty()) {
        return fail(buffers, EINVAL);
    }
    for (index, part) in parts.into_iter().enumerate() {
        match &mut buffers[index] {
            Some(buffer) if part.len() >= buffer.len() => return fail(buffers, ERANGE),
            Some(buffer) => put(buffer, part),
            None => {}
        }
    }
    Ok(())
}

#[cold]
fn fail<U: Unit>(buffers: Buffers<'_, U>, error: Errno) -> Result<(), Errno> {
    buffers.into_iter().flatten().for_each(|buffer| terminate(buffer, 0));
    Err(error)
}

/// The units of the path, without a terminator.
fn join<C: Charset>(
    chars: C,
    [drive, dir, name, ext]: Parts<'_, C::Unit>,
) -> impl Iterator<Item = C::Unit> + Clone {
    let has_drive = !drive.is_empty();
    let letter = if has_drive { &drive[..chars.char_len(drive)] } else { drive };
    let last_of_dir = &dir[chars.char_start(dir, dir.len().saturating_sub(1))..];
    let lacks_separator = !dir.is_empty() && !matches!(first_byte(last_of_dir), b'\\' | b'/');
    let lacks_dot = ext.first().is_some_and(|&first| first != b'.'.into());
    // Each part, and what is added after it.
    let pieces = [
        (letter, has_drive.then_some(b':')),
        (dir, lacks_separator.then_some(b'\\')),
        (name, lacks_dot.then_some(b'.')),
        (ext, None),
    ];
    pieces.into_iter().flat_map(|(part, added)| part.iter().copied().chain(added.map(Into::into)))
}

/// Writes `units` and a terminator. As in C, a failure leaves behind what fitted.
fn write_checked<U: Unit>(dest: &mut [U], units: impl Iterator<Item = U>) -> Result<(), Errno> {
    let len = dest.iter_mut().zip(units).map(|(slot, unit)| *slot = unit).count();
    let Some(end) = dest.get_mut(len) else { return too_small(dest) };
    *end = U::NUL;
    Ok(())
}
