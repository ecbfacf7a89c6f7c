//! The parts of a path.

pub use modes::*;

#[tchar::tchar(all)]
mod modes {
    /// What follows the last backslash.
    ///
    /// ```
    /// #[tchar::tchar(all)]
    /// fn main() {
    ///     assert_eq!(labels::paths::leaf(_T("C:\\logs\\oven.txt")), "oven.txt");
    /// }
    /// ```
    pub fn leaf(path: &TStr) -> &TStr {
        &path[_tcsrchr(path, _T('\\')).map_or(0, |slash| slash + 1)..]
    }

    #[cfg(test)]
    mod tests {
        use tchar::{Locale, Mode};

        use super::*;

        /// The second byte of 表 is that of a backslash.
        #[test]
        fn only_sbcs_splits_a_character() {
            Locale::for_code_page(932).unwrap().scope(|| {
                assert_eq!(
                    leaf(_T("C:\\表.txt")),
                    if MODE == Mode::Sbcs { ".txt" } else { "表.txt" }
                );
            });
        }
    }
}
