//! printf on streams.

use std::io::{self, Write};

use super::put::FAILED;
use super::writing::{Destination, Ending, Standard};
use crate::crt::stdio::printf::{Format, print_to, va_list};
use crate::encoding::Unit;
use crate::text::Text;

entry_points! {
    /// Formats to standard output, which takes text as [`fputs`](crate::fputs) describes.
    ///
    /// Gives the number of units formatted, or -1 on a failure, which
    /// [`_get_errno`](crate::_get_errno) then names. A closed pipe is such a failure, not a panic.
    /// As in C, the result may be ignored; [`vprintf_s`](crate::vprintf_s) gives a `Result`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(_tprintf!("%s: %d\n", text!("lines"), 12), 10);
    /// ```
    pub fn vprintf | vwprintf(format: &(impl Text<Unit> + ?Sized), args: va_list<'_>) -> i32 {
        let printed = print(Standard::Output, Format::of(format), args);
        printed.map_or(FAILED, |count| count.try_into().unwrap_or(i32::MAX))
    }

    /// [`vfprintf`](crate::vfprintf) to standard output.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let printed = _tprintf_s!("%s: %d\n", text!("lines"), 12)?;
    /// assert_eq!(printed, 10);
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn vprintf_s | vwprintf_s(format: &(impl Text<Unit> + ?Sized), args: va_list<'_>) -> io::Result<usize> {
        print(Standard::Output, Format::of(format), args)
    }

    /// Formats to a [`FILE`](crate::FILE), a standard stream or any other [`Write`], and gives the
    /// number of units formatted.
    ///
    /// # Errors
    ///
    /// As [`fputs`](crate::fputs). A run-time format that is wrong, or does not suit its arguments,
    /// is a [`FormatError`](crate::FormatError) before anything is written.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut report = Vec::new();
    /// _ftprintf!(&mut report, "%-6s%5.1f%%\n", text!("disk"), 93.5)?;
    /// assert_eq!(report, b"disk   93.5%\n");
    ///
    /// _ftprintf!(&mut std::io::stderr(), "%d warnings\n", 0)?;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn vfprintf | vfwprintf(
        stream: &mut (impl Write + ?Sized),
        format: &(impl Text<Unit> + ?Sized),
        args: va_list<'_>,
    ) -> io::Result<usize> {
        print(stream, Format::of(format), args)
    }
}

// The plain forms make every check that these add in C.
pub use self::{vfprintf as vfprintf_s, vfwprintf as vfwprintf_s};

fn print<U: Unit>(
    stream: impl Destination,
    format: Format<'_, U>,
    args: va_list<'_>,
) -> io::Result<usize> {
    // A loop over `%c` prints a character unit by unit.
    let ends_with_unit = format.text().last() == Some(&b'c'.into());
    let ending = if ends_with_unit { Ending::MayBeOpen } else { Ending::Whole };
    stream.with_output(ending, &mut |output| print_to(output, format, args))
}
