//! The names that a port often lacks, as tools/win32 lists them.
//!
//! A line has the name; the index of its module in windows-sys, if it is to be imported from there;
//! `one`, if it has only one form, which all bindings have; each further feature that it needs, after a `+`;
//! and the other crates that may have that very name:
//!
//! ```text
//! CopyFile 57 tchar-win32
//! TRUE windows-sys windows winapi
//! ```

const NAMES: &str = include_str!("../generated/missing_names.txt");
const MODULES: &str = include_str!("../generated/windows_sys_modules.txt");

#[derive(Clone, Copy)]
pub struct Listed {
    pub name: &'static str,
    details: &'static str,
}

impl Listed {
    /// Every word of an item is looked up, in unoptimised code. So this bisects the sorted text as it is,
    /// with plain loops, and builds nothing.
    pub fn find(name: &str) -> Option<Self> {
        let text = NAMES.as_bytes();
        let wanted = name.as_bytes();
        let mut low = 0;
        let mut high = text.len();
        while low < high {
            let middle = (low + high) / 2;
            let mut start = middle;
            while start > 0 && text[start - 1] != b'\n' {
                start -= 1;
            }
            let mut same = 0;
            while same < wanted.len() && text[start + same] == wanted[same] {
                same += 1;
            }
            let next = text[start + same];
            if same == wanted.len() && next <= b' ' {
                let (name, details) = NAMES[start..].lines().next()?.split_at(same);
                return Some(Self { name, details });
            } else if same == wanted.len() || next > wanted[same] {
                high = start;
            } else {
                low = middle + 1;
            }
        }
        None
    }

    /// Whether some module of that crate may have the name.
    pub fn is_in(self, package: &str) -> bool {
        self.has(package)
            || self.has_one_form() && matches!(package, "windows-sys" | "windows" | "winapi")
    }

    fn has(self, word: &str) -> bool {
        self.details.split(' ').any(|own| own == word)
    }

    /// Such as `Win32::Storage::FileSystem`.
    pub fn module(self) -> Option<&'static str> {
        MODULES.lines().nth(self.details.split(' ').nth(1)?.parse().ok()?)
    }

    /// What it needs beside its module's feature.
    pub fn other_features(self) -> impl Iterator<Item = &'static str> {
        self.details.split(' ').filter_map(|word| word.strip_prefix('+'))
    }

    pub fn has_one_form(self) -> bool {
        self.has("one")
    }
}

#[cfg(test)]
mod tests {
    use super::{Listed, NAMES};

    #[test]
    fn finds_each_name_and_no_other() {
        for name in NAMES.lines().filter_map(|line| line.split(' ').next()) {
            assert_eq!(Listed::find(name).unwrap().name, name);
            assert!(Listed::find(&format!("{name}0q")).is_none());
        }
        for name in ["", "A", "CopyFil", "CopyFileW", "VK", "zzz", "é"] {
            assert!(Listed::find(name).is_none(), "{name}");
        }
    }

    #[test]
    fn a_pairs_plain_name_may_be_its_ansi_form() {
        assert!(Listed::find("Process32First").unwrap().is_in("windows-sys"));
        assert!(!Listed::find("CopyFile").unwrap().is_in("windows-sys"));
    }
}
