//! C's broken-down time.

#[cfg(feature = "std")]
use std::time::{SystemTime, UNIX_EPOCH};

#[cfg(feature = "std")]
use super::tz::TzZone;
#[cfg(feature = "std")]
use crate::error::{EINVAL, Errno};

/// A date and a time of day, as C's `struct tm`, for `_tcsftime`.
///
/// ```
/// use std::time::{Duration, UNIX_EPOCH};
/// use tchar::*;
///
/// let time = tm::utc(UNIX_EPOCH + Duration::from_secs(1_000_000_000))?;
/// assert_eq!((time.tm_year, time.tm_mon, time.tm_mday, time.tm_hour), (101, 8, 9, 1));
/// # Ok::<(), Errno>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct tm {
    /// 0 to 60.
    pub tm_sec: i32,
    /// 0 to 59.
    pub tm_min: i32,
    /// 0 to 23.
    pub tm_hour: i32,
    /// The day of the month, from 1.
    pub tm_mday: i32,
    /// The month: January is 0.
    pub tm_mon: i32,
    /// The years since 1900.
    pub tm_year: i32,
    /// The day of the week: Sunday is 0.
    pub tm_wday: i32,
    /// The day of the year, from 0.
    pub tm_yday: i32,
    /// Not 0 during daylight saving time.
    pub tm_isdst: i32,
}

pub(super) const fn days_in_year(year: i32) -> i32 {
    if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) { 366 } else { 365 }
}

#[cfg(feature = "std")]
impl tm {
    /// `time` in UTC.
    ///
    /// # Errors
    ///
    /// `EINVAL` outside the years 0 to 9999.
    #[doc(alias = "gmtime", alias = "gmtime_s")]
    pub fn utc(time: SystemTime) -> Result<Self, Errno> {
        Self::from_seconds(unix_seconds(time)?)
    }

    /// `time` in the zone that the variable `TZ` gives, or else in the system's. Each call reads `TZ`
    /// anew, as C does after `_tzset`.
    ///
    /// On Windows it has Microsoft's form, `tzn[+|-]hh[:mm[:ss]][dzn]`, as in `PST8PDT` or `IST-5:30`: a
    /// name of three letters, and the offset west of UTC. Any text after the offset turns on daylight
    /// saving, by the dates of the United States. An empty value counts as none, and no other is
    /// refused: `Asia/Tokyo` is UTC with daylight saving. Elsewhere the system's C library reads `TZ`.
    ///
    /// # Errors
    ///
    /// `EINVAL` outside the years 0 to 9999, or if the zone is unknown, as it is on all but Windows
    /// and 64-bit Linux, Android, FreeBSD and Apple systems.
    #[doc(alias = "localtime", alias = "localtime_s")]
    pub fn local(time: SystemTime) -> Result<Self, Errno> {
        let seconds = unix_seconds(time)?;
        // Refuses the far ends before any system sees them.
        Self::from_seconds(seconds)?;
        let found = match TzZone::current() {
            Some(zone) => zone.offset_at(seconds),
            None => crate::sys::offset_at(seconds),
        };
        let (offset, is_daylight) = found.ok_or(EINVAL)?;
        Ok(Self { tm_isdst: is_daylight.into(), ..Self::from_seconds(seconds + offset)? })
    }

    pub(super) fn from_seconds(since_1970: i64) -> Result<Self, Errno> {
        const DAY: i64 = 24 * 60 * 60;
        const DAYS_BEFORE_1970: i64 = 719_528;
        const DAYS_IN_400_YEARS: i64 = 146_097;

        let days = since_1970.div_euclid(DAY) + DAYS_BEFORE_1970;
        if !(0..25 * DAYS_IN_400_YEARS).contains(&days) {
            return Err(EINVAL);
        }
        let mut year = (days / DAYS_IN_400_YEARS * 400) as i32;
        let mut tm_yday = (days % DAYS_IN_400_YEARS) as i32;
        while tm_yday >= days_in_year(year) {
            tm_yday -= days_in_year(year);
            year += 1;
        }
        let months = [31, days_in_year(year) - 337, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
        let mut month = 0;
        let mut day = tm_yday;
        while day >= months[month] {
            day -= months[month];
            month += 1;
        }
        let second = since_1970.rem_euclid(DAY) as i32;
        Ok(Self {
            tm_sec: second % 60,
            tm_min: second / 60 % 60,
            tm_hour: second / 3600,
            tm_mday: day + 1,
            tm_mon: month as i32,
            tm_year: year - 1900,
            // The year 0 began on a Saturday.
            tm_wday: ((days + 6) % 7) as i32,
            tm_yday,
            tm_isdst: 0,
        })
    }
}

/// Whole seconds since 1970, rounded down.
#[cfg(feature = "std")]
fn unix_seconds(time: SystemTime) -> Result<i64, Errno> {
    let seconds = match time.duration_since(UNIX_EPOCH) {
        Ok(after) => i128::from(after.as_secs()),
        Err(before) => -(before.duration().as_nanos().div_ceil(1_000_000_000) as i128),
    };
    seconds.try_into().map_err(|_| EINVAL)
}
