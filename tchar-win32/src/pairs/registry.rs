//! The registry.

use super::prelude::*;

mod c {
    use super::*;

    #[tchar]
    #[link(name = "advapi32")]
    unsafe extern "system" {
        pub safe fn RegOpenKeyEx(
            key: Lent<'_, HKEY>,
            subkey: impl OptionalText<TCHAR>,
            options: u32,
            access: u32,
            opened: &mut Returned<HKEY>,
        ) -> Result<(), Win32Error>;
        pub safe fn RegCreateKeyEx(
            key: Lent<'_, HKEY>,
            subkey: &(impl Text<TCHAR> + ?Sized),
            reserved: u32,
            class: impl OptionalText<TCHAR>,
            options: u32,
            access: u32,
            security: Option<&SECURITY_ATTRIBUTES<'_>>,
            opened: &mut Returned<HKEY>,
            disposition: Option<&mut u32>,
        ) -> Result<(), Win32Error>;
        pub safe fn RegQueryValueEx(
            key: Lent<'_, HKEY>,
            name: impl OptionalText<TCHAR>,
            reserved: Option<&Reserved>,
            kind: Option<&mut u32>,
            data: Option<&mut [u8]>,
            #[bytes(data)] size: &mut u32,
        ) -> Result<(), Win32Error>;
        pub safe fn RegQueryValue(
            key: Lent<'_, HKEY>,
            subkey: impl OptionalText<TCHAR>,
            text: Option<&mut [TCHAR]>,
            #[bytes(text)] size: &mut i32,
        ) -> Result<(), Win32Error>;
        pub fn RegSetValueEx(
            key: Lent<'_, HKEY>,
            name: impl OptionalText<TCHAR>,
            reserved: u32,
            kind: u32,
            data: &[u8],
            #[bytes(data)] _: u32,
        ) -> Result<(), Win32Error>;
        pub safe fn RegEnumKey(
            key: Lent<'_, HKEY>,
            index: u32,
            name: &mut [TCHAR],
            #[len(name)] _: u32,
        ) -> Result<(), Win32Error>;
        pub safe fn RegEnumKeyEx(
            key: Lent<'_, HKEY>,
            index: u32,
            name: &mut [TCHAR],
            #[len(name)] name_len: &mut u32,
            reserved: Option<&Reserved>,
            class: Option<&mut [TCHAR]>,
            #[len(class)] class_len: &mut u32,
            written: Option<&mut FILETIME>,
        ) -> Result<(), Win32Error>;
        pub safe fn RegEnumValue(
            key: Lent<'_, HKEY>,
            index: u32,
            name: &mut [TCHAR],
            #[len(name)] name_len: &mut u32,
            reserved: Option<&Reserved>,
            kind: Option<&mut u32>,
            data: Option<&mut [u8]>,
            #[bytes(data)] size: &mut u32,
        ) -> Result<(), Win32Error>;
        pub safe fn RegDeleteKey(
            key: Lent<'_, HKEY>,
            subkey: &(impl Text<TCHAR> + ?Sized),
        ) -> Result<(), Win32Error>;
        pub safe fn RegDeleteValue(
            key: Lent<'_, HKEY>,
            name: impl OptionalText<TCHAR>,
        ) -> Result<(), Win32Error>;
    }
}

/// [Opens a key](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regopenkeyexw).
pub fn RegOpenKeyEx(
    key: &HKEY,
    subkey: impl OptionalText<TCHAR>,
    options: u32,
    access: u32,
) -> Result<HKEY, Win32Error> {
    let mut opened = Returned::NOTHING;
    c::RegOpenKeyEx(key.lend(), subkey, options, access, &mut opened)?;
    opened.or_last_error()
}

/// [Opens a key](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regopenkeyw) with all the access that it allows. With no subkey the result can be dropped
/// while `key` stays open, where C gives `key` itself.
pub fn RegOpenKey(key: &HKEY, subkey: impl OptionalText<TCHAR>) -> Result<HKEY, Win32Error> {
    RegOpenKeyEx(key, subkey, 0, MAXIMUM_ALLOWED)
}

/// [Makes or opens a key](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regcreatekeyexw).
pub fn RegCreateKeyEx(
    key: &HKEY,
    subkey: &(impl Text<TCHAR> + ?Sized),
    reserved: u32,
    class: impl OptionalText<TCHAR>,
    options: u32,
    access: u32,
    security: Option<&SECURITY_ATTRIBUTES<'_>>,
    disposition: Option<&mut u32>,
) -> Result<HKEY, Win32Error> {
    let mut opened = Returned::NOTHING;
    c::RegCreateKeyEx(
        key.lend(),
        subkey,
        reserved,
        class,
        options,
        access,
        security,
        &mut opened,
        disposition,
    )?;
    opened.or_last_error()
}

/// [A value's bytes](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regqueryvalueexw). `size` becomes the bytes that it needs.
///
/// Text may come with no terminator; [`HKEY::text`] and its kin allow for that.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let path = text!(r"SOFTWARE\Microsoft\Windows NT\CurrentVersion");
/// let key = RegOpenKeyEx(HKEY_LOCAL_MACHINE, path, 0, KEY_READ)?;
/// let mut name: [TCHAR; 80] = [0; 80];
/// RegQueryValueEx(&key, text!("ProductName"), None, None, Some(bytes_of_mut(&mut name)), &mut 0)?;
/// assert_eq!(key.text(text!("ProductName"))?, TString::from(&name));
/// # Ok::<(), Win32Error>(())
/// ```
pub fn RegQueryValueEx(
    key: &HKEY,
    name: impl OptionalText<TCHAR>,
    reserved: Option<&Reserved>,
    kind: Option<&mut u32>,
    data: Option<&mut [u8]>,
    size: &mut u32,
) -> Result<(), Win32Error> {
    c::RegQueryValueEx(key.lend(), name, reserved, kind, data, size)
}

/// [A key's default value](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regqueryvaluew), which may lack a terminator. `size` becomes the *bytes* that it
/// needs, and for an empty buffer that is all.
pub fn RegQueryValue(
    key: &HKEY,
    subkey: impl OptionalText<TCHAR>,
    text: &mut [TCHAR],
    size: &mut i32,
) -> Result<(), Win32Error> {
    c::RegQueryValue(key.lend(), subkey, nonempty(text), size)
}

/// [Stores a value](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regsetvalueexw), which is all of `data`. For text there is [`HKEY::set_text`].
pub fn RegSetValueEx(
    key: &HKEY,
    name: impl OptionalText<TCHAR>,
    reserved: u32,
    kind: u32,
    data: &[u8],
) -> Result<(), Win32Error> {
    // Windows looks for a terminator past the end of text.
    let padded = Scratch::copy_of(data, 6)?;
    // SAFETY: two terminators follow the data, even if it ends in half a unit.
    unsafe { c::RegSetValueEx(key.lend(), name, reserved, kind, &padded[..data.len()]) }
}

/// Windows keeps the size of a name's buffer in 16 bits.
const LONGEST_NAME: usize = 0x7fff;

/// [The name of a subkey](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regenumkeyw). It fails with `ERROR_MORE_DATA` if that does not fit.
#[inline]
pub fn RegEnumKey(key: &HKEY, index: u32, name: &mut [TCHAR]) -> Result<(), Win32Error> {
    c::RegEnumKey(key.lend(), index, at_most(name, LONGEST_NAME))
}

/// [The name of a subkey](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regenumkeyexw), and more. The lengths become units, without the terminator.
#[inline]
pub fn RegEnumKeyEx(
    key: &HKEY,
    index: u32,
    name: &mut [TCHAR],
    name_len: &mut u32,
    reserved: Option<&Reserved>,
    class: Option<&mut [TCHAR]>,
    class_len: Option<&mut u32>,
    written: Option<&mut FILETIME>,
) -> Result<(), Win32Error> {
    let name = at_most(name, LONGEST_NAME);
    let class = class.map(|class| at_most(class, LONGEST_NAME));
    c::RegEnumKeyEx(
        key.lend(),
        index,
        name,
        name_len,
        reserved,
        class,
        class_len.unwrap_or(&mut 0),
        written,
    )
}

/// [The name and the bytes of a value](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regenumvaluew). `name_len` becomes units, without the terminator, and
/// `size` the bytes that the data needs. Text in the data may have no terminator.
#[inline]
pub fn RegEnumValue(
    key: &HKEY,
    index: u32,
    name: &mut [TCHAR],
    name_len: &mut u32,
    reserved: Option<&Reserved>,
    kind: Option<&mut u32>,
    data: Option<&mut [u8]>,
    size: Option<&mut u32>,
) -> Result<(), Win32Error> {
    let name = at_most(name, LONGEST_NAME);
    c::RegEnumValue(key.lend(), index, name, name_len, reserved, kind, data, size.unwrap_or(&mut 0))
}

/// [Deletes a key](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regdeletekeyw) that has no subkeys.
pub fn RegDeleteKey(key: &HKEY, subkey: &(impl Text<TCHAR> + ?Sized)) -> Result<(), Win32Error> {
    c::RegDeleteKey(key.lend(), subkey)
}

/// [Deletes a value](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regdeletevaluew).
pub fn RegDeleteValue(key: &HKEY, name: impl OptionalText<TCHAR>) -> Result<(), Win32Error> {
    c::RegDeleteValue(key.lend(), name)
}
