//! Telling a `\` that separates names from one that is part of a name.
//!
//! In `a\b\c` the first name may be `a\b\c`, `a\b` or `a`, and the longest that exists wins. To ask the
//! disk for each is quickest for an ordinary path, but may take 127 look-ups for one name. So a path
//! gets [`FREE_LOOK_UPS`]. After those, each folder is listed once, and only what it holds is asked for.

use std::collections::{HashMap, HashSet};
use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::vec::Vec;
use std::{fs, io};

const LONGEST_NAME: usize = 255;

/// Enough for any path with 22 backslashes.
const FREE_LOOK_UPS: usize = 256;

/// Turns each `\` into `/`, except in the name of a file or directory that exists as it is spelt.
pub fn with_native_separators(path: OsString) -> PathBuf {
    let mut path = path.into_vec();
    let mut search = Search::default();
    let mut start = 0;
    while let Some(offset) = path[start..].iter().position(|byte| b"/\\".contains(byte)) {
        let longer =
            if path[start + offset] == b'\\' { search.longer_name(&path, start) } else { None };
        let end = longer.unwrap_or(start + offset);
        let Some(separator) = path.get_mut(end) else { break };
        *separator = b'/';
        start = end + 1;
    }
    OsString::from_vec(path).into()
}

/// The names in a folder that have a `\`, or `None` if it cannot be listed.
type Listing = Option<HashSet<Vec<u8>>>;

/// What the disk has said about one path so far.
#[derive(Default)]
struct Search {
    look_ups: usize,
    /// By device and inode, since `.` and `..` lead to a folder again.
    listings: HashMap<(u64, u64), Listing>,
    /// Whether a folder on the way cannot be reached, so that nothing below it exists.
    is_lost: bool,
}

impl Search {
    /// The end of the longest name at `start` that has a `\` and exists.
    fn longer_name(&mut self, path: &[u8], start: usize) -> Option<usize> {
        if self.is_lost {
            return None;
        }
        let mut ends = possible_ends(path, start);
        self.look_ups += ends.len();
        if self.look_ups > FREE_LOOK_UPS {
            match self.listing(as_path(if start == 0 { b"." } else { &path[..start] })) {
                Ok(Some(names)) => ends.retain(|&end| names.contains(&path[start..end])),
                Ok(None) => {}
                Err(_) => {
                    self.is_lost = true;
                    return None;
                }
            }
        }
        ends.into_iter().rev().find(|&end| as_path(&path[..end]).symlink_metadata().is_ok())
    }

    fn listing(&mut self, folder: &Path) -> io::Result<&Listing> {
        let metadata = folder.metadata()?;
        let identity = (metadata.dev(), metadata.ino());
        Ok(self.listings.entry(identity).or_insert_with(|| names_with_backslash(folder).ok()))
    }
}

/// Where a name at `start` could end if it is to have a `\`, the shortest first.
fn possible_ends(path: &[u8], start: usize) -> Vec<usize> {
    let mut ends = Vec::new();
    let mut has_backslash = false;
    for end in start..=start + LONGEST_NAME {
        let is_last = matches!(path.get(end), None | Some(b'/'));
        if has_backslash && (is_last || path[end] == b'\\') {
            ends.push(end);
        }
        if is_last {
            break;
        }
        has_backslash |= path[end] == b'\\';
    }
    ends
}

fn names_with_backslash(folder: &Path) -> io::Result<HashSet<Vec<u8>>> {
    let mut names = HashSet::new();
    for entry in fs::read_dir(folder)? {
        let name = entry?.file_name().into_vec();
        if name.contains(&b'\\') {
            names.insert(name);
        }
    }
    Ok(names)
}

fn as_path(bytes: &[u8]) -> &Path {
    OsStr::from_bytes(bytes).as_ref()
}
