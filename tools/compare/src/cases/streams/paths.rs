//! `_tsplitpath` and `_tmakepath`.

use tchar::runtime::Unit;

use crate::prelude::*;

pub fn run(suite: &mut Suite) {
    compare!(suite, PAGES, [_splitpath_s | _wsplitpath_s], |case, split| {
        for _ in 0..1500 {
            let path = path_like(case, 10);
            let sizes = [(); 4].map(|()| match case.rng.u8(..8) {
                0 => None,
                1 | 2 => Some(case.rng.usize(..6)),
                _ => Some(24),
            });
            case.check(
                (&path, sizes),
                || in_buffers(sizes, |[a, b, c, d]| code(split(&path, a, b, c, d))),
                |c| {
                    let theirs = in_buffers::<Unit, _>(sizes, |[drive, dir, name, ext]| {
                        let [s0, s1, s2, s3] = sizes.map(Option::unwrap_or_default);
                        c.call((&path, drive, s0, dir, s1, name, s2, ext, s3)).int()
                    });
                    // C puts a terminator even into a buffer of no size.
                    let mut expected = theirs.clone();
                    for buffer in expected.1.iter_mut().flatten().filter(|buffer| buffer.len() == 1)
                    {
                        *buffer = blank(1);
                    }
                    c.deliberately(UNDEFINED_IN_C, theirs, expected)
                },
            );
        }
    });
    compare!(suite, PAGES, [_splitpath | _wsplitpath], |case, split| {
        for _ in 0..500 {
            let path = path_like(case, 10);
            let sizes = [(); 4].map(|()| (case.rng.u8(..6) > 0).then_some(24));
            case.check(
                (&path, sizes),
                || in_buffers(sizes, |[a, b, c, d]| split(&path, a, b, c, d)),
                |c| in_buffers::<Unit, _>(sizes, |[w, x, y, z]| _ = c.call((&path, w, x, y, z))),
            );
        }
    });
    compare!(suite, PAGES, [_makepath_s | _wmakepath_s], |case, make| {
        for _ in 0..1000 {
            let [drive, dir, name, ext] = parts(case);
            let size = case.rng.usize(..20);
            let dest = blank::<Unit>(size);
            case.check(
                (size, &drive, &dir, &name, &ext),
                || written(&dest, |dest| code(make(dest, &drive, &dir, &name, &ext))),
                |c| written(&dest, |dest| c.call((dest, size, &drive, &dir, &name, &ext)).int()),
            );
        }
    });
    compare!(suite, PAGES, [_makepath | _wmakepath], |case, make| {
        for _ in 0..300 {
            let [drive, dir, name, ext] = parts(case);
            let dest = blank::<Unit>(40);
            case.check(
                (&drive, &dir, &name, &ext),
                || written(&dest, |dest| make(dest, &drive, &dir, &name, &ext)),
                |c| written(&dest, |dest| _ = c.call((dest, &drive, &dir, &name, &ext))),
            );
        }
    });
}

/// Up to `most` characters, half of them what paths are split at.
fn path_like<U: Unit + TryFrom<u32>>(case: &mut Case<U>, most: usize) -> Vec<U> {
    let mut path = Vec::new();
    for _ in 0..case.rng.usize(..=most) {
        match b"\\\\/..:".get(case.rng.usize(..12)) {
            Some(&punctuation) => path.push(punctuation.into()),
            None => path.extend(content(&case.text_of(1))),
        }
    }
    terminated(&path)
}

fn parts<U: Unit + TryFrom<u32>>(case: &mut Case<U>) -> [Vec<U>; 4] {
    let drive = ascii(["", "", "C", "d:", "xyz"][case.rng.usize(..5)]);
    [drive, path_like(case, 4), path_like(case, 3), path_like(case, 3)]
}

type Buffers<U> = [Option<Vec<U>>; 4];

fn in_buffers<U: Unit, T>(
    sizes: [Option<usize>; 4],
    fill: impl FnOnce([Option<&mut [U]>; 4]) -> T,
) -> (T, Buffers<U>) {
    // One unit more, so that even an empty buffer has an address that C may be given.
    let mut buffers = sizes.map(|size| size.map(|size| blank::<U>(size + 1)));
    let slices = buffers.each_mut().map(|buffer| Some(buffer.as_mut()?.split_last_mut()?.1));
    (fill(slices), buffers)
}
