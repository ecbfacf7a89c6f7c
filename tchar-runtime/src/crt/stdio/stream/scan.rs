//! scanf on streams.

use std::io;

use super::reading::{InputStream, Reader};
use crate::crt::stdio::scanf::{Input, Pattern, ScanArg, scan_from};
use crate::crt::stdlib::setting_errno;
use crate::encoding::Unit;
use crate::text::Text;

entry_points! {
    /// Reads fields from a [`FILE`](crate::FILE) or standard input, and gives how many were
    /// assigned, or -1 if the input ended before the first. What did not match stays unread.
    ///
    /// # Errors
    ///
    /// The system's, or a [`ReadError`](crate::ReadError); targets may have been assigned by then.
    /// A run-time format that is wrong, or does not suit its targets, is a
    /// [`FormatError`](crate::FormatError) before anything is read.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// # let path = std::env::temp_dir().join(format!("tchar-fscanf-{}", std::process::id()));
    /// # let name = TString::try_from(path.as_path())?;
    /// std::fs::write(&path, "pears 3\nplums 4\n")?;
    /// let mut file = _tfopen(&name, text!("r"))?;
    /// let mut fruit = text_buf!("", 16);
    /// let mut count = 0;
    /// let mut total = 0;
    /// while _ftscanf!(&mut file, "%s %d", &mut fruit, &mut count)? == 2 {
    ///     total += count;
    /// }
    /// assert_eq!(total, 7);
    /// # drop(file);
    /// # _tremove(&name)?;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn vfscanf | vfwscanf(
        stream: &mut impl InputStream,
        format: &(impl Text<Unit> + ?Sized),
        targets: &mut [ScanArg<'_>],
    ) -> io::Result<i32> {
        scan(stream, Pattern::of(format), targets)
    }

    /// [`vfscanf`](crate::vfscanf) from standard input.
    pub fn vscanf | vwscanf(format: &(impl Text<Unit> + ?Sized), targets: &mut [ScanArg<'_>]) -> io::Result<i32> {
        scan(&mut io::stdin(), Pattern::of(format), targets)
    }
}

// A target's slice is its size, so the plain forms are as safe.
pub use self::{
    vfscanf as vfscanf_s, vfwscanf as vfwscanf_s, vscanf as vscanf_s, vwscanf as vwscanf_s,
};

/// A stream as scanf sees it: an error looks like the end, and is reported afterwards.
struct Scanned<'a, 'b, U> {
    reader: &'a mut Reader<'b>,
    /// The unit that has been looked at and not taken, if any, or the error that was met.
    next: io::Result<Option<U>>,
}

impl<U: Unit> Input<U> for Scanned<'_, '_, U> {
    fn peek(&mut self) -> Option<U> {
        if let Ok(None) = self.next {
            self.next = self.reader.read_unit();
        }
        *self.next.as_ref().ok()?
    }

    fn advance(&mut self) {
        if self.peek().is_some() {
            self.next = Ok(None);
        }
    }
}

fn scan<U: Unit>(
    stream: &mut impl InputStream,
    format: Pattern<'_, U>,
    targets: &mut [ScanArg<'_>],
) -> io::Result<i32> {
    setting_errno(|| {
        stream.with_reader(|reader| {
            let mut input = Scanned { reader, next: Ok(None) };
            let assigned = scan_from(&mut input, format, targets)?;
            // The unit that ended the last field is for the next call.
            input.reader.unread(input.next?.as_slice())?;
            Ok(assigned)
        })
    })
}
