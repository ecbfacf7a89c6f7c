//! Finds the narrow literals of C that go beyond ASCII.

use std::path::Path;

use crate::Error;

/// Fails with `reason` if `expanded`, the preprocessor's output for `file`, has such a literal.
pub fn require_ascii(file: &Path, expanded: &str, reason: &str) -> Result<(), Error> {
    let mut code = expanded.lines().filter(|line| !line.trim_start().starts_with('#'));
    match code.find_map(first_beyond_ascii) {
        Some(literal) => {
            Err(Error::in_file(file, format!("{literal} is beyond ASCII, and {reason}")))
        }
        None => Ok(()),
    }
}

fn first_beyond_ascii(mut line: &str) -> Option<&str> {
    loop {
        let (before, rest) = line.split_at(line.find(['"', '\''])?);
        let prefix = before.rsplit(|c: char| !c.is_alphanumeric() && c != '_').next()?;
        // In `1'000` the quote separates digits.
        if prefix.starts_with(|c: char| c.is_ascii_digit()) {
            line = rest[1..].trim_start_matches(|c: char| c.is_ascii_hexdigit() || c == '\'');
            continue;
        }
        let (len, is_ascii) = measure(rest);
        if !is_ascii && !prefix.starts_with(['L', 'u', 'U']) {
            return Some(&rest[..len]);
        }
        line = &rest[len..];
    }
}

/// The length of the literal that `text` starts with, and whether it names only ASCII characters.
/// A `\x` escape names a byte, which is the same in every page.
fn measure(text: &str) -> (usize, bool) {
    let mut bytes = text.bytes().enumerate();
    let quote = bytes.next().map(|(_, quote)| quote);
    let mut is_ascii = true;
    while let Some((index, byte)) = bytes.next() {
        match byte {
            b'\\' => is_ascii &= !matches!(bytes.next(), Some((_, b'u' | b'U' | b'N'))),
            _ if Some(byte) == quote => return (index + 1, is_ascii),
            _ => is_ascii &= byte.is_ascii(),
        }
    }
    (text.len(), is_ascii)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_only_narrow_text_that_needs_a_page() {
        for line in
            [r#"f(L"表", u8"é", u'é', "\x95\x5c", "\\u", '"'); int é;"#, "1'000'000 + L'é'", "\""]
        {
            assert_eq!(first_beyond_ascii(line), None, "{line}");
        }
        assert_eq!(first_beyond_ascii(r#"f('\'', L"\"", "a\"表");"#), Some(r#""a\"表""#));
        assert_eq!(first_beyond_ascii(r"1'000 + '\u00e9'"), Some(r"'\u00e9'"));
    }
}
