//! Microsoft's mode strings, such as `"rt, ccs=UTF-8"`.

use std::string::String;
use std::{format, io};

use super::encoding::Encoding;
use crate::encoding::Unit;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Read,
    Write,
    Append,
}

/// The letters that may follow the first. A mode has at most one letter of each group.
const GROUPS: [&str; 8] = ["+", "tb", "x", "cn", "N", "SR", "T", "D"];

pub(super) struct OpenMode {
    pub(super) access: Access,
    /// The letters after the first.
    flags: String,
    /// Whether `+` is among them. Every read asks, so it is not looked up each time.
    updates: bool,
    /// The encoding of a file without a byte-order mark.
    pub(super) encoding: Encoding,
    /// Whether `\n` is written as `\r\n`.
    pub(super) crlf: bool,
}

impl OpenMode {
    pub(super) fn parse<U: Unit>(mode: &[U]) -> io::Result<Self> {
        let as_ascii = |&unit: &U| char::from_u32(unit.into()).filter(char::is_ascii);
        let mode: String = mode.iter().map(|unit| as_ascii(unit).unwrap_or('\u{fffd}')).collect();
        Self::parse_ascii(&mode).map_err(|problem| {
            io::Error::new(io::ErrorKind::InvalidInput, format!("file mode {mode:?}: {problem}"))
        })
    }

    fn parse_ascii(mode: &str) -> Result<Self, String> {
        let mut parts = mode.splitn(2, ',');
        let mut letters = parts.next().unwrap_or_default().chars().filter(|&letter| letter != ' ');
        let access = match letters.next() {
            Some('r') => Access::Read,
            Some('w') => Access::Write,
            Some('a') => Access::Append,
            _ => return Err("it must start with `r`, `w` or `a`".into()),
        };
        let flags = parse_flags(letters, access)?;
        let only_writes = access == Access::Write && !flags.contains('+');
        let stated = parts.next().map(|ccs| parse_encoding(ccs, only_writes)).transpose()?;
        let is_binary = flags.contains('b');
        Ok(Self {
            access,
            encoding: if is_binary { Encoding::Binary } else { stated.unwrap_or(Encoding::Plain) },
            crlf: !is_binary && (crate::sys::USES_CRLF || flags.contains('t') || stated.is_some()),
            updates: flags.contains('+'),
            flags,
        })
    }

    pub(super) fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }

    #[inline]
    pub(super) fn reads(&self) -> bool {
        self.access == Access::Read || self.updates
    }

    pub(super) fn writes(&self) -> bool {
        self.access != Access::Read || self.updates
    }
}

fn parse_flags(letters: impl Iterator<Item = char>, access: Access) -> Result<String, String> {
    let mut flags = String::new();
    for letter in letters {
        let group = match letter {
            'x' if access != Access::Write => return Err("`x` goes only with `w`".into()),
            // Only these two may be repeated.
            'x' | 'N' if flags.contains(letter) => continue,
            _ => GROUPS.iter().find(|group| group.contains(letter)),
        };
        let group = group.ok_or_else(|| format!("`{letter}` is none of `+tbxcnNSRTD`"))?;
        if let Some(earlier) = flags.chars().find(|&flag| group.contains(flag)) {
            return Err(format!("`{letter}` cannot follow `{earlier}`"));
        }
        flags.push(letter);
    }
    Ok(flags)
}

fn parse_encoding(ccs: &str, only_writes: bool) -> Result<Encoding, String> {
    let name = match ccs.split_once('=') {
        Some((key, name)) if key.trim_matches(' ') == "ccs" => name.trim_matches(' '),
        _ => return Err("`ccs=` must follow the comma".into()),
    };
    match name.to_ascii_uppercase().as_str() {
        "UTF-8" => Ok(Encoding::Utf8),
        "UTF-16LE" => Ok(Encoding::Utf16Le),
        // Microsoft's DLL takes this for UTF-16 only with `w` and no `+`, whatever its manual says.
        "UNICODE" if only_writes => Ok(Encoding::Utf16Le),
        "UNICODE" => Ok(Encoding::Plain),
        _ => Err("the encoding must be `UTF-8`, `UTF-16LE` or `UNICODE`".into()),
    }
}
