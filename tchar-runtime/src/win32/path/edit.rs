//! Changing one end of a path in its buffer.

use super::syntax::Path;
use super::write::{ADVICE, replace_tail};
use crate::crt::string::{first_char, keep, put_at, terminate};
use crate::encoding::Case;
use crate::encoding::letters::{change_case, characters, fold};
use crate::text::Text;

entry_points! {
    /// Removes the last name and the backslash before it, unless that belongs to a root. Tells
    /// whether anything was removed. `\\server\share` gives `\\server`, and that gives `\\`.
    ///
    /// Off Windows, a path that starts with `/` is the system's own, in this and every other `Path*`
    /// routine: its root is `/`, both `/` and `\` separate its names, and `/` joins new ones.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut path = text_buf!(r"C:\logs\app.txt", MAX_PATH);
    /// assert!(PathRenameExtension(&mut path, text!(".bak")));
    /// assert_eq!(_tcscmp(&path, text!(r"C:\logs\app.bak")), 0);
    /// assert!(PathRemoveFileSpec(&mut path));
    /// assert_eq!(PathAddBackslash(&mut path), Some(8));
    /// assert_eq!(_tcscmp(&path, text!(r"C:\logs\")), 0);
    ///
    /// if !cfg!(windows) {
    ///     let mut path = text_buf!("/opt/app/tool", MAX_PATH);
    ///     assert!(PathRemoveFileSpec(&mut path) && PathAppend(&mut path, text!(r"etc\app.ini")));
    ///     assert_eq!(_tcscmp(&path, text!("/opt/app/etc/app.ini")), 0);
    /// }
    /// ```
    pub fn PathRemoveFileSpecA | PathRemoveFileSpecW (path: &mut [Unit]) -> bool {
        let whole = Path::new(Chars::active(), path);
        let len = whole.len();
        let kept = whole.directory().len();
        terminate(path, kept);
        kept < len
    }

    /// Leaves only the last name, as `PathFindFileName` finds it.
    pub fn PathStripPathA | PathStripPathW (path: &mut [Unit]) {
        let whole = Path::new(Chars::active(), path);
        let name = whole.file_name()..whole.len();
        keep(path, name);
    }

    /// Leaves only the root that `PathIsRoot` knows, or the `C:` of `C:name`, and tells whether
    /// there was one. Any other path is emptied.
    pub fn PathStripToRootA | PathStripToRootW (path: &mut [Unit]) -> bool {
        let root = Path::new(Chars::active(), path).root().map(Path::len);
        terminate(path, root.unwrap_or(0));
        root.is_some()
    }

    /// Ends `path` with a backslash, unless it has one there or is empty. Gives the new length, or
    /// `None`, without a change, if the result would not fit `MAX_PATH`. Off Windows, a path that
    /// starts with `/` gets a `/`.
    ///
    /// # Panics
    ///
    /// If the result would fit `MAX_PATH` but not the buffer.
    #[track_caller]
    pub fn PathAddBackslashA | PathAddBackslashW (path: &mut [Unit]) -> Option<usize> {
        let whole = Path::new(Chars::active(), path);
        let len = whole.len();
        if !whole.lacks_backslash() {
            return Some(len);
        }
        let separator = whole.separator();
        replace_tail(path, len, &separator).then_some(len + 1)
    }

    /// Removes one backslash from the end, unless the path is a root. Gives the index at which the
    /// last character stood.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut folder = text_buf!(r"C:\logs\");
    /// PathRemoveBackslash(&mut folder);
    /// assert_eq!(folder.as_tstr(), text!(r"C:\logs"));
    ///
    /// let mut root = text_buf!(r"C:\");
    /// PathRemoveBackslash(&mut root);
    /// assert_eq!(root.as_tstr(), text!(r"C:\"));
    /// ```
    pub fn PathRemoveBackslashA | PathRemoveBackslashW (path: &mut [Unit]) -> usize {
        let whole = Path::new(Chars::active(), path);
        let last = whole.last();
        let kept = whole.without_backslash().len();
        terminate(path, kept);
        last
    }

    /// Removes the extension, as `PathFindExtension` finds it.
    pub fn PathRemoveExtensionA | PathRemoveExtensionW (path: &mut [Unit]) {
        let dot = Path::new(Chars::active(), path).extension();
        terminate(path, dot);
    }

    /// Replaces or adds the extension; `extension` brings its own dot. False, without a change, if
    /// the result would not fit `MAX_PATH`.
    ///
    /// # Panics
    ///
    /// If the result would fit `MAX_PATH` but not the buffer.
    #[track_caller]
    pub fn PathRenameExtensionA | PathRenameExtensionW (
        path: &mut [Unit], extension: &(impl Text<Unit> + ?Sized)
    ) -> bool {
        let dot = Path::new(Chars::active(), path).extension();
        replace_tail(path, dot, extension.source().text())
    }

    /// Appends `extension`, which brings its own dot. False, without a change, if `path` has one
    /// or the result would not fit `MAX_PATH`. For C's null, pass `.exe`.
    ///
    /// # Panics
    ///
    /// If the result would fit `MAX_PATH` but not the buffer.
    #[track_caller]
    pub fn PathAddExtensionA | PathAddExtensionW (
        path: &mut [Unit], extension: &(impl Text<Unit> + ?Sized)
    ) -> bool {
        let whole = Path::new(Chars::active(), path);
        let dot = whole.extension();
        let end = whole.len();
        dot == end && replace_tail(path, end, extension.source().text())
    }

    /// Writes `A:\` for drive 0, up to `Z:\` for 25. Any other number leaves `root` as it is.
    ///
    /// # Panics
    ///
    /// If `root` has fewer than four units.
    #[track_caller]
    pub fn PathBuildRootA | PathBuildRootW (root: &mut [Unit], drive: i32) {
        if let Ok(drive @ ..26) = u8::try_from(drive) {
            put_at(root, 0, &[b'A' + drive, b':', b'\\'].map(Unit::from), ADVICE);
        }
    }

    /// Lowers the case of all but the first character, if `path` has no small letter. Tells whether
    /// it had none.
    pub fn PathMakePrettyA | PathMakePrettyW (path: &mut [Unit]) -> bool {
        let chars = Chars::active();
        let text = path.source().text();
        let is_upper = |letter: &[Unit]| fold(letter) == first_char(chars, letter.source()).0;
        if !characters(chars, text).all(|(_, letter)| is_upper(letter)) {
            return false;
        }
        let rest = chars.char_len(text).min(text.len())..text.len();
        change_case(&mut path[rest], Case::Lower);
        true
    }
}
