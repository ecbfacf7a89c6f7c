//! The pages that a process has without choosing any.

use tchar_core::pages;

use super::{CodePage, DECLARED, Declared};
use crate::sys;

impl CodePage {
    /// The page that the process starts with, unless only the system knows it.
    pub(crate) const KNOWN_AT_START: Option<Self> = match DECLARED {
        Declared::Page(number) => Some(Self::from_checked(number)),
        _ if sys::HAS_NLS => None,
        _ => Some(Self::UTF8),
    };

    /// The page that the process starts with.
    pub(crate) fn at_start() -> Self {
        // A search takes less room than the table of `built_in`, and nearly every narrow routine links this.
        Self::KNOWN_AT_START.unwrap_or_else(|| {
            let page = sys::ansi_page().and_then(|number| number.try_into().ok());
            page.filter(|&page| pages::all_built_in().any(|other| other == page))
                .map_or(Self::UTF8, Self::from_checked)
        })
    }

    /// Windows' ANSI page. Elsewhere `stand_in` is that page.
    pub(crate) fn system_ansi(stand_in: Self) -> Self {
        sys::ansi_page().and_then(Self::built_in).unwrap_or(stand_in)
    }

    /// The number of Windows' OEM page. Elsewhere it is that of the page that usually goes with the
    /// ANSI page `stand_in`, which this build may have left out.
    pub(crate) fn system_oem(stand_in: Self) -> u32 {
        if let Some(Ok(page)) = sys::oem_page().map(Self::for_locale) {
            return page.number();
        }
        match stand_in.number() {
            1250 => 852,
            1251 => 866,
            1252 | 20127 | 28591 => 437,
            1253 => 737,
            1254 => 857,
            1255 => 862,
            1256 => 720,
            1257 => 775,
            other => other,
        }
    }
}
