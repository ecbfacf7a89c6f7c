//! Questions about the text of one path.

use super::root::Start;
use super::syntax::Path;
use crate::text::Text;

entry_points! {
    /// The index of the last name in `path`: what follows the last `\`, `/` or `:`. Separators at
    /// the end count as part of it, and a path without a name gives 0. Off Windows, a `:` in a
    /// path that starts with `/` is part of its name.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let path = text!(r"C:\logs\app.txt");
    /// assert_eq!(&path[PathFindFileName(path)..], text!("app.txt"));
    /// assert_eq!(&path[PathFindExtension(path)..], text!(".txt"));
    /// assert_eq!(PathSkipRoot(path), Some(3));
    /// ```
    pub fn PathFindFileNameA | PathFindFileNameW (path: &(impl Text<Unit> + ?Sized)) -> usize {
        Path::new(Chars::active(), path).file_name()
    }

    /// The index of the last dot, or of the end if there is none or a backslash or a space
    /// follows it. As on Windows, a `/` after it does not count; off Windows it does, in a path
    /// that starts with one.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let archive = text!(r"C:\logs\app.tar.gz");
    /// assert_eq!(&archive[PathFindExtension(archive)..], text!(".gz"));
    /// // Without an extension the index is that of the terminator.
    /// let program = text!(r"C:\logs.old\app");
    /// assert_eq!(PathFindExtension(program), program.len());
    /// ```
    pub fn PathFindExtensionA | PathFindExtensionW (path: &(impl Text<Unit> + ?Sized)) -> usize {
        Path::new(Chars::active(), path).extension()
    }

    /// The index after the first backslash (or pair of them), or of the end if there is none.
    /// `None` for an empty path.
    ///
    /// Off Windows `/` counts too in a path that starts with one. What follows that first `/` is a
    /// relative path, so take such a path apart with [`split`](crate::UnitStr::split).
    pub fn PathFindNextComponentA | PathFindNextComponentW (
        path: &(impl Text<Unit> + ?Sized)
    ) -> Option<usize> {
        let whole = Path::unmeasured(Chars::active(), path);
        match whole.places(b'\\', 0).next() {
            Some(slash) => Some(slash + 1 + usize::from(whole.at(slash + 1) == b'\\')),
            None => Some(path.source().len()).filter(|&end| end > 0),
        }
    }

    /// The index after `C:\`, `\\server\share\` or, off Windows, `/`; `None` if the path starts
    /// with none of them.
    pub fn PathSkipRootA | PathSkipRootW (path: &(impl Text<Unit> + ?Sized)) -> Option<usize> {
        Path::unmeasured(Chars::active(), path).skip_root()
    }

    /// 0 for drive `A:` up to 25 for `Z:`, in either case, and -1 without a drive.
    pub fn PathGetDriveNumberA | PathGetDriveNumberW (path: &(impl Text<Unit> + ?Sized)) -> i32 {
        let path = Path::unmeasured(Chars::active(), path);
        match path.start() {
            // A volume's GUID is a drive too, but has no letter and no colon.
            (Start::Drive, len) if path.at(len - 1) == b':' => {
                (path.at(len - 2).to_ascii_uppercase() - b'A').into()
            }
            _ => -1,
        }
    }

    /// Whether `path` starts with neither a backslash nor a drive. As on Windows, `C:name` is not
    /// relative. `/name` is relative on Windows only.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert!(PathIsRelative(text!(r"..\app.txt")));
    /// assert!(PathIsRoot(text!(r"C:\")));
    /// assert!(PathIsUNC(text!(r"\\server\share\app.txt")));
    /// ```
    pub fn PathIsRelativeA | PathIsRelativeW (path: &(impl Text<Unit> + ?Sized)) -> bool {
        Path::unmeasured(Chars::active(), path).start().0 == Start::Relative
    }

    /// Whether `path` is just `\`, `C:\`, `\\server` or `\\server\share`, or off Windows `/`. The
    /// long forms `\\?\C:\`, `\\?\Volume{GUID}\` and `\\?\UNC\server\share` are roots too. `C:` and
    /// `\\server\` are not.
    pub fn PathIsRootA | PathIsRootW (path: &(impl Text<Unit> + ?Sized)) -> bool {
        Path::new(Chars::active(), path).is_root()
    }

    /// Whether `path` starts with `\\?\UNC\`, or with two backslashes and no `?` after them.
    pub fn PathIsUNCA | PathIsUNCW (path: &(impl Text<Unit> + ?Sized)) -> bool {
        Path::unmeasured(Chars::active(), path).start().0 == Start::Unc
    }

    /// Whether `path` is just `\\server`.
    pub fn PathIsUNCServerA | PathIsUNCServerW (path: &(impl Text<Unit> + ?Sized)) -> bool {
        Path::new(Chars::active(), path).unc_backslashes() == Some(0)
    }

    /// Whether `path` is just `\\server\share`.
    pub fn PathIsUNCServerShareA | PathIsUNCServerShareW (
        path: &(impl Text<Unit> + ?Sized)
    ) -> bool {
        Path::new(Chars::active(), path).unc_backslashes() == Some(1)
    }

    /// Whether `path` holds neither a backslash nor a colon.
    pub fn PathIsFileSpecA | PathIsFileSpecW (path: &(impl Text<Unit> + ?Sized)) -> bool {
        let path = Path::unmeasured(Chars::active(), path);
        path.marks(0).all(|(_, mark)| !matches!(mark, b'\\' | b':'))
    }

    /// Whether `path` starts with a scheme of at least two characters and a colon.
    pub fn PathIsURLA | PathIsURLW (path: &(impl Text<Unit> + ?Sized)) -> bool {
        let path = Path::unmeasured(Chars::active(), path);
        let in_scheme = |mark: u8| mark.is_ascii_alphanumeric() || matches!(mark, b'+' | b'-' | b'.');
        let after_scheme = path.marks(0).find(|&(_, mark)| !in_scheme(mark));
        after_scheme.is_some_and(|(index, mark)| index >= 2 && mark == b':')
    }
}
