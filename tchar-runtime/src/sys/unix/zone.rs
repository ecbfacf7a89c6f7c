//! The time zone, from the C library.
//!
//! Its functions may read `TZ`. That is sound, since whoever changes the environment has promised
//! that no other thread reads it meanwhile.

use core::ffi::{CStr, c_char};
use core::ptr;

use super::Zone;

/// The systems that have the `struct tm` below and a `time_t` of 64 bits. Others have no zone.
const IS_KNOWN: bool = cfg!(all(
    target_pointer_width = "64",
    any(target_os = "linux", target_os = "android", target_os = "freebsd", target_vendor = "apple")
));

/// `struct tm`.
#[derive(Default)]
#[repr(C)]
struct ZonedTime {
    /// From `tm_sec` to `tm_year`.
    local_time: [i32; 6],
    week_day: i32,
    year_day: i32,
    daylight: i32,
    seconds_east: i64,
    name: *const c_char,
}

unsafe extern "C" {
    safe fn tzset();
    fn localtime_r(seconds: &i64, result: &mut ZonedTime) -> *mut ZonedTime;
    fn mktime(time: &mut ZonedTime) -> i64;
    fn time(result: *mut i64) -> i64;
}

impl ZonedTime {
    /// By the zone as `tzset` or `mktime` last read it: `localtime_r` need not look at `TZ` again.
    fn at(seconds: i64) -> Option<Self> {
        let mut local = Self::default();
        // SAFETY: the callers have checked `IS_KNOWN`, so both types are the library's.
        let found = !unsafe { localtime_r(&seconds, &mut local) }.is_null();
        found.then_some(local)
    }

    /// The time nearest to `seconds`, and within a year, that is in the season asked for.
    fn in_season(seconds: i64, is_daylight: bool) -> Option<Self> {
        // No zone has kept a season for less.
        const STEP: i64 = 6 * 24 * 60 * 60;
        let distances = (0..=366 / 6).flat_map(|steps| [-steps * STEP, steps * STEP]);
        let mut times = distances.filter_map(|distance| Self::at(seconds.checked_add(distance)?));
        times.find(|local| (local.daylight > 0) == is_daylight)
    }
}

pub fn offset_at(seconds: i64) -> Option<(i64, bool)> {
    if !IS_KNOWN {
        return None;
    }
    tzset();
    ZonedTime::at(seconds).map(|local| (local.seconds_east, local.daylight > 0))
}

pub fn zone_of(local_time: [i32; 6], is_daylight: bool) -> Option<Zone> {
    if !IS_KNOWN {
        return None;
    }
    let mut dated = ZonedTime { local_time, daylight: is_daylight.into(), ..ZonedTime::default() };
    // SAFETY: the type is the library's, and any values of the fields are allowed.
    let then = unsafe { mktime(&mut dated) };
    // SAFETY: `time` takes null.
    let now = unsafe { time(ptr::null_mut()) };
    let local = ZonedTime::in_season(then, is_daylight)
        .or_else(|| ZonedTime::in_season(now, is_daylight))
        .unwrap_or(dated);
    if local.name.is_null() {
        return None;
    }
    // SAFETY: the library has pointed it at one of its own strings, which outlives this call.
    let abbreviation = unsafe { CStr::from_ptr(local.name) }.to_str().ok()?;
    let mut name = [0; 32];
    name.iter_mut().zip(abbreviation.encode_utf16()).for_each(|(slot, unit)| *slot = unit);
    Some(Zone { seconds_east: local.seconds_east, name })
}
