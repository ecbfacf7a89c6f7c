//! `_tchdir`, `_tgetcwd` and `_tfullpath`. Paths are compared below a scratch directory and with
//! `/`, so that they are the same on every platform.

use std::path::PathBuf;
use std::{env, fs};

use tchar::runtime::{Errno, Unit, UnitString};

use crate::cases::disk::{Disk, errno_of};
use crate::prelude::*;

const START: &str = "one/two/three";

pub fn run(suite: &mut Suite) {
    let tree = &Tree::new();
    compare!(suite, PLAIN, [_chdir | _wchdir], |case, change| {
        for name in [".", "..", "../..", "../three/", "in", "in/../..", "none", "none/none", "file"]
        {
            let path = ascii::<Unit>(name);
            case.check(
                name,
                || tree.visit(|| errno_of(change(&path))),
                |c| tree.visit(|| c.with_errno(|| c.call((&path,))).1),
            );
        }
    });
    compare!(suite, PLAIN, [_getcwd | _wgetcwd], |case, get| {
        for room in 0..START.len() + 4 {
            case.check(
                room,
                || tree.ours(room, get),
                |c| tree.theirs::<Unit>(c, room, |dest, size| c.call((dest, size))),
            );
        }
    });
    compare!(suite, PLAIN, [_fullpath | _wfullpath], |case, resolve| {
        for _ in 0..500 {
            let path = ascii::<Unit>(&relative_path(&mut case.rng));
            let room = case.rng.usize(..2 * START.len());
            case.check(
                (room, &path),
                || tree.ours(room, |dest| resolve(dest, &path)),
                |c| tree.theirs::<Unit>(c, room, |dest, size| c.call((dest, &path, size))),
            );
        }
    });
}

/// It climbs no higher than [`START`] is deep.
fn relative_path(rng: &mut Rng) -> String {
    let parts = ["", ".", "./", "..", "../", "in", "in/", "a.txt", ".a", "a b"];
    let parts: Vec<_> = (0..rng.usize(..4)).map(|_| parts[rng.usize(..parts.len())]).collect();
    parts.join("/").trim_start_matches('/').into()
}

/// A scratch directory. The process works in its [`START`] while this lives.
struct Tree {
    root: PathBuf,
    before: PathBuf,
    _disk: Disk,
}

impl Tree {
    fn new() -> Self {
        let disk = Disk::new();
        let before = working_directory();
        fs::create_dir_all(disk.path(START).join("in")).expect("a scratch directory");
        fs::write(disk.path(START).join("file"), "x").expect("a scratch file");
        // The system's spelling of it, which has no links.
        env::set_current_dir(disk.path("")).expect("a scratch directory");
        let tree = Self { root: working_directory(), before, _disk: disk };
        tree.return_to_start();
        tree
    }

    fn return_to_start(&self) {
        env::set_current_dir(self.root.join(START)).expect("a scratch directory");
    }

    fn spell<U: Unit>(path: PathBuf) -> Vec<U> {
        UnitString::try_from(path).expect("a plain path").as_slice().to_vec()
    }

    fn below_root<U: Unit>(&self, path: &[U]) -> Vec<U> {
        let below = path.strip_prefix(&Self::spell(self.root.clone())[..]).expect("the root");
        below.iter().map(|&unit| if unit == b'\\'.into() { b'/'.into() } else { unit }).collect()
    }

    /// The result of `act`, and where it leads.
    fn visit(&self, act: impl FnOnce() -> i32) -> (i32, Vec<u8>) {
        let outcome = (act(), self.below_root(&Self::spell(working_directory())));
        self.return_to_start();
        outcome
    }

    /// A buffer with `room` units after the root's.
    fn buffer<U: Unit>(&self, room: usize) -> Vec<U> {
        blank(Self::spell::<U>(self.root.clone()).len() + room)
    }

    fn ours<U: Unit>(
        &self,
        room: usize,
        fill: impl FnOnce(&mut [U]) -> std::io::Result<usize>,
    ) -> Result<Vec<U>, i32> {
        let (len, dest) = written(&self.buffer(room), fill);
        assert_eq!(content(&dest).len(), *len.as_ref().unwrap_or(&0));
        len.map(|len| self.below_root(&dest[..len])).map_err(|error| Errno::from(error).code())
    }

    fn theirs<U: Unit>(
        &self,
        c: &Oracle,
        room: usize,
        fill: impl FnOnce(&mut [U], usize) -> Returned,
    ) -> Result<Vec<U>, i32> {
        let buffer = self.buffer(room);
        let (path, errno) =
            c.with_errno(|| written(&buffer, |dest| fill(dest, buffer.len()).text()));
        path.0.map(|path| self.below_root(&path)).ok_or(errno)
    }
}

impl Drop for Tree {
    fn drop(&mut self) {
        _ = env::set_current_dir(&self.before);
    }
}

fn working_directory() -> PathBuf {
    env::current_dir().expect("a working directory")
}
