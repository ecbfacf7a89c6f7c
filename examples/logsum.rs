//! Summarises a log: its lines by level, and the bytes by file. A line-by-line port of
//! `c/logsum.c`.
//!
//! ```sh
//! cargo run --example logsum -- /v examples/c/data/server.log
//! ```

#![forbid(unsafe_code)]

use tchar::*;

const MAX_FILES: usize = 16;
const MAX_LINE: usize = 512;

#[derive(Clone, Copy)]
struct FileTotal {
    name: [TCHAR; 64],
    hits: i32,
    bytes: u32,
}

struct Summary {
    files: [FileTotal; MAX_FILES],
    file_count: usize,
    level_counts: [i32; 3],
    last_error: [TCHAR; MAX_LINE],
}

#[tchar]
const LEVELS: [&TStr; 3] = [_T("INFO"), _T("WARN"), _T("ERROR")];

#[tchar]
fn vwarn(line: i32, format: &TStr, args: va_list) {
    let mut message = [0; MAX_LINE];
    let len = _stprintf_s(&mut message, _countof(&message), _T("line %d: "), line).unwrap();
    _ = _vsntprintf_s(&mut message[len..], _countof(&message) - len, _TRUNCATE, format, args);
    _tprintf(_T("%s\n"), &message);
}

macro_rules! warn {
    ($line:expr, $($rest:tt)+) => { va_call!(vwarn($line), $($rest)+) };
}

#[tchar]
fn find_level(name: &TStr) -> Option<usize> {
    (0.._countof(&LEVELS)).find(|&i| _tcsicmp(name, LEVELS[i]) == 0)
}

#[tchar]
fn file_name(path: &TStr) -> &TStr {
    let (mut name, mut p) = (path, path);
    while p[0] != _T('\0') {
        if p[0] == _T('\\') || p[0] == _T('/') {
            name = &p[1..];
        }
        p = &p[_tcsinc(p)..];
    }
    name
}

#[tchar]
fn find_or_add_file<'a>(summary: &'a mut Summary, name: &TStr) -> Option<&'a mut FileTotal> {
    for i in 0..summary.file_count {
        if _tcsicmp(&summary.files[i].name, name) == 0 {
            return Some(&mut summary.files[i]);
        }
    }
    if summary.file_count == MAX_FILES {
        return None;
    }
    let file = &mut summary.files[summary.file_count];
    summary.file_count += 1;
    _ = _tcsncpy_s(&mut file.name, size_of_val(&file.name) / size_of::<TCHAR>(), name, _TRUNCATE);
    _ = _tcslwr_s(&mut file.name, _countof(&file.name));
    Some(file)
}

#[tchar]
fn add_line(summary: &mut Summary, line: &mut [TCHAR], number: i32, verbose: bool) {
    let mut context = _tcstok_s(line, _T(" \t"));
    let fields = [context.next(), context.next(), context.next(), context.next()];
    let [Some(time), Some(level_name), Some(path), Some(size)] = fields else {
        if verbose {
            warn!(number, _T("too few fields"));
        }
        return;
    };
    let bytes = _tcstoul(size, 0);
    let (Some(level), _T('\0')) = (find_level(level_name), size[bytes.end]) else {
        if verbose {
            warn!(number, _T("bad level '%s' or size '%s'"), level_name, size);
        }
        return;
    };
    summary.level_counts[level] += 1;
    if level == 2 {
        _ = _stprintf_s(&mut summary.last_error, MAX_LINE, _T("%.5s %s"), time, context.rest());
    }

    if let Some(file) = find_or_add_file(summary, file_name(path)) {
        file.hits += 1;
        file.bytes = file.bytes.wrapping_add(bytes.value);
    }
}

#[tchar]
fn report(summary: &Summary) {
    let mut line = [0; MAX_LINE];
    let mut len = 0;
    for (level, count) in LEVELS.into_iter().zip(summary.level_counts) {
        len += _stprintf_s(&mut line[len..], MAX_LINE - len, _T("%s=%d "), level, count).unwrap();
    }
    line[len - 1] = _T('\0');
    _putts(&line);

    _tcsset(&mut line, _T('-'));
    _putts(&line);
    for file in &summary.files[..summary.file_count] {
        let mean = f64::from(file.bytes) / f64::from(file.hits);
        _tprintf(_T("%-16s %3d %8lu %9.1f\n"), &file.name, file.hits, file.bytes, mean);
    }
    if summary.last_error[0] != _T('\0') {
        _tprintf(_T("last error: %s\n"), &summary.last_error);
    }
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    let mut summary = Summary {
        files: [FileTotal { name: [0; 64], hits: 0, bytes: 0 }; MAX_FILES],
        file_count: 0,
        level_counts: [0; 3],
        last_error: [0; MAX_LINE],
    };
    let mut line = [0; MAX_LINE];
    _tsetlocale(LC_CTYPE, _T(""));

    let verbose = argv.len() > 1 && _tcsicmp(argv[1], _T("/v")) == 0;
    let first = if verbose { 2 } else { 1 };
    if argv.len() <= first {
        _putts(_T("usage: logsum [/v] FILE [TEXT]"));
        return 2;
    }
    let Ok(mut log) = _tfopen_s(argv[first], _T("r")) else {
        _tprintf(_T("cannot open %s\n"), argv[first]);
        return 1;
    };
    let mut number = 0;
    while let Ok(Some(_)) = _fgetts(&mut line, _countof(&line), &mut log) {
        number += 1;
        if let Some(newline) = _tcschr(&line, _T('\n')) {
            line[newline] = _T('\0');
        }
        if line[0] == _T('\0') || line[0] == _T('#') {
            continue;
        }
        if argv.len() <= first + 1 || _tcsstr(&line, argv[first + 1]).is_some() {
            add_line(&mut summary, &mut line, number, verbose);
        }
    }
    report(&summary);
    0
}
