//! Mode strings, and files and directories by name.

use std::fs;

use crate::cases::disk::{Disk, errno_of};
use crate::prelude::*;

/// With a file "file", an empty directory "empty", and a directory "full" that holds "in".
const NAMES: [&str; 7] = ["file", "empty", "full", "full/in", "none", "none/none", "empty/none"];

pub fn run(suite: &mut Suite) {
    let disk = &Disk::new();
    compare!(suite, PLAIN, [fopen | _wfopen, fopen_s | _wfopen_s], |case, open| {
        let name = disk.name::<Unit>("f");
        let is_checked = case.name.ends_with("_s");
        for _ in 0..if is_checked { 200 } else { 1200 } {
            let mode = mode_like(case);
            let text = ascii::<Unit>(&mode);
            let contents: [&[u8]; 5] = [b"", b"ab", b"ab\x1a", b"\xef\xbb\xbfa", b"\xff\xfea\0"];
            let before = contents.get(case.rng.usize(..7)).copied();
            case.check(
                (&mode, before),
                || disk.with_file(before, || errno_of(open(&name, &text))),
                |c| {
                    disk.with_file(before, || {
                        let mut file = Returned(0);
                        let ((), errno) = c.with_errno(|| match is_checked {
                            true => _ = c.call((&mut file, &name, &text)),
                            false => file = c.call((&name, &text)),
                        });
                        if file.size() == NULL {
                            return errno;
                        }
                        c.call_named("fclose", (file,)).int()
                    })
                },
            );
        }
    });
    compare!(
        suite,
        PLAIN,
        [remove | _wremove, _unlink | _wunlink, _mkdir | _wmkdir, _rmdir | _wrmdir],
        |case, act| {
            for name in NAMES {
                let path = disk.name::<Unit>(name);
                case.check(
                    name,
                    || in_tree(disk, || errno_of(act(&path))),
                    |c| in_tree(disk, || c.with_errno(|| c.call((&path,))).1),
                );
            }
        }
    );
    compare!(suite, PLAIN, [rename | _wrename], |case, rename| {
        for old in ["file", "empty", "none"] {
            for new in ["file", "full", "full/in", "none", "none/none", "full/none"] {
                let from = disk.name::<Unit>(old);
                let to = disk.name::<Unit>(new);
                case.check(
                    (old, new),
                    || in_tree(disk, || errno_of(rename(&from, &to))),
                    |c| in_tree(disk, || c.with_errno(|| c.call((&from, &to))).1),
                );
            }
        }
    });
    compare!(suite, PLAIN, [_access | _waccess, _access_s | _waccess_s], |case, access| {
        for (name, mode) in NAMES.into_iter().flat_map(|name| (0..9).map(move |mode| (name, mode)))
        {
            let path = disk.name::<Unit>(name);
            case.check(
                (name, mode),
                || in_tree(disk, || errno_of(access(&path, mode))),
                |c| in_tree(disk, || c.with_errno(|| c.call((&path, mode))).1),
            );
        }
    });
}

fn mode_like<U>(case: &mut Case<U>) -> String {
    let mut pick = |choices: &[&'static str]| choices[case.rng.usize(..choices.len())];
    let flags = [
        "", "", "", "", "", "", "+", "+", "+", "t", "b", "x", "c", "n", "N", "S", "R", "T", "D",
        " ", "e",
    ];
    [
        pick(&["r", "r", "r", "w", "w", "w", "a", "a", "a", " r", "", "b"]),
        pick(&flags),
        pick(&flags),
        pick(&flags),
        pick(&[
            "",
            "",
            "",
            "",
            "",
            "",
            ",ccs=UTF-8",
            ", ccs=utf-16le",
            ", ccs=UNICODE",
            ",ccs=unicode",
            " , ccs = utf-8 ",
            ",ccs=UTF-16",
            ",CCS=UTF-8",
            ",",
        ]),
    ]
    .concat()
}

/// The result of `act` on a fresh tree, and which names exist afterwards.
fn in_tree(disk: &Disk, act: impl FnOnce() -> i32) -> (i32, [bool; 7]) {
    disk.clear();
    for directory in ["empty", "full"] {
        fs::create_dir(disk.path(directory)).expect("a scratch directory");
    }
    for file in ["file", "full/in"] {
        fs::write(disk.path(file), "x").expect("a scratch file");
    }
    (act(), NAMES.map(|name| disk.path(name).exists()))
}
