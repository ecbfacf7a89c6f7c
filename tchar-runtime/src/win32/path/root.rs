//! How a path begins, and what of that is its root. The rules are those of Windows 8 and later.

use super::syntax::Path;
use crate::encoding::Charset;
use crate::encoding::letters::starts_with;

const LONG_UNC: &[u8] = br"\\?\UNC\";

/// The shapes of a drive, in which `@` is any letter and `#` any hexadecimal digit.
const DRIVES: [&[u8]; 3] =
    [b"@:", br"\\?\@:", br"\\?\Volume{########-####-####-####-############}"];

/// How a path begins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Start {
    Relative,
    /// One backslash.
    Rooted,
    /// `/`, off Windows.
    Native,
    /// One of [`DRIVES`].
    Drive,
    /// `\\` or `\\?\UNC\`.
    Unc,
    /// A colon after something other than a letter, as in `1:`. Not relative, yet without a root.
    FalseDrive,
    /// `\\?` before neither a drive nor a server. Not relative, yet without a root.
    UnknownPrefix,
}

impl<C: Charset> Path<'_, C> {
    /// How the path begins, and in how many units.
    pub(super) fn start(self) -> (Start, usize) {
        if self.is_native {
            (Start::Native, 1)
        } else if let Some(drive) = DRIVES.iter().find(|shape| self.starts_like(shape)) {
            (Start::Drive, drive.len())
        } else if starts_with(self.units, LONG_UNC) {
            (Start::Unc, LONG_UNC.len())
        } else if starts_with(self.units, br"\\?") {
            (Start::UnknownPrefix, 2)
        } else if starts_with(self.units, br"\\") {
            (Start::Unc, 2)
        } else if self.at(0) == b'\\' {
            (Start::Rooted, 1)
        } else if self.marks(0).nth(1) == Some((1, b':')) {
            (Start::FalseDrive, 2)
        } else {
            (Start::Relative, 0)
        }
    }

    fn starts_like(self, shape: &[u8]) -> bool {
        shape.iter().enumerate().all(|(index, wanted)| match (wanted, self.at(index)) {
            (b'@', found) => found.is_ascii_alphabetic(),
            (b'#', found) => found.is_ascii_hexdigit(),
            (_, found) => found.eq_ignore_ascii_case(wanted),
        })
    }

    /// The number of backslashes after the start of a UNC path.
    pub(super) fn unc_backslashes(self) -> Option<usize> {
        let (start, len) = self.start();
        (start == Start::Unc).then(|| self.places(b'\\', len).count())
    }

    pub(super) fn is_root(self) -> bool {
        match self.start() {
            (Start::Rooted | Start::Native, len) => self.len() == len,
            (Start::Drive, len) => self.len() == len + 1 && self.at(len) == b'\\',
            (Start::Unc, len) => {
                // `\\server` or `\\server\share`, but not `\\server\`.
                let mut backslashes = self.places(b'\\', len);
                backslashes.next().is_none_or(|first| first + 1 < self.len())
                    && backslashes.next().is_none()
            }
            _ => false,
        }
    }

    /// What `PathSkipRoot` gives. Unlike [`after_root`](Self::after_root), it takes only a whole root,
    /// with a drive or a share and the backslash after that.
    pub(super) fn skip_root(self) -> Option<usize> {
        match self.start() {
            (Start::Native, len) => Some(len),
            (Start::Drive, len) => (self.at(len) == b'\\').then_some(len + 1),
            (Start::Unc, len) => self.places(b'\\', len).nth(1).map(|backslash| backslash + 1),
            _ => None,
        }
    }

    /// The index after the root, and after the backslash that ends it if there is one.
    fn after_root(self) -> Option<usize> {
        match self.start() {
            (Start::Rooted | Start::Native, len) => Some(len),
            (Start::Drive, len) => Some(len + usize::from(self.at(len) == b'\\')),
            (Start::Unc, len) => {
                let mut backslashes = self.places(b'\\', len);
                Some(match (backslashes.next(), backslashes.next()) {
                    // An empty name is no share, so the root is the server alone.
                    (Some(server), Some(share)) if share == server + 1 => share,
                    (_, Some(share)) => share + 1,
                    _ => self.len(),
                })
            }
            _ => None,
        }
    }

    /// What `PathStripToRoot` leaves, if the path has a root.
    pub(super) fn root(self) -> Option<Self> {
        Some(self.before(self.after_root()?).without_backslash())
    }

    /// The path less one backslash at its end, unless it is a root.
    pub(super) fn without_backslash(self) -> Self {
        if self.ends_with(b'\\') && !self.is_root() { self.before(self.len() - 1) } else { self }
    }

    /// What `PathRemoveFileSpec` leaves.
    pub(super) fn directory(self) -> Self {
        // A share or a server is removed too: Windows reads what follows `\\` as a path of its own.
        let skipped = if self.start().0 == Start::Unc && self.is_root() { 2 } else { 0 };
        let path = self.after(skipped);
        let floor = path.after_root().unwrap_or(0);
        let cut = path.places(b'\\', floor).last().unwrap_or(floor);
        self.before(skipped + path.before(cut).without_backslash().len())
    }
}
