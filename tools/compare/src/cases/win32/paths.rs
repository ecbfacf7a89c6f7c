//! The `Path*` routines that read, edit and join paths.

use super::path_inputs::{every_shape, long_paths, paths, shape, spell};
use super::path_models::{WHOLE_NAMES, canonical};
use super::wine::Given::{Buffer, Number, Text};
use super::wine::{Returns, ask, edited, read};
use crate::prelude::*;

/// What gives a path its structure, but for the colon.
const STRUCTURE: &str = r"x\./ ";

pub fn run(suite: &mut Suite) {
    one_path(suite);
    growing(suite);
    joining(suite);
}

fn one_path(suite: &mut Suite) {
    macro_rules! reads {
        ($($returns:ident $characters:expr => $names:tt;)+) => {$(
            compare_both!(suite, $names, |case, routine| {
                let name = case.name;
                for path in paths(case, $characters) {
                    case.check(&path, || read(routine(&path)), |c| ask(c, name, &[Text(&path)], Returns::$returns));
                }
            });
        )+};
    }
    macro_rules! edits {
        ($($returns:ident $characters:expr => $names:tt;)+) => {$(
            compare_both!(suite, $names, |case, routine| {
                let name = case.name;
                for path in paths(case, $characters) {
                    case.check(&path, || edited(&path, routine), |c| ask(c, name, &[Buffer(&path)], Returns::$returns));
                }
            });
        )+};
    }
    reads! {
        Pointer r"x\./ :" => [PathFindFileNameA | PathFindFileNameW, PathFindExtensionA | PathFindExtensionW];
        Pointer STRUCTURE => [PathFindNextComponentA | PathFindNextComponentW, PathSkipRootA | PathSkipRootW];
        Pointer "x\" \t" => [PathGetArgsA | PathGetArgsW];
        Int r"aZ1:\" => [PathGetDriveNumberA | PathGetDriveNumberW];
        Truth r"x\/:" => [
            PathIsRelativeA | PathIsRelativeW, PathIsUNCServerA | PathIsUNCServerW,
            PathIsUNCServerShareA | PathIsUNCServerShareW, PathIsFileSpecA | PathIsFileSpecW,
        ];
        Truth "a1+.:_" => [PathIsURLA | PathIsURLW];
    }
    edits! {
        Pointer STRUCTURE => [PathAddBackslashA | PathAddBackslashW];
        Nothing r"x\./ :" => [PathStripPathA | PathStripPathW, PathRemoveExtensionA | PathRemoveExtensionW];
        Nothing "x\" \t" => [
            PathRemoveBlanksA | PathRemoveBlanksW, PathRemoveArgsA | PathRemoveArgsW,
        ];
        Int "x\",-2" => [PathParseIconLocationA | PathParseIconLocationW];
    }
}

fn growing(suite: &mut Suite) {
    // Wine's return nothing, so the truth is whether the text has changed.
    compare_both!(
        suite,
        [PathQuoteSpacesA | PathQuoteSpacesW, PathUnquoteSpacesA | PathUnquoteSpacesW],
        |case, routine| {
            let name = case.name;
            for path in [paths(case, "x\" "), long_paths()].concat() {
                case.check(
                    &path,
                    || edited(&path, routine),
                    |c| {
                        let (_, text) = ask(c, name, &[Buffer(&path)], Returns::Nothing);
                        ((text != path).into(), text)
                    },
                );
            }
        }
    );
    compare_both!(
        suite,
        [PathAddExtensionA | PathAddExtensionW, PathRenameExtensionA | PathRenameExtensionW],
        |case, extend| {
            let name = case.name;
            for path in [paths(case, r"x\. "), long_paths()].concat() {
                let extension = spell(case, if path.len() % 3 == 0 { "" } else { ".abc" });
                case.check(
                    (&path, &extension),
                    || edited(&path, |path| extend(path, &extension)),
                    |c| ask(c, name, &[Buffer(&path), Text(&extension)], Returns::Truth),
                );
            }
        }
    );
    // Wine's know only the case of ASCII.
    compare!(suite, PLAIN, [PathMakePrettyA | PathMakePrettyW], |case, prettify| {
        let name = case.name;
        for path in every_shape(r"Aa1\", 4).iter().map(|shape| ascii::<Unit>(shape)) {
            case.check(
                &path,
                || edited(&path, prettify),
                |c| ask(c, name, &[Buffer(&path)], Returns::Truth),
            );
        }
    });
    compare_both!(suite, [PathBuildRootA | PathBuildRootW], |case, build| {
        let name = case.name;
        let before = ascii::<Unit>("old");
        for drive in -2..28 {
            case.check(
                drive,
                || edited(&before, |root| build(root, drive)),
                |c| ask(c, name, &[Buffer(&before), Number(drive as u64)], Returns::Nothing),
            );
        }
    });
}

fn joining(suite: &mut Suite) {
    compare_both!(suite, [PathCanonicalizeA | PathCanonicalizeW], |case, canonicalize| {
        let name = case.name;
        let alphabet = case.alphabet();
        const DEEP: &str = r"C:\p\q\r\s\t\";
        let more: Vec<_> =
            (0..400).map(|index| ["", DEEP][index % 2].to_owned() + &shape(case)).collect();
        let more = more.iter().map(|shape| spell(case, shape)).collect();
        for path in [paths(case, r"x\."), more, long_paths()].concat() {
            case.check(
                &path,
                || edited(&[], |dest| canonicalize(dest, &path)),
                |c| {
                    let expected = (1, canonical(&path, &alphabet));
                    let has = |part: &str| {
                        path.windows(part.len())
                            .any(|window| window == content(&ascii::<Unit>(part)))
                    };
                    if has(r"\..") && !has(DEEP) {
                        // Climbing to the start of a path, Wine writes before the buffer.
                        return c.without_asking(WHOLE_NAMES, expected);
                    }
                    let theirs = ask(c, name, &[Buffer(&[]), Text(&path)], Returns::Truth);
                    c.deliberately(WHOLE_NAMES, theirs, expected)
                },
            );
        }
    });

    // Dots are left to the above, but for those that Wine resolves as documented.
    const DIRECTORIES: &[&str] = &[
        "", "x", r"x\", r"\", r"\x", "C:", "C:x", r"C:\", r"C:\x", r"C:\x\x\", r"\\x", r"\\x\x",
        r"\\x\x\x",
    ];
    const FILES: &[&str] =
        &["", "x", r"x\", r"\", r"\x", r"\\x\x", "D:", "D:x", r"D:\x", r".\x", r"x\x\..\x", "x/x"];
    macro_rules! pairs {
        ($case:ident) => {{
            let shapes = DIRECTORIES
                .iter()
                .flat_map(|first| FILES.iter().map(move |second| (first, second)));
            let short: Vec<_> =
                shapes.map(|(first, second)| (spell($case, first), spell($case, second))).collect();
            short
                .into_iter()
                .chain(long_paths().into_iter().map(|path| (path, ascii::<Unit>("name"))))
        }};
    }
    compare_both!(suite, [PathCombineA | PathCombineW], |case, combine| {
        let name = case.name;
        let before = ascii::<Unit>("old");
        for (directory, file) in pairs!(case) {
            case.check(
                (&directory, &file),
                || edited(&before, |dest| combine(dest, &directory, &file)),
                |c| {
                    let given = [Buffer(&before[..]), Text(&directory), Text(&file)];
                    let (pointer, text) = ask(c, name, &given, Returns::Pointer);
                    ((pointer == 0).into(), text)
                },
            );
        }
    });
    compare_both!(suite, [PathAppendA | PathAppendW], |case, append| {
        let name = case.name;
        for (path, more) in pairs!(case) {
            case.check(
                (&path, &more),
                || edited(&path, |path| append(path, &more)),
                |c| ask(c, name, &[Buffer(&path), Text(&more)], Returns::Truth),
            );
        }
    });
}
