//! What the `main` of a `_tmain` or `_tWinMain` calls.

use std::env;
use std::ffi::OsStr;
use std::io::{Write, stderr};
use std::vec::Vec;

use crate::crt::stdio::stream;
use crate::encoding::{Locale, TextError, Unit};
use crate::sys;
pub use crate::sys::{instance, show_command};
use crate::text::{TStringW, UnitStr, UnitString};

pub fn exit(code: i32) -> ! {
    stream::exit(code)
}

fn convert<U: Unit>(text: &OsStr) -> Result<UnitString<U>, TextError> {
    UnitString::from_system(text, Locale::current().code_page())
}

/// `argv`. If narrow text cannot hold an argument, this says so and ends the program.
pub fn arguments<U: Unit>() -> Vec<UnitString<U>> {
    let numbered = env::args_os().enumerate();
    numbered
        .map(|(index, text)| {
            convert(&text).unwrap_or_else(|error| match index {
                // Only narrow text can fail, and this keeps what follows out of a wide program.
                _ if U::WIDE => unreachable!("an argument has no NUL"),
                // Nobody chose the program's own path as an argument. As in C, it gets a `?`.
                0 => UnitString::from_str_lossy(&text.to_string_lossy()),
                // A look-alike could change what the program is told to do, so it does not start.
                _ => {
                    let text = text.display();
                    let fault = error.kind();
                    // With standard error closed, the exit code still tells.
                    let _ = writeln!(
                        stderr(),
                        "cannot pass argument {index} ({text}) to this program: {fault}"
                    );
                    exit(2)
                }
            })
        })
        .collect()
}

/// `NAME=value` for each variable that the text can hold. `_tgetenv` tells why another is missing.
pub fn environment<U: Unit>() -> Vec<UnitString<U>> {
    // Windows keeps each drive's directory under a name like `=C:`, and C leaves those out.
    let variables = env::vars_os().filter(|(name, _)| !name.as_encoded_bytes().starts_with(b"="));
    let entries = variables.map(|(name, value)| [name, value].join(OsStr::new("=")));
    entries.filter_map(|entry| convert(&entry).ok()).collect()
}

pub fn borrowed<U: Unit>(strings: &[UnitString<U>]) -> Vec<&UnitStr<U>> {
    strings.iter().map(UnitString::as_tstr).collect()
}

/// The command line after the program's name, terminated.
pub fn command_line<U: Unit>() -> Vec<U> {
    let wide = sys::command_line().map_or_else(joined_arguments, TStringW::from_units);
    let mut quoted = false;
    let name = wide.as_slice().iter().take_while(|&&unit| {
        quoted ^= unit == u16::from(b'"');
        quoted || unit > 0x20
    });
    let start = name.count();
    let start = start + wide[start..].as_slice().iter().take_while(|&&unit| unit <= 0x20).count();
    let line = UnitStr::from_wide(&wide[start..]).unwrap_or_else(|error| {
        // This stops with the name of the argument at fault.
        arguments::<U>();
        let _ = writeln!(stderr(), "cannot pass the command line to this program: {error}");
        exit(2)
    });
    line.as_slice_with_nul().to_vec()
}

/// A command line for a system that has none.
#[inline]
fn joined_arguments() -> TStringW {
    let mut arguments = arguments();
    // The name is dropped again, and the real one may hold a quote, which none can on Windows.
    arguments.splice(..arguments.len().min(1), [TStringW::from(&[u16::from(b'_')])]);
    crate::interop::join_command_line(&arguments).expect("that name can be quoted")
}

/// A type in which `_tWinMain` can take its command line.
#[diagnostic::on_unimplemented(
    message = "`_tWinMain` cannot take its command line as `{Self}`",
    label = "write `&TStr`, `&mut [TCHAR]`, `LPCTSTR` or `LPTSTR`"
)]
pub trait CommandLine<'a, U> {
    fn of(line: &'a mut Vec<U>) -> Self;
}

impl<'a, U: Unit> CommandLine<'a, U> for &'a UnitStr<U> {
    fn of(line: &'a mut Vec<U>) -> Self {
        UnitStr::from_buffer(line).expect("`command_line` terminates it")
    }
}

impl<'a, U> CommandLine<'a, U> for &'a mut [U] {
    fn of(line: &'a mut Vec<U>) -> Self {
        line
    }
}

impl<U> CommandLine<'_, U> for *mut U {
    fn of(line: &mut Vec<U>) -> Self {
        line.as_mut_ptr()
    }
}

impl<U> CommandLine<'_, U> for *const U {
    fn of(line: &mut Vec<U>) -> Self {
        line.as_ptr()
    }
}
