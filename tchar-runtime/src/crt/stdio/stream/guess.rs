//! Whether text without a byte-order mark is UTF-8, or in a code page.
//!
//! ASCII is the same either way, so the sample starts at the first byte beyond it. Text in a page is
//! hardly ever valid UTF-8, and that nearly always decides.
//!
//! The exception is short text under a double-byte page: the bytes C4 BF C2 BC are `目录` in page 936
//! and `Ŀ¼` in UTF-8. Then the question is whether the UTF-8 looks like a word of some language.

use core::ops::Range;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::vec;

use super::encoding::ascii_len;
use super::plain_pages::PlainPages;
use super::reading::Lookahead;
use crate::encoding::{CodePage, Layout};

/// The bytes that decide, from the first that is not ASCII.
const SAMPLE: usize = 8000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Guess {
    /// It is valid UTF-8, and no likely text of the page.
    Utf8,
    /// It reads well as UTF-8, but would be common characters of a double-byte page too.
    ProbablyUtf8,
    /// It is valid UTF-8, but reads better in a double-byte page.
    ProbablyPage,
    /// It is not UTF-8, and so is in the first of the [`PlainPages`].
    Page,
    /// It is malformed in the first of the [`PlainPages`], and not in the second.
    SecondPage,
}

impl Guess {
    /// Judges `text`, which is not all ASCII and may end inside a character.
    pub(crate) fn of(text: &[u8], pages: PlainPages) -> Self {
        let first = ascii_len(text);
        // The byte before it tells whether a lone character is part of a Latin word.
        let sample = &text[first.saturating_sub(1)..text.len().min(first + SAMPLE)];
        let valid = sample.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let is_malformed = str::from_utf8(sample).is_err_and(|error| error.error_len().is_some());
        if is_malformed || valid.is_ascii() {
            let only_second_fits = pages.second != pages.first
                && !fits(sample, pages.first)
                && fits(sample, pages.second);
            if only_second_fits { Self::SecondPage } else { Self::Page }
        } else if !could_be_double_byte(valid, pages.first) {
            Self::Utf8
        } else if has_odd_word(valid) {
            Self::ProbablyPage
        } else {
            Self::ProbablyUtf8
        }
    }

    pub(crate) fn is_utf8(self) -> bool {
        matches!(self, Self::Utf8 | Self::ProbablyUtf8)
    }

    /// Whether the text was valid both ways, so that more of it could tell otherwise.
    pub(crate) fn is_doubtful(self) -> bool {
        matches!(self, Self::ProbablyUtf8 | Self::ProbablyPage)
    }

    /// Judges `file` from its start, or gives `None` if all of it is ASCII. Its position is kept.
    pub(crate) fn of_file(file: &File, pages: PlainPages) -> io::Result<Option<Self>> {
        keeping_position(file, || Self::of_part(file, 0..file.metadata()?.len(), pages))
    }

    /// As [`of_file`](Self::of_file), but in a long file the first 64 KiB and then the last are tried
    /// first. Else a log that starts with much ASCII would be read through for each line that is added.
    pub(crate) fn of_ends_or_file(file: &File, pages: PlainPages) -> io::Result<Option<Self>> {
        const END: u64 = 1 << 16;

        let size = file.metadata()?.len();
        keeping_position(file, || {
            if size > 2 * END {
                if let Some(guess) = Self::of_part(file, 0..END, pages)? {
                    return Ok(Some(guess));
                }
                let at_end = Self::of_part(file, size - END..size, pages)?;
                if at_end.is_some_and(|guess| !guess.is_doubtful()) {
                    return Ok(at_end);
                }
            }
            Self::of_part(file, 0..size, pages)
        })
    }

    /// Judges the first text beyond ASCII in `part` of `file`, if there is any.
    fn of_part(mut file: &File, part: Range<u64>, pages: PlainPages) -> io::Result<Option<Self>> {
        let len = part.end - file.seek(SeekFrom::Start(part.start))?;
        let mut ahead = Lookahead::new(Lookahead::capacity_for(len));
        if part.start > 0 {
            // The part may start inside a character, but a line cannot.
            let bytes = ahead.fill_while(&mut file, <[u8]>::is_empty)?;
            let Some(newline) = bytes.iter().position(|&byte| byte == b'\n') else {
                return Ok(None);
            };
            ahead.consume(newline);
        }
        while ahead.position() < len {
            let bytes = ahead.fill_while(&mut file, <[u8]>::is_empty)?;
            match ascii_len(bytes) {
                0 if bytes.is_empty() => break,
                0 => return Self::of_next(&mut ahead, &mut file, false, pages).map(Some),
                ascii => ahead.consume(ascii),
            }
        }
        Ok(None)
    }

    /// Judges what comes next, which is not ASCII. A source that `may_wait`, such as a pipe, is read
    /// no further than the end of the line.
    pub(crate) fn of_next(
        ahead: &mut Lookahead,
        source: &mut dyn Read,
        may_wait: bool,
        pages: PlainPages,
    ) -> io::Result<Self> {
        let mut searched = 0;
        ahead.fill_while(source, |bytes| {
            let new = &bytes[searched..];
            searched = bytes.len();
            bytes.len() < SAMPLE && !(may_wait && new.contains(&b'\n'))
        })?;
        Ok(Self::of(ahead.bytes_with_previous(), pages))
    }
}

/// Runs `read`, and then puts `file` back where it was, also after an error.
fn keeping_position<T>(mut file: &File, read: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
    let position = file.stream_position()?;
    let outcome = read();
    file.seek(SeekFrom::Start(position))?;
    outcome
}

/// Whether `sample` is well formed in `page`. A sample of the full length may end inside a character.
#[cold]
fn fits(sample: &[u8], page: CodePage) -> bool {
    let (read, _) = page.decode_run(sample, &mut vec![0; sample.len()]);
    read == sample.len() || read >= SAMPLE - 1
}

/// Whether each character of `text` beyond ASCII has two bytes in UTF-8, and those also spell a common
/// character of `page`: one whose second byte is 0xA1 or more. Real UTF-8 fails this within a few words.
fn could_be_double_byte(text: &str, page: CodePage) -> bool {
    matches!(page.layout(), Layout::DoubleByte(_))
        && text.chars().filter(|character| !character.is_ascii()).all(|character| {
            let mut bytes = [0; 4];
            match *character.encode_utf8(&mut bytes).as_bytes() {
                [lead, trail @ 0xa1..=0xff] => page.decode_run(&[lead, trail], &mut [0; 2]).0 == 2,
                _ => false,
            }
        })
}

/// Whether a run of characters beyond ASCII looks like an accident, as `Ŀ¼` does.
fn has_odd_word(text: &str) -> bool {
    let is_letter = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_alphabetic);
    text.split(|character: char| character.is_ascii()).any(|run| {
        let start = run.as_ptr().addr() - text.as_ptr().addr();
        let before = &text.as_bytes()[..start];
        let after = &text.as_bytes()[start + run.len()..];
        let block = |character: char| u32::from(character) >> 8;
        let is_plausible = match run.chars().count() {
            // A rarer letter in a Latin word: `Hawaiʻi`.
            1 => is_letter(before.last()) || is_letter(after.first()),
            2 => false,
            // A word of a rarer script: `այն`.
            _ => run.chars().map(block).min() == run.chars().map(block).max(),
        };
        !is_plausible && !run.chars().all(is_in_a_single_byte_page)
    })
}

/// Whether page 874, or one from 1250 to 1258, holds a character that [`could_be_double_byte`].
fn is_in_a_single_byte_page(character: char) -> bool {
    matches!(
        u32::from(character),
        // Latin, with Vietnamese's dot below
        0xa1..=0xff | 0x122 | 0x123 | 0x12a | 0x12b | 0x12e..=0x131 | 0x136 | 0x137 | 0x139..=0x13e
        | 0x161..=0x165 | 0x16a | 0x16b | 0x16e..=0x173 | 0x178..=0x17e | 0x1a1 | 0x1af | 0x1b0 | 0x323
        // Greek and Cyrillic
        | 0x3a1 | 0x3a3..=0x3bf | 0x421..=0x43f
        // Hebrew and Arabic
        | 0x5b0..=0x5bf | 0x5e1..=0x5ea | 0x5f0..=0x5f4
        | 0x621..=0x63a | 0x679 | 0x67e | 0x6a9 | 0x6af | 0x6ba | 0x6be
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_list_of_characters_is_that_of_the_pages() {
        let pages = [874].into_iter().chain(1250..=1258).map(|page| CodePage::new(page).unwrap());
        for character in ('\u{80}'..'\u{800}').filter(|&character| character as u32 % 64 > 0x20) {
            let is_held = pages.clone().any(|page| page.encode(character).is_some());
            assert_eq!(is_in_a_single_byte_page(character), is_held, "{character:?}");
        }
    }
}
