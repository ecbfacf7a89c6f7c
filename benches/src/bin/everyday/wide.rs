//! The string routines of a Unicode build.

use std::ptr::null_mut;

use tchar::unicode::*;
use tchar_benches::{Dll, from_dll};

use crate::inputs::Inputs;
use crate::jobs::{Jobs, index_in, refilled};

pub fn comparisons(dll: Dll, jobs: &mut Jobs, inputs: &Inputs<u16>) {
    from_dll! { dll;
        fn wcscmp(left: LPCTSTR, right: LPCTSTR) -> i32;
        fn _wcsicmp(left: LPCTSTR, right: LPCTSTR) -> i32;
        fn wcsncmp(left: LPCTSTR, right: LPCTSTR, count: usize) -> i32;
        fn _wcsnicmp(left: LPCTSTR, right: LPCTSTR, count: usize) -> i32;
    }
    let &Inputs { words, keywords, paths, capital_paths, .. } = inputs;
    jobs.reading(
        "`_tcsicmp` with a keyword",
        |at| _tcsicmp(&words[at], keywords[at]) == 0,
        |at| _wcsicmp(words[at].as_ptr(), keywords[at].as_ptr()) == 0,
    );
    jobs.reading(
        "`_tcsicmp` of two paths",
        |at| _tcsicmp(&paths[at], &capital_paths[at]) == 0,
        |at| _wcsicmp(paths[at].as_ptr(), capital_paths[at].as_ptr()) == 0,
    );
    jobs.reading(
        "`_tcscmp` with a keyword",
        |at| _tcscmp(&words[at], keywords[at]) == 0,
        |at| wcscmp(words[at].as_ptr(), keywords[at].as_ptr()) == 0,
    );
    jobs.reading(
        "`_tcscmp` to sort paths",
        |at| _tcscmp(&paths[at], &paths[at ^ 1]) < 0,
        |at| wcscmp(paths[at].as_ptr(), paths[at ^ 1].as_ptr()) < 0,
    );
    jobs.reading(
        "`_tcsnicmp` with a prefix",
        |at| _tcsnicmp(&words[at], keywords[at], keywords[at].len()) == 0,
        |at| _wcsnicmp(words[at].as_ptr(), keywords[at].as_ptr(), keywords[at].len()) == 0,
    );
    jobs.reading(
        "`_tcsncmp` with a prefix",
        |at| _tcsncmp(&words[at], keywords[at], keywords[at].len()) == 0,
        |at| wcsncmp(words[at].as_ptr(), keywords[at].as_ptr(), keywords[at].len()) == 0,
    );
}

pub fn searches(dll: Dll, jobs: &mut Jobs, inputs: &Inputs<u16>) {
    from_dll! { dll;
        fn wcslen(text: LPCTSTR) -> usize;
        fn wcschr(text: LPCTSTR, unit: u16) -> LPCTSTR;
        fn wcsrchr(text: LPCTSTR, unit: u16) -> LPCTSTR;
        fn wcsstr(text: LPCTSTR, needle: LPCTSTR) -> LPCTSTR;
        fn wcsspn(text: LPCTSTR, set: LPCTSTR) -> usize;
        fn wcscspn(text: LPCTSTR, set: LPCTSTR) -> usize;
    }
    let &Inputs { words, keywords, paths, lines, .. } = inputs;
    jobs.reading("`_tcslen` of a word", |at| _tcslen(&words[at]), |at| wcslen(words[at].as_ptr()));
    jobs.reading("`_tcslen` of a path", |at| _tcslen(&paths[at]), |at| wcslen(paths[at].as_ptr()));
    jobs.reading(
        "`TStr::from_ptr` beside `wcslen`",
        // SAFETY: the buffer is terminated.
        |at| unsafe { TStr::from_ptr(paths[at].as_ptr()) }.len(),
        |at| wcslen(paths[at].as_ptr()),
    );
    jobs.reading(
        "`_tcschr` in a line",
        |at| _tcschr(&lines[at], '='),
        |at| index_in(&lines[at], wcschr(lines[at].as_ptr(), text!('='))),
    );
    jobs.reading(
        "`_tcsrchr` in a path",
        |at| _tcsrchr(&paths[at], '\\'),
        |at| index_in(&paths[at], wcsrchr(paths[at].as_ptr(), text!('\\'))),
    );
    jobs.reading(
        "`_tcsstr` in a path",
        |at| _tcsstr(&paths[at], keywords[at]),
        |at| index_in(&paths[at], wcsstr(paths[at].as_ptr(), keywords[at].as_ptr())),
    );
    jobs.reading(
        "`_tcsspn` of blanks",
        |at| _tcsspn(&lines[at], text!(" \t")),
        |at| wcsspn(lines[at].as_ptr(), text!(" \t").as_ptr()),
    );
    jobs.reading(
        "`_tcscspn` up to a delimiter",
        |at| _tcscspn(&lines[at], text!(",;#")),
        |at| wcscspn(lines[at].as_ptr(), text!(",;#").as_ptr()),
    );
}

pub fn copies(dll: Dll, jobs: &mut Jobs, inputs: &Inputs<u16>) {
    from_dll! { dll;
        fn wcscpy(dest: LPTSTR, source: LPCTSTR) -> LPTSTR;
        fn wcscat(dest: LPTSTR, source: LPCTSTR) -> LPTSTR;
        fn wcscpy_s(dest: LPTSTR, size: usize, source: LPCTSTR) -> i32;
        fn wcscat_s(dest: LPTSTR, size: usize, source: LPCTSTR) -> i32;
        fn wcsncpy(dest: LPTSTR, source: LPCTSTR, count: usize) -> LPTSTR;
        fn wcsncpy_s(dest: LPTSTR, size: usize, source: LPCTSTR, count: usize) -> i32;
    }
    let &Inputs { words, paths, lines, .. } = inputs;
    jobs.writing(
        "`_tcscpy` of a word",
        |at, dest| _tcscpy(dest, &words[at]),
        |at, dest| _ = wcscpy(dest.as_mut_ptr(), words[at].as_ptr()),
    );
    jobs.writing(
        "`_tcscpy` and two `_tcscat`",
        |at, dest| {
            _tcscpy(dest, &paths[at]);
            _tcscat(dest, text!("\\"));
            _tcscat(dest, &words[at]);
        },
        |at, dest| {
            wcscpy(dest.as_mut_ptr(), paths[at].as_ptr());
            wcscat(dest.as_mut_ptr(), text!("\\").as_ptr());
            wcscat(dest.as_mut_ptr(), words[at].as_ptr());
        },
    );
    jobs.writing(
        "`_tcscpy_s` and `_tcscat_s`",
        |at, dest| _tcscpy_s(dest, &paths[at]).is_ok() && _tcscat_s(dest, &words[at]).is_ok(),
        |at, dest| {
            wcscpy_s(dest.as_mut_ptr(), MAX_PATH, paths[at].as_ptr()) == 0
                && wcscat_s(dest.as_mut_ptr(), MAX_PATH, words[at].as_ptr()) == 0
        },
    );
    jobs.writing(
        "`_tcsncpy` that pads its buffer",
        |at, dest| _tcsncpy(dest, &paths[at], MAX_PATH - 1),
        |at, dest| _ = wcsncpy(dest.as_mut_ptr(), paths[at].as_ptr(), MAX_PATH - 1),
    );
    jobs.writing(
        "`_tcsncpy_s` with `_TRUNCATE`",
        |at, dest| _tcsncpy_s(dest, &lines[at], _TRUNCATE).is_ok(),
        |at, dest| wcsncpy_s(dest.as_mut_ptr(), MAX_PATH, lines[at].as_ptr(), _TRUNCATE) == 0,
    );
    jobs.writing(
        "`StringCchCopy` beside `wcscpy_s`",
        |at, dest| StringCchCopy(dest, &lines[at]).is_ok(),
        |at, dest| wcscpy_s(dest.as_mut_ptr(), MAX_PATH, lines[at].as_ptr()) == 0,
    );
}

pub fn edits(dll: Dll, jobs: &mut Jobs, inputs: &Inputs<u16>) {
    from_dll! { dll;
        fn wcstok_s(text: LPTSTR, set: LPCTSTR, context: *mut LPTSTR) -> LPTSTR;
        fn _wcsupr(text: LPTSTR) -> LPTSTR;
        fn towupper(unit: u16) -> u16;
        fn iswspace(unit: u16) -> i32;
        fn _wsplitpath_s(
            path: LPCTSTR, drive: LPTSTR, drive_size: usize, dir: LPTSTR, dir_size: usize,
            name: LPTSTR, name_size: usize, ext: LPTSTR, ext_size: usize
        ) -> i32;
    }
    let &Inputs { words, paths, lines, .. } = inputs;
    jobs.writing(
        "`_tcstok_s` through a line",
        |at, dest| _tcstok_s(refilled(dest, &lines[at]), text!(" \t=,")).count(),
        |at, dest| {
            let mut start = refilled(dest, &lines[at]).as_mut_ptr();
            let mut context = null_mut();
            let mut count = 0;
            while !wcstok_s(start, text!(" \t=,").as_ptr(), &mut context).is_null() {
                (start, count) = (null_mut(), count + 1);
            }
            count
        },
    );
    jobs.writing(
        "`_tcsupr` of a path",
        |at, dest| _ = _tcsupr(refilled(dest, &paths[at])),
        |at, dest| _ = _wcsupr(refilled(dest, &paths[at]).as_mut_ptr()),
    );
    jobs.reading("`_totupper`", |at| _totupper(words[at][0]), |at| towupper(words[at][0]));
    jobs.reading("`_istspace`", |at| _istspace(lines[at][3]), |at| iswspace(lines[at][3]) != 0);
    jobs.writing(
        "`_tsplitpath_s`",
        |at, dest| {
            let [drive, dir, name, ext] = parts_of(dest).map(Some);
            _tsplitpath_s(&paths[at], drive, dir, name, ext).is_ok()
        },
        |at, dest| {
            let [drive, dir, name, ext] =
                parts_of(dest).map(|part| (part.as_mut_ptr(), part.len()));
            let path = paths[at].as_ptr();
            _wsplitpath_s(path, drive.0, drive.1, dir.0, dir.1, name.0, name.1, ext.0, ext.1) == 0
        },
    );
}

fn parts_of(buffer: &mut [TCHAR]) -> [&mut [TCHAR]; 4] {
    buffer.get_disjoint_mut([0..3, 3..160, 160..220, 220..260]).expect("the parts lie apart")
}
