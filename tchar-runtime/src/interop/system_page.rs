//! Whether the system reads narrow text in the page that the program was built for.

use core::fmt;

use crate::encoding::{CodePage, DECLARED, Declared};

/// Checks that the page that was declared at build time, by a feature such as `cp932` or by
/// `TCHAR_CODEPAGE`, is the system's ANSI page.
///
/// If it is not, Windows' `A` functions misread every narrow character beyond ASCII. A narrow
/// program calls this first, and stops or warns. It always succeeds when no page is declared, as
/// the program then follows the system, and off Windows, where there is no ANSI page.
///
/// A program that declares UTF-8 makes that the ANSI page with a manifest that sets
/// `activeCodePage`. Windows before version 1903 ignores the setting, and this check tells.
/// The `embed-manifest` crate adds such a manifest from `build.rs`:
///
/// ```text
/// let manifest = new_manifest("MyProgram").active_code_page(ActiveCodePage::Utf8);
/// embed_manifest(manifest).expect("cannot embed the manifest");
/// ```
///
/// # Errors
///
/// A [`PageMismatch`] that names both pages.
///
/// ```
/// use tchar::*;
///
/// if let Err(mismatch) = check_declared_page() {
///     assert_ne!(mismatch.declared().number(), mismatch.system());
///     eprintln!("warning: {mismatch}");
/// }
/// ```
#[doc(alias = "activeCodePage", alias = "manifest")]
pub fn check_declared_page() -> Result<(), PageMismatch> {
    match (DECLARED, crate::sys::ansi_page()) {
        (Declared::Page(declared), Some(system)) if u32::from(declared) != system => {
            Err(PageMismatch { declared: CodePage::from_checked(declared), system })
        }
        _ => Ok(()),
    }
}

/// The program was built for another code page than the system's. See [`check_declared_page`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PageMismatch {
    declared: CodePage,
    system: u32,
}

impl PageMismatch {
    /// The page of the program's narrow literals.
    pub const fn declared(&self) -> CodePage {
        self.declared
    }

    /// The number of the page in which the system's `A` functions read text.
    pub const fn system(&self) -> u32 {
        self.system
    }
}

impl fmt::Display for PageMismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let declared = self.declared.number();
        let system = self.system;
        write!(
            f,
            "this program was built for code page {declared}, but the system's is {system}: "
        )?;
        f.write_str(match self.declared {
            CodePage::UTF8 => {
                "it needs a manifest that sets activeCodePage to UTF-8, and Windows 10 version 1903 or later"
            }
            _ => "change the system locale, or use a Unicode build",
        })
    }
}

impl core::error::Error for PageMismatch {}

#[cfg(feature = "std")]
impl From<PageMismatch> for std::io::Error {
    fn from(error: PageMismatch) -> Self {
        Self::new(std::io::ErrorKind::Unsupported, error)
    }
}
