//! The values of a key as text, lists and numbers.
//!
//! They go through the `W` functions, since an `A` one would put a `?` for what its page lacks.

use alloc::vec::Vec;

use tchar::runtime::UnitString;
use tchar::{MultiStr, MultiString, TStringW, Text, Win32Error};

use crate::support::{SystemUnit, units, words};
use crate::*;

/// Each of these fails with Windows' error; with `ERROR_UNSUPPORTED_TYPE` for a value of another type; and in
/// narrow text with `ERROR_NO_UNICODE_TRANSLATION` for a character that the system's page lacks.
impl HKEY {
    /// A `REG_SZ` or `REG_EXPAND_SZ` as it is stored, of any length. It ends at its first NUL, and needs none.
    #[doc(alias = "RegGetValue")]
    pub fn text<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
    ) -> Result<UnitString<U>, Win32Error> {
        let (_, text) = self.read(name, &[REG_SZ, REG_EXPAND_SZ])?;
        string_from(&text)
    }

    /// As [`text`](Self::text), but a `REG_EXPAND_SZ` has each `%VARIABLE%` expanded.
    pub fn expanded_text<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
    ) -> Result<UnitString<U>, Win32Error> {
        match self.read(name, &[REG_SZ, REG_EXPAND_SZ])? {
            (REG_SZ, text) => string_from(&text),
            (_, text) => string_from(&TStringW::from_growing_buffer(|out| {
                ExpandEnvironmentStringsW(&text, out)
            })?),
        }
    }

    /// A `REG_MULTI_SZ`, with any empty members. It needs no terminators.
    pub fn list<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
    ) -> Result<MultiString<U>, Win32Error> {
        let (_, list) = self.read(name, &[REG_MULTI_SZ])?;
        // Many programs store the empty list as two NULs.
        let list = if list == [0, 0] { &[] } else { &list[..] };
        Ok(MultiString::from_units(&U::from_wide(list)?))
    }

    /// A `REG_DWORD`. One that has not four bytes is `ERROR_INVALID_DATA`.
    pub fn dword<U: SystemUnit>(&self, name: &(impl Text<U> + ?Sized)) -> Result<u32, Win32Error> {
        let (_, bytes) = self.read_bytes(name, &[REG_DWORD])?;
        bytes.try_into().map(u32::from_le_bytes).map_err(|_| ERROR_INVALID_DATA)
    }

    /// Stores a `REG_SZ`, with its terminator.
    pub fn set_text<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
        text: &(impl Text<U> + ?Sized),
    ) -> Result<(), Win32Error> {
        self.write_text(name, REG_SZ, text)
    }

    /// Stores a `REG_EXPAND_SZ`, with its terminator.
    pub fn set_expandable_text<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
        text: &(impl Text<U> + ?Sized),
    ) -> Result<(), Win32Error> {
        self.write_text(name, REG_EXPAND_SZ, text)
    }

    /// Stores a `REG_MULTI_SZ`, with its terminators. A list of one empty string reads back as the empty list.
    pub fn set_list<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
        list: &MultiStr<U>,
    ) -> Result<(), Win32Error> {
        self.write(name, REG_MULTI_SZ, bytes_of(&U::to_wide(list.as_units())?[..]))
    }

    /// Stores a `REG_DWORD`.
    pub fn set_dword<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
        value: u32,
    ) -> Result<(), Win32Error> {
        self.write(name, REG_DWORD, bytes_of(&value))
    }

    /// The type, which is one of `kinds`, and the units. An odd byte at the end is ignored if it is no text.
    fn read<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
        kinds: &[u32],
    ) -> Result<(u32, Vec<u16>), Win32Error> {
        let (kind, bytes) = self.read_bytes(name, kinds)?;
        let units = words(&bytes);
        let odd = &bytes[2 * units.len()..];
        if odd.iter().any(|&byte| byte != 0) && !units.contains(&0) {
            return Err(ERROR_INVALID_DATA);
        }
        Ok((kind, units))
    }

    fn read_bytes<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
        kinds: &[u32],
    ) -> Result<(u32, Vec<u8>), Win32Error> {
        let name = U::to_wide(units(name))?;
        let mut bytes = alloc::vec![0; 512];
        // The value may grow between two calls.
        loop {
            let [mut kind, mut size] = [0; 2];
            match RegQueryValueExW(self, &name, None, Some(&mut kind), Some(&mut bytes), &mut size)
            {
                Err(ERROR_MORE_DATA) => bytes.resize((size as usize).max(2 * bytes.len()), 0),
                Err(error) => return Err(error),
                Ok(()) if kinds.contains(&kind) => {
                    bytes.truncate(size as usize);
                    return Ok((kind, bytes));
                }
                Ok(()) => return Err(ERROR_UNSUPPORTED_TYPE),
            }
        }
    }

    fn write_text<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
        kind: u32,
        text: &(impl Text<U> + ?Sized),
    ) -> Result<(), Win32Error> {
        let text = TStringW::from(&U::to_wide(units(text))?);
        self.write(name, kind, bytes_of(text.as_slice_with_nul()))
    }

    fn write<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
        kind: u32,
        bytes: &[u8],
    ) -> Result<(), Win32Error> {
        RegSetValueExW(self, &U::to_wide(units(name))?, 0, kind, bytes)
    }
}

/// `wide`, up to its first NUL.
pub(super) fn string_from<U: SystemUnit>(
    wide: &(impl Text<u16> + ?Sized),
) -> Result<UnitString<U>, Win32Error> {
    Ok(UnitString::from(&U::from_wide(units(wide))?))
}
