//! The page and the locale that both sides run under.

use std::fmt;

use tchar::runtime::Locale;

/// The system page of the process that runs every case that asks for no other.
pub const USUAL_PAGE: u32 = 1252;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Setting {
    /// For `_setmbcp`, and the page of the generated texts.
    pub page: u32,
    /// For `setlocale`; `None` is "C".
    pub locale: Option<&'static str>,
    /// What `GetACP` returns.
    pub system_page: u32,
}

/// For routines that no page or locale affects.
pub const PLAIN: &[Setting] = &[Setting::page(1252)];

/// Each page with the "C" locale.
pub const PAGES: &[Setting] = EVERY_SETTING.split_at(5).0;

/// Each page with a locale that has it.
pub const NAMED: &[Setting] = EVERY_SETTING.split_at(5).1;

pub const EVERY_SETTING: &[Setting] = &[
    Setting::page(1252),
    Setting::page(932),
    Setting::page(936),
    Setting::page(949),
    Setting::page(950),
    Setting::named("en-US", 1252),
    Setting::named("ja-JP", 932),
    Setting::named("zh-CN", 936),
    Setting::named("ko-KR", 949),
    Setting::named("zh-TW", 950),
];

/// Each page as the system's, which is the one that Windows' `A` routines read.
pub const SYSTEM_PAGES: &[Setting] = &[
    Setting::page(1252),
    Setting::page(932).on_its_system(),
    Setting::page(936).on_its_system(),
    Setting::page(949).on_its_system(),
    Setting::page(950).on_its_system(),
];

impl Setting {
    pub const fn page(page: u32) -> Self {
        Self { page, locale: None, system_page: USUAL_PAGE }
    }

    /// The locale `name`, whose page is `page`.
    pub const fn named(name: &'static str, page: u32) -> Self {
        Self { locale: Some(name), ..Self::page(page) }
    }

    /// The same, in a process whose system page is this page.
    pub const fn on_its_system(self) -> Self {
        Self { system_page: self.page, ..self }
    }

    /// Our side of the setting.
    pub fn to_locale(self) -> Locale {
        let locale = match self.locale {
            Some(name) => Locale::named(name).expect("tchar has the locale"),
            None => Locale::for_code_page(self.page).expect("tchar has the page"),
        };
        assert_eq!(locale.code_page().number(), self.page, "the page of {self}");
        locale
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "page {}, locale {}", self.page, self.locale.unwrap_or("C"))
    }
}
