//! Edits a file of `NAME = VALUE` lines. A line-by-line port of `c/settings.c`.
//!
//! ```sh
//! cargo run --example settings -- examples/c/data/app.cfg list get Log
//! ```

#![forbid(unsafe_code)]

use std::io::{self, Seek, SeekFrom, stderr, stdout};

use tchar::*;

const MAX_LINES: usize = 256;
const MAX_NAME: usize = 32;
const MAX_VALUE: usize = 128;
const MAX_LINE: usize = 512;
const MAX_EXPANDED: usize = MAX_VALUE * MAX_VALUE / 2;

// The Unicode build saves as UTF-8, with a mark by which it knows the file again.
match_mode! {
    unicode => {
        const READ: &TStr = text!("r, ccs=UNICODE");
        const WRITE: &TStr = text!("w, ccs=UTF-8");
        const CREATE: &TStr = text!("wx, ccs=UTF-8");
    }
    _ => {
        const READ: &TStr = text!("r");
        const WRITE: &TStr = text!("w");
        const CREATE: &TStr = text!("wx");
    }
}

/// A line of the file. One that sets nothing has no name, and all its text in `value`.
#[derive(Clone, Copy)]
struct Setting {
    name: [TCHAR; MAX_NAME],
    value: [TCHAR; MAX_LINE],
}

struct Settings {
    items: [Setting; MAX_LINES],
    count: usize,
    changed: bool,
}

#[tchar]
fn trim(text: &mut [TCHAR]) {
    let start = _tcsspn(text, _T(" \t"));
    text.copy_within(start..=start + _tcslen(&text[start..]), 0);
    let mut end = _tcslen(text);
    while let Some(previous) = _tcsdec(text, end) {
        end = previous;
        if _tcschr(_T(" \t"), text[end]).is_none() {
            break;
        }
        text[end] = _T('\0');
    }
}

#[tchar]
fn find(settings: &Settings, name: &[TCHAR]) -> Option<usize> {
    (0..settings.count)
        .find(|&i| name[0] != _T('\0') && _tcsicmp(&settings.items[i].name, name) == 0)
}

#[tchar]
fn is_comment(line: &[TCHAR]) -> bool {
    line[0] == _T(';') || line[0] == _T('#')
}

/// Whether `text` would read back from the file as it is.
#[tchar]
fn reads_back(text: &[TCHAR], size: usize) -> bool {
    let mut trimmed = [0; MAX_VALUE];
    if _tcslen(text) >= size || _tcspbrk(text, _T("\r\n\x1a")).is_some() {
        return false;
    }
    _tcscpy(&mut trimmed, text);
    trim(&mut trimmed);
    _tcscmp(&trimmed, text) == 0
}

#[tchar]
fn set(settings: &mut Settings, name: &[TCHAR], value: &[TCHAR]) -> bool {
    if name[0] == _T('\0') || is_comment(name) || _tcschr(name, _T('=')).is_some() {
        return false;
    }
    if !reads_back(name, MAX_NAME) || !reads_back(value, MAX_VALUE) {
        return false;
    }
    let index = find(settings, name).unwrap_or(settings.count);
    if index == settings.count {
        if settings.count == MAX_LINES {
            return false;
        }
        settings.count += 1;
        _tcscpy(&mut settings.items[index].name, name);
    }
    _tcscpy(&mut settings.items[index].value, value);
    settings.changed = true;
    true
}

#[tchar]
fn expand(settings: &Settings, mut input: &[TCHAR], out: &mut [TCHAR], size: usize) {
    let mut at = 0;
    let limit = size - 1;
    while input[0] != _T('\0') && at + _tclen(input) <= limit {
        if input[0] == _T('%')
            && let Some(len) = _tcschr(&input[1..], _T('%'))
            && len < MAX_NAME
        {
            let mut name = [0; MAX_NAME];
            _tcsncpy(&mut name, &input[1..], len);
            if let Some(index) = find(settings, &name)
                && at + _tcslen(&settings.items[index].value) <= limit
            {
                _tcscpy(&mut out[at..], &settings.items[index].value);
                at += _tcslen(&out[at..]);
                input = &input[len + 2..];
                continue;
            }
        }
        _tccpy(&mut out[at..], input);
        at += _tclen(input);
        input = &input[_tcsinc(input)..];
    }
    out[at] = _T('\0');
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

/// Takes one line of the file, or tells what is wrong with it.
#[tchar]
fn add_line(settings: &mut Settings, line: &mut [TCHAR]) -> Result<(), String> {
    if settings.count == MAX_LINES {
        return Err("there are too many lines".into());
    }
    let start = _tcsspn(line, _T(" \t"));
    let Some(equals) =
        _tcschr(line, _T('=')).filter(|&at| at > start && !is_comment(&line[start..]))
    else {
        _tcscpy(&mut settings.items[settings.count].value, line);
        settings.count += 1;
        return Ok(());
    };
    line[equals] = _T('\0');
    trim(line);
    trim(&mut line[equals + 1..]);
    if find(settings, line).is_some() {
        return Err("an earlier line has that name".into());
    }
    if !set(settings, line, &line[equals + 1..]) {
        return Err("the name or the value is too long".into());
    }
    Ok(())
}

/// Fails unless it took all of the file, for saving would drop the rest. A missing file is empty.
#[tchar]
fn load(settings: &mut Settings, path: &TStr) -> bool {
    let mut line = [0; MAX_LINE];
    let Ok(mut file) = _tfopen(path, READ) else {
        if _get_errno() == ENOENT {
            return true;
        }
        _tperror(path);
        return false;
    };
    for number in 1.. {
        let added = match read_line(&mut line, &mut file) {
            Ok(true) => add_line(settings, &mut line),
            Ok(false) if hides_text(&mut file) => Err("a Ctrl-Z hides the rest".into()),
            Ok(false) => break,
            Err(problem) => Err(problem),
        };
        if let Err(problem) = added {
            refuse(path, number, &problem);
            return false;
        }
    }
    settings.changed = false;
    true
}

/// Whether more follows the end of the text than a Ctrl-Z. C has no way to tell.
fn hides_text(file: &mut FILE) -> bool {
    let text_end = file.stream_position();
    let end = file.seek(SeekFrom::End(0));
    text_end.is_ok_and(|text_end| end.is_ok_and(|end| end > text_end + 2))
}

#[tchar]
fn write_lines(settings: &Settings, mut file: FILE) -> io::Result<()> {
    for item in &settings.items[..settings.count] {
        let equals = if item.name[0] == _T('\0') { _T("") } else { _T(" = ") };
        _ftprintf(&mut file, _T("%s%s%s\n"), &item.name, equals, &item.value)?;
    }
    fclose(file)
}

/// Opening the file empties it, so a copy is written first. That stays if the file itself fails.
#[tchar]
fn save(settings: &Settings, path: &TStr) -> bool {
    let mut copy = [0; 4 * MAX_PATH];
    if _sntprintf_s(&mut copy, _countof(&copy), _TRUNCATE, _T("%s.new"), path).is_err() {
        return false;
    }
    let Ok(file) = _tfopen(&copy, CREATE) else {
        _tperror(&copy);
        return false;
    };
    if write_lines(settings, file).is_err() {
        _ = _tremove(&copy);
        return false;
    }
    _tfopen(path, WRITE)
        .and_then(|file| write_lines(settings, file))
        .and_then(|()| _tremove(&copy))
        .is_ok()
}

/// The value of `text`, if all of it is a number to which another can be added.
#[tchar]
fn number(text: &[TCHAR]) -> Option<i64> {
    let number = _tcstoi64(text, 10);
    let fits = (-i64::MAX / 2..=i64::MAX / 2).contains(&number.value);
    (number.end > 0 && text[number.end] == _T('\0') && fits).then_some(number.value)
}

/// Runs the command at the start of `args`. Gives the number of its words, or 0 if it fails.
#[tchar]
fn run(settings: &mut Settings, args: &[&TStr]) -> usize {
    let mut text = [0; MAX_EXPANDED];
    let index = if args.len() > 1 { find(settings, args[1].as_slice_with_nul()) } else { None };
    if _tcscmp(args[0], _T("list")) == 0 {
        let named = settings.items[..settings.count].iter().filter(|item| item.name[0] != _T('\0'));
        for (i, item) in named.enumerate() {
            _tprintf(_T("%2zu %-*s[%s]\n"), i + 1, 12, &item.name, &item.value);
        }
        return 1;
    }
    if _tcscmp(args[0], _T("get")) == 0
        && let Some(index) = index
    {
        expand(settings, &settings.items[index].value, &mut text, MAX_EXPANDED);
        _putts(&text);
        return 2;
    }
    if _tcscmp(args[0], _T("del")) == 0
        && let Some(index) = index
    {
        settings.count -= 1;
        settings.items.copy_within(index + 1..=settings.count, index);
        settings.changed = true;
        return 2;
    }
    if _tcscmp(args[0], _T("add")) == 0
        && let Some(index) = index
        && args.len() > 2
    {
        let (Some(old), Some(more)) =
            (number(&settings.items[index].value), number(args[2].as_slice_with_nul()))
        else {
            return 0;
        };
        _ = _i64tot_s(old + more, &mut text, _countof(&text), 10);
        return if set(settings, args[1].as_slice_with_nul(), &text) { 3 } else { 0 };
    }
    if _tcscmp(args[0], _T("set")) == 0 && args.len() > 2 {
        return if set(settings, args[1].as_slice_with_nul(), args[2].as_slice()) { 3 } else { 0 };
    }
    0
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    let empty = Setting { name: [0; MAX_NAME], value: [0; MAX_LINE] };
    let mut settings = Settings { items: [empty; MAX_LINES], count: 0, changed: false };
    _tsetlocale(LC_CTYPE, _T(""));
    if argv.len() < 3 {
        _putts(_T(
            "usage: settings FILE [list | get NAME | set NAME VALUE | add NAME NUMBER | del NAME]...",
        ));
        return 2;
    }
    if !load(&mut settings, argv[1]) {
        return 1;
    }
    let mut i = 2;
    while i < argv.len() {
        let used = run(&mut settings, &argv[i..]);
        if used == 0 {
            _tprintf(_T("cannot %s\n"), argv[i]);
            return 1;
        }
        i += used;
    }
    if settings.changed && !save(&settings, argv[1]) {
        _tprintf(_T("cannot write %s\n"), argv[1]);
        return 1;
    }
    i32::from(fflush(&mut stdout()).is_err() || ferror(&stdout()))
}
