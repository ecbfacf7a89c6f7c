//! How two paths stand to each other. Case counts only in paths that start with `/` off Windows.

use super::root::Start;
use super::syntax::Path;
use super::write::{ADVICE, Draft, store};
use crate::crt::string;
use crate::encoding::Charset;
use crate::encoding::letters::equal_ignoring_case;
use crate::text::Text;

/// Tells `PathRelativePathTo` that a path names a directory.
pub const FILE_ATTRIBUTE_DIRECTORY: u32 = 0x10;
/// Tells `PathRelativePathTo` that a path names a file.
pub const FILE_ATTRIBUTE_NORMAL: u32 = 0x80;

entry_points! {
    /// The length of the whole names with which both paths start, in any case, as they stand in
    /// `first`; `dest` gets a copy. The backslash after them counts only if it follows a drive.
    ///
    /// Off Windows, case counts in paths that start with `/`, and two of them always share that `/`.
    ///
    /// # Panics
    ///
    /// If the copy does not fit `dest`.
    #[track_caller]
    pub fn PathCommonPrefixA | PathCommonPrefixW (
        first: &(impl Text<Unit> + ?Sized),
        second: &(impl Text<Unit> + ?Sized),
        dest: Option<&mut [Unit]>
    ) -> usize {
        let first = Path::new(Chars::active(), first);
        let len = common_prefix(first, Path::new(first.chars, second));
        if let Some(dest) = dest {
            string::put_at(dest, 0, &first.units[..len], ADVICE);
        }
        len
    }

    /// Whether `PathCommonPrefix` finds all of `prefix` in `path`. So `C:\a` is a prefix of
    /// `c:\A\b`, but `C:\a\` is not. It does not resolve `..`.
    pub fn PathIsPrefixA | PathIsPrefixW (
        prefix: &(impl Text<Unit> + ?Sized), path: &(impl Text<Unit> + ?Sized)
    ) -> bool {
        let prefix = Path::new(Chars::active(), prefix);
        common_prefix(prefix, Path::new(prefix.chars, path)) == prefix.len()
    }

    /// Whether `first` starts with `C:\` or `\\server\share\`, and `second` with the same names.
    /// Off Windows, it is also true if both start with `/`.
    pub fn PathIsSameRootA | PathIsSameRootW (
        first: &(impl Text<Unit> + ?Sized), second: &(impl Text<Unit> + ?Sized)
    ) -> bool {
        let first = Path::new(Chars::active(), first);
        let common = common_prefix(first, Path::new(first.chars, second));
        common > 0 && first.skip_root().is_some_and(|root| root <= common + 1)
    }

    /// Writes the way from `from` to `to`, which starts with `.` or `..`. A path names a file
    /// unless its attributes have [`FILE_ATTRIBUTE_DIRECTORY`].
    ///
    /// False, with `dest` empty, if the paths have no common prefix or the way does not fit
    /// `MAX_PATH`.
    ///
    /// # Panics
    ///
    /// If the result would fit `MAX_PATH` but not `dest`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut way: [TCHAR; MAX_PATH] = [0; MAX_PATH];
    /// let from = text!(r"C:\app\bin");
    /// let to = text!(r"c:\APP\logs\today.txt");
    /// assert!(PathRelativePathTo(&mut way, from, FILE_ATTRIBUTE_DIRECTORY, to, 0));
    /// assert_eq!(_tcscmp(&way, text!(r"..\logs\today.txt")), 0);
    /// ```
    #[track_caller]
    pub fn PathRelativePathToA | PathRelativePathToW (
        dest: &mut [Unit],
        from: &(impl Text<Unit> + ?Sized),
        from_attributes: u32,
        to: &(impl Text<Unit> + ?Sized),
        to_attributes: u32
    ) -> bool {
        let chars = Chars::active();
        let from = Path::new(chars, from);
        let to = Path::new(chars, to);
        store(dest, way(directory_of(from, from_attributes), directory_of(to, to_attributes), to))
    }
}

/// The index in `first` at which the names that both paths start with end. `None` if there are none.
fn shared_names<C: Charset>(first: Path<C>, second: Path<C>) -> Option<usize> {
    if first.is_native != second.is_native {
        return None;
    }
    let names = first.split(b'\\').zip(second.split(b'\\'));
    let shared = names.take_while(|(left, right)| {
        let left = &first.units[left.clone()];
        let right = &second.units[right.clone()];
        left == right || (!first.is_native && equal_ignoring_case(first.chars, left, right))
    });
    let end = shared.last()?.0.end;
    // Two paths share nothing unless they share all of a drive, or more than the `\\` of a server.
    let least = first.start().1.max(second.start().1).max(1);
    (first.is_native || end >= least).then_some(end)
}

/// The length that `PathCommonPrefix` gives.
fn common_prefix<C: Charset>(first: Path<C>, second: Path<C>) -> usize {
    let Some(end) = shared_names(first, second) else { return 0 };
    let ends_at_root = match first.start() {
        (Start::Native, _) => end == 0,
        (Start::Drive | Start::FalseDrive, len) => end == len,
        _ => false,
    };
    end + usize::from(ends_at_root && end < first.len().min(second.len()))
}

fn directory_of<C: Charset>(path: Path<C>, attributes: u32) -> Path<C> {
    if attributes & FILE_ATTRIBUTE_DIRECTORY == 0 { path.directory() } else { path }
}

/// The relative path from the directory `from` to `to`, which is `to_directory` or a file in it.
fn way<C: Charset>(from: Path<C>, to_directory: Path<C>, to: Path<C>) -> Option<Draft<C::Unit>> {
    let shared = shared_names(from, to_directory)?;
    let climbs = from.after(shared).split(b'\\').filter(|name| !name.is_empty()).count();
    let mut result = Draft::new();
    let dots = [b'.'.into(); 2];
    result.push(if climbs == 0 { &dots[..1] } else { &dots })?;
    for _ in 1..climbs {
        result.push(&to.separator())?;
        result.push(&dots)?;
    }

    // What is left of `to` follows, with one separator before it. The separator of a root is left out.
    let descent = to.after(shared);
    if descent.len() > usize::from(to.is_root()) && descent.at(0) == b'\\' {
        result.push(descent.units)?;
    } else if descent.lacks_backslash() {
        result.push(&to.separator())?;
        result.push(descent.units)?;
    }
    Some(result)
}
