//! Windows' ways to say that text does not fit. Each checks one call with every size.

use super::*;

pub type Fill<'a, R> = &'a mut dyn FnMut(&mut [TCHAR]) -> R;

/// The length; or if that does not fit, the size with the terminator.
pub fn gives_length_or_size(expected: &str, call: Fill<u32>) {
    let expected = t(expected);
    each_size(expected.len() + 1, |buffer| {
        let result = call(buffer) as usize;
        if buffer.len() > expected.len() {
            assert_eq!((result, &text_in(buffer)), (expected.len(), &expected));
        } else {
            assert_eq!(result, expected.len() + 1);
        }
    });
}

/// The size with the terminator, also for an empty buffer; or 0 if that does not fit.
pub fn gives_size_or_zero(expected: &str, call: Fill<i32>) {
    let expected = t(expected);
    let needed = expected.len() + 1;
    each_size(needed, |buffer| {
        let result = call(buffer) as usize;
        match buffer.len() {
            0 => assert_eq!(result, needed),
            size if size < needed => {
                assert_eq!((result, GetLastError()), (0, ERROR_INSUFFICIENT_BUFFER))
            }
            _ => assert_eq!((result, &text_in(buffer)), (needed, &expected)),
        }
    });
}

/// All of the text; or false, `ERROR_INSUFFICIENT_BUFFER` and no text.
pub fn gives_all_or_nothing(expected: &str, call: Fill<bool>) {
    let expected = t(expected);
    each_size(expected.len() + 1, |buffer| {
        let is_done = call(buffer);
        if buffer.len() > expected.len() {
            assert_eq!((is_done, &text_in(buffer)), (true, &expected));
        } else {
            assert_eq!((is_done, GetLastError()), (false, ERROR_INSUFFICIENT_BUFFER));
            assert_eq!(buffer.first().unwrap_or(&0), &0);
        }
    });
}

/// What a function that cuts text does with an empty buffer.
#[derive(Clone, Copy)]
pub enum IfEmpty {
    Refuses,
    Measures,
    GivesZero,
}

/// As much as fits with a terminator, and its length.
pub fn cuts(expected: &str, if_empty: IfEmpty, call: Fill<usize>) {
    let whole = encoded(expected);
    each_size(whole.len() + 1, |buffer| {
        let result = call(buffer);
        match (buffer.len(), if_empty) {
            (0, IfEmpty::Refuses) => {
                assert_eq!((result, GetLastError()), (0, ERROR_INSUFFICIENT_BUFFER))
            }
            (0, IfEmpty::Measures) => assert_eq!(result, whole.len()),
            (0, IfEmpty::GivesZero) => assert_eq!(result, 0),
            (size, _) => assert_eq!(result, assert_cut(buffer, expected), "in {size} units"),
        }
    });
}

/// `buffer` has as much of `expected` as fits with a terminator, with or without half a character. It returns the length.
#[track_caller]
pub fn assert_cut(buffer: &[TCHAR], expected: &str) -> usize {
    let text = text_in(buffer);
    assert_start(text.as_slice(), expected, buffer.len() - 1);
    text.len()
}

/// `text` is as much of `expected` as fits in `room`, with or without half a character.
#[track_caller]
pub fn assert_start(text: &[TCHAR], expected: &str, room: usize) {
    let whole = encoded(expected);
    let room = room.min(whole.len());
    let ends = expected.char_indices().map(|(index, _)| encoded(&expected[..index]).len());
    let boundary = ends.chain([whole.len()]).filter(|&end| end <= room).max().unwrap();
    assert!(
        text == &whole[..room] || text == &whole[..boundary],
        "{text:x?} is not {room} units of {whole:x?}"
    );
}

/// Some of Wine's `A` functions count UTF-16 units where Microsoft's pages say bytes. They are still called.
pub fn wine_miscounts() -> bool {
    is_wine() && encoded(word()).len() > word().chars().count()
}
