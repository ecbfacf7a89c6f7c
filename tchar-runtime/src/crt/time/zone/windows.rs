//! The time zone, from Windows.

use core::ptr;

use super::Zone;
use crate::crt::time::tm;

type SYSTEMTIME = [u16; 8];

#[derive(Default)]
#[repr(C)]
struct Season {
    name: [u16; 32],
    start: SYSTEMTIME,
    minutes_west: i32,
}

#[derive(Default)]
#[repr(C)]
struct TIME_ZONE_INFORMATION {
    minutes_west: i32,
    standard: Season,
    daylight: Season,
}

#[link(name = "kernel32")]
unsafe extern "system" {
    fn GetTimeZoneInformation(zone: *mut TIME_ZONE_INFORMATION) -> u32;
    fn FileTimeToSystemTime(ticks: *const i64, time: *mut SYSTEMTIME) -> i32;
    fn SystemTimeToFileTime(time: *const SYSTEMTIME, ticks: *mut i64) -> i32;
    fn SystemTimeToTzSpecificLocalTime(
        zone: *const TIME_ZONE_INFORMATION,
        utc: *const SYSTEMTIME,
        local: *mut SYSTEMTIME,
    ) -> i32;
}

fn system_zone() -> Option<TIME_ZONE_INFORMATION> {
    const TIME_ZONE_ID_INVALID: u32 = u32::MAX;

    let mut zone = TIME_ZONE_INFORMATION::default();
    // SAFETY: the structure has Windows' layout.
    (unsafe { GetTimeZoneInformation(&mut zone) } != TIME_ZONE_ID_INVALID).then_some(zone)
}

pub(in crate::crt::time) fn offset_at(seconds: i64) -> Option<(i64, bool)> {
    const TICKS_A_SECOND: i64 = 10_000_000;
    const SECONDS_FROM_1601: i64 = 11_644_473_600;

    let ticks = (seconds + SECONDS_FROM_1601) * TICKS_A_SECOND;
    let mut utc = [0; 8];
    let mut local = [0; 8];
    let mut local_ticks = 0;
    // SAFETY: every pointer is to a value of the size that Windows expects; null is the system's zone.
    let converted = unsafe {
        FileTimeToSystemTime(&ticks, &mut utc) != 0
            && SystemTimeToTzSpecificLocalTime(ptr::null(), &utc, &mut local) != 0
            && SystemTimeToFileTime(&local, &mut local_ticks) != 0
    };
    let zone = system_zone().filter(|_| converted)?;
    let offset = (local_ticks - ticks) / TICKS_A_SECOND;
    Some((offset, offset != -60 * i64::from(zone.minutes_west + zone.standard.minutes_west)))
}

impl Zone {
    pub(in crate::crt::time) fn of(time: &tm) -> Option<Self> {
        let zone = system_zone()?;
        let season = if time.tm_isdst == 0 { zone.standard } else { zone.daylight };
        // A zone without daylight saving has no month for it, and may still name a bias.
        let shift = if season.start[1] == 0 { 0 } else { season.minutes_west };
        Some(Self { minutes_east: -(zone.minutes_west + shift), name: season.name })
    }
}
