//! The fields of a `tm`, each checked only when a format uses it.

use core::ops::RangeInclusive;

use super::calendar::{days_in_year, tm};
use crate::error::{EINVAL, Errno};
use crate::sys::{self, Zone};

pub(super) fn within(field: i32, range: RangeInclusive<i32>) -> Result<i32, Errno> {
    if range.contains(&field) { Ok(field) } else { Err(EINVAL) }
}

impl tm {
    pub(super) fn year(&self) -> Result<i32, Errno> {
        Ok(within(self.tm_year, -1900..=8099)? + 1900)
    }

    pub(super) fn month(&self) -> Result<i32, Errno> {
        within(self.tm_mon, 0..=11)
    }

    pub(super) fn hour(&self) -> Result<i32, Errno> {
        within(self.tm_hour, 0..=23)
    }

    pub(super) fn year_day(&self) -> Result<i32, Errno> {
        within(self.tm_yday, 0..=365)
    }

    pub(super) fn since_sunday(&self) -> Result<i32, Errno> {
        within(self.tm_wday, 0..=6)
    }

    pub(super) fn since_monday(&self) -> Result<i32, Errno> {
        Ok((self.since_sunday()? + 6) % 7)
    }

    /// As in Microsoft's runtime, `tm_isdst` chooses the season, whatever the date is.
    pub(super) fn zone(&self) -> Option<Zone> {
        #[cfg(feature = "std")]
        if let Some(zone) = super::tz::TzZone::current() {
            return Some(zone.in_season(self.tm_isdst != 0));
        }
        let time =
            [self.tm_sec, self.tm_min, self.tm_hour, self.tm_mday, self.tm_mon, self.tm_year];
        sys::zone_of(time, self.tm_isdst != 0)
    }

    /// ISO 8601's year and week, which are those of the week's Thursday.
    pub(super) fn iso_week(&self) -> Result<(i32, i32), Errno> {
        let year = self.year()?;
        let thursday = within(self.tm_yday, 0..=days_in_year(year) - 1)? - self.since_monday()? + 3;
        let (year, thursday) = match thursday {
            ..0 => (year - 1, thursday + days_in_year(year - 1)),
            _ if thursday >= days_in_year(year) => (year + 1, thursday - days_in_year(year)),
            _ => (year, thursday),
        };
        Ok((year, thursday / 7 + 1))
    }

    pub(super) fn iso_year(&self) -> Result<i32, Errno> {
        within(self.iso_week()?.0, 0..=9999)
    }
}
