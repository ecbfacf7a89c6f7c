//! Runs C's preprocessor, and reads from its output which files it opened.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::Error;

/// The text of `file` with its headers, once its macros are expanded.
pub fn expand(compiler: &cc::Tool, file: &Path) -> Result<String, Error> {
    let mut command = compiler.to_command();
    command.arg("-E");
    if compiler.is_like_clang_cl() {
        // It would take `/opt/a.c` for an option.
        command.arg("--");
    }
    let output =
        command.arg(file).output().map_err(|error| Error::in_file(compiler.path(), error))?;
    if !output.status.success() {
        let errors = String::from_utf8_lossy(&output.stderr);
        let message =
            format!("the preprocessor failed ({}):\n{}", output.status, errors.trim_end());
        return Err(Error::in_file(file, message));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// The names in the lines `# 1 "name"`, or `#line 1 "name"`. Some, such as `<built-in>`, are no files.
pub fn names_of_files(expanded: &str) -> impl Iterator<Item = PathBuf> {
    BTreeSet::from_iter(expanded.lines().filter_map(quoted_name)).into_iter().map(unescaped)
}

fn quoted_name(line: &str) -> Option<&str> {
    let (start, rest) = line.trim_start().strip_prefix('#')?.split_once('"')?;
    start.trim_start_matches("line").trim().parse::<u32>().ok()?;
    Some(rest.rsplit_once('"')?.0)
}

/// Clang writes each byte beyond ASCII in octal.
fn unescaped(mut name: &str) -> PathBuf {
    let mut bytes = Vec::new();
    while let Some((before, escape)) = name.split_once('\\') {
        let octal = escape.get(..3).and_then(|digits| u8::from_str_radix(digits, 8).ok());
        let (byte, len) = match (octal, escape.bytes().next()) {
            (Some(byte), _) => (byte, 3),
            (None, Some(byte @ (b'\\' | b'"'))) => (byte, 1),
            _ => (b'\\', 0),
        };
        bytes.extend(before.bytes().chain([byte]));
        name = &escape[len..];
    }
    bytes.extend(name.bytes());
    String::from_utf8_lossy(&bytes).into_owned().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_names_as_each_compiler_writes_them() {
        let expanded = r#"
            # 1 "a b/\"c\".h" 1 3
            #line 7 "C:\\sdk\\100\\d.h"
            # 2 "caf\303\251.h"
            # 9 "a b/\"c\".h" 2
            #pragma message "e.h"
            int f = 1; "g.h""#;
        let expected = [r"C:\sdk\100\d.h", "a b/\"c\".h", "café.h"];
        assert_eq!(Vec::from_iter(names_of_files(expanded)), expected.map(PathBuf::from));
    }
}
