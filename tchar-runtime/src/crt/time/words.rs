//! The names and layouts that a named locale has for dates and times.

use crate::encoding::locale::catalog::Entry;

/// Lines of words with tabs between them. Locales that agree share a line.
static LINES: &str = include_str!("generated/words.txt");
/// For each locale, where its lines start: those of the days, the months and the rest.
static LINE_STARTS: &[u8] = include_bytes!("generated/line_starts.bin");

/// Days count from Monday and months from January, both from 0. A layout is one of Windows'
/// pictures, such as `dd/MM/yyyy`.
#[derive(Clone, Copy)]
pub(super) enum Word {
    Day(u8),
    ShortDay(u8),
    Month(u8),
    ShortMonth(u8),
    BeforeNoon,
    AfterNoon,
    ShortDateLayout,
    LongDateLayout,
    TimeLayout,
}

impl Word {
    /// Gives `read` the word as `locale` has it.
    pub(super) fn in_locale<T>(self, locale: Entry, read: impl FnOnce(&str) -> T) -> T {
        #[cfg(windows)]
        if let Some(word) = system::ask(locale, self, &mut [0; system::LONGEST_IN_UTF8]) {
            return read(word);
        }
        read(self.built_in(locale))
    }

    fn built_in(self, locale: Entry) -> &'static str {
        let (line, index) = match self {
            Self::Day(day) => (0, day),
            Self::ShortDay(day) => (0, 7 + day),
            Self::Month(month) => (1, month),
            Self::ShortMonth(month) => (1, 12 + month),
            Self::BeforeNoon => (2, 0),
            Self::AfterNoon => (2, 1),
            Self::ShortDateLayout => (2, 2),
            Self::LongDateLayout => (2, 3),
            Self::TimeLayout => (2, 4),
        };
        let start = u32::from_le_bytes(LINE_STARTS.as_chunks().0[3 * locale.index() + line]);
        LINES[start as usize..].split(['\t', '\n']).nth(index.into()).unwrap_or_default()
    }
}

/// How the ANSI pages of Spanish, Russian, Ukrainian, Romanian, Persian and Vietnamese spell a
/// character of these words that they lack. Without this, a Romanian date would fail on Tuesdays.
pub(super) fn older_spelling(character: char) -> Option<&'static str> {
    Some(match character {
        '\u{202f}' => " ",
        'ʼ' => "'",
        'ț' => "ţ",
        '\u{6cc}' => "\u{64a}",
        'ả' => "a\u{309}",
        'ậ' => "â\u{323}",
        'ủ' => "u\u{309}",
        'ứ' => "ư\u{301}",
        _ => return None,
    })
}

/// Windows is asked first, as C asks it: its words change with its version and the user's settings.
#[cfg(windows)]
mod system {
    use super::{Entry, Word};
    use crate::encoding::CodePage;

    /// Windows' limit on a locale's name, which is above its limit on each of these words.
    const LONGEST: usize = 85;
    pub(super) const LONGEST_IN_UTF8: usize = 3 * LONGEST;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetLocaleInfoEx(tag: *const u16, kind: u32, text: *mut u16, size: i32) -> i32;
    }

    pub(super) fn ask(locale: Entry, word: Word, room: &mut [u8]) -> Option<&str> {
        const LOCALE_ICALENDARTYPE: u32 = 0x1009;
        let kind = match word {
            Word::Day(day) => 0x2a + u32::from(day),
            Word::ShortDay(day) => 0x31 + u32::from(day),
            Word::Month(month) => 0x38 + u32::from(month),
            Word::ShortMonth(month) => 0x44 + u32::from(month),
            Word::BeforeNoon => 0x28,
            Word::AfterNoon => 0x29,
            Word::ShortDateLayout => 0x1f,
            Word::LongDateLayout => 0x20,
            Word::TimeLayout => 0x1003,
        };
        let mut tag = [0; LONGEST];
        let mut wide = [0; LONGEST];
        CodePage::UTF8.decode_run(locale.tag().as_bytes(), &mut tag[..LONGEST - 1]);
        // The months of another calendar do not go with our numbers.
        if field(&tag, LOCALE_ICALENDARTYPE, &mut wide)? != [b'1'.into()] {
            return None;
        }
        let (_, len) = CodePage::UTF8.encode_run(field(&tag, kind, &mut wide)?, room);
        str::from_utf8(&room[..len]).ok()
    }

    /// `tag` ends with a NUL.
    fn field<'a>(tag: &[u16], kind: u32, room: &'a mut [u16; LONGEST]) -> Option<&'a [u16]> {
        // SAFETY: the tag is terminated, and the size is the buffer's.
        let size =
            unsafe { GetLocaleInfoEx(tag.as_ptr(), kind, room.as_mut_ptr(), LONGEST as i32) };
        room.get(..usize::try_from(size).ok()?.checked_sub(1)?)
    }
}
