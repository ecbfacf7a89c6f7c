//! Paths within commands: quotes, blanks, arguments and icon numbers.

use super::syntax::Path;
use super::write::{Draft, store};
use crate::crt::string::{keep, terminate};
use crate::encoding::Charset;
use crate::text::{Source, Text};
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
        let quoted = quote(Path::new(Chars::active(), path));
        quoted.is_some() && store(path, quoted)
    }

    /// Removes the quotes if `path` starts and ends with one. Tells whether it did.
    pub fn PathUnquoteSpacesA | PathUnquoteSpacesW (path: &mut [Unit]) -> bool {
        unquote(Chars::active(), path)
    }

    /// Removes the spaces from both ends.
    pub fn PathRemoveBlanksA | PathRemoveBlanksW (path: &mut [Unit]) {
        remove_blanks(Chars::active(), path);
    }

    /// The index after the first space outside quotes, or of the end if there is none.
    pub fn PathGetArgsA | PathGetArgsW (command: &(impl Text<Unit> + ?Sized)) -> usize {
        let space = unquoted_space(Path::unmeasured(Chars::active(), command));
        space.map_or_else(|| command.source().text().len(), |space| space + 1)
    }

    /// Ends `command` at its first space outside quotes. Without one, a space at the end is removed.
    pub fn PathRemoveArgsA | PathRemoveArgsW (command: &mut [Unit]) {
        let whole = Path::new(Chars::active(), command);
        if let Some(space) = unquoted_space(whole).or(whole.ends_with(b' ').then(|| whole.last())) {
            terminate(command, space);
        }
    }

    /// Splits `file,number` at its first comma. Leaves the file, without quotes and blanks around
    /// it, and gives the number, or 0.
    pub fn PathParseIconLocationA | PathParseIconLocationW (location: &mut [Unit]) -> i32 {
        parse_icon_location(Chars::active(), location)
    }
}

fn quote<C: Charset>(path: Path<C>) -> Option<Draft<C::Unit>> {
    const LONGEST: usize = 256;
    path.places(b' ', 0).next().filter(|_| path.len() <= LONGEST)?;
    let mut quoted = Draft::new();
    quoted.push_ascii(b"\"")?;
    quoted.push(path.units)?;
    quoted.push_ascii(b"\"")?;
    Some(quoted)
}

fn unquote<C: Charset>(chars: C, buffer: &mut [C::Unit]) -> bool {
    let path = Path::new(chars, buffer);
    let quoted = path.at(0) == b'"' && path.ends_with(b'"');
    let last = path.last();
    if quoted {
        keep(buffer, last.min(1)..last);
    }
    quoted
}

fn remove_blanks<C: Charset>(chars: C, buffer: &mut [C::Unit]) {
    trim(chars, buffer, &[b' '.into()]);
}

fn unquoted_space<C: Charset>(command: Path<C>) -> Option<usize> {
    let mut quoted = false;
    command.marks(0).find_map(|(index, mark)| {
        quoted ^= mark == b'"';
        (mark == b' ' && !quoted).then_some(index)
    })
}

fn parse_icon_location<C: Charset>(chars: C, buffer: &mut [C::Unit]) -> i32 {
    let location = Path::new(chars, buffer);
    let comma = location.places(b',', 0).next();
    let number = comma
        .and_then(|comma| parse(Source::measured(location.after(comma + 1).units), STIF_DEFAULT));
    if let Some(comma) = comma {
        terminate(buffer, comma);
    }
    unquote(chars, buffer);
    remove_blanks(chars, buffer);
    number.unwrap_or(0) as i32
}
