//! Messages with numbered inserts, which a translator can reorder: `%2: %1!03d!`.
//!
//! The format is copied piece by piece, and each insert is printed by printf. The hard part is which
//! argument a number means: a `*` in an insert takes an argument too, and Windows counts those in two
//! ways, one for a `va_list` ([`Numbering`]) and one for an array. The first is tried first.

use alloc::vec;
use alloc::vec::Vec;

use super::format::formatted;
use crate::crt::stdio::printf::{
    Format, FormatError, FormatErrorKind, LARGEST_CLAIM, printed_len, va_list,
};
use crate::encoding::Unit;
use crate::encoding::letters::first_byte;
use crate::text::{Text, UnitString};

impl<U: Unit> UnitString<U> {
    /// Makes the string a message in the syntax of Windows' `FormatMessage`.
    ///
    /// | In the format | Gives |
    /// |---|---|
    /// | `%1` to `%99` | that argument, as text |
    /// | `%1!04d!` | that argument, by the printf directive between the marks |
    /// | `%n`, or a line break of any kind | CR LF |
    /// | `%r`, `%t` | a carriage return, a tab |
    /// | `%0` | the end of the message |
    /// | `%` and any other character | that character |
    ///
    /// In an insert with `*`s, the numbered argument is the first `*`. The rest of the insert takes
    /// the next unread arguments, and the value takes over the number before its own. So
    /// `%1!*.*s! %3` suits `4, 2, "Bill", "Bob"`, as on Windows. If the arguments do not suit a format
    /// that way, each has a number of its own, as with `FORMAT_MESSAGE_ARGUMENT_ARRAY`.
    ///
    /// # Errors
    ///
    /// If an insert is unfinished or does not suit its argument, or if the message would have more
    /// than 1,048,576 units (Windows stops at 128 KB). The string then stays as it was.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line = TString::new();
    /// line.format_message(text!("%2: %1!03d!%%"), &[FormatArg::new(&7), FormatArg::new("done")])?;
    /// assert_eq!(line, text!("done: 007%"));
    /// # Ok::<(), FormatError>(())
    /// ```
    #[doc(alias("FormatMessage in CString", "FormatMessageV in CString"))]
    pub fn format_message(
        &mut self,
        format: &(impl Text<U> + ?Sized),
        args: va_list<'_>,
    ) -> Result<(), FormatError> {
        let format = format.source().text();
        let mut list = Numbering::default();
        let as_list = |first, stars| list.arguments(first, stars);
        let as_array = |first, stars| (first..=first + stars).collect();
        *self = match expand(format, args, as_list) {
            Err(error) if error.kind() != FormatErrorKind::TooLong => {
                expand(format, args, as_array).map_err(|_| error)?
            }
            message => message?,
        };
        Ok(())
    }
}

/// Which argument each number stands for. Windows settles that as it reads the `va_list`.
///
/// In `%1!*.*s! %3` of `4, 2, "Bill", "Bob"`, the first insert reads three arguments but uses up
/// only two numbers: 1 stands for `4`, and 2 for `"Bill"`. That leaves 3 for `"Bob"`.
#[derive(Default)]
struct Numbering {
    /// The index of the argument for number 1, number 2 and so on.
    numbered: Vec<usize>,
    /// How many arguments have been read.
    read: usize,
}

impl Numbering {
    /// The indices of the arguments of an insert that has the number `first + 1` and so many `*`s.
    fn arguments(&mut self, first: usize, stars: usize) -> Vec<usize> {
        while self.numbered.len() <= first {
            self.numbered.push(self.read);
            self.read += 1;
        }
        let unread = self.read..self.read + stars;
        let chosen = [self.numbered[first]].into_iter().chain(unread.clone()).collect();
        self.read = unread.end;
        self.numbered.extend(unread);
        if stars > 0 {
            // The value that is printed takes over the number before its own.
            self.numbered.swap_remove(self.numbered.len() - 2);
        }
        chosen
    }
}

/// The message. `choose` gives an insert's arguments, from its number less one and its `*`s.
fn expand<U: Unit>(
    format: &[U],
    args: va_list<'_>,
    mut choose: impl FnMut(usize, usize) -> Vec<usize>,
) -> Result<UnitString<U>, FormatError> {
    let line_break = [b'\r', b'\n'].map(U::from);
    let tab = [U::from(b'\t')];
    let mut message = Vec::new();
    let mut at = 0;
    // No trail byte looks like `%` or a line break, so this can go by units.
    while let rest @ [_, after @ ..] = &format[at..] {
        let room = LARGEST_CLAIM - message.len();
        let fault = |kind| match kind {
            FormatErrorKind::TooLong => FormatError::new(kind, format.len()),
            _ => FormatError::new(kind, at),
        };
        // What the start of `rest` adds to the message, and how many units of the format it takes.
        let (text, len): (&[U], _) = match (first_byte(rest), first_byte(after)) {
            (b'%', 0) => return Err(fault(FormatErrorKind::Unfinished)),
            (b'%', b'0') => break,
            (b'%', b'1'..=b'9') => {
                let insert = Insert::parse(rest).map_err(fault)?;
                let chosen = choose(insert.number - 1, insert.stars());
                (&insert.print(args, &chosen, room).map_err(fault)?, insert.len)
            }
            (b'%', b'n') | (b'\r', b'\n') => (&line_break, 2),
            (b'\r' | b'\n', _) => (&line_break, 1),
            (b'%', b'r') => (&line_break[..1], 2),
            (b'%', b't') => (&tab, 2),
            (b'%', _) => (&after[..1], 2),
            _ => (&rest[..1], 1),
        };
        if text.len() > room {
            return Err(fault(FormatErrorKind::TooLong));
        }
        message.extend_from_slice(text);
        at += len;
    }
    Ok(UnitString::from_buffer_vec(message))
}

/// `%1`, or `%1!04d!`.
struct Insert<U> {
    number: usize,
    /// As printf takes it.
    directive: Vec<U>,
    /// Its units in the format.
    len: usize,
}

impl<U: Unit> Insert<U> {
    /// The insert that `format` starts with.
    fn parse(format: &[U]) -> Result<Self, FormatErrorKind> {
        let digit_at = |index| char::from(first_byte(&format[index..])).to_digit(10);
        let digits = (1..=2).map_while(digit_at);
        let number = digits.clone().fold(0, |number, digit| number * 10 + digit as usize);
        let mut len = 1 + digits.count();
        let mark = U::from(b'!');
        let mut directive = vec![U::from(b'%'), U::from(b's')];
        if let Some(inside) = format[len..].strip_prefix(&[mark]) {
            let end = inside.iter().position(|&unit| unit == mark);
            let inside = &inside[..end.ok_or(FormatErrorKind::Unfinished)?];
            directive.splice(1.., inside.iter().copied());
            len += inside.len() + 2;
        }
        Ok(Self { number, directive, len })
    }

    fn stars(&self) -> usize {
        self.directive.iter().filter(|&&unit| unit == U::from(b'*')).count()
    }

    /// The text of the `chosen` arguments. It is measured first, so a huge width takes no memory.
    fn print(
        &self,
        args: va_list<'_>,
        chosen: &[usize],
        room: usize,
    ) -> Result<Vec<U>, FormatErrorKind> {
        let own: Vec<_> = chosen.iter().map_while(|&index| args.get(index).copied()).collect();
        // printf counts the insert's own arguments, and the caller counts all of them.
        let in_args = |index: usize| chosen.get(index).copied().unwrap_or(args.len());
        let fault = |error: FormatError| match error.kind() {
            FormatErrorKind::MissingArgument { index } => {
                FormatErrorKind::MissingArgument { index: in_args(index) }
            }
            FormatErrorKind::WrongArgument { index, expected } => {
                FormatErrorKind::WrongArgument { index: in_args(index), expected }
            }
            other => other,
        };
        if printed_len(Format::of(&self.directive), &own).map_err(fault)? > room {
            return Err(FormatErrorKind::TooLong);
        }
        formatted(&self.directive, &own).map(UnitString::into_vec).map_err(fault)
    }
}
