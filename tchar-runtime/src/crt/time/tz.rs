//! The variable `TZ`, as Microsoft's runtime reads it: `tzn[+|-]hh[:mm[:ss]][dzn]`.
//!
//! No value is refused. A name is any three units, a missing number is 0, and whatever follows the
//! offset names a daylight saving time. So `Asia/Tokyo` is the zone `Asi`, at UTC, with `a/T` in summer.

use alloc::vec::Vec;

use super::calendar::tm;
use crate::crt::stdlib::_wtoi;
use crate::sys::{self, Zone};

const HOUR: i32 = 60 * 60;
const NAME_LEN: usize = 3;

/// The zone that `TZ` describes.
pub(super) struct TzZone {
    /// In standard time.
    seconds_east: i64,
    standard_name: [u16; 32],
    /// Empty if there is no daylight saving.
    daylight_name: [u16; 32],
}

impl TzZone {
    /// `None` if the variable is empty or not set, or if the system's own zone already follows it.
    pub(super) fn current() -> Option<Self> {
        if !sys::ZONE_IGNORES_TZ {
            return None;
        }
        let mut value = Vec::new();
        sys::name_to_wide(&std::env::var_os("TZ")?, |unit| value.push(unit));
        (!value.is_empty()).then(|| Self::parse(&value))
    }

    fn parse(value: &[u16]) -> Self {
        let rest = value.get(NAME_LEN..).unwrap_or_default();
        let (sign, mut rest) = after(b'-', rest).map_or((1, rest), |rest| (-1, rest));
        // C's arithmetic wraps. Its numbers may have blanks and signs that it then fails to skip.
        let mut seconds_west = _wtoi(rest).wrapping_mul(HOUR);
        rest = skip(b"+0123456789", rest);
        for seconds in [60, 1] {
            let Some(number) = after(b':', rest) else { break };
            seconds_west = seconds_west.wrapping_add(_wtoi(number).wrapping_mul(seconds));
            rest = skip(b"0123456789", number);
        }
        Self {
            seconds_east: -i64::from(seconds_west.wrapping_mul(sign)),
            standard_name: name_at(value),
            daylight_name: name_at(rest),
        }
    }

    /// As [`sys::zone_of`]. Daylight time is an hour ahead even in a zone that never has it.
    pub(super) fn in_season(&self, is_daylight: bool) -> Zone {
        if is_daylight {
            Zone { seconds_east: self.seconds_east + i64::from(HOUR), name: self.daylight_name }
        } else {
            Zone { seconds_east: self.seconds_east, name: self.standard_name }
        }
    }

    /// As [`sys::offset_at`].
    pub(super) fn offset_at(&self, seconds: i64) -> Option<(i64, bool)> {
        let standard_time = tm::from_seconds(seconds + self.seconds_east).ok()?;
        let is_daylight = self.daylight_name[0] != 0 && is_in_daylight_season(&standard_time);
        Some((self.in_season(is_daylight).seconds_east, is_daylight))
    }
}

fn after(ascii: u8, text: &[u16]) -> Option<&[u16]> {
    text.strip_prefix(&[ascii.into()])
}

fn skip<'a>(set: &[u8], mut text: &'a [u16]) -> &'a [u16] {
    while let Some(rest) = set.iter().find_map(|&ascii| after(ascii, text)) {
        text = rest;
    }
    text
}

fn name_at(text: &[u16]) -> [u16; 32] {
    let len = text.len().min(NAME_LEN);
    let mut name = [0; 32];
    name[..len].copy_from_slice(&text[..len]);
    name
}

/// Every zone has the dates of the United States: those of 2007 from that year on, and those of 1987
/// for all the years before.
fn is_in_daylight_season(standard_time: &tm) -> bool {
    let &tm { tm_year, tm_mon, tm_mday, tm_wday, tm_hour, .. } = standard_time;
    // Whether this hour has come on the first Sunday from this day. January is 1.
    let has_come = |month: i32, day: i32, hour: i32| {
        let sunday = day + (tm_mday - tm_wday - day).rem_euclid(7);
        (tm_mon + 1, tm_mday, tm_hour) >= (month, sunday, hour)
    };
    // Both changes are at 02:00 by the clock, which in autumn is 01:00 in standard time.
    if tm_year + 1900 >= 2007 {
        has_come(3, 8, 2) && !has_come(11, 1, 1)
    } else {
        has_come(4, 1, 2) && !has_come(10, 25, 1)
    }
}
