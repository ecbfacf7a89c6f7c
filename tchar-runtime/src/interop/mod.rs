//! Where text meets other programs and libraries: command lines, the platform's `wchar_t`, the
//! `windows` crate, string resources and the system's code page.

#[cfg(feature = "alloc")]
mod command_line;
#[cfg(all(windows, feature = "std"))]
mod resource;
mod system_page;
#[cfg(feature = "alloc")]
mod wchar;
#[cfg(feature = "windows")]
mod windows;

#[cfg(feature = "alloc")]
pub use command_line::{CommandLineError, join_command_line, split_arguments, split_command_line};
pub use system_page::{PageMismatch, check_declared_page};

/// Wide text that came with its length, in either width. A NUL in it is an error, not its end.
#[cfg(any(feature = "windows", all(windows, feature = "alloc")))]
fn from_counted<U: crate::Unit>(units: &[u16]) -> Result<crate::UnitString<U>, crate::TextError> {
    let wide = crate::TStringW::from_unterminated(units.to_vec())?;
    crate::UnitStr::from_wide(&wide).map(alloc::borrow::Cow::into_owned)
}
