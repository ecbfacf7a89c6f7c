//! Finds the narrow literals of C that go beyond ASCII.

use std::path::Path;

use crate::Error;

/// Fails with `reason` if a file of `build` has such a literal, once its macros are expanded.
pub fn require_ascii(build: &cc::Build, reason: &str) -> Result<(), Error> {
    let compiler = build.try_get_compiler()?;
    for file in build.get_files() {
        let expanded = preprocess(&compiler, file)?;
        let mut code = expanded.lines().filter(|line| !line.trim_start().starts_with('#'));
        if let Some(literal) = code.find_map(first_beyond_ascii) {
            return Err(Error::in_file(file, format!("{literal} is beyond ASCII, and {reason}")));
        }
    }
    Ok(())
}

fn preprocess(compiler: &cc::Tool, file: &Path) -> Result<String, Error> {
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

    /// What the check says of `/opt/a.c`, with a shell script for the compiler.
    #[cfg(unix)]
    fn check_with(compiler: &str, script: &str) -> String {
        use std::os::unix::fs::PermissionsExt;
        use std::{env, fs, process};

        let folder = env::temp_dir().join(format!("tchar-build-{}-{compiler}", process::id()));
        let path = folder.join(compiler);
        fs::create_dir_all(&folder).unwrap();
        fs::write(&path, format!("#!/bin/sh\n{script}")).unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
        let mut build = cc::Build::new();
        build.host("x86_64-unknown-linux-gnu").target("x86_64-unknown-linux-gnu").opt_level(0);
        build.cargo_metadata(false).out_dir(&folder).compiler(path).file("/opt/a.c");
        let outcome = require_ascii(&build, "no page");
        fs::remove_dir_all(folder).unwrap();
        outcome.unwrap_err().0
    }

    /// One test, since a script cannot start while another thread's child has it open for writing.
    #[cfg(unix)]
    #[test]
    fn a_file_that_was_not_read_does_not_pass() {
        let failure = check_with("gcc", "echo 'no such header' >&2; exit 1");
        assert!(failure.contains("/opt/a.c") && failure.contains("no such header"), "{failure}");

        // Without the dashes, clang-cl takes this path for its option `/o`.
        let only_after_dashes = r#"case "$*" in *"-- /opt/a.c") echo '"é"';; *) exit 1;; esac"#;
        let finding = check_with("clang-cl", only_after_dashes);
        assert!(finding.contains("\"é\" is beyond ASCII"), "{finding}");
    }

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
