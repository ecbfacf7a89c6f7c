//! The other case of one character. None of this links a conversion table.
//!
//! Letters come in runs that map alike, so the tables hold runs: `(0x41, 0x61, 26, 1)` would map A
//! to Z to a to z. A step of 2 serves the blocks in which capitals and small letters alternate.

use tchar_core::pages;

use super::case_runs;
use crate::encoding::{CodePage, Layout, Unit};
use crate::kernel;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Case {
    Upper,
    Lower,
}

/// The first code, what it maps to, how many codes map alike, and how far apart they are.
pub(super) type Run = (u16, u16, u8, u8);

// One copy serves all callers, which keeps programs small.
#[inline(never)]
fn by_runs(runs: &[Run], code: u16) -> u16 {
    let before = &runs[..runs.partition_point(|&(first, ..)| first <= code)];
    let Some(&(first, mapped, count, step)) = before.last() else { return code };
    let distance = code - first;
    let step = u16::from(step);
    if distance < u16::from(count) * step && distance.is_multiple_of(step) {
        mapped + distance
    } else {
        code
    }
}

impl Case {
    /// `code` in this case if it is an ASCII letter, else as it is.
    #[inline]
    pub(crate) fn map_ascii(self, code: u32) -> u32 {
        match (code, self) {
            (0x61..=0x7a, Self::Upper) | (0x41..=0x5a, Self::Lower) => code ^ 0x20,
            _ => code,
        }
    }

    /// Gives this case to the ASCII that starts the text in `buffer`, and returns its length.
    #[inline]
    pub(crate) fn map_leading_ascii<U: Unit>(self, buffer: &mut [U]) -> usize {
        kernel::flip_ascii_case(buffer, if self == Self::Upper { b'a' } else { b'A' })
    }
}

/// Windows' mapping of one UTF-16 unit, which is the same in every locale.
#[inline]
pub(super) fn simple_case(unit: u16, case: Case) -> u16 {
    match unit {
        ..0x80 => case.map_ascii(unit.into()) as u16,
        _ => by_runs(case_runs::UNICODE[case as usize], unit),
    }
}

/// As [`simple_case`], also for the scripts that take surrogate pairs.
pub(crate) fn scalar_case(scalar: char, case: Case) -> char {
    let code = match u16::try_from(scalar) {
        Ok(unit) => simple_case(unit, case).into(),
        Err(_) => {
            let runs = case_runs::FIRST_SUPPLEMENTARY_PLANE[case as usize];
            u16::try_from(u32::from(scalar) - 0x1_0000)
                .map_or(scalar.into(), |offset| 0x1_0000 + u32::from(by_runs(runs, offset)))
        }
    };
    char::from_u32(code).unwrap_or(scalar)
}

/// The mapping of a character of `page`, given as its bytes with the lead high. It stays as it is
/// if the page lacks its other case, or spells that with another number of bytes.
#[inline]
pub(super) fn page_case(page: CodePage, code: u32, case: Case) -> u32 {
    if code < 0x80 { case.map_ascii(code) } else { non_ascii_case(page, code, case) }
}

fn non_ascii_case(page: CodePage, code: u32, case: Case) -> u32 {
    if !page.is_built_in() {
        return page.map_in_system(code, |scalar| scalar_case(scalar, case)).unwrap_or(code);
    }
    match (page.layout(), code) {
        (Layout::SingleByte, ..=0xff) => single_byte_case(page, code as u8, case).into(),
        (Layout::DoubleByte(_), 0x100..=0xffff) => {
            by_runs(case_runs::double_byte(page.number())[case as usize], code as u16).into()
        }
        (Layout::Utf8, _) => utf8_case(code, case).unwrap_or(code),
        _ => code,
    }
}

fn single_byte_case(page: CodePage, byte: u8, case: Case) -> u8 {
    let map = |&[capital, small, count]: &[u8; 3]| {
        let (from, to) = if case == Case::Lower { (capital, small) } else { (small, capital) };
        byte.checked_sub(from).filter(|&distance| distance < count).map(|distance| to + distance)
    };
    let Some(position) = pages::position(page.number()) else { return byte };
    let [start, end] = [position, position + 1].map(|at| case_runs::SINGLE_BYTE_STARTS[at].into());
    case_runs::SINGLE_BYTE.as_chunks().0[start..end].iter().find_map(map).unwrap_or(byte)
}

fn utf8_case(code: u32, case: Case) -> Option<u32> {
    let mut bytes = code.to_be_bytes();
    let character = &mut bytes[code.leading_zeros() as usize / 8..];
    let mapped = scalar_case(str::from_utf8(character).ok()?.parse().ok()?, case);
    (mapped.len_utf8() == character.len()).then(|| mapped.encode_utf8(character))?;
    Some(u32::from_be_bytes(bytes))
}
