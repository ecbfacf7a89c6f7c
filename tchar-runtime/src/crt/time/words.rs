//! The names and layouts that a named locale has for dates and times.

use crate::encoding::CodePage;
use crate::encoding::locale::catalog::Entry;
use crate::sys::{self, LOCALE_NAME_MAX_LENGTH};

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
    /// Gives `read` the word as `locale` has it. Windows is asked first, as C asks it: its words
    /// change with its version and the user's settings.
    pub(super) fn in_locale<T>(self, locale: Entry, read: impl FnOnce(&str) -> T) -> T {
        if sys::HAS_NLS
            && let Some(word) = self.in_system(locale.tag(), &mut [0; 3 * LOCALE_NAME_MAX_LENGTH])
        {
            return read(word);
        }
        read(self.built_in(locale))
    }

    fn in_system<'a>(self, tag: &str, room: &'a mut [u8]) -> Option<&'a str> {
        const LOCALE_ICALENDARTYPE: u32 = 0x1009;

        // Windows' `LOCALE_SDAYNAME1` and its kin.
        let kind = match self {
            Self::Day(day) => 0x2a + u32::from(day),
            Self::ShortDay(day) => 0x31 + u32::from(day),
            Self::Month(month) => 0x38 + u32::from(month),
            Self::ShortMonth(month) => 0x44 + u32::from(month),
            Self::BeforeNoon => 0x28,
            Self::AfterNoon => 0x29,
            Self::ShortDateLayout => 0x1f,
            Self::LongDateLayout => 0x20,
            Self::TimeLayout => 0x1003,
        };
        let wide = &mut [0; LOCALE_NAME_MAX_LENGTH];
        // The months of another calendar do not go with our numbers.
        if sys::locale_info(tag, LOCALE_ICALENDARTYPE, wide)? != [b'1'.into()] {
            return None;
        }
        let (_, len) = CodePage::UTF8.encode_run(sys::locale_info(tag, kind, wide)?, room);
        str::from_utf8(&room[..len]).ok()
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
