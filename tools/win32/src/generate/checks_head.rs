// This file compiles only if our layouts and values are those of windows-sys. A value that is a
// number here was read from its source, which spares a feature.

use core::mem::offset_of;

use windows_sys::Win32;

const fn size_of_field<S, F>(_: fn(S) -> F) -> usize {
    size_of::<F>()
}

macro_rules! same_layout {
    ($ours:ty, $theirs:ty: $($field:ident)+) => {
        const _: () = {
            assert!(size_of::<$ours>() == size_of::<$theirs>());
            assert!(align_of::<$ours>() >= align_of::<$theirs>());
            $(
                assert!(offset_of!($ours, $field) == offset_of!($theirs, $field));
                assert!(size_of_field(|it: $ours| it.$field) == size_of_field(|it: $theirs| it.$field));
            )+
        };
    };
}

macro_rules! same_value {
    ($ours:expr, $theirs:expr) => {
        const _: () = assert!($ours as i64 == $theirs as i64);
    };
}
