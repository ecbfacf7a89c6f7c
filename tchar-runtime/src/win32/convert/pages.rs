//! The numbers that stand for a page, and `GetACP`.

use crate::encoding::{CodePage, Locale};

/// The page that [`GetACP`] names.
pub const CP_ACP: u32 = 0;
/// The page that [`GetOEMCP`] names.
pub const CP_OEMCP: u32 = 1;
/// The system's Macintosh page. Elsewhere it is 10007 while the active page is a Cyrillic one, and
/// otherwise 10000.
pub const CP_MACCP: u32 = 2;
/// The ANSI page of the thread's Windows locale, or elsewhere the active page.
pub const CP_THREAD_ACP: u32 = 3;
/// The page of symbol fonts. Only Windows converts it.
pub const CP_SYMBOL: u32 = 42;
/// UTF-7. Only Windows converts it.
pub const CP_UTF7: u32 = 65000;
/// UTF-8.
pub const CP_UTF8: u32 = 65001;

/// The page in which Windows' `A` functions read text. Off Windows it is the active page.
pub fn GetACP() -> u32 {
    CodePage::system_ansi(Locale::current().code_page()).number()
}

/// The page of Windows' console programs. Off Windows it is the one that usually goes with the
/// active page: 437 with 1252, 866 with 1251, and a multibyte page with itself.
pub fn GetOEMCP() -> u32 {
    CodePage::system_oem(Locale::current().code_page())
}

/// The built-in page that `number` is or stands for, unless neither the build nor the system has it.
#[inline]
pub(crate) fn built_in(number: u32) -> Option<CodePage> {
    let page = CodePage::built_in(match number {
        CP_ACP => GetACP(),
        CP_OEMCP => GetOEMCP(),
        #[cfg(windows)]
        CP_THREAD_ACP | CP_MACCP => crate::sys::page_behind(number)?,
        #[cfg(not(windows))]
        CP_THREAD_ACP => GetACP(),
        #[cfg(not(windows))]
        CP_MACCP => match GetACP() {
            855 | 866 | 1251 | 10007 | 20866 | 21866 | 28595 => 10007,
            _ => 10000,
        },
        _ => return CodePage::named(number).filter(|page| page.is_usable()),
    });
    // The system has its own pages.
    page.filter(|page| crate::sys::HAS_NLS || page.is_usable())
}

/// The flags that count in UTF-8. A caller who wrote `CP_ACP` could not know that the page would be
/// UTF-8, so the flags that only other pages take, `of_tables`, are then ignored.
#[inline]
pub(super) fn utf8_flags(number: u32, flags: u32, of_tables: u32) -> u32 {
    if number == CP_UTF8 { flags } else { flags & !of_tables }
}
