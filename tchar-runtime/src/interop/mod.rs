//! Where text meets other programs and libraries: the types of imports and exports, command lines, the
//! platform's `wchar_t`, bindings and the `windows` crate, string resources and the system's code page.

mod allocated;
mod bindings;
mod booleans;
#[cfg(feature = "alloc")]
mod command_line;
#[cfg(feature = "alloc")]
mod growing;
mod name_or_id;
mod one_form;
mod optional_text;
pub(crate) mod out_text;
#[cfg(all(windows, feature = "std"))]
mod resource;
mod sizes;
mod system_page;
#[cfg(feature = "alloc")]
mod wchar;
#[cfg(feature = "windows")]
mod windows;

pub use allocated::{CoTaskString, LocalString};
pub use bindings::{
    FieldUnit, IS_INTRESOURCE, MAKEINTRESOURCEA, MAKEINTRESOURCEW, as_tchars, as_tchars_mut,
};
pub use booleans::{CBool, WinBool};
#[cfg(feature = "alloc")]
pub use command_line::{CommandLineError, join_command_line, split_arguments, split_command_line};
#[cfg(feature = "alloc")]
pub use growing::FillResult;
pub use name_or_id::NameOrId;
pub use one_form::OneForm;
pub use optional_text::OptionalText;
pub use out_text::OutText;
pub use sizes::{OrTerminated, WithNul};
pub use system_page::{PageMismatch, check_declared_page};
#[cfg(feature = "windows")]
pub use windows::{WinPCSTR, WinPCWSTR, WinPSTR, WinPWSTR};

/// Wide text that came with its length, in either width. A NUL in it is an error, not its end.
#[cfg(feature = "alloc")]
fn from_counted<U: crate::encoding::Unit>(
    units: &[u16],
) -> Result<crate::text::UnitString<U>, crate::encoding::TextError> {
    let wide = crate::text::TStringW::from_unterminated(units.to_vec())?;
    crate::text::UnitStr::from_wide(&wide).map(alloc::borrow::Cow::into_owned)
}
