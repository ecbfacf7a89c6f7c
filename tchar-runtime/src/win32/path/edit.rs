//! Changing one end of a path in its buffer.

use super::syntax::Path;
use super::write::{Draft, replace_tail, store};
use crate::crt::string::{first_char, keep, terminate};
use crate::encoding::letters::{change_case, characters, fold};
use crate::encoding::{Case, Charset};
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
        remove_file_spec(Chars::active(), path)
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
        add_backslash(Chars::active(), path)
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
        remove_backslash(Chars::active(), path)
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
        build_root(root, drive);
    }

    /// If no letter is in lower case, puts all but the first character in it. Tells whether that
    /// was so.
    pub fn PathMakePrettyA | PathMakePrettyW (path: &mut [Unit]) -> bool {
        make_pretty(Chars::active(), path)
    }
}

fn remove_file_spec<C: Charset>(chars: C, buffer: &mut [C::Unit]) -> bool {
    let path = Path::new(chars, buffer);
    let directory = path.directory().len();
    let len = path.len();
    terminate(buffer, directory);
    directory < len
}

#[track_caller]
fn add_backslash<C: Charset>(chars: C, buffer: &mut [C::Unit]) -> Option<usize> {
    let path = Path::new(chars, buffer);
    let len = path.len();
    let separator = path.separator();
    if !path.lacks_backslash() {
        return Some(len);
    }
    replace_tail(buffer, len, &separator).then_some(len + 1)
}

fn remove_backslash<C: Charset>(chars: C, buffer: &mut [C::Unit]) -> usize {
    let path = Path::new(chars, buffer);
    let last = path.last();
    let kept = path.without_backslash().len();
    terminate(buffer, kept);
    last
}

#[track_caller]
fn build_root<U: crate::encoding::Unit>(root: &mut [U], drive: i32) {
    if let Ok(drive @ ..26) = u8::try_from(drive) {
        let mut draft = Draft::new();
        store(root, draft.push_ascii(&[b'A' + drive, b':', b'\\']).map(|()| draft));
    }
}

fn make_pretty<C: Charset>(chars: C, buffer: &mut [C::Unit]) -> bool {
    let path = Path::new(chars, buffer);
    let rest = chars.char_len(path.units).min(path.len())..path.len();
    let all_upper = characters(chars, path.units)
        .all(|(_, letter)| fold(letter) == first_char(chars, letter.source()).0);
    if all_upper {
        change_case(&mut buffer[rest], Case::Lower);
    }
    all_upper
}
