//! The system's time zone, which `std` does not offer.
//!
//! Each platform has `offset_at`, the seconds east of UTC at an instant and whether daylight saving
//! holds then; and `Zone::of`, the zone that a local time is in.

cfg_select! {
    all(feature = "std", windows) => {
        mod windows;
        pub(super) use windows::offset_at;
    }
    all(
        feature = "std",
        target_pointer_width = "64",
        any(target_os = "linux", target_os = "android", target_os = "freebsd", target_vendor = "apple"),
    ) => {
        mod posix;
        pub(super) use posix::offset_at;
    }
    _ => {
        #[cfg(feature = "std")]
        pub(super) fn offset_at(_seconds: i64) -> Option<(i64, bool)> {
            None
        }

        impl Zone {
            pub(super) fn of(_time: &super::tm) -> Option<Self> {
                None
            }
        }
    }
}

pub(super) struct Zone {
    pub(super) minutes_east: i32,
    /// UTF-16, up to a NUL or the end.
    pub(super) name: [u16; 32],
}
