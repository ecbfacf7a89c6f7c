//! A command line, split by the shell's rules.

use core::ops::Index;
use core::ptr::NonNull;
use core::{fmt, slice};

use tchar::{TStrW, Text, WCHAR, Win32Error, tchar};

use crate::support::free_local;

mod c {
    use super::*;

    #[tchar(one_form)]
    #[cfg_attr(not(target_arch = "x86"), link(name = "shell32", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "shell32", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub safe fn CommandLineToArgvW(
            line: &(impl Text<WCHAR> + ?Sized),
            count: &mut i32,
        ) -> *mut *const u16;
    }
}

/// The `argv` of [`CommandLineToArgvW`], which frees itself. Indexing gives a `TStrW`.
pub struct ArgvW {
    start: NonNull<*const u16>,
    len: usize,
}

impl ArgvW {
    /// C's `argc`.
    #[inline]
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there is not even a program's name.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The arguments, the program's name first.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &TStrW> {
        (0..self.len).map(|index| &self[index])
    }
}

impl Index<usize> for ArgvW {
    type Output = TStrW;

    #[inline]
    fn index(&self, index: usize) -> &TStrW {
        // SAFETY: the block that we own has `len` pointers, and the terminated strings that they lead to.
        unsafe { TStrW::from_ptr(slice::from_raw_parts(self.start.as_ptr(), self.len)[index]) }
    }
}

impl fmt::Debug for ArgvW {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl Drop for ArgvW {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the block is ours, from `LocalAlloc`.
        unsafe { free_local(self.start) };
    }
}

/// [Splits a command line](https://learn.microsoft.com/windows/win32/api/shellapi/nf-shellapi-commandlinetoargvw). tchar's `split_command_line` does so in any mode.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let argv = CommandLineToArgvW(L!(r#"app "a b" c"#))?;
/// assert_eq!((argv.len(), &argv[1]), (3, L!("a b")));
/// # Ok::<(), Win32Error>(())
/// ```
pub fn CommandLineToArgvW(line: &(impl Text<WCHAR> + ?Sized)) -> Result<ArgvW, Win32Error> {
    let mut count = 0;
    let start = NonNull::new(c::CommandLineToArgvW(line, &mut count));
    Ok(ArgvW { start: start.ok_or_else(Win32Error::last)?, len: count as usize })
}
