//! `_setmbcp` and `_getmbcp`.

use crate::encoding::locale::handle::Multibyte;
use crate::encoding::locale::{Locale, current};
use crate::encoding::{CodePage, Layout};
use crate::error::{EINVAL, Errno};

/// Asks [`_setmbcp`] to take every byte for a character.
pub const _MB_CP_SBCS: i32 = 0;
/// Asks [`_setmbcp`] for the OEM page.
pub const _MB_CP_OEM: i32 = -2;
/// Asks [`_setmbcp`] for the system's ANSI page, or off Windows the one the process started with.
pub const _MB_CP_ANSI: i32 = -3;
/// Asks [`_setmbcp`] for the page of the locale that `_tsetlocale` chose.
pub const _MB_CP_LOCALE: i32 = -4;
/// Asks [`_setmbcp`] for UTF-8.
pub const _MB_CP_UTF8: i32 = 65001;

/// Changes the page in which the process reads narrow text, to a page's number or one of the
/// `_MB_CP_` values. A thread inside [`Locale::scope`] sees the change when it leaves.
///
/// `_MB_CP_SBCS`, and `_MB_CP_LOCALE` in the "C" locale, choose the page that the process started
/// with if that is a single-byte one, else ASCII.
///
/// # Errors
///
/// `EINVAL` unless [`Locale::for_code_page`] takes the page. Nothing changes then.
///
/// ```
/// use tchar::*;
///
/// _setmbcp(932)?;
/// assert_eq!(_getmbcp(), 932);
/// assert_eq!(mbcs::_tcsclen(b"\x95\x5c"), 1);
/// assert_eq!(_setmbcp(933), Err(EINVAL));
/// # Ok::<(), Errno>(())
/// ```
pub fn _setmbcp(page: i32) -> Result<(), Errno> {
    let checked = |number| CodePage::for_locale(number).map_err(|_| EINVAL);
    let ctype = Locale::of_process().ctype_page();
    let page = match page {
        _MB_CP_SBCS => None,
        _MB_CP_OEM => Some(checked(CodePage::system_oem(CodePage::at_start()))?),
        _MB_CP_ANSI => Some(CodePage::system_ansi(CodePage::at_start())),
        _MB_CP_LOCALE => ctype,
        number => Some(checked(number.cast_unsigned())?),
    };
    current::set_multibyte(match page {
        Some(page) if ctype.is_some_and(|ctype| ctype != page) => Multibyte::overruling_ctype(page),
        Some(page) => Multibyte::of(page),
        None => plain_bytes(),
    });
    Ok(())
}

fn plain_bytes() -> Multibyte {
    let page = CodePage::at_start();
    Multibyte::plain_bytes(if page.layout() == Layout::SingleByte {
        page
    } else {
        CodePage::ascii()
    })
}

/// The number of the active page if it is a multibyte one, UTF-8 included, and 0 if it is a
/// single-byte one. [`Locale::code_page`] gives the page in either case.
pub fn _getmbcp() -> i32 {
    let locale = Locale::current();
    if locale.layout() == Layout::SingleByte { 0 } else { locale.code_page().number() as i32 }
}
