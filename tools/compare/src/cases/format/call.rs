//! A format and its arguments, in the form that each side takes.

use tchar::runtime::{Errno, FormatArg, Unit};

use crate::prelude::*;

/// Visual C++'s default options: Microsoft's wide `%s`, and exact rounding.
pub const OPTIONS: u64 = 4 | 32;
/// The option for `_snprintf`'s way to terminate.
pub const LEGACY_TERMINATOR: u64 = 1;
/// The option for returning the whole length.
pub const WHOLE_LENGTH: u64 = 2;

#[derive(Clone)]
pub enum Given {
    Int(i32),
    Long(i64),
    Size(usize),
    Float(f64),
    Narrow(Vec<u8>),
    Wide(Vec<u16>),
    Null,
}

impl Given {
    /// Terminated text of either width.
    pub fn text<U: Unit>(units: &[U]) -> Self {
        let codes = units.iter().map(|&unit| unit.into());
        match size_of::<U>() {
            1 => Self::Narrow(codes.map(|code| code as u8).collect()),
            _ => Self::Wide(codes.map(|code| code as u16).collect()),
        }
    }

    fn ours(&self) -> FormatArg<'_> {
        match self {
            Self::Int(number) => FormatArg::new(number),
            Self::Long(number) => FormatArg::new(number),
            Self::Size(number) => FormatArg::new(number),
            Self::Float(number) => FormatArg::new(number),
            Self::Narrow(text) => FormatArg::new(text),
            Self::Wide(text) => FormatArg::new(text),
            Self::Null => FormatArg::new(&None::<&str>),
        }
    }

    fn theirs(&self) -> u64 {
        match self {
            Self::Int(number) => number.slot(),
            Self::Long(number) => number.slot(),
            Self::Size(number) => number.slot(),
            Self::Float(number) => number.slot(),
            Self::Narrow(text) => text.slot(),
            Self::Wide(text) => text.slot(),
            Self::Null => NULL.slot(),
        }
    }

    fn value(&self) -> &dyn Value {
        match self {
            Self::Int(number) => number,
            Self::Long(number) => number,
            Self::Size(number) => number,
            Self::Float(number) => number,
            Self::Narrow(text) => text,
            Self::Wide(text) => text,
            Self::Null => &(),
        }
    }
}

impl Value for Given {
    fn digest(&self, digest: &mut Digest) {
        self.value().digest(digest);
    }
    fn show(&self) -> String {
        self.value().show()
    }
}

pub fn our_list(arguments: &[Given]) -> Vec<FormatArg<'_>> {
    arguments.iter().map(Given::ours).collect()
}

pub fn their_list(arguments: &[Given]) -> Vec<u64> {
    arguments.iter().map(Given::theirs).collect()
}

/// The DLL's function for a family, given by its narrow name without the prefix.
pub fn function<U>(family: &str) -> String {
    let family =
        if size_of::<U>() == 1 { family.into() } else { family.replace("printf", "wprintf") };
    format!("__stdio_common_{family}")
}

/// What was printed, or the error's code.
pub type Printed<U> = Result<Vec<U>, i32>;

/// Enough for the longest output of these cases.
const ROOM: usize = 1600;

pub fn printed<U: Unit>(print: impl FnOnce(&mut [U]) -> Result<usize, Errno>) -> Printed<U> {
    let mut dest = [U::default(); ROOM];
    print(&mut dest).map(|len| dest[..len].to_vec()).map_err(Errno::code)
}

/// The answer of `vsprintf_s` or `vswprintf_s`.
pub fn printed_by_c<U: Unit>(c: &Oracle, format: &[U], arguments: &[Given]) -> Printed<U> {
    let mut dest = [U::default(); ROOM];
    let list = their_list(arguments);
    let call = || {
        c.call_named(&function::<U>("vsprintf_s"), (OPTIONS, &mut dest, ROOM, format, NULL, &list))
    };
    let (len, errno) = c.with_errno(call);
    usize::try_from(len.int()).map(|len| dest[..len].to_vec()).map_err(|_| errno)
}
