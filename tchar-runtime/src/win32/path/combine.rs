//! Joining paths and resolving `.` and `..`.

use core::mem;
use core::ops::Range;

use super::root::Start;
use super::syntax::Path;
use super::write::{Draft, store};
use crate::encoding::Charset;
use crate::encoding::letters::starts_with;
use crate::text::{MAX_PATH, Text};

entry_points! {
    /// Writes `path` without its `.` names, and without each `..` and the name before it. A root
    /// is never removed. As on Windows, a relative path that climbs out of itself gains one
    /// (`..\a` gives `\a`), an empty result is `\`, and `/` is no separator. Off Windows it is one
    /// in a path that starts with it, where doubled separators also become one.
    ///
    /// False, with `dest` empty, if `path` does not fit `MAX_PATH`.
    ///
    /// # Panics
    ///
    /// If the result would fit `MAX_PATH` but not `dest`.
    #[track_caller]
    pub fn PathCanonicalizeA | PathCanonicalizeW (
        dest: &mut [Unit], path: &(impl Text<Unit> + ?Sized)
    ) -> bool {
        store(dest, canonicalize(Path::new(Chars::active(), path)))
    }

    /// Writes `file` as seen from `directory`, through `PathCanonicalize`. A `file` with a drive
    /// or a server stands alone, and one that starts with a backslash keeps only the directory's
    /// root. For C's null, pass an empty string.
    ///
    /// Off Windows, a `file` that starts with `/` stands alone too. After a `directory` that starts
    /// with `/`, the backslashes of `file` are written as `/`.
    ///
    /// False, with `dest` empty, if the two together do not fit `MAX_PATH`.
    ///
    /// # Panics
    ///
    /// If the result would fit `MAX_PATH` but not `dest`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut path: [TCHAR; MAX_PATH] = [0; MAX_PATH];
    /// assert!(PathCombine(&mut path, text!(r"C:\app\bin"), text!(r"..\logs")));
    /// assert!(PathAppend(&mut path, text!("today.txt")));
    /// assert_eq!(_tcscmp(&path, text!(r"C:\app\logs\today.txt")), 0);
    /// ```
    #[track_caller]
    pub fn PathCombineA | PathCombineW (
        dest: &mut [Unit],
        directory: &(impl Text<Unit> + ?Sized),
        file: &(impl Text<Unit> + ?Sized)
    ) -> bool {
        let chars = Chars::active();
        store(dest, combine(Path::new(chars, directory), Path::new(chars, file)))
    }

    /// `PathCombine` in place, but backslashes at the start of `more` are skipped unless they name
    /// a server. False, with `path` empty, if the two together do not fit `MAX_PATH`.
    ///
    /// # Panics
    ///
    /// If the result would fit `MAX_PATH` but not the buffer.
    #[track_caller]
    pub fn PathAppendA | PathAppendW (path: &mut [Unit], more: &(impl Text<Unit> + ?Sized)) -> bool {
        let chars = Chars::active();
        // `more` is only a fragment, so a `/` at its start is no root.
        let more = Path { is_native: false, ..Path::new(chars, more) };
        let more = more.after(usize::from(more.start().0 == Start::Rooted));
        store(path, combine(Path::new(chars, path), more))
    }
}

/// Joins the two with the separator of `directory`, and then resolves `.` and `..`.
fn combine<C: Charset>(directory: Path<C>, file: Path<C>) -> Option<Draft<C::Unit>> {
    let (directory, file) = match file.start().0 {
        _ if file.len() == 0 => return canonicalize(directory),
        Start::Relative => (directory, file),
        Start::FalseDrive if directory.is_native => (directory, file),
        Start::Rooted if directory.len() > 0 => {
            (directory.root().unwrap_or(directory.before(0)), file.after(1))
        }
        _ => return canonicalize(file),
    };
    let mut joined = Draft::new();
    joined.push(directory.units)?;
    for name in file.split(b'\\') {
        if name.start > 0 || directory.lacks_backslash() {
            joined.push(&directory.separator())?;
        }
        joined.push(&file.units[name])?;
    }
    canonicalize(Path::new(file.chars, joined.as_slice()))
}

/// Copies the names one by one. A `.` is skipped, and a `..` takes the last name off the copy.
fn canonicalize<C: Charset>(path: Path<C>) -> Option<Draft<C::Unit>> {
    if path.len() >= MAX_PATH {
        return None;
    }
    let (start, start_len) = path.start();
    let has_server = matches!(start, Start::Unc | Start::UnknownPrefix);
    // The length of the start that no `..` removes: a drive, or a server and later its share.
    let mut floor = match start {
        Start::Drive | Start::FalseDrive => start_len,
        _ if has_server => path.places(b'\\', start_len).next().unwrap_or(path.len()),
        _ => 0,
    };
    let mut result = Draft::new();
    result.push(&path.units[..floor])?;

    let rest = path.after(floor);
    let separator = path.separator();
    let mut share_is_next = has_server;
    // The separator to write before the next name. It is copied from the path where possible, since
    // off Windows a backslash may be part of a name.
    let mut pending: &[C::Unit] = &[];
    for Range { start, end } in rest.split(b'\\') {
        let name = &rest.units[start..end];
        pending = match name.len() {
            // In the system's own path, doubled separators become one.
            0 if path.is_native && start > 0 && end < rest.len() => &separator,
            1 if starts_with(name, b".") => &separator[..pending.len()],
            2 if starts_with(name, b"..") => {
                let last = Path::new(path.chars, result.as_slice()).places(b'\\', floor).last();
                result.truncate(last.unwrap_or(floor));
                &separator
            }
            _ => {
                result.push(pending)?;
                result.push(name)?;
                if !pending.is_empty() && mem::take(&mut share_is_next) {
                    floor = result.as_slice().len();
                }
                rest.units.get(end..=end).unwrap_or_default()
            }
        };
    }
    if !has_server && result.as_slice().len() == floor {
        result.push(&separator)?;
    }
    Some(result)
}
