//! File sizes as Explorer shows them, in English.

use core::fmt::{self, Write};

use crate::crt::string;
use crate::encoding::Unit;
use crate::text::Source;

entry_points! {
    /// Writes `size` as `532 bytes`, `1.30 KB`, `22.9 MB` and so on: three digits, rounded down, in
    /// steps of 1,024. The words and the point are English in every locale. Tells whether all of it
    /// fitted; if not, `dest` holds its start.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut label: [TCHAR; 16] = [0; 16];
    /// assert!(StrFormatByteSize(1_500_000, &mut label));
    /// assert_eq!(_tcscmp(&label, text!("1.43 MB")), 0);
    /// assert!(StrFormatKBSize(1_500_000, &mut label));
    /// assert_eq!(_tcscmp(&label, text!("1,465 KB")), 0);
    /// ```
    #[doc(alias = "StrFormatByteSize64")]
    pub fn StrFormatByteSizeA | StrFormatByteSizeW (size: i64, dest: &mut [Unit]) -> bool {
        write(dest, format_args!("{}", Scaled(size)))
    }

    /// As `StrFormatByteSize`, but always in whole kilobytes, rounded up and grouped by commas.
    pub fn StrFormatKBSizeA | StrFormatKBSizeW (size: i64, dest: &mut [Unit]) -> bool {
        write(dest, format_args!("{} KB", Grouped((size >> 10) + i64::from(size & 1023 != 0))))
    }
}

/// A size in the largest unit that leaves at most three digits before the point.
struct Scaled(i64);

impl fmt::Display for Scaled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Ok(size @ 1024..) = u128::try_from(self.0) else {
            return write!(f, "{} bytes", self.0);
        };
        let mut prefix = 0;
        let mut hundredths = size * 100 / 1024;
        while hundredths >= 1000 * 100 {
            prefix += 1;
            hundredths /= 1024;
        }
        let unit = ["KB", "MB", "GB", "TB", "PB", "EB"][prefix];
        match hundredths / 100 {
            whole @ ..10 => write!(f, "{whole}.{:02} {unit}", hundredths % 100),
            whole @ ..100 => write!(f, "{whole}.{} {unit}", hundredths % 100 / 10),
            whole => write!(f, "{whole} {unit}"),
        }
    }
}

/// A number with a comma between its thousands.
struct Grouped(i64);

impl fmt::Display for Grouped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 / 1000 {
            0 => write!(f, "{}", self.0),
            thousands => write!(f, "{},{:03}", Self(thousands), (self.0 % 1000).abs()),
        }
    }
}

/// Writes ASCII text, as much as fits, and tells whether all did.
fn write<U: Unit>(dest: &mut [U], text: fmt::Arguments) -> bool {
    /// The buffer from its terminator on.
    struct Rest<'a, U>(&'a mut [U]);

    impl<U: Unit> Write for Rest<'_, U> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            for byte in text.bytes() {
                string::copy_truncated(self.0, Source::measured(&[byte.into()]))
                    .ok_or(fmt::Error)?;
                self.0.split_off_first_mut();
            }
            Ok(())
        }
    }

    Rest(dest).write_fmt(text).is_ok()
}
