//! The system's locales: the user's, their words, and their order.

use super::LOCALE_NAME_MAX_LENGTH;

/// A locale's name with its terminator.
type Name = [u16; LOCALE_NAME_MAX_LENGTH];

#[link(name = "kernel32")]
unsafe extern "system" {
    fn GetUserDefaultLocaleName(name: &mut Name, size: i32) -> i32;
    fn GetLocaleInfoEx(locale: &Name, kind: u32, text: *mut u16, size: i32) -> i32;
    #[cfg(feature = "alloc")]
    fn CompareStringEx(
        locale: Option<&Name>,
        flags: u32,
        left: *const u16,
        left_len: i32,
        right: *const u16,
        right_len: i32,
        version: usize,
        reserved: usize,
        parameter: isize,
    ) -> i32;
}

/// `tag` is ASCII.
fn name_of(tag: &str) -> Name {
    let mut name = [0; LOCALE_NAME_MAX_LENGTH];
    let room = &mut name[..LOCALE_NAME_MAX_LENGTH - 1];
    room.iter_mut().zip(tag.bytes()).for_each(|(unit, byte)| *unit = byte.into());
    name
}

/// Windows has one locale for all the categories.
pub fn with_user_locale<T>(_category: &str, read: impl FnOnce(&str) -> T) -> T {
    let mut name = [0; LOCALE_NAME_MAX_LENGTH];
    // SAFETY: the size is the buffer's.
    unsafe { GetUserDefaultLocaleName(&mut name, LOCALE_NAME_MAX_LENGTH as i32) };
    let name = name.map(|unit| unit as u8);
    let tag = name.split(|&byte| byte == 0).next().unwrap_or_default();
    read(str::from_utf8(tag).unwrap_or_default())
}

pub fn locale_info<'a>(tag: &str, kind: u32, room: &'a mut [u16]) -> Option<&'a [u16]> {
    let size = room.len().try_into().ok()?;
    // SAFETY: the name is terminated, and the size is the buffer's.
    let used = unsafe { GetLocaleInfoEx(&name_of(tag), kind, room.as_mut_ptr(), size) };
    room.get(..usize::try_from(used).ok()?.checked_sub(1)?)
}

/// `CompareStringEx` in the locale `tag`, or in the user's.
#[cfg(feature = "alloc")]
pub fn compare_strings(
    tag: Option<&str>,
    flags: u32,
    left: &[u16],
    right: &[u16],
) -> Option<core::cmp::Ordering> {
    const CSTR_EQUAL: i32 = 2;
    const NO_TEXT: &[u16] = &[0];

    let name = tag.map(name_of);
    // The pointer of an empty slice leads nowhere, and Windows may look at a first unit.
    let start = |text: &[u16]| if text.is_empty() { NO_TEXT } else { text }.as_ptr();
    let left_len = left.len().try_into().ok()?;
    let right_len = right.len().try_into().ok()?;
    // SAFETY: the name is terminated, each text has the length given, and the rest may be null.
    let result = unsafe {
        CompareStringEx(
            name.as_ref(),
            flags,
            start(left),
            left_len,
            start(right),
            right_len,
            0,
            0,
            0,
        )
    };
    (result != 0).then(|| result.cmp(&CSTR_EQUAL))
}
