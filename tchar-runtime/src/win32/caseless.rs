//! shlwapi's searches that ignore case, for every letter of Unicode and in any locale.

use core::ops::Range;

use crate::encoding::Charset;
use crate::encoding::letters::{characters, fold, folded};
use crate::text::{Boundaries, Character, Text};

entry_points! {
    /// As `StrStr`, but letters match in either case, also those beyond ASCII.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let header = text!("Content-Type: TEXT/html");
    /// assert_eq!(StrStrI(header, text!("text/")), Some(14));
    /// assert_eq!(StrStrI(header, text!("image/")), None);
    /// ```
    #[must_use]
    pub fn StrStrIA | StrStrIW (
        text: &(impl Text<Unit> + ?Sized), wanted: &(impl Text<Unit> + ?Sized)
    ) -> Option<usize> {
        find_text(Chars::active(), text.source().units(), wanted.source().text())
    }

    /// As `StrChr`, but letters match in either case, also those beyond ASCII.
    #[must_use]
    pub fn StrChrIA | StrChrIW (
        text: &(impl Text<Unit> + ?Sized), wanted: impl Character
    ) -> Option<usize> {
        let chars = Chars::active();
        let text = text.source().units();
        places(chars, text, 0..text.len(), chars.encode(wanted.char_value())?.as_slice()).next()
    }

    /// As `StrRChr`, but letters match in either case, also those beyond ASCII.
    #[must_use]
    pub fn StrRChrIA | StrRChrIW (
        text: &(impl Text<Unit> + ?Sized), end: Option<usize>, wanted: impl Character
    ) -> Option<usize> {
        let chars = Chars::active();
        let wanted = chars.encode(wanted.char_value())?;
        let text = text.source().limit(end.unwrap_or(usize::MAX)).to_measured();
        Boundaries::new(chars, text).search_back(text.len(), 8, 0, |stretch| {
            places(chars, text.units(), stretch, wanted.as_slice()).last()
        })
    }
}

/// The index and fold of each character before the first NUL.
fn codes<C: Charset>(chars: C, text: &[C::Unit]) -> impl Iterator<Item = (usize, u32)> + Clone {
    let all = characters(chars, text).map(|(index, character)| (index, fold(character)));
    all.take_while(|&(_, code)| code != 0)
}

/// Each index in `stretch` at which `wanted` stands in either case.
fn places<C: Charset>(
    chars: C,
    text: &[C::Unit],
    stretch: Range<usize>,
    wanted: &[C::Unit],
) -> impl Iterator<Item = usize> {
    let start = stretch.start;
    let matches = move |&index: &usize| starts_with(chars, &text[index..], wanted);
    codes(chars, &text[stretch]).map(move |(index, _)| start + index).filter(matches)
}

fn starts_with<C: Charset>(chars: C, text: &[C::Unit], prefix: &[C::Unit]) -> bool {
    let mut text = folded(chars, text);
    folded(chars, prefix).all(|code| text.next() == Some(code))
}

/// The index of the first `wanted`, by a rolling hash (Rabin and Karp's search).
///
/// A window as long as `wanted` moves along the text. Its hash is the folded characters read as the
/// digits of a number in [`BASE`], so one step adds the character that enters and takes away the one
/// that leaves. The texts are compared only where the hashes agree.
///
/// Comparing at every place would be quadratic. The kernel's search is linear too, but it reads
/// backwards, which folded multibyte text does not allow.
fn find_text<C: Charset>(chars: C, text: &[C::Unit], wanted: &[C::Unit]) -> Option<usize> {
    if wanted.is_empty() {
        return None;
    }
    let mut leaving = codes(chars, text);
    let mut entering = codes(chars, text);
    let mut target = 0;
    let mut window = 0;
    // What the first character of the window has been multiplied by when it leaves.
    let mut weight = 1;
    for code in folded(chars, wanted) {
        target = multiply_add(target, BASE, code.into());
        window = multiply_add(window, BASE, entering.next()?.1.into());
        weight = multiply_add(weight, BASE, 0);
    }
    loop {
        let (start, first) = leaving.next()?;
        if window == target && starts_with(chars, &text[start..], wanted) {
            return Some(start);
        }
        window = multiply_add(window, BASE, entering.next()?.1.into());
        window = multiply_add(PRIME - weight, first.into(), window);
    }
}

const PRIME: u64 = (1 << 61) - 1;
const BASE: u64 = 0x09e3_779b_97f4_a7c1;

/// `a * b + c` modulo [`PRIME`], for numbers below it.
#[inline]
fn multiply_add(a: u64, b: u64, c: u64) -> u64 {
    let full = u128::from(a) * u128::from(b) + u128::from(c);
    let sum = (full >> 61) as u64 + (full as u64 & PRIME);
    if sum >= PRIME { sum - PRIME } else { sum }
}
