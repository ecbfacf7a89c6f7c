//! Where text meets other programs and libraries: command lines, the platform's `wchar_t`, the
//! `windows` crate, string resources and the system's code page.

#[cfg(feature = "alloc")]
mod command_line;
mod system_page;

#[cfg(feature = "alloc")]
pub use command_line::{CommandLineError, join_command_line, split_arguments, split_command_line};
pub use system_page::{PageMismatch, check_declared_page};
