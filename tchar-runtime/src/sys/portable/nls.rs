//! What Windows calls national language support: the system's code pages, locales and time zone.

/// Whether the system converts code pages and describes locales. Where it does not, a caller that
/// tests this first is left out of the program.
pub const HAS_NLS: bool = false;

/// Windows' `ERROR_INVALID_PARAMETER`, its error for an unknown page.
pub const INVALID_PARAMETER: i32 = 87;

/// The most units in a locale's name or in one of its words, with the terminator.
pub const LOCALE_NAME_MAX_LENGTH: usize = 85;

/// `GetACP`.
#[inline]
pub fn ansi_page() -> Option<u32> {
    None
}

/// `GetOEMCP`.
#[inline]
pub fn oem_page() -> Option<u32> {
    None
}

/// Whether the system can convert this page.
#[inline]
pub fn has_page(_page: u32) -> bool {
    false
}

/// The most bytes that a character of the system's page has.
pub fn longest_character(_page: u32) -> Option<u32> {
    None
}

/// `MultiByteToWideChar`. The error is the code that it sets; the thread keeps its own last error.
#[inline]
pub fn to_wide(_page: u32, _flags: u32, _source: &[u8], _dest: &mut [u16]) -> Result<usize, i32> {
    Err(INVALID_PARAMETER)
}

/// `WideCharToMultiByte`, with its error as for [`to_wide`].
#[inline]
pub fn to_narrow(
    _page: u32,
    _flags: u32,
    _source: &[u16],
    _dest: &mut [u8],
    _default: Option<&[u8]>,
    _used_default: Option<&mut bool>,
) -> Result<usize, i32> {
    Err(INVALID_PARAMETER)
}

/// `GetLocaleInfoEx`: the text of this `LCTYPE` in the locale `tag`, which is put in `room`.
pub fn locale_info<'a>(_tag: &str, _kind: u32, _room: &'a mut [u16]) -> Option<&'a [u16]> {
    None
}

/// Gives `read` the name of the locale that the user has chosen for a category such as `LC_TIME`,
/// or an empty one. The first of POSIX's three variables that is set decides.
#[allow(unused_variables, reason = "without `std` there is no environment")]
pub fn with_user_locale<T>(category: &str, read: impl FnOnce(&str) -> T) -> T {
    #[cfg(feature = "std")]
    for value in ["LC_ALL", category, "LANG"].into_iter().filter_map(std::env::var_os) {
        if !value.is_empty() {
            return read(value.to_str().unwrap_or_default());
        }
    }
    read("")
}

/// Whether [`zone_of`] and [`offset_at`] take no notice of `TZ`, which C's runtime obeys.
pub const ZONE_IGNORES_TZ: bool = cfg!(windows);

/// A time zone in one season.
pub struct Zone {
    pub seconds_east: i64,
    /// UTF-16, up to a NUL or the end.
    pub name: [u16; 32],
}

/// The system's zone, in the season asked for. `local_time` is the first six fields of a `tm`, and
/// chooses among the rules that the zone has had.
pub fn zone_of(_local_time: [i32; 6], _is_daylight: bool) -> Option<Zone> {
    None
}

/// How many seconds the system's zone is east of UTC, this many seconds after 1970, and whether
/// daylight saving holds then.
pub fn offset_at(_seconds: i64) -> Option<(i64, bool)> {
    None
}
