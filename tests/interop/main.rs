//! Command lines, and conversion to and from other libraries' and the system's strings.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

#[cfg(all(windows, feature = "windows"))]
mod bstr;
mod command_line;
#[cfg(windows)]
mod os_strings;
mod wchar;
#[cfg(feature = "windows")]
mod windows_crate;

use common::in_page;

/// What a conversion found wrong, and where.
fn fault<T>(outcome: Result<T, tchar::TextError>) -> Option<(tchar::TextErrorKind, usize)> {
    outcome.err().map(|error| (error.kind(), error.position()))
}
