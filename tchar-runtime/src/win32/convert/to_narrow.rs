//! `WideCharToMultiByte`.

use super::output::{Step, convert, report_default};
use super::pages::{built_in, utf8_flags};
use crate::encoding::inexact::{DEFAULT_BYTE, compose};
use crate::encoding::{CodePage, Encoded, first_scalar};
use crate::error::{
    ERROR_INVALID_FLAGS, ERROR_INVALID_PARAMETER, ERROR_NO_UNICODE_TRANSLATION, Win32Error,
};

/// With [`WC_COMPOSITECHECK`]: drop the mark if the page lacks the joined letter.
pub const WC_DISCARDNS: u32 = 0x10;
/// With [`WC_COMPOSITECHECK`]: keep the two apart if the page lacks the joined letter, which is the
/// default.
pub const WC_SEPCHARS: u32 = 0x20;
/// With [`WC_COMPOSITECHECK`]: write the default character if the page lacks the joined letter.
pub const WC_DEFAULTCHAR: u32 = 0x40;
/// For [`WideCharToMultiByte`] to UTF-8: fail on an unpaired surrogate.
pub const WC_ERR_INVALID_CHARS: u32 = 0x80;
/// For [`WideCharToMultiByte`]: join a letter and the mark after it.
pub const WC_COMPOSITECHECK: u32 = 0x200;
/// For [`WideCharToMultiByte`]: write the default character, never a look-alike.
pub const WC_NO_BEST_FIT_CHARS: u32 = 0x400;

/// The flags that UTF-8 does not take.
const TABLE_FLAGS: u32 =
    WC_DISCARDNS | WC_SEPCHARS | WC_DEFAULTCHAR | WC_COMPOSITECHECK | WC_NO_BEST_FIT_CHARS;

/// Converts `source` from UTF-16 to `page` and returns the bytes written. If `dest` is empty, it
/// returns the bytes needed. The source is counted, as for
/// [`MultiByteToWideChar`](crate::MultiByteToWideChar).
///
/// **This is the only routine that makes a best fit.** As on Windows, a character that the page
/// lacks silently becomes a look-alike if there is one: `¥` becomes `\` in page 932, and a
/// full-width quote becomes `"` in 1252. Pass `WC_NO_BEST_FIT_CHARS` for paths and commands. Any
/// other unit that the page lacks becomes the first character of `default`, or `?`, and
/// `used_default` tells whether one did. In UTF-8 an unpaired surrogate becomes U+FFFD, whatever
/// `default` is, and sets `used_default`, as since Windows 10 version 1709.
///
/// # Errors
///
/// - `ERROR_INVALID_PARAMETER`: the source is empty, or this build lacks the page.
///   [`CodePage::new`] says why.
/// - `ERROR_INVALID_FLAGS`: an unknown flag. `CP_UTF8` takes only `WC_ERR_INVALID_CHARS`, and the
///   other built-in pages take all but that. Where `CP_ACP` is UTF-8, it ignores the others.
/// - `ERROR_INSUFFICIENT_BUFFER`: `dest` then holds the whole characters that fit.
/// - `ERROR_NO_UNICODE_TRANSLATION`: an unpaired surrogate, with `WC_ERR_INVALID_CHARS`.
///
/// ```
/// use tchar::*;
///
/// let source = unicode::text!("é∞表");
/// let mut narrow = [0; 3];
/// WideCharToMultiByte(1252, 0, source, &mut narrow, None, None)?;
/// assert_eq!(&narrow, b"\xe98?");
///
/// let mut lost = false;
/// WideCharToMultiByte(1252, WC_NO_BEST_FIT_CHARS, source, &mut narrow, Some(b"_"), Some(&mut lost))?;
/// assert_eq!(&narrow, b"\xe9__");
/// assert!(lost);
/// # Ok::<(), Win32Error>(())
/// ```
#[inline]
pub fn WideCharToMultiByte(
    page: u32,
    flags: u32,
    source: &(impl AsRef<[u16]> + ?Sized),
    dest: &mut [u8],
    default: Option<&[u8]>,
    used_default: Option<&mut bool>,
) -> Result<usize, Win32Error> {
    let source = source.as_ref();
    // This part is inlined, so that a call for `CP_UTF8` links no table.
    match built_in(page) {
        _ if source.is_empty() => Err(ERROR_INVALID_PARAMETER),
        Some(CodePage::UTF8) => {
            to_utf8(utf8_flags(page, flags, TABLE_FLAGS), source, dest, used_default)
        }
        Some(page) => to_tables(page, flags, source, dest, default, used_default),
        None => to_other_page(page, flags, source, dest, default, used_default),
    }
}

fn to_other_page(
    page: u32,
    flags: u32,
    source: &[u16],
    dest: &mut [u8],
    default: Option<&[u8]>,
    used: Option<&mut bool>,
) -> Result<usize, Win32Error> {
    #[cfg(feature = "all-pages")]
    if let Some(converter) = super::whole_text::converter(page) {
        return super::whole_text::to_narrow(converter, page, flags, source, dest, default, used);
    }
    crate::sys::to_narrow(page, flags, source, dest, default, used).map_err(Win32Error)
}

fn to_utf8(
    flags: u32,
    source: &[u16],
    dest: &mut [u8],
    used_default: Option<&mut bool>,
) -> Result<usize, Win32Error> {
    if flags & !WC_ERR_INVALID_CHARS != 0 {
        return Err(ERROR_INVALID_FLAGS);
    }
    let run = |wide: &[u16], bytes: &mut [u8]| CodePage::UTF8.encode_run(wide, bytes);
    let step = |wide: &[u16]| match first_scalar(wide) {
        (Some(character), len) => Step::mapped(len, character.encode_utf8(&mut [0; 4]).as_bytes()),
        (None, len) => Step::default(len, "\u{fffd}".as_bytes()),
    };
    let (outcome, replaced) = convert(source, dest, run, step);
    if outcome.is_ok() && replaced && flags != 0 {
        return Err(ERROR_NO_UNICODE_TRANSLATION);
    }
    report_default((outcome, replaced), used_default)
}

fn to_tables(
    page: CodePage,
    flags: u32,
    source: &[u16],
    dest: &mut [u8],
    default: Option<&[u8]>,
    used_default: Option<&mut bool>,
) -> Result<usize, Win32Error> {
    if flags & !TABLE_FLAGS != 0 {
        return Err(ERROR_INVALID_FLAGS);
    }
    let default = default.map_or(&[DEFAULT_BYTE][..], |text| first_character(page, text));
    let encoder = Encoder { page, flags, default };
    // With this flag any letter may join the next unit, so a run takes none and leaves each to a step.
    let run = |wide: &[u16], bytes: &mut [u8]| match flags & WC_COMPOSITECHECK {
        0 => page.encode_run(wide, bytes),
        _ => (0, 0),
    };
    report_default(convert(source, dest, run, |wide| encoder.first_character(wide)), used_default)
}

/// The first character of `text`. That of an empty string is its terminator.
fn first_character(page: CodePage, text: &[u8]) -> &[u8] {
    text.get(..page.layout().char_len(text)).unwrap_or(&[0])
}

/// Converts one character to a page with tables, by the caller's flags.
struct Encoder<'a> {
    page: CodePage,
    flags: u32,
    default: &'a [u8],
}

impl Encoder<'_> {
    fn first_character(&self, wide: &[u16]) -> Step<u8> {
        let joined = match *wide {
            [base, mark, ..] if self.has(WC_COMPOSITECHECK) => compose(base, mark),
            _ => None,
        };
        // `Some(None)` is a letter and a mark that join into a character that the page lacks.
        let (read, bytes) = match joined.map(|joined| self.encode(joined)) {
            Some(Some(bytes)) => (2, Some(bytes)),
            Some(None) if self.has(WC_DEFAULTCHAR) => (2, None),
            Some(None) if self.has(WC_DISCARDNS) => (2, self.encode(wide[0])),
            _ => (1, self.encode(wide[0])),
        };
        match bytes {
            Some(bytes) => Step::mapped(read, bytes.as_slice()),
            None => Step::default(read, self.default),
        }
    }

    /// The bytes of `unit`, or those of a look-alike if the flags allow one.
    fn encode(&self, unit: u16) -> Option<Encoded<u8>> {
        self.page.encode(char::from_u32(unit.into())?).or_else(|| {
            // A private-use unit that stands in for an unassigned byte is no look-alike.
            let comes_back = |bytes: &[u8]| {
                unit >= 0xe000
                    && self.page.decode(bytes).is_none()
                    && self.page.stand_in(bytes) == unit
            };
            let is_allowed = |bytes: &Encoded<u8>| {
                !self.has(WC_NO_BEST_FIT_CHARS) || comes_back(bytes.as_slice())
            };
            self.page.best_fit(unit).filter(is_allowed)
        })
    }

    fn has(&self, flag: u32) -> bool {
        self.flags & flag != 0
    }
}
