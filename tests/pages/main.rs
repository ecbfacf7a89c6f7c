//! Code pages, locales, character classes and conversions. Nothing here changes the process's
//! locale: `process_locale.rs` does that in a process of its own.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;
#[path = "../common/pages.rs"]
mod pages;

mod classes;
#[cfg(feature = "all-pages")]
mod files;
mod library;
mod locales;
mod other_pages;
mod round_trips;
mod times;
#[cfg(feature = "all-pages")]
mod whole_text;
mod windows;

use tchar::Locale;

use common::in_page;

fn in_locale<T>(name: &str, body: impl FnOnce() -> T) -> T {
    Locale::named(name).unwrap().scope(body)
}
