//! The time zone, from Windows.

use super::Zone;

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
    safe fn GetTimeZoneInformation(zone: &mut TIME_ZONE_INFORMATION) -> u32;
    safe fn FileTimeToSystemTime(ticks: &i64, time: &mut SYSTEMTIME) -> i32;
    safe fn SystemTimeToFileTime(time: &SYSTEMTIME, ticks: &mut i64) -> i32;
    /// Without a `zone` it takes the system's.
    safe fn SystemTimeToTzSpecificLocalTime(
        zone: Option<&TIME_ZONE_INFORMATION>,
        utc: &SYSTEMTIME,
        local: &mut SYSTEMTIME,
    ) -> i32;
}

fn system_zone() -> Option<TIME_ZONE_INFORMATION> {
    const TIME_ZONE_ID_INVALID: u32 = u32::MAX;

    let mut zone = TIME_ZONE_INFORMATION::default();
    (GetTimeZoneInformation(&mut zone) != TIME_ZONE_ID_INVALID).then_some(zone)
}

pub fn offset_at(seconds: i64) -> Option<(i64, bool)> {
    const TICKS_A_SECOND: i64 = 10_000_000;
    const SECONDS_FROM_1601: i64 = 11_644_473_600;

    let ticks = (seconds + SECONDS_FROM_1601) * TICKS_A_SECOND;
    let mut utc = [0; 8];
    let mut local = [0; 8];
    let mut local_ticks = 0;
    let converted = FileTimeToSystemTime(&ticks, &mut utc) != 0
        && SystemTimeToTzSpecificLocalTime(None, &utc, &mut local) != 0
        && SystemTimeToFileTime(&local, &mut local_ticks) != 0;
    let zone = system_zone().filter(|_| converted)?;
    let offset = (local_ticks - ticks) / TICKS_A_SECOND;
    Some((offset, offset != -60 * i64::from(zone.minutes_west + zone.standard.minutes_west)))
}

/// As in Microsoft's runtime, today's rules hold for every date.
pub fn zone_of(_local_time: [i32; 6], is_daylight: bool) -> Option<Zone> {
    let zone = system_zone()?;
    let season = if is_daylight { zone.daylight } else { zone.standard };
    // A zone without daylight saving has no month for it, and may still name a bias.
    let shift = if season.start[1] == 0 { 0 } else { season.minutes_west };
    Some(Zone { seconds_east: -60 * i64::from(zone.minutes_west + shift), name: season.name })
}
