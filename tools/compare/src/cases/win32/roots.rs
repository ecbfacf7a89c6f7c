//! The `Path*` routines that know roots. Wine's give other answers than those recorded on Windows,
//! so on the paths that one of the rules below covers, a model of Windows' decides.

use tchar::runtime::Unit;

use super::path_inputs::{paths, spell};
use super::wine::Given::{Buffer, Text};
use super::wine::{Outcome, Returns, ask, edited, read};
use crate::prelude::*;

const LONG_PREFIX: Difference = r"after `\\?` only a drive, a volume or `UNC\` is a root";
const ONLY_LETTERS: Difference = "a colon counts only after a drive's letter";
const SERVERS: Difference = r"a UNC root ends in no backslash, and an empty name is no share";
const BARE_DRIVE: Difference = "`PathStripToRoot` takes a drive without a backslash for a root";
const DOUBLED: Difference = "`PathRemoveFileSpec` takes up to two backslashes, but not a root's";

const VOLUME: &str = "Volume{26a21bda-a627-11d7-9931-806e6f6e6963}";

pub fn run(suite: &mut Suite) {
    compare_both!(suite, [PathIsRootA | PathIsRootW, PathIsUNCA | PathIsUNCW], |case, test| {
        let name = case.name;
        let model = if name.starts_with("PathIsRoot") { is_root } else { is_unc };
        for path in samples(case) {
            case.check(
                &path.units,
                || read(test(&path.units)),
                |c| {
                    let theirs = ask(c, name, &[Text(&path.units)], Returns::Truth);
                    path.decide(c, theirs, read(model(&path.shape)))
                },
            );
        }
    });
    macro_rules! edits {
        ($($names:tt, $returns:ident, |$path:ident| $model:expr;)+) => {$(
            compare_both!(suite, $names, |case, edit| {
                let name = case.name;
                for $path in samples(case) {
                    let (result, left): (i64, &str) = $model;
                    case.check(&$path.units, || edited(&$path.units, edit), |c| {
                        let theirs = ask(c, name, &[Buffer(&$path.units)], Returns::$returns);
                        $path.decide(c, theirs, (result, $path.first(left.len()).to_vec()))
                    });
                }
            });
        )+};
    }
    edits! {
        [PathStripToRootA | PathStripToRootW], Truth, |path| {
            root(&path.shape).map_or((0, ""), |root| (1, root))
        };
        [PathRemoveFileSpecA | PathRemoveFileSpecW], Truth, |path| {
            let left = directory(&path.shape);
            ((left != path.shape).into(), left)
        };
        [PathRemoveBackslashA | PathRemoveBackslashW], Pointer, |path| {
            let shape = &path.shape;
            let last = path.first(path.shape.len().saturating_sub(1)).len();
            (last as i64, shape.strip_suffix('\\').filter(|_| !is_root(shape)).unwrap_or(shape))
        };
    }
}

struct Sample<U> {
    units: Vec<U>,
    /// One byte for each character: itself if it is ASCII, else `*`.
    shape: String,
    /// Where each character starts, and the end.
    starts: Vec<usize>,
}

fn samples<U: Unit + TryFrom<u32>>(case: &mut Case<U>) -> Vec<Sample<U>> {
    let mut all = paths(case, r"x\/:");
    for start in ["", "x", "C:", "1:", "UNC", r"UNC\x", r"UNC\x\x", VOLUME, "Volume{0}"] {
        all.extend(["", r"\", r"\\", r"\x"].map(|end| spell(case, &format!(r"\\?\{start}{end}"))));
    }
    all.extend(
        [r"\\?", r"\\.\C:", r"\\.\C:\", "1:", r"1:\", r"1:\x"].map(|path| spell(case, path)),
    );
    let alphabet = case.alphabet();
    all.into_iter().map(|units| Sample::new(units, &alphabet)).collect()
}

impl<U: Unit + Value> Sample<U> {
    fn decide(&self, c: &Oracle, theirs: Outcome<U>, model: Outcome<U>) -> Outcome<U> {
        let after_drive = drive(&self.shape).map(|drive| &self.shape[drive.len()..]);
        let rule = match after_drive.unwrap_or(&self.shape) {
            _ if self.shape.starts_with(r"\\?") => LONG_PREFIX,
            rest if rest.contains(':') => ONLY_LETTERS,
            _ if is_unc(&self.shape) => SERVERS,
            rest if rest.contains(r"\\") => DOUBLED,
            rest if after_drive.is_some() && !rest.starts_with('\\') => BARE_DRIVE,
            _ => return theirs,
        };
        c.deliberately(rule, theirs, model)
    }
}

impl<U: Unit> Sample<U> {
    fn new(units: Vec<U>, alphabet: &[Vec<U>]) -> Self {
        let mut shape = String::new();
        let mut starts = vec![0];
        let mut at = 0;
        while let Some(&first) = units.get(at) {
            shape.push(char::from_u32(first.into()).filter(char::is_ascii).unwrap_or('*'));
            at += alphabet
                .iter()
                .find(|character| units[at..].starts_with(character))
                .map_or(1, Vec::len);
            starts.push(at);
        }
        Self { units, shape, starts }
    }

    /// The units of the first `count` characters.
    fn first(&self, count: usize) -> &[U] {
        &self.units[..self.starts[count]]
    }
}

fn drive(path: &str) -> Option<&str> {
    let name = path.strip_prefix(r"\\?\").unwrap_or(path);
    let len = match name.as_bytes() {
        [letter, b':', ..] if letter.is_ascii_alphabetic() => 2,
        _ if name.starts_with(VOLUME) => VOLUME.len(),
        _ => return None,
    };
    Some(&path[..path.len() - name.len() + len])
}

fn is_unc(path: &str) -> bool {
    path.starts_with(r"\\?\UNC\") || (path.starts_with(r"\\") && !path.starts_with(r"\\?"))
}

fn root(path: &str) -> Option<&str> {
    if let Some(drive) = drive(path) {
        return Some(&path[..drive.len() + usize::from(path[drive.len()..].starts_with('\\'))]);
    }
    let names: Vec<_> = path.split('\\').collect();
    let server = match names[..] {
        ["", "", "?", ..] if is_unc(path) => 4,
        _ if is_unc(path) => 2,
        ["", "", _, ..] => return None,
        ["", _, ..] => return Some(&path[..1]),
        _ => return None,
    };
    let has_share = names.get(server + 1).is_some_and(|share| !share.is_empty());
    Some(&path[..names[..=server + usize::from(has_share)].join(r"\").len()])
}

fn is_root(path: &str) -> bool {
    root(path) == Some(path) && drive(path) != Some(path)
}

fn directory(path: &str) -> &str {
    if is_unc(path) && is_root(path) {
        return &path[..2 + directory(&path[2..]).len()];
    }
    let left = path.rsplit_once('\\').map_or("", |(left, _)| left);
    let left = left.strip_suffix('\\').filter(|_| !is_root(left)).unwrap_or(left);
    root(path).filter(|root| root.len() > left.len()).unwrap_or(left)
}
