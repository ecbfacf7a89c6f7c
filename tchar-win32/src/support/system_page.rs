//! Between wide text and the page of the `A` functions, with an error where those would put a `?`.
//!
//! Windows converts, so that a program links no table of tchar's.

use alloc::vec;
use alloc::vec::Vec;

use tchar::runtime::Unit;
use tchar::{
    CP_ACP, ERROR_NO_UNICODE_TRANSLATION, MB_ERR_INVALID_CHARS, Win32Error, WinBool, tchar,
};

#[tchar(one_form)]
#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn MultiByteToWideChar(
        page: u32,
        flags: u32,
        narrow: &[u8],
        #[len(narrow)] _: i32,
        wide: &mut [u16],
        #[len(wide)] _: i32,
    ) -> i32;
    safe fn WideCharToMultiByte(
        page: u32,
        flags: u32,
        wide: &[u16],
        #[len(wide)] _: i32,
        narrow: &mut [u8],
        #[len(narrow)] _: i32,
        default: Option<&tchar::TStrA>,
        used_default: Option<&mut WinBool>,
    ) -> i32;
}

/// The unit of an `A` or a `W` function. NULs convert like other characters.
pub trait SystemUnit: Unit {
    fn to_wide(units: &[Self]) -> Result<Vec<u16>, Win32Error>;
    fn from_wide(wide: &[u16]) -> Result<Vec<Self>, Win32Error>;
}

impl SystemUnit for u16 {
    #[inline]
    fn to_wide(units: &[u16]) -> Result<Vec<u16>, Win32Error> {
        Ok(units.into())
    }

    #[inline]
    fn from_wide(wide: &[u16]) -> Result<Vec<u16>, Win32Error> {
        Ok(wide.into())
    }
}

impl SystemUnit for u8 {
    #[inline]
    fn to_wide(units: &[u8]) -> Result<Vec<u16>, Win32Error> {
        converted(units, |wide| MultiByteToWideChar(CP_ACP, MB_ERR_INVALID_CHARS, units, wide))
    }

    #[inline]
    fn from_wide(wide: &[u16]) -> Result<Vec<u8>, Win32Error> {
        let narrow = converted(wide, |out| WideCharToMultiByte(CP_ACP, 0, wide, out, None, None))?;
        // The flags that forbid a look-alike differ by page, but the way back tells in all of them.
        if Self::to_wide(&narrow)? == wide { Ok(narrow) } else { Err(ERROR_NO_UNICODE_TRANSLATION) }
    }
}

/// `convert` measures when it is given no room.
fn converted<From, To: Unit>(
    source: &[From],
    convert: impl Fn(&mut [To]) -> i32,
) -> Result<Vec<To>, Win32Error> {
    if source.is_empty() {
        return Ok(Vec::new());
    }
    let mut result = vec![To::default(); convert(&mut []) as usize];
    if convert(&mut result) == 0 { Err(Win32Error::last()) } else { Ok(result) }
}
