//! Loops of C's and Windows' routines.

use std::iter::successors;

use tchar::mbcs::*;
use tchar_benches::Table;

use crate::loops::{Sample, along, row};
use crate::methods::on_the_rest;

pub fn on_a_string(table: &Table) {
    row(table, "`_ismbslead` and `_ismbstrail`", |s| leads_and_trails(s, &s.text));
    row(table, "`StrRChr` with an end", |s| back_to_each_stop(s, &s.text));
    row(table, "`StrRChrI` with an end", |s| back_to_each_stop_in_any_case(s, &s.text));
}

pub fn on_a_borrowed_string(table: &Table) {
    row(table, "`_ismbslead` and `_ismbstrail`", |s| leads_and_trails(s, s.text.as_tstr()));
    row(table, "`StrRChr` with an end", |s| back_to_each_stop(s, s.text.as_tstr()));
    row(table, "`StrRChrI` with an end", |s| back_to_each_stop_in_any_case(s, s.text.as_tstr()));
}

/// Each call has to find out whether the buffer's text ends before the place that it is asked about.
pub fn on_a_buffer(table: &Table) {
    row(table, "`_ismbslead` and `_ismbstrail`, on a buffer", |s| leads_and_trails(s, &s.buffer));
    row(table, "`StrRChr` with an end, on a buffer", |s| back_to_each_stop(s, &s.buffer));
    row(table, "`_tcsrchr` and a NUL, on a buffer", |s| {
        let mut buffer = s.buffer.clone();
        while let Some(found) = _tcsrchr(&buffer, s.stop) {
            buffer[found] = 0;
        }
        buffer.len()
    });
}

pub fn walks(table: &Table) {
    row(table, "`_tcsdec`", |s| {
        successors(Some(s.text.len()), |&at| _tcsdec(&s.buffer, at)).count()
    });
    row(table, "`CharPrev`", |s| {
        let back = |&at: &usize| (at > 0).then(|| CharPrev(s.text.as_tstr(), at));
        successors(Some(s.text.len()), back).count()
    });
    row(table, "`_tcsinc`, `_tcsninc` and `CharNext`", |s| {
        on_the_buffer(s, _tcsinc) + on_the_buffer(s, |rest| _tcsninc(rest, 5) + CharNext(rest))
    });
    row(table, "`_tcschr` and `_tcsstr`, on what is left", |s| {
        on_the_rest(&s.text, |rest| Some(_tcschr(rest, s.stop)? + 2))
            + on_the_buffer(s, |rest| _tcsstr(rest, &s.letters).unwrap() + s.sentence.len())
    });
    row(table, "`_tcsspn` and `_tcscspn`, on what is left", |s| {
        let stop = s.sentence.right(2);
        on_the_buffer(s, |rest| _tcsspn(rest, &s.letters).max(_tcscspn(rest, &stop)) + 2)
    });
    row(table, "`_tcsncmp`, `_tcsnicmp` and `_tcsnccnt`, on what is left", |s| {
        let len = s.sentence.len();
        on_the_buffer(s, |rest| {
            assert_eq!(_tcsncmp(rest, &s.sentence, len), _tcsnicmp(rest, &s.sentence, len));
            2 * _tcsnccnt(rest, len)
        })
    });
    row(table, "`lstrcpyn` and `_tcsncpy_s`, on what is left", |s| {
        on_the_buffer(s, |rest| {
            let mut piece = [0; 16];
            lstrcpyn(&mut piece, rest, 16);
            _tcsncpy_s(&mut piece, rest, 14).unwrap();
            _tcslen(&piece)
        })
    });
    row(table, "`_tcstok` and `StrTrim`", |s| {
        assert!(StrTrim(&mut s.buffer.clone(), &s.sentence));
        _tcstok(&mut s.buffer.clone(), &s.sentence.right(2)).count()
    });
    row(table, "`TextPtr`, from the end", |s| {
        let start = TextPtr::new(&s.text);
        along(s.text.len(), |back| (start + (s.text.len() - back)).get().into())
    });
}

fn leads_and_trails(sample: &Sample, text: &(impl Text<u8> + ?Sized)) -> usize {
    along(sample.text.len(), |at| (_ismbslead(text, at) != _ismbstrail(text, at)).into())
}

fn back_to_each_stop(sample: &Sample, text: &(impl Text<u8> + ?Sized)) -> usize {
    successors(Some(sample.text.len()), |&end| StrRChr(text, Some(end), sample.stop)).count()
}

fn back_to_each_stop_in_any_case(sample: &Sample, text: &(impl Text<u8> + ?Sized)) -> usize {
    successors(Some(sample.text.len()), |&end| StrRChrI(text, Some(end), sample.stop)).count()
}

/// Goes along the buffer by as many units as `step` gives, and counts the steps.
fn on_the_buffer(sample: &Sample, step: impl Fn(&[u8]) -> usize) -> usize {
    let next =
        |&at: &usize| Some(at + step(&sample.buffer[at..])).filter(|&at| at < sample.text.len());
    successors(Some(0), next).count()
}
