//! Summarises a log: its lines by level, and the bytes by file. A line-by-line port of
//! `c/logsum.c`.
//!
//! ```sh
//! cargo run --example logsum -- /v examples/c/data/server.log
//! ```

#![forbid(unsafe_code)]

use std::io::{stderr, stdout};

use tchar::*;

const MAX_FILES: usize = 16;
const MAX_SIZE: i64 = 1 << 48;
const MAX_LINE: usize = 4096;

#[derive(Clone, Copy)]
struct FileTotal {
    name: [TCHAR; MAX_PATH],
    hits: i32,
    bytes: u64,
}

struct Summary {
    files: [FileTotal; MAX_FILES],
    file_count: usize,
    others: FileTotal,
    bad_lines: i32,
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
    let mut name = path;
    let mut p = path;
    while p[0] != _T('\0') {
        if p[0] == _T('\\') || p[0] == _T('/') {
            name = &p[1..];
        }
        p = &p[_tcsinc(p)..];
    }
    name
}

#[tchar]
fn find_or_add_file<'a>(summary: &'a mut Summary, name: &TStr) -> &'a mut FileTotal {
    for i in 0..summary.file_count {
        if _tcsicmp(&summary.files[i].name, name) == 0 {
            return &mut summary.files[i];
        }
    }
    if summary.file_count == MAX_FILES || _tcslen(name) >= MAX_PATH {
        return &mut summary.others;
    }
    let file = &mut summary.files[summary.file_count];
    summary.file_count += 1;
    _ = _tcsncpy_s(&mut file.name, size_of_val(&file.name) / size_of::<TCHAR>(), name, _TRUNCATE);
    _ = _tcslwr_s(&mut file.name, _countof(&file.name));
    file
}

#[tchar]
fn add_line(summary: &mut Summary, line: &mut [TCHAR], number: i32, verbose: bool) {
    let mut context = _tcstok_s(line, _T(" \t"));
    let fields = [context.next(), context.next(), context.next(), context.next()];
    let [Some(time), Some(level_name), Some(path), Some(size)] = fields else {
        summary.bad_lines += i32::from(fields[0].is_some());
        if verbose {
            warn!(number, _T("too few fields"));
        }
        return;
    };
    let bytes = _tcstoi64(size, 0);
    let is_size = size[bytes.end] == _T('\0') && (0..=MAX_SIZE).contains(&bytes.value);
    let Some(level) = find_level(level_name).filter(|_| is_size) else {
        summary.bad_lines += 1;
        if verbose {
            warn!(number, _T("bad level '%s' or size '%s'"), level_name, size);
        }
        return;
    };
    summary.level_counts[level] += 1;
    if level == 2 {
        _ = _stprintf_s(&mut summary.last_error, MAX_LINE, _T("%.5s %s"), time, context.rest());
    }

    let file = find_or_add_file(summary, file_name(path));
    file.hits += 1;
    file.bytes += bytes.value as u64;
}

#[tchar]
fn report_file(file: &FileTotal) {
    let mean = file.bytes as f64 / f64::from(file.hits);
    _tprintf(_T("%-16s %3d %8llu %9.1f\n"), &file.name, file.hits, file.bytes, mean);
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
        report_file(file);
    }
    if summary.others.hits > 0 {
        report_file(&summary.others);
    }
    if summary.last_error[0] != _T('\0') {
        _tprintf(_T("last error: %s\n"), &summary.last_error);
    }
}

/// Reads a line without its newline. Gives `false` at the end, or else what is wrong with the line.
#[tchar]
fn read_line(line: &mut [TCHAR], file: &mut FILE) -> Result<bool, String> {
    // Where C asks `ferror` after a null, an error must not pass for the end of the file.
    let Some(len) = _fgetts(line, MAX_LINE, file).map_err(|error| error.to_string())? else {
        return Ok(false);
    };
    let end = len - usize::from(line[len - 1] == _T('\n'));
    if _tcschr(line, _T('\r')).is_some() {
        return Err("it ends with CR alone".into());
    }
    if _tcslen(line) < len || end == len && !feof(file) {
        return Err("it is too long, or holds a NUL as UTF-16 without a mark does".into());
    }
    line[end] = _T('\0');
    Ok(true)
}

#[tchar]
fn refuse(path: &TStr, number: i32, problem: &str) {
    _ = _ftprintf(&mut stderr(), _T("%s, line %d: %s\n"), path, number, problem);
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    let mut summary = Summary {
        files: [FileTotal { name: [0; MAX_PATH], hits: 0, bytes: 0 }; MAX_FILES],
        file_count: 0,
        others: FileTotal { name: text_buf!("(others)", MAX_PATH), hits: 0, bytes: 0 },
        bad_lines: 0,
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
    for number in 1.. {
        match read_line(&mut line, &mut log) {
            Ok(true) => {}
            Ok(false) => break,
            Err(problem) => {
                refuse(argv[first], number, &problem);
                return 1;
            }
        }
        if line[0] == _T('\0') || line[0] == _T('#') {
            continue;
        }
        if argv.len() <= first + 1 || _tcsstr(&line, argv[first + 1]).is_some() {
            add_line(&mut summary, &mut line, number, verbose);
        }
    }
    if summary.bad_lines > 0 && summary.file_count == 0 && summary.others.hits == 0 {
        _ = _fputts(_T("no line is `time level path bytes`: /v tells why\n"), &mut stderr());
        return 1;
    }
    report(&summary);
    if fflush(&mut stdout()).is_err() || ferror(&stdout()) {
        return 1;
    }
    if summary.bad_lines > 0 && !verbose {
        _ = _ftprintf(
            &mut stderr(),
            _T("lines not counted: %d; /v tells why\n"),
            summary.bad_lines,
        );
    }
    0
}
