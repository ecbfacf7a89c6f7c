//! INI files.

use super::prelude::*;

#[tchar]
#[link(name = "kernel32")]
unsafe extern "system" {
    /// [A number](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-getprivateprofileintw) from an INI file.
    pub safe fn GetPrivateProfileInt(
        section: &(impl Text<TCHAR> + ?Sized),
        key: &(impl Text<TCHAR> + ?Sized),
        default: i32,
        file: impl OptionalText<TCHAR>,
    ) -> u32;
}

mod c {
    use super::*;

    // Those that read a list end it by writing two units before the size.
    #[tchar]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub fn GetPrivateProfileString(
            section: impl OptionalText<TCHAR>,
            key: impl OptionalText<TCHAR>,
            default: impl OptionalText<TCHAR>,
            value: &mut [TCHAR],
            #[len(value)] _: u32,
            file: impl OptionalText<TCHAR>,
        ) -> u32;
        pub fn GetProfileString(
            section: impl OptionalText<TCHAR>,
            key: impl OptionalText<TCHAR>,
            default: impl OptionalText<TCHAR>,
            value: &mut [TCHAR],
            #[len(value)] _: u32,
        ) -> u32;
        pub fn GetPrivateProfileSection(
            section: &(impl Text<TCHAR> + ?Sized),
            lines: &mut [TCHAR],
            #[len(lines)] _: u32,
            file: impl OptionalText<TCHAR>,
        ) -> u32;
        pub fn WritePrivateProfileString(
            section: impl OptionalText<TCHAR>,
            key: impl OptionalText<TCHAR>,
            value: impl OptionalText<TCHAR>,
            file: impl OptionalText<TCHAR>,
        ) -> bool;
        pub safe fn WritePrivateProfileSection(
            section: &(impl Text<TCHAR> + ?Sized),
            lines: Option<&MultiStr<TCHAR>>,
            file: impl OptionalText<TCHAR>,
        ) -> bool;
    }
}

/// As [`read_cut`]. A list that is cut ends with two terminators.
fn read_profile(
    buffer: &mut [TCHAR],
    is_list: bool,
    read: impl FnOnce(&mut [TCHAR]) -> u32,
) -> u32 {
    read_in_room(buffer.len(), buffer, if is_list { 2 } else { 1 }, |room| read(room) as usize)
        as u32
}

/// [A value](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-getprivateprofilestringw) from an INI file, or for `None` the list of its sections or keys.
/// It returns the length, which is `value.len() - 1` if the text was cut, and one less for a list.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let mut file = [0; MAX_PATH];
/// GetFullPathName(text!("profile example.ini"), &mut file, None);
/// assert!(WritePrivateProfileString(text!("view"), text!("font"), text!("Arial"), &file));
///
/// let font = TString::from_growing_buffer(|out| GetPrivateProfileString(text!("view"), text!("font"), None, out, &file))?;
/// let keys = MultiString::from_growing_buffer(|out| GetPrivateProfileString(text!("view"), None, None, out, &file))?;
/// assert!(font == "Arial" && keys.iter().eq([text!("font")]));
/// assert!(DeleteFile(&file));
/// # Ok::<(), Win32Error>(())
/// ```
pub fn GetPrivateProfileString(
    section: impl OptionalText<TCHAR>,
    key: impl OptionalText<TCHAR>,
    default: impl OptionalText<TCHAR>,
    value: &mut [TCHAR],
    file: impl OptionalText<TCHAR>,
) -> u32 {
    let is_list = optional_units(&section).and(optional_units(&key)).is_none();
    // SAFETY: the buffer has room for a list's end.
    read_profile(value, is_list, |value| unsafe {
        c::GetPrivateProfileString(section, key, default, value, file)
    })
}

/// [The same](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-getprofilestringw) as [`GetPrivateProfileString`], from `win.ini`.
pub fn GetProfileString(
    section: impl OptionalText<TCHAR>,
    key: impl OptionalText<TCHAR>,
    default: impl OptionalText<TCHAR>,
    value: &mut [TCHAR],
) -> u32 {
    let is_list = optional_units(&section).and(optional_units(&key)).is_none();
    // SAFETY: the buffer has room for a list's end.
    read_profile(value, is_list, |value| unsafe {
        c::GetProfileString(section, key, default, value)
    })
}

/// [A section's lines](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-getprivateprofilesectionw), as a list. It returns their length, which is
/// `lines.len() - 2` if they were cut.
pub fn GetPrivateProfileSection(
    section: &(impl Text<TCHAR> + ?Sized),
    lines: &mut [TCHAR],
    file: impl OptionalText<TCHAR>,
) -> u32 {
    // SAFETY: the buffer has room for a list's end.
    read_profile(lines, true, |lines| unsafe { c::GetPrivateProfileSection(section, lines, file) })
}

/// [Stores a value](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-writeprivateprofilestringw) in an INI file, or for `None` removes it or its section.
/// It refuses a key or a value without a section.
pub fn WritePrivateProfileString(
    section: impl OptionalText<TCHAR>,
    key: impl OptionalText<TCHAR>,
    value: impl OptionalText<TCHAR>,
    file: impl OptionalText<TCHAR>,
) -> bool {
    if optional_units(&section).is_none()
        && optional_units(&key).or(optional_units(&value)).is_some()
    {
        return refused();
    }
    // SAFETY: the section is null only in the call that flushes the file.
    unsafe { c::WritePrivateProfileString(section, key, value, file) }
}

/// [Replaces a section's lines](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-writeprivateprofilesectionw), or for `None` removes it. It refuses an
/// empty line, which would end the list, and more than 65,535 bytes.
pub fn WritePrivateProfileSection(
    section: &(impl Text<TCHAR> + ?Sized),
    lines: Option<&MultiStr<TCHAR>>,
    file: impl OptionalText<TCHAR>,
) -> bool {
    if lines.is_some_and(|lines| has_empty_member(lines) || size_of_val(lines) > 0xffff) {
        refused()
    } else {
        c::WritePrivateProfileSection(section, lines, file)
    }
}
