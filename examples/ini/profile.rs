//! Finding a value in an INI file. It takes tchar's names from its parent, whose mode it so has.

use std::io::{self, Seek};

use super::*;

const BLANKS: &TStr = text!(" \t\r\n");

/// The first value of `key` in `section`, without blanks or quotes around it. Names match in any case.
///
/// A file that has no byte-order mark and is not UTF-8 is in the page of `locale`.
pub fn find_value(
    name: &TStr,
    locale: Locale,
    section: &str,
    key: &str,
) -> io::Result<Option<String>> {
    // Narrow text is made UTF-8, which holds whatever the file does.
    let utf8 = Locale::for_code_page(CodePage::UTF8.number()).map_err(io::Error::other)?;
    let mut file = _tfopen(name, text!("r"))?;
    let guess = locale.scope(|| file.guess_code_page())?;
    let search_in = |page, file: &mut FILE| {
        file.set_code_page(page)?;
        utf8.scope(|| {
            let value = search(file, &section.parse::<TString>()?, &key.parse::<TString>()?)?;
            Ok(value.map(|value| value.to_string()))
        })
    };
    match search_in(guess, &mut file) {
        // The guess is made from a sample.
        Err(error) if is_malformed(&error) && guess != locale.code_page() => {
            file.rewind()?;
            search_in(locale.code_page(), &mut file)
        }
        found => found,
    }
}

pub fn is_malformed(error: &io::Error) -> bool {
    let fault = error.get_ref().and_then(|inner| inner.downcast_ref::<ReadError>());
    matches!(fault.map(ReadError::kind), Some(TextErrorKind::Malformed(_)))
}

/// Reads to the end even after a match: only the whole file shows that its encoding is the right one.
fn search(file: &mut FILE, section: &TStr, key: &TStr) -> io::Result<Option<TString>> {
    let mark: TString = "\u{feff}".parse()?;
    let mut in_section = false;
    let mut found = None;
    let mut number = 0;
    while let Some(mut line) = read_line(file)? {
        number += 1;
        line.trim_matches(BLANKS);
        if line.find('\r').is_some() {
            return Err(io::Error::other(format!(
                "line {number} ends with CR alone, not CRLF or LF"
            )));
        }
        for line in split_joined(&line, &mark) {
            if line[0] == text!('[') {
                let mut name = line.mid_from(1).span_excluding(text!("]"));
                in_section = name.trim_matches(BLANKS).compare_no_case(section) == 0;
            } else if in_section
                && found.is_none()
                && let Some(equals) = line.find('=')
                && line.left(equals).trim_matches(BLANKS).compare_no_case(key) == 0
            {
                found = Some(unquote(line.mid_from(equals + 1)));
            }
        }
    }
    Ok(found)
}

/// Where files were joined, the byte-order mark of each later one is left in the text. It is inside a
/// line if the file before had no last newline. So a mark starts a line, unless it is within a value.
fn split_joined(line: &TStr, mark: &TStr) -> Vec<TString> {
    let mut lines: Vec<TString> = Vec::new();
    for piece in line.split(mark) {
        match lines.last_mut() {
            Some(last) if last.contains('=') && !looks_like_a_line(&piece) => {
                last.append(mark);
                last.append(&piece);
            }
            _ => lines.push(piece),
        }
    }
    lines.iter().map(|line| line.as_tstr().trim_matches(BLANKS)).collect()
}

fn looks_like_a_line(text: &TStr) -> bool {
    let text = text.trim_matches(BLANKS);
    let is_blank_or_comment = matches!(text[0], 0 | text!(';') | text!('#'));
    let is_section = text.starts_with('[') && !text.ends_with('"');
    is_blank_or_comment || is_section || text.contains('=')
}

/// A line of any length, through a small buffer.
fn read_line(file: &mut FILE) -> io::Result<Option<TString>> {
    let mut line = TString::new();
    let mut piece: [TCHAR; 128] = [0; 128];
    while let Some(len) = _fgetts(&mut piece, file)? {
        if _tcslen(&piece) < len {
            return Err(io::Error::other(
                "it holds a NUL: is it UTF-16 without a byte-order mark?",
            ));
        }
        line.append(&piece);
        if piece[len - 1] == text!('\n') {
            break;
        }
    }
    Ok((!line.is_empty()).then_some(line))
}

fn unquote(mut value: TString) -> TString {
    match value.trim_matches(BLANKS).as_slice() {
        [text!('"'), inner @ .., text!('"')] => inner.into(),
        _ => value,
    }
}
