//! The words and signs of a source file.
//!
//! The compiler's lexer would not do, nor proc_macro2's, which calls it inside a macro. It gives no
//! positions, and it reads by this crate's edition, so it would report errors in a correct older file.

/// The words and signs of `source` with their lines, counted from 1. Comments and the text of
/// literals are left out.
pub fn lex(source: &str) -> Vec<(&str, usize)> {
    // A macro runs unoptimised, where a plain loop is several times as fast as an iterator.
    let bytes = source.as_bytes();
    let mut tokens = Vec::new();
    let mut start = 0;
    let mut line = 1;
    while start < bytes.len() {
        if let blank @ (b' ' | b'\t' | b'\r' | b'\n') = bytes[start] {
            line += (blank == b'\n') as usize;
            start += 1;
        } else if let b'/' | b'"' | b'\'' | b'r' | b'b' | b'c' = bytes[start]
            && let Some(len) = skipped_length(&bytes[start..])
        {
            let end = bytes.len().min(start + len);
            while start < end {
                line += (bytes[start] == b'\n') as usize;
                start += 1;
            }
        } else {
            let end = word_end(bytes, start).max(start + 1);
            tokens.push((&source[start..end], line));
            start = end;
        }
    }
    tokens
}

/// The same without the lines.
pub fn words(source: &str) -> Vec<&str> {
    lex(source).into_iter().map(|(word, _)| word).collect()
}

/// The length of the comment or literal that `text` starts with.
fn skipped_length(text: &[u8]) -> Option<usize> {
    match text {
        [b'/', b'/', ..] => Some(length_through(text, b"\n")),
        [b'/', b'*', ..] => Some(comment_length(text)),
        [b'"', ..] | [b'\'', b'\\' | 0x80.., ..] | [b'\'', _, b'\'', ..] => {
            Some(quoted_length(text))
        }
        _ => raw_string_length(text),
    }
}

fn word_end(text: &[u8], mut end: usize) -> usize {
    while end < text.len()
        && matches!(text[end], b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | 0x80..)
    {
        end += 1;
    }
    end
}

/// The length of `text` up to and with the first `end`.
fn length_through(text: &[u8], end: &[u8]) -> usize {
    let mut at = 0;
    while at < text.len() && !(text[at] == end[0] && text[at..].starts_with(end)) {
        at += 1;
    }
    text.len().min(at + end.len())
}

fn comment_length(text: &[u8]) -> usize {
    let mut len = 2;
    let mut depth = 1;
    while depth > 0 && len < text.len() {
        match text[len..] {
            [b'/', b'*', ..] => (len, depth) = (len + 2, depth + 1),
            [b'*', b'/', ..] => (len, depth) = (len + 2, depth - 1),
            _ => len += 1,
        }
    }
    len
}

/// The length of a string or character, whose first byte is its quote.
fn quoted_length(text: &[u8]) -> usize {
    let mut len = 1;
    while len < text.len() && text[len] != text[0] {
        len += if text[len] == b'\\' { 2 } else { 1 };
    }
    len + 1
}

fn raw_string_length(text: &[u8]) -> Option<usize> {
    let ([b'r', rest @ ..] | [b'b' | b'c', b'r', rest @ ..]) = text else { return None };
    let [b'#' | b'"', ..] = rest else { return None };
    let (hashes, quoted) = rest.split_at(rest.iter().position(|&byte| byte != b'#')?);
    let content = quoted.strip_prefix(b"\"")?;
    Some(text.len() - content.len() + length_through(content, &[b"\"", hashes].concat()))
}

#[cfg(test)]
mod tests {
    use super::lex;

    #[test]
    fn comments_and_literals_hide_their_braces() {
        let source = "a /* { /* } */ \n } */ '{' '\\'' 'é' \"\\\"}\\\\\" // }\n r#\"\"}\n\"# &'b ü";
        assert_eq!(lex(source), [("a", 1), ("&", 4), ("'", 4), ("b", 4), ("ü", 4)]);
    }

    #[test]
    fn a_file_may_end_anywhere() {
        let source = "x /* é */ \"é\\é\" br##\"é\"## '\\u{e9}' // é";
        for (end, _) in source.char_indices().skip(1) {
            assert_eq!(lex(&source[..end])[0], ("x", 1));
        }
    }
}
