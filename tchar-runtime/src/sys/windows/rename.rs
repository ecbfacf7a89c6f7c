//! Renaming, for which `std` has no function that refuses to replace.

use std::io;
use std::os::windows::ffi::OsStrExt;
use std::path::Path;
use std::vec::Vec;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn MoveFileExW(old: *const u16, new: *const u16, flags: u32) -> i32;
}

/// Neither path holds a NUL.
pub fn move_without_replacing(old: &Path, new: &Path) -> io::Result<()> {
    const MOVEFILE_COPY_ALLOWED: u32 = 2;

    let old = for_windows(old);
    let new = for_windows(new);
    // SAFETY: both strings are terminated.
    match unsafe { MoveFileExW(old.as_ptr(), new.as_ptr(), MOVEFILE_COPY_ALLOWED) } {
        0 => Err(io::Error::last_os_error()),
        _ => Ok(()),
    }
}

fn terminated(path: &Path) -> Vec<u16> {
    path.as_os_str().encode_wide().chain([0]).collect()
}

/// `path` with its terminator. One that would pass Windows' limit gets the prefix `\\?\`, as in `std`.
fn for_windows(path: &Path) -> Vec<u16> {
    /// The limit for a directory, which leaves room in `MAX_PATH` for a short name.
    const LIMIT: usize = 248;
    /// How a full path starts, and what takes the place of that. The first match counts.
    const PREFIXES: [(&str, &str); 4] =
        [(r"\\?\", r"\\?\"), (r"\\.\", r"\\?\"), (r"\\", r"\\?\UNC\"), ("", r"\\?\")];

    let given = terminated(path);
    // Behind the prefix Windows resolves no `..` or `/`, so that is done first.
    let Ok(full) = std::path::absolute(path).map(|full| terminated(&full)) else { return given };
    let is_native = path.as_os_str().as_encoded_bytes().starts_with(br"\??\");
    if is_native || given.len().max(full.len()) < LIMIT {
        return given;
    }
    let wide = |text: &str| text.encode_utf16().collect::<Vec<_>>();
    let prefixed = PREFIXES.into_iter().find_map(|(start, prefix)| {
        Some([&wide(prefix)[..], full.strip_prefix(&wide(start)[..])?].concat())
    });
    prefixed.unwrap_or(given)
}

/// Wine does not enforce `MAX_PATH`, so these look at what Windows is given.
#[cfg(test)]
mod tests {
    use std::format;
    use std::string::String;

    use super::*;

    fn given(path: &str) -> String {
        String::from_utf16(for_windows(Path::new(path)).strip_suffix(&[0]).unwrap()).unwrap()
    }

    #[test]
    fn a_long_path_is_resolved_and_gets_the_prefix() {
        let long = "é".repeat(250);
        for (start, expected) in [
            (r"C:\", r"\\?\C:\"),
            (r"C:/a/./b/..\\", r"\\?\C:\a\"),
            (r"\\server\share\", r"\\?\UNC\server\share\"),
            (r"//server/share/", r"\\?\UNC\server\share\"),
            (r"\\.\C:\", r"\\?\C:\"),
            (r"//?/C:/", r"\\?\C:\"),
        ] {
            assert_eq!(given(&format!("{start}{long}. ")), format!("{expected}{long}"));
        }
        assert_eq!(given(&format!(r"C:\{long}\..\a")), r"\\?\C:\a");
    }

    #[test]
    fn the_working_directory_counts_toward_the_length() {
        let name = "a".repeat(244);
        let full = std::env::current_dir().unwrap().join(&name);
        assert!(given(&name).starts_with(r"\\?\"));
        assert_eq!(given(&name), given(full.to_str().unwrap()));
    }

    #[test]
    fn any_other_path_is_unchanged() {
        let long = "a".repeat(300);
        for path in
            ["", "NUL", r"C:/a/..\b.", &format!(r"\\?\C:\{long}\.."), &format!(r"\??\C:\{long}")]
        {
            assert_eq!(given(path), path);
        }
    }
}
