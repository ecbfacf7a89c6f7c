//! Paths within commands: quotes, blanks, arguments and icon numbers.

use super::syntax::Path;
use super::write::ADVICE;
use crate::crt::string::{keep, put, require, terminate};
use crate::encoding::Charset;
use crate::text::Text;
use crate::win32::integer::{STIF_DEFAULT, parse};
use crate::win32::trim::trim;

entry_points! {
    /// Puts `path` in quotes if it holds a space and is at most 256 units long. Tells whether it
    /// did.
    ///
    /// # Panics
    ///
    /// If the quotes do not fit the buffer.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut command = text_buf!(r"C:\My Tools\run.exe", MAX_PATH);
    /// assert!(PathQuoteSpaces(&mut command));
    /// lstrcat(&mut command, text!(" -v"));
    /// assert_eq!(_tcscmp(&command[PathGetArgs(&command)..], text!("-v")), 0);
    /// ```
    #[track_caller]
    pub fn PathQuoteSpacesA | PathQuoteSpacesW (path: &mut [Unit]) -> bool {
        quote(Chars::active(), path)
    }

    /// Removes the quotes if `path` starts and ends with one. Tells whether it did.
    pub fn PathUnquoteSpacesA | PathUnquoteSpacesW (path: &mut [Unit]) -> bool {
        unquote(Chars::active(), path)
    }

    /// Removes the spaces from both ends.
    pub fn PathRemoveBlanksA | PathRemoveBlanksW (path: &mut [Unit]) {
        trim(Chars::active(), path, &[b' '.into()]);
    }

    /// The index after the first space outside quotes, or of the end if there is none.
    pub fn PathGetArgsA | PathGetArgsW (command: &(impl Text<Unit> + ?Sized)) -> usize {
        let space = unquoted_space(Path::unmeasured(Chars::active(), command));
        space.map_or_else(|| command.source().text().len(), |space| space + 1)
    }

    /// Ends `command` at its first space outside quotes. Without one, a space at the end is removed.
    pub fn PathRemoveArgsA | PathRemoveArgsW (command: &mut [Unit]) {
        let whole = Path::new(Chars::active(), command);
        let last_space = whole.ends_with(b' ').then(|| whole.last());
        if let Some(space) = unquoted_space(whole).or(last_space) {
            terminate(command, space);
        }
    }

    /// Splits `file,number` at its first comma. Leaves the file, without quotes and blanks around
    /// it, and gives the number, or 0.
    pub fn PathParseIconLocationA | PathParseIconLocationW (location: &mut [Unit]) -> i32 {
        let chars = Chars::active();
        let comma = Path::new(chars, location).places(b',', 0).next();
        let number = comma.and_then(|comma| parse(location[comma + 1..].source(), STIF_DEFAULT));
        terminate(location, comma.unwrap_or(location.len()));
        unquote(chars, location);
        trim(chars, location, &[b' '.into()]);
        number.unwrap_or(0) as i32
    }
}

#[track_caller]
fn quote<C: Charset>(chars: C, buffer: &mut [C::Unit]) -> bool {
    const LONGEST: usize = 256;

    let path = Path::new(chars, buffer);
    let len = path.len();
    if len > LONGEST || path.places(b' ', 0).next().is_none() {
        return false;
    }
    require(buffer, len + 3, ADVICE);
    buffer.copy_within(..len, 1);
    buffer[0] = b'"'.into();
    put(&mut buffer[len + 1..], &[b'"'.into()]);
    true
}

fn unquote<C: Charset>(chars: C, buffer: &mut [C::Unit]) -> bool {
    let path = Path::new(chars, buffer);
    if path.at(0) != b'"' || !path.ends_with(b'"') {
        return false;
    }
    // A lone quote is both the first and the last, and leaves nothing.
    let last = path.last();
    keep(buffer, last.min(1)..last);
    true
}

/// The index of the first space outside quotes.
fn unquoted_space<C: Charset>(command: Path<C>) -> Option<usize> {
    let mut quoted = false;
    command.marks(0).find_map(|(index, mark)| {
        quoted ^= mark == b'"';
        (mark == b' ' && !quoted).then_some(index)
    })
}
