//! A file's version resource.

use alloc::vec::Vec;
use core::{fmt, ptr};

use tchar::runtime::UnitString;
use tchar::{L, Text, Win32Error};

use super::key_values::string_from;
use crate::support::{SystemUnit, index_in, units};
use crate::*;

/// A file's version resource, which does `VerQueryValue`'s work without its casts.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let mut info = VersionInfo::of(text!("kernel32.dll"))?;
/// assert_eq!(info.fixed()?.dwSignature, 0xfeef_04bd);
/// assert!(info.string(text!("CompanyName"))?.starts_with(text!("Microsoft")));
/// # Ok::<(), Win32Error>(())
/// ```
#[doc(alias = "VerQueryValue")]
pub struct VersionInfo {
    /// As `GetFileVersionInfoW` left it. Its parts are aligned to four bytes.
    block: Vec<u32>,
}

/// A value that the resource lacks is `ERROR_RESOURCE_TYPE_NOT_FOUND`. They take `&mut self` because Windows may
/// write to the block.
impl VersionInfo {
    /// The resource of `file`, which is looked for as a DLL is.
    pub fn of<U: SystemUnit>(file: &(impl Text<U> + ?Sized)) -> Result<Self, Win32Error> {
        let file = U::to_wide(units(file))?;
        let size = GetFileVersionInfoSizeW(&file, None) as usize;
        if size == 0 {
            return Err(Win32Error::last());
        }
        let mut block = alloc::vec![0; size.div_ceil(4)];
        if !GetFileVersionInfoW(&file, 0, &mut bytes_of_mut(&mut block[..])[..size]) {
            return Err(Win32Error::last());
        }
        Ok(Self { block })
    }

    /// The numbers at `\`.
    #[inline]
    pub fn fixed(&mut self) -> Result<VS_FIXEDFILEINFO, Win32Error> {
        let bytes = self.value(L!("\\"), 1)?;
        let bytes = bytes.get(..size_of::<VS_FIXEDFILEINFO>()).ok_or(ERROR_INVALID_DATA)?;
        // SAFETY: there are enough bytes, and the struct has only integers.
        Ok(unsafe { bytes.as_ptr().cast::<VS_FIXEDFILEINFO>().read_unaligned() })
    }

    /// Each language and code page at `\VarFileInfo\Translation`.
    #[inline]
    pub fn translations(&mut self) -> Result<Vec<(u16, u16)>, Win32Error> {
        let words = words(self.value(L!(r"\VarFileInfo\Translation"), 1)?);
        Ok(words.as_chunks().0.iter().map(|&[language, page]| (language, page)).collect())
    }

    /// The text at a path such as `\StringFileInfo\040904b0\FileVersion`. In narrow text a character that the
    /// system's page lacks is `ERROR_NO_UNICODE_TRANSLATION`.
    pub fn text<U: SystemUnit>(
        &mut self,
        path: &(impl Text<U> + ?Sized),
    ) -> Result<UnitString<U>, Win32Error> {
        string_from(&words(self.value(&U::to_wide(units(path))?, 2)?))
    }

    /// As [`text`](Self::text), for a name such as `FileVersion`, in the first translation that has it, or
    /// else in American English.
    pub fn string<U: SystemUnit>(
        &mut self,
        name: &(impl Text<U> + ?Sized),
    ) -> Result<UnitString<U>, Win32Error> {
        // Many files list a translation that they do not have.
        let usual = [(0x409, 1200), (0x409, 1252), (0x409, 0)];
        for (language, page) in self.translations().unwrap_or_default().into_iter().chain(usual) {
            let table = alloc::format!(r"\StringFileInfo\{language:04x}{page:04x}\");
            let path = table.bytes().map(U::from).chain(units(name).iter().copied());
            match self.text(&Vec::from_iter(path)) {
                Err(ERROR_RESOURCE_TYPE_NOT_FOUND) => {}
                found => return found,
            }
        }
        Err(ERROR_RESOURCE_TYPE_NOT_FOUND)
    }

    /// The bytes at `path`, whose length counts units of `scale` bytes. A damaged resource may overstate that.
    fn value(
        &mut self,
        path: &(impl Text<u16> + ?Sized),
        scale: usize,
    ) -> Result<&[u8], Win32Error> {
        let mut value = ptr::null_mut();
        let mut len = 0;
        // SAFETY: the block is as `GetFileVersionInfoW` left it.
        if !unsafe { VerQueryValueW(self.block.as_mut_ptr().cast(), path, &mut value, &mut len) } {
            return Err(ERROR_RESOURCE_TYPE_NOT_FOUND);
        }
        let block = bytes_of(&self.block[..]);
        let rest = index_in(block, value.cast()).map_or(&[][..], |start| &block[start..]);
        Ok(&rest[..rest.len().min((len as usize).saturating_mul(scale))])
    }
}

impl fmt::Debug for VersionInfo {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("VersionInfo").finish_non_exhaustive()
    }
}

#[inline]
fn words(bytes: &[u8]) -> Vec<u16> {
    bytes.as_chunks().0.iter().copied().map(u16::from_le_bytes).collect()
}
