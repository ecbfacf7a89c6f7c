//! A file's version resource, as C reads it.

use super::prelude::*;

#[tchar]
#[cfg_attr(not(target_arch = "x86"), link(name = "version", kind = "raw-dylib"))]
#[cfg_attr(
    target_arch = "x86",
    link(name = "version", kind = "raw-dylib", import_name_type = "undecorated")
)]
unsafe extern "system" {
    /// [The size](https://learn.microsoft.com/windows/win32/api/winver/nf-winver-getfileversioninfosizew) of a file's version resource, in bytes, or 0.
    pub safe fn GetFileVersionInfoSize(
        file: &(impl Text<TCHAR> + ?Sized),
        unused: Option<&mut u32>,
    ) -> u32;
    /// [Finds a value](https://learn.microsoft.com/windows/win32/api/winver/nf-winver-verqueryvaluew) in a version resource. `len` counts units of text, and else bytes.
    ///
    /// # Safety
    ///
    /// Windows trusts the lengths in `block`, and may write to it. So it is aligned to four bytes, and is all that
    /// [`GetFileVersionInfo`] of the same form has filled. `VersionInfo` is safe.
    pub fn VerQueryValue(
        block: *mut c_void,
        path: &(impl Text<TCHAR> + ?Sized),
        value: &mut *mut c_void,
        len: &mut u32,
    ) -> bool;
}

mod c {
    use super::*;

    #[tchar]
    #[cfg_attr(not(target_arch = "x86"), link(name = "version", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "version", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub fn GetFileVersionInfo(
            file: &(impl Text<TCHAR> + ?Sized),
            unused: u32,
            #[bytes(block)] _: u32,
            block: &mut [u8],
        ) -> bool;
    }
}

/// [Reads a file's version resource](https://learn.microsoft.com/windows/win32/api/winver/nf-winver-getfileversioninfow). It refuses a `block` of fewer bytes than
/// [`GetFileVersionInfoSize`] gives, which C would leave with half a resource.
pub fn GetFileVersionInfo(
    file: &(impl Text<TCHAR> + ?Sized),
    unused: u32,
    block: &mut [u8],
) -> bool {
    match GetFileVersionInfoSize(file, None) as usize {
        0 => false,
        size if block.len() < size => refuse(ERROR_INSUFFICIENT_BUFFER),
        size => Scratch::new(size).map_or_else(refuse, |mut aligned| {
            // SAFETY: the block is aligned, and has the size that Windows asked for.
            let is_read = unsafe { c::GetFileVersionInfo(file, unused, &mut aligned) };
            block[..size].copy_from_slice(&aligned);
            is_read
        }),
    }
}
