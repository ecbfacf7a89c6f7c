//! The scanf routines that read a string. Each variadic macro calls its `v` form here.

use super::{Pattern, ScanArg, engine, scan_from};
use crate::crt::stdio::printf::FormatError;
use crate::crt::stdlib::number::TextInput;
use crate::encoding::Unit;
use crate::text::{Source, Text};

entry_points! {
    /// Reads fields from `input`, and returns how many were stored. It returns -1 if the input
    /// ends before the first. If [`check_scanf_format`] finds a fault, it stores nothing and returns -1.
    ///
    /// [`Scannable`](crate::Scannable) lists what each directive takes. A buffer's length is its
    /// size: text that does not fit, or cannot be converted to the buffer's width, leaves the empty
    /// string there and ends the scan. As in C, a scan set is made of units, and an integer that is
    /// too large for its target wraps around.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut host = text_buf!("", 8);
    /// let mut port = 0_u16;
    /// assert_eq!(_stscanf!(text!("example:8080"), "%[^:]:%hu", &mut host, &mut port), 2);
    /// assert_eq!((host, port), (text_buf!("example"), 8080));
    /// assert_eq!(_stscanf!(text!("localhost:80"), "%[^:]:%hu", &mut host, &mut port), 0);
    /// ```
    ///
    /// Inside `#[tchar]`, `_stscanf_s` takes C's size after each buffer:
    ///
    /// ```
    /// use tchar::*;
    ///
    /// #[tchar]
    /// fn main() {
    ///     let mut word = text_buf!("", 8);
    ///     assert_eq!(_stscanf_s(_T("one two"), _T("%s"), &mut word, _countof(&word)), 1);
    ///     assert_eq!(word.as_tstr(), "one");
    ///     assert_eq!(_stscanf_s(_T("one two"), _T("%s"), &mut word, 3), 0);
    /// }
    /// ```
    pub fn vsscanf | vswscanf(
        input: &(impl Text<Unit> + ?Sized),
        format: &(impl Text<Unit> + ?Sized),
        targets: &mut [ScanArg<'_>],
    ) -> i32 {
        scan_text(input.source(), Pattern::of(format), targets)
    }

    /// As [`vsscanf`], but reads at most `count` units of `input`.
    pub fn _vsnscanf | _vsnwscanf(
        input: &(impl Text<Unit> + ?Sized),
        count: usize,
        format: &(impl Text<Unit> + ?Sized),
        targets: &mut [ScanArg<'_>],
    ) -> i32 {
        scan_text(input.source().limit(count), Pattern::of(format), targets)
    }
}

// Every target knows its size, so the checked forms are the same routines.
pub use self::{vsscanf as vsscanf_s, vswscanf as vswscanf_s};

/// Tells what is wrong with a run-time scanf format and these targets, and where.
///
/// # Errors
///
/// The first fault. As in C, it is no fault to pass more targets than the format uses.
///
/// ```
/// use tchar::*;
///
/// let error = check_scanf_format(text!("x=%f"), &[ScanArg::new(&mut 0_f64)]).unwrap_err();
/// assert_eq!(error.position(), 2);
/// assert!(error.to_string().contains("`%lf` takes an `f64`"));
/// ```
pub fn check_scanf_format<U: Unit>(
    format: &(impl Text<U> + ?Sized),
    targets: &[ScanArg<'_>],
) -> Result<(), FormatError> {
    engine::check(Pattern::of(format), targets)
}

fn scan_text<U: Unit>(
    input: Source<'_, U>,
    format: Pattern<'_, U>,
    targets: &mut [ScanArg<'_>],
) -> i32 {
    scan_from(&mut TextInput::new(input), format, targets).unwrap_or(-1)
}
