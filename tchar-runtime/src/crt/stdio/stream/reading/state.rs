//! What an input stream keeps between calls.

use std::io::{self, Read};

use super::{Lookahead, Pages, Reader};
use crate::crt::stdio::stream::encoding::{Encoding, require_stateless};
use crate::crt::stdio::stream::error::misuse;
use crate::crt::stdio::stream::guess::Guess;
use crate::crt::stdio::stream::leftover::Leftover;
use crate::encoding::{CodePage, Unit};

/// UTF-32's mark with the low byte first. It starts like UTF-16's, so it has to be told from that.
const UTF32_MARK: &[u8] = b"\xff\xfe\0\0";

#[derive(Default)]
pub(crate) struct ReadState {
    pub(crate) encoding: Encoding,
    /// What plain text has turned out to be. Unknown while all of it is ASCII.
    pub(crate) guess: Option<Guess>,
    /// What cannot be converted is replaced, and is no error.
    pub(crate) is_lossy: bool,
    /// C's end-of-file indicator.
    pub(crate) met_end: bool,
    /// C's error indicator.
    pub(crate) failed: bool,
    /// The source is a pipe or a device, whose next line may be long in coming.
    pub(crate) may_wait: bool,
    pub(super) ahead: Lookahead,
    /// The length of the byte-order mark, once it has been looked for.
    mark_len: Option<usize>,
    /// Counted from 1. It is unknown after a seek to anywhere but the start.
    pub(super) line: Option<u64>,
    pub(super) leftover: Leftover,
    /// The bytes that the last character took. While there is a leftover, the stream's position is
    /// the start of that character.
    pub(super) last_size: u8,
}

impl ReadState {
    /// The start of a stream that is in `encoding`, unless it has a mark.
    pub(crate) fn new(encoding: Encoding, may_wait: bool, capacity: usize) -> Self {
        let ahead = Lookahead::new(capacity);
        // A binary stream has no mark to look for.
        let mark_len = (encoding == Encoding::Binary).then_some(0);
        Self { encoding, may_wait, ahead, mark_len, line: Some(1), ..Self::default() }
    }

    /// Goes on after the mark of the stream's encoding, which has just been written.
    pub(crate) fn skip_own_mark(&mut self) {
        self.mark_len = Some(self.encoding.mark().len());
        self.restart(self.text_start());
    }

    /// Takes the text to be in `page`, unless it has a mark.
    pub(crate) fn set_code_page(&mut self, page: CodePage) -> io::Result<()> {
        if self.encoding == Encoding::Binary {
            return Err(misuse("a binary file has no code page: open it without `b`"));
        }
        require_stateless(page)?;
        if self.text_start() == 0 {
            self.encoding =
                if page == CodePage::UTF8 { Encoding::Utf8 } else { Encoding::Page(page) };
        }
        Ok(())
    }

    /// Whether nothing that was read ahead or pushed back is left.
    pub(super) fn is_used_up(&self) -> bool {
        self.ahead.bytes().is_empty() && self.leftover.is_empty()
    }

    /// The first byte after the mark.
    pub(crate) fn text_start(&self) -> u64 {
        self.mark_len.unwrap_or(0) as u64
    }

    /// The first byte that the caller has not been given.
    pub(crate) fn position(&self) -> u64 {
        let unread = if self.leftover.is_empty() { 0 } else { self.last_size };
        self.ahead.position().saturating_sub(unread.into())
    }

    /// Forgets what was read ahead or pushed back: the source is now at `position`.
    pub(crate) fn restart(&mut self, position: u64) {
        if position > 0 {
            self.mark_len.get_or_insert(0);
        }
        self.ahead.restart(position);
        self.line = (position == self.text_start()).then_some(1);
        self.leftover = Leftover::NONE;
        self.last_size = 0;
        self.met_end = false;
    }

    /// The next unit, if it is at hand and is the same in the stream as for the caller. Most are.
    #[inline(always)]
    pub(crate) fn take_verbatim<U: Unit>(&mut self) -> Option<U> {
        if !self.leftover.is_empty() {
            return None;
        }
        let (unit, size) = if self.encoding.has_wide_units::<U>() {
            let unit = self.decode_unit(*self.ahead.bytes().first_chunk()?);
            is_verbatim::<U>(unit).then_some((unit, 2))?
        } else {
            let &byte = self.ahead.text().first()?;
            // A narrow routine takes any byte of a stream that states no encoding. Until the mark has
            // been looked for, the byte could be part of one.
            let passes = || match self.encoding {
                Encoding::Plain => self.mark_len.is_some(),
                encoding => encoding == Encoding::Binary,
            };
            let is_same = (b' '..0x80).contains(&byte) || byte >= 0x80 && !U::WIDE && passes();
            is_same.then_some((byte.into(), 1))?
        };
        self.ahead.consume(size.into());
        self.last_size = size;
        Some(U::truncate(unit.into()))
    }

    /// The value of one unit of a stream whose units are two bytes.
    #[inline]
    pub(super) fn decode_unit(&self, pair: [u8; 2]) -> u16 {
        match self.encoding {
            Encoding::Utf16Be => u16::from_be_bytes(pair),
            _ => u16::from_le_bytes(pair),
        }
    }

    /// Reads from `source`. The first time, it looks for a mark.
    #[inline]
    pub(crate) fn reader<'a>(
        &'a mut self,
        source: &'a mut dyn Read,
        pages: Pages,
    ) -> io::Result<Reader<'a>> {
        self.ahead.forget_end();
        if self.mark_len.is_none() {
            self.read_mark(source).inspect_err(|_| self.failed = true)?;
        }
        Ok(Reader { state: self, source, pages, whole_file: None })
    }

    #[cold]
    fn read_mark(&mut self, source: &mut dyn Read) -> io::Result<()> {
        let start = self.ahead.fill_while(source, |start| {
            let mut marks = Encoding::MARKED.map(Encoding::mark).into_iter().chain([UTF32_MARK]);
            marks.any(|mark| mark.len() > start.len() && mark.starts_with(start))
        })?;
        if start.is_empty() {
            // A file that is still empty may yet get a mark.
            return Ok(());
        }
        if start.starts_with(UTF32_MARK) || start.starts_with(b"\0\0\xfe\xff") {
            let message = "the text is UTF-32: save it as UTF-8 or UTF-16";
            return Err(io::Error::new(io::ErrorKind::InvalidData, message));
        }
        let marked = Encoding::MARKED.into_iter().find(|marked| start.starts_with(marked.mark()));
        let len = marked.map_or(0, |marked| marked.mark().len());
        self.encoding = marked.unwrap_or(self.encoding);
        self.mark_len = Some(len);
        self.ahead.consume(len);
        Ok(())
    }
}

/// Whether a unit of UTF-16 is the same for a caller whose text is made of `U`. Control characters are
/// left out, for CR, LF and Ctrl-Z need care, and so is all from the surrogates on.
#[inline(always)]
pub(super) fn is_verbatim<U: Unit>(unit: u16) -> bool {
    (0x20..if U::WIDE { 0xd800 } else { 0x80 }).contains(&unit)
}
