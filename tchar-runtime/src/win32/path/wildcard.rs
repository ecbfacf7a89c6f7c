//! `PathMatchSpec`.

use super::syntax::Path;
use crate::encoding::Charset;
use crate::encoding::letters::{folded, starts_with};
use crate::text::Text;

entry_points! {
    /// Whether all of `name` matches one of `patterns`, which `;` and any spaces after it
    /// separate. Case is ignored, `?` stands for one character, and `*` for any number of them,
    /// backslashes too. `*.*` alone matches everything. Off Windows, `/` and `\` match each other if
    /// `name` starts with `/`.
    ///
    /// At worst, the time is the product of the two lengths.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert!(PathMatchSpec(text!(r"C:\src\Main.CPP"), text!("*.h; *.c??")));
    /// assert!(!PathMatchSpec(text!("main.c"), text!("*.c??")));
    /// ```
    pub fn PathMatchSpecA | PathMatchSpecW (
        name: &(impl Text<Unit> + ?Sized), patterns: &(impl Text<Unit> + ?Sized)
    ) -> bool {
        let chars = Chars::active();
        matches_any(Path::new(chars, name), Path::new(chars, patterns))
    }
}

fn matches_any<C: Charset>(name: Path<C>, list: Path<C>) -> bool {
    if list.len() == 3 && starts_with(list.units, b"*.*") {
        return true;
    }
    let codes = |units| {
        let is_separator = move |code| name.is_native && code == u32::from(b'/');
        folded(list.chars, units)
            .map(move |code| if is_separator(code) { b'\\'.into() } else { code })
    };
    list.split(b';').filter(|pattern| pattern.start < list.len()).any(|pattern| {
        let pattern = codes(&list.units[pattern]).skip_while(|&code| code == b' '.into());
        matches(codes(name.units), pattern)
    })
}

/// Whether all of `name` matches `pattern`. Both are the codes of folded characters.
fn matches(
    mut name: impl Iterator<Item = u32> + Clone,
    mut pattern: impl Iterator<Item = u32> + Clone,
) -> bool {
    const ANY_RUN: u32 = b'*' as u32;
    const ANY_ONE: u32 = b'?' as u32;

    // A `*` first takes nothing. After a mismatch it takes one more character, and matching goes on
    // from there. Only the last `*` needs such tries: it can take whatever an earlier one could.
    let mut after_star = None;
    loop {
        let wanted = pattern.next();
        if wanted == Some(ANY_RUN) {
            after_star = Some((name.clone(), pattern.clone()));
            continue;
        }
        match (wanted, name.next()) {
            (_, None) => return wanted.is_none(),
            (Some(wanted), Some(found)) if wanted == found || wanted == ANY_ONE => {}
            _ => {
                let Some((rest, rest_of_pattern)) = &mut after_star else { return false };
                rest.next();
                name = rest.clone();
                pattern = rest_of_pattern.clone();
            }
        }
    }
}
