//! Loops that change a `TString`.

use tchar::mbcs::*;
use tchar_benches::Table;

use crate::loops::{Sample, row};

pub fn linear(table: &Table) {
    row(table, "`reverse_find` with `truncate`", |s| cut(s, |text| text.reverse_find(s.stop)));
    row(table, "`rfind` with `truncate`", |s| cut(s, |text| text.rfind(&s.sentence)));
    row(table, "`find_last_of` with `truncate`", |s| cut(s, |text| text.find_last_of(s.stop)));
    row(table, "`find_last_not_of` with `truncate`", |s| {
        cut(s, |text| text.find_last_not_of(&s.letters))
    });
    row(table, "`ends_with` with `truncate`", |s| {
        cut(s, |text| text.ends_with(&s.sentence).then(|| text.len() - s.sentence.len()))
    });
    row(table, "`_tcsrchr` with `truncate`", |s| cut(s, |text| _tcsrchr(text, s.stop)));
    row(table, "`_tcsdec` with `truncate`", |s| cut(s, |text| _tcsdec(text, text.len())));
    row(table, "`PathFindFileName` and `PathFindExtension` with `truncate`", |s| {
        let name = text!("\\") + &s.sentence + '.';
        let mut path = TString::from(&name.as_slice().repeat(s.text.len() / name.len()));
        while !path.is_empty() {
            path.truncate(PathFindExtension(&path));
            path.truncate(PathFindFileName(&path) - 1);
        }
        path.len()
    });
    row(table, "`pop`", |s| shorten(s, |text| _ = text.pop()));
    row(table, "`truncate_whole`", |s| shorten(s, |text| text.truncate_whole(text.len() - 1)));
    row(table, "`trim_right_matches`", |s| {
        shorten(s, |text| _ = text.trim_right_matches(s.stop).trim_right_matches(&s.letters))
    });
    row(table, "`set_at`, from both ends in turn", |s| {
        let mut text = s.text.clone();
        for at in (0..text.len()).step_by(7) {
            text.set_at(at, s.stop);
            text.set_at(text.len() - 1 - at, s.stop);
        }
        text.len()
    });
    row(table, "`find_from` with `replace_range` of the same length", |s| {
        let mut text = s.text.clone();
        let mut at = 0;
        while let Some(found) = text.find_from(s.stop, at) {
            text.replace_range(found..found + 2, &s.letters[..2]);
            at = found + 2;
        }
        at
    });
    row(table, "`insert` and `delete` near the end", |s| {
        lengthen(s, |text| {
            text.insert(text.len().saturating_sub(2), &s.sentence);
            text.delete(text.len() - 4, 2);
        })
    });
    row(table, "`trim`, after each append", |s| {
        lengthen(s, |text| {
            *text += &s.sentence;
            *text += ' ';
            text.trim();
        })
    });
    row(table, "`get_buffer`, `buffer[old..]` and `release_buffer_set_length`", |s| {
        lengthen(s, |text| {
            let old = text.len();
            let new = old + s.sentence.len();
            let mut buffer = text.get_buffer(new);
            buffer[old..new].copy_from_slice(s.sentence.as_slice());
            buffer.release_buffer_set_length(new).unwrap();
        })
    });
    row(table, "`get_buffer_set_length`, `buffer[old..]` and `release_buffer`", |s| {
        lengthen(s, |text| {
            let old = text.len();
            let mut buffer = text.get_buffer_set_length(old + s.sentence.len());
            _tcscpy_s(&mut buffer[old..], &s.sentence).unwrap();
            buffer.release_buffer();
        })
    });
}

pub fn quadratic(table: &Table) {
    row(table, "`get_buffer`, with all of the buffer lent", |s| {
        lengthen(s, |text| {
            let old = text.len();
            let new = old + s.sentence.len();
            let mut buffer = text.get_buffer(new);
            buffer.split_at_mut(old).1[..new - old].copy_from_slice(s.sentence.as_slice());
            buffer.release_buffer_set_length(new).unwrap();
        })
    });
    row(table, "`delete` at the start", |s| {
        shorten(s, |text| _ = text.delete(0, s.sentence.len()))
    });
    row(table, "`strip_suffix`, which copies", |s| {
        shorten(s, |text| *text = text.strip_suffix(&s.sentence).unwrap())
    });
}

/// Truncates the text where `find` says, for as long as it finds a place.
fn cut(sample: &Sample, find: impl Fn(&TString) -> Option<usize>) -> usize {
    shorten(sample, |text| text.truncate(find(text).unwrap_or(0)))
}

/// Edits a copy of the text until it is empty.
fn shorten(sample: &Sample, edit: impl Fn(&mut TString)) -> usize {
    let mut text = sample.text.clone();
    while !text.is_empty() {
        edit(&mut text);
    }
    text.capacity()
}

/// Edits an empty string until it is as long as the text.
fn lengthen(sample: &Sample, edit: impl Fn(&mut TString)) -> usize {
    let mut text = TString::new();
    while text.len() < sample.text.len() {
        edit(&mut text);
    }
    text.len()
}
