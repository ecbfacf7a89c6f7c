//! Formatting dates and times.

use super::calendar::tm;
use super::fields::within;
use super::words::{Word, older_spelling};
use crate::encoding::locale::catalog::Entry;
use crate::encoding::{Locale, Unit};
use crate::error::{EILSEQ, EINVAL, ERANGE, Errno};
use crate::sys::Zone;
use crate::text::Text;

const DAYS: [&str; 7] =
    ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

entry_points! {
    /// Formats `time`, and gives the length.
    ///
    /// It has all of Microsoft's codes, `%aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyYzZ%`. A `#` after the
    /// `%` drops leading zeros, or asks for the long form of `%c` and `%x`. `%z` and `%Z` describe the
    /// time zone of [`tm::local`], in the season that `tm_isdst` names, and are empty where that zone
    /// is unknown.
    ///
    /// Once a locale is named for `LC_TIME`, the names of `%aAbBhp` and the layouts of `%crxX` are
    /// that locale's, and narrow text is in its page. The calendar is always the Gregorian one.
    ///
    /// # Errors
    ///
    /// Where C gives 0, and `dest` is left with the empty string: `ERANGE` if the text does not fit;
    /// `EINVAL` for an empty `dest`, an unknown code, or a field that is used and out of range;
    /// `EILSEQ` if narrow text cannot hold a name, as page 1251 cannot hold all of Tatar's.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let time = tm { tm_year: 126, tm_mon: 2, tm_mday: 7, tm_hour: 9, ..tm::default() };
    /// let mut stamp = [0; 40];
    /// _tcsftime(&mut stamp, text!("%#d %B %Y, %H:%M"), &time)?;
    /// assert_eq!(_tcscmp(&stamp, text!("7 March 2026, 09:00")), 0);
    ///
    /// Locale::named("en-GB").unwrap().scope(|| _tcsftime(&mut stamp, text!("%x"), &time))?;
    /// assert_eq!(_tcscmp(&stamp, text!("07/03/2026")), 0);
    /// # Ok::<(), Errno>(())
    /// ```
    pub fn strftime | wcsftime(
        dest: &mut [Unit],
        format: &(impl Text<Unit> + ?Sized),
        time: &tm,
    ) -> Result<usize, Errno> {
        format_time(dest, format.source().text(), time)
    }
}

fn format_time<U: Unit>(dest: &mut [U], format: &[U], time: &tm) -> Result<usize, Errno> {
    let room = dest.len().checked_sub(1).ok_or(EINVAL)?;
    let mut out = Stamp { locale: Locale::current(), dest: &mut dest[..room], len: 0, time };
    let result = out.expand(format, false).map(|()| out.len);
    dest[result.unwrap_or(0)] = 0.into();
    result
}

/// The code that a letter of a Windows picture stands for, and whether it has a `#`.
fn picture_code(letter: char, repeats: usize) -> Option<(char, bool)> {
    let code = match (letter, repeats) {
        ('d', 3) => 'a',
        ('d', 4..) => 'A',
        ('M', 3) => 'b',
        ('M', 4..) => 'B',
        ('y', 3..) => 'Y',
        ('d' | 'y' | 'H', _) => letter,
        ('M', _) => 'm',
        ('h', _) => 'I',
        ('m', _) => 'M',
        ('s', _) => 'S',
        ('t', _) => 'p',
        _ => return None,
    };
    Some((code, repeats == 1))
}

struct Stamp<'a, U> {
    locale: Locale,
    dest: &'a mut [U],
    len: usize,
    time: &'a tm,
}

impl<U: Unit> Stamp<'_, U> {
    /// `unpadded` stands for a `#` in every code.
    fn expand(&mut self, format: &[impl Unit], unpadded: bool) -> Result<(), Errno> {
        let mut format = format.iter().map(|&unit| unit.into()).peekable();
        while let Some(unit) = format.next() {
            if unit != u32::from(b'%') {
                self.push(U::truncate(unit))?;
                continue;
            }
            let alternate = format.next_if_eq(&b'#'.into()).is_some();
            // C99's modifiers, which change nothing in Microsoft's runtime.
            format.next_if(|&unit| unit == b'E'.into() || unit == b'O'.into());
            let code = format.next().and_then(char::from_u32).ok_or(EINVAL)?;
            self.field(code, alternate || unpadded)?;
        }
        Ok(())
    }

    fn field(&mut self, code: char, alternate: bool) -> Result<(), Errno> {
        let time = self.time;
        let (number, width) = match code {
            'C' => (time.year()? / 100, 2),
            'd' | 'e' => (within(time.tm_mday, 1..=31)?, 2),
            'g' => return self.number(time.iso_year()? % 100, 2, b'0'),
            'G' => return self.number(time.iso_year()?, 4, b'0'),
            'H' => (time.hour()?, 2),
            'I' => ((time.hour()? + 11) % 12 + 1, 2),
            'j' => (time.year_day()? + 1, 3),
            'm' => (time.month()? + 1, 2),
            'M' => (within(time.tm_min, 0..=59)?, 2),
            'S' => (within(time.tm_sec, 0..=60)?, 2),
            'u' => (time.since_monday()? + 1, 1),
            'U' => ((time.year_day()? + 7 - time.since_sunday()?) / 7, 2),
            'V' => (time.iso_week()?.1, 2),
            'w' => (time.since_sunday()?, 1),
            'W' => ((time.year_day()? + 7 - time.since_monday()?) / 7, 2),
            'y' => (time.year()? % 100, 2),
            'Y' => (time.year()?, 4),
            _ => {
                return match self.locale.time_entry() {
                    Some(locale) => self.named_field(locale, code, alternate),
                    None => self.text_field(code, alternate),
                };
            }
        };
        self.number(
            number,
            if alternate { 1 } else { width },
            if code == 'e' { b' ' } else { b'0' },
        )
    }

    /// A code that is no number, in a named locale.
    fn named_field(&mut self, locale: Entry, code: char, alternate: bool) -> Result<(), Errno> {
        let time = self.time;
        let word = match code {
            'a' => Word::ShortDay(time.since_monday()? as u8),
            'A' => Word::Day(time.since_monday()? as u8),
            'b' | 'h' => Word::ShortMonth(time.month()? as u8),
            'B' => Word::Month(time.month()? as u8),
            'p' if time.hour()? < 12 => Word::BeforeNoon,
            'p' => Word::AfterNoon,
            'c' => return self.expand(b"%x %X", alternate),
            'x' if alternate => Word::LongDateLayout,
            'x' => Word::ShortDateLayout,
            'X' | 'r' => Word::TimeLayout,
            _ => return self.text_field(code, alternate),
        };
        word.in_locale(locale, |text| match code {
            'x' | 'X' | 'r' => self.picture(text),
            _ => self.text(text),
        })
    }

    /// Follows a layout such as `d 'de' MMMM`, in which quotes enclose plain text.
    fn picture(&mut self, mut rest: &str) -> Result<(), Errno> {
        while let Some(first) = rest.chars().next() {
            let (run, after) = rest.split_at(rest.len() - rest.trim_start_matches(first).len());
            rest = match (first, picture_code(first, run.len())) {
                (_, Some((code, unpadded))) => self.field(code, unpadded).map(|()| after)?,
                ('\'', _) if run.len() % 2 == 1 => {
                    let (plain, after) = after.split_once('\'').unwrap_or((after, ""));
                    self.text(plain).map(|()| after)?
                }
                ('\'', _) => after,
                _ => self.text(run).map(|()| after)?,
            };
        }
        Ok(())
    }

    /// A code that is no number, in the "C" locale.
    fn text_field(&mut self, code: char, alternate: bool) -> Result<(), Errno> {
        let time = self.time;
        let (layout, unpadded) = match code {
            'a' => (&DAYS[time.since_sunday()? as usize][..3], false),
            'A' => (DAYS[time.since_sunday()? as usize], false),
            'b' | 'h' => (&MONTHS[time.month()? as usize][..3], false),
            'B' => (MONTHS[time.month()? as usize], false),
            'p' => (if time.hour()? < 12 { "AM" } else { "PM" }, false),
            'n' => ("\n", false),
            't' => ("\t", false),
            'c' if alternate => ("%#x %X", false),
            'c' => ("%a %b %e %T %Y", false),
            'x' if alternate => ("%A, %B %d, %Y", false),
            'x' => ("%D", false),
            'X' => ("%T", false),
            'D' => ("%m/%d/%y", alternate),
            'F' => ("%Y-%m-%d", alternate),
            'r' => ("%I:%M:%S %p", alternate),
            'R' => ("%H:%M", alternate),
            'T' => ("%H:%M:%S", alternate),
            'z' => return time.zone().map_or(Ok(()), |zone| self.zone_offset(&zone)),
            'Z' => return time.zone().map_or(Ok(()), |zone| self.zone_name(&zone)),
            '%' => return self.push(b'%'.into()),
            _ => return Err(EINVAL),
        };
        self.expand(layout.as_bytes(), unpadded)
    }

    fn zone_offset(&mut self, zone: &Zone) -> Result<(), Errno> {
        self.push(if zone.seconds_east < 0 { b'-' } else { b'+' }.into())?;
        let minutes = (zone.seconds_east.abs() / 60) as i32;
        self.number(minutes / 60 % 100 * 100 + minutes % 60, 4, b'0')
    }

    fn zone_name(&mut self, zone: &Zone) -> Result<(), Errno> {
        let name = zone.name.iter().copied().take_while(|&unit| unit != 0);
        char::decode_utf16(name)
            .try_for_each(|character| self.character(character.or(Err(EILSEQ))?))
    }

    fn text(&mut self, text: &str) -> Result<(), Errno> {
        text.chars().try_for_each(|character| self.character(character))
    }

    fn character(&mut self, character: char) -> Result<(), Errno> {
        if U::WIDE {
            let mut units = [0; 2];
            let mut units = character.encode_utf16(&mut units).iter();
            return units.try_for_each(|&unit| self.push(U::truncate(unit.into())));
        }
        let Some(bytes) = self.locale.time_page().encode(character) else {
            return self.text(older_spelling(character).ok_or(EILSEQ)?);
        };
        bytes.as_slice().iter().try_for_each(|&byte| self.push(byte.into()))
    }

    /// `value` is not negative.
    fn number(&mut self, value: i32, width: u32, padding: u8) -> Result<(), Errno> {
        let digits = value.checked_ilog10().unwrap_or(0) + 1;
        (0..digits.max(width)).rev().try_for_each(|place| {
            let digit = b'0' + (value / 10_i32.pow(place) % 10) as u8;
            self.push(if place < digits { digit } else { padding }.into())
        })
    }

    fn push(&mut self, unit: U) -> Result<(), Errno> {
        *self.dest.get_mut(self.len).ok_or(ERANGE)? = unit;
        self.len += 1;
        Ok(())
    }
}
