//! A file's version resource.

use alloc::vec::Vec;
use core::fmt;

use tchar::runtime::UnitString;
use tchar::{L, Text, Win32Error};

use super::key_values::string_from;
use super::version_node::Node;
use crate::support::{SystemUnit, units, words};
use crate::*;

/// A file's version resource, which does `VerQueryValue`'s work without its casts.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let info = VersionInfo::of(text!("kernel32.dll"))?;
/// assert_eq!(info.fixed()?.dwSignature, 0xfeef_04bd);
/// assert!(info.string(text!("CompanyName"))?.starts_with(text!("Microsoft")));
/// # Ok::<(), Win32Error>(())
/// ```
#[doc(alias = "VerQueryValue")]
pub struct VersionInfo {
    /// As `GetFileVersionInfoW` left it. The file chose its lengths, so Windows is not asked to follow them.
    block: Vec<u8>,
}

/// A value that the resource lacks is `ERROR_RESOURCE_TYPE_NOT_FOUND`.
impl VersionInfo {
    /// The resource of `file`, which is looked for as a DLL is.
    pub fn of<U: SystemUnit>(file: &(impl Text<U> + ?Sized)) -> Result<Self, Win32Error> {
        let file = U::to_wide(units(file))?;
        let size = GetFileVersionInfoSizeW(&file, None) as usize;
        if size == 0 {
            return Err(Win32Error::last());
        }
        let mut block = alloc::vec![0; size];
        if !GetFileVersionInfoW(&file, 0, &mut block) {
            return Err(Win32Error::last());
        }
        Ok(Self { block })
    }

    /// The numbers at `\`.
    #[inline]
    pub fn fixed(&self) -> Result<VS_FIXEDFILEINFO, Win32Error> {
        let bytes = self.node(&[])?.value;
        let bytes = bytes.get(..size_of::<VS_FIXEDFILEINFO>()).ok_or(ERROR_INVALID_DATA)?;
        // SAFETY: there are enough bytes, and the struct has only integers.
        Ok(unsafe { bytes.as_ptr().cast::<VS_FIXEDFILEINFO>().read_unaligned() })
    }

    /// Each language and code page at `\VarFileInfo\Translation`.
    #[inline]
    pub fn translations(&self) -> Result<Vec<(u16, u16)>, Win32Error> {
        let words = words(self.node(L!(r"\VarFileInfo\Translation").as_slice())?.value);
        Ok(words.as_chunks().0.iter().map(|&[language, page]| (language, page)).collect())
    }

    /// The text at a path such as `\StringFileInfo\040904b0\FileVersion`. In narrow text a character that the
    /// system's page lacks is `ERROR_NO_UNICODE_TRANSLATION`.
    pub fn text<U: SystemUnit>(
        &self,
        path: &(impl Text<U> + ?Sized),
    ) -> Result<UnitString<U>, Win32Error> {
        string_from(&words(self.node(&U::to_wide(units(path))?)?.text))
    }

    /// As [`text`](Self::text), for a name such as `FileVersion`, in the first translation that has it, or
    /// else in American English.
    pub fn string<U: SystemUnit>(
        &self,
        name: &(impl Text<U> + ?Sized),
    ) -> Result<UnitString<U>, Win32Error> {
        // Many files list a translation that they do not have.
        let usual = [(0x409, 1200), (0x409, 1252), (0x409, 0)];
        for (language, page) in self.translations().unwrap_or_default().into_iter().chain(usual) {
            let table = alloc::format!(r"\StringFileInfo\{language:04x}{page:04x}\");
            let path = table.bytes().map(U::from).chain(units(name).iter().copied());
            match self.text(&Vec::from_iter(path)) {
                Err(ERROR_RESOURCE_TYPE_NOT_FOUND) => {}
                found => return found,
            }
        }
        Err(ERROR_RESOURCE_TYPE_NOT_FOUND)
    }

    #[inline]
    fn node(&self, path: &[u16]) -> Result<Node<'_>, Win32Error> {
        let mut names = path.split(|&unit| unit == b'\\'.into()).filter(|name| !name.is_empty());
        let (root, _) = Node::read(&self.block).ok_or(ERROR_INVALID_DATA)?;
        let found = names.try_fold(root, |node, name| node.child(name));
        found.ok_or(ERROR_RESOURCE_TYPE_NOT_FOUND)
    }
}

impl fmt::Debug for VersionInfo {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("VersionInfo").finish_non_exhaustive()
    }
}
