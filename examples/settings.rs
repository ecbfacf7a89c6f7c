//! Edits a file of `NAME = VALUE` lines. A line-by-line port of `c/settings.c`.
//!
//! ```sh
//! cargo run --example settings -- examples/c/data/app.cfg list get Log
//! ```

#![forbid(unsafe_code)]

use tchar::*;

const MAX_SETTINGS: usize = 32;
const MAX_NAME: usize = 32;
const MAX_VALUE: usize = 128;

// The Unicode build saves as UTF-8, with a mark by which it knows the file again.
match_mode! {
    unicode => {
        const READ: &TStr = text!("r, ccs=UNICODE");
        const WRITE: &TStr = text!("w, ccs=UTF-8");
    }
    _ => {
        const READ: &TStr = text!("r");
        const WRITE: &TStr = text!("w");
    }
}

#[derive(Clone, Copy)]
struct Setting {
    name: [TCHAR; MAX_NAME],
    value: [TCHAR; MAX_VALUE],
}

struct Settings {
    items: [Setting; MAX_SETTINGS],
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
        if _tcschr(_T(" \t\n"), text[end]).is_none() {
            break;
        }
        text[end] = _T('\0');
    }
}

#[tchar]
fn find(settings: &Settings, name: &[TCHAR]) -> Option<usize> {
    (0..settings.count).find(|&i| _tcsicmp(&settings.items[i].name, name) == 0)
}

#[tchar]
fn set(settings: &mut Settings, name: &[TCHAR], value: &[TCHAR]) -> bool {
    if _tcslen(name) >= MAX_NAME || _tcslen(value) >= MAX_VALUE {
        return false;
    }
    let index = find(settings, name).unwrap_or(settings.count);
    if index == settings.count {
        if settings.count == MAX_SETTINGS {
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
    let (mut at, limit) = (0, size - 1);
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

#[tchar]
fn load(settings: &mut Settings, path: &TStr) {
    let mut line = [0; 256];
    let Ok(mut file) = _tfopen(path, READ) else {
        return;
    };
    while let Ok(Some(_)) = _fgetts(&mut line, size_of_val(&line) / size_of::<TCHAR>(), &mut file) {
        let Some(equals) = _tcschr(&line, _T('=')).filter(|_| line[0] != _T(';')) else {
            continue;
        };
        line[equals] = _T('\0');
        trim(&mut line);
        trim(&mut line[equals + 1..]);
        set(settings, &line, &line[equals + 1..]);
    }
    settings.changed = false;
}

#[tchar]
fn save(settings: &Settings, path: &TStr) -> std::io::Result<()> {
    let mut file = _tfopen(path, WRITE)?;
    for item in &settings.items[..settings.count] {
        _ftprintf(&mut file, _T("%s = %s\n"), &item.name, &item.value)?;
    }
    fclose(file)
}

/// Runs the command at the start of `args`. Gives the number of its words, or 0 if it fails.
#[tchar]
fn run(settings: &mut Settings, args: &[&TStr]) -> usize {
    let mut text = [0; MAX_VALUE];
    let index = if args.len() > 1 { find(settings, args[1].as_slice()) } else { None };
    if _tcscmp(args[0], _T("list")) == 0 {
        for (i, item) in settings.items[..settings.count].iter().enumerate() {
            _tprintf(_T("%2zu %-*s[%s]\n"), i + 1, 12, &item.name, &item.value);
        }
        return 1;
    }
    if _tcscmp(args[0], _T("get")) == 0
        && let Some(index) = index
    {
        expand(settings, &settings.items[index].value, &mut text, MAX_VALUE);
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
        let sum = _ttoi(&settings.items[index].value).wrapping_add(_ttoi(args[2]));
        _ = _itot_s(sum, &mut text, _countof(&text), 10);
        return if set(settings, args[1].as_slice(), &text) { 3 } else { 0 };
    }
    if _tcscmp(args[0], _T("set")) == 0 && args.len() > 2 {
        return if set(settings, args[1].as_slice(), args[2].as_slice()) { 3 } else { 0 };
    }
    0
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    let empty = Setting { name: [0; MAX_NAME], value: [0; MAX_VALUE] };
    let mut settings = Settings { items: [empty; MAX_SETTINGS], count: 0, changed: false };
    _tsetlocale(LC_CTYPE, _T(""));
    if argv.len() < 3 {
        _putts(_T(
            "usage: settings FILE [list | get NAME | set NAME VALUE | add NAME NUMBER | del NAME]...",
        ));
        return 2;
    }
    load(&mut settings, argv[1]);
    let mut i = 2;
    while i < argv.len() {
        let used = run(&mut settings, &argv[i..]);
        if used == 0 {
            _tprintf(_T("cannot %s\n"), argv[i]);
            return 1;
        }
        i += used;
    }
    if settings.changed && save(&settings, argv[1]).is_err() {
        _tprintf(_T("cannot write %s\n"), argv[1]);
        return 1;
    }
    0
}
