//! The environment, the command line and the user.

use super::prelude::*;

#[tchar]
#[link(name = "kernel32")]
unsafe extern "system" {
    /// [A variable's value](https://learn.microsoft.com/windows/win32/api/processenv/nf-processenv-getenvironmentvariablew).
    /// It returns the length, or if that does not fit the units that it needs, with the terminator.
    pub safe fn GetEnvironmentVariable(
        name: &(impl Text<TCHAR> + ?Sized),
        value: &mut [TCHAR],
        #[len(value)] _: u32,
    ) -> u32;
    /// [Sets a variable](https://learn.microsoft.com/windows/win32/api/processenv/nf-processenv-setenvironmentvariablew), or with `None` removes it.
    pub safe fn SetEnvironmentVariable(
        name: &(impl Text<TCHAR> + ?Sized),
        value: impl OptionalText<TCHAR>,
    ) -> bool;
    /// [Expands each `%VARIABLE%`](https://learn.microsoft.com/windows/win32/api/processenv/nf-processenv-expandenvironmentstringsw). It returns the units that it needs, with
    /// the terminator; the `A` form may want one more.
    ///
    /// ```
    /// use tchar::*;
    /// use tchar_win32::*;
    ///
    /// assert!(SetEnvironmentVariable(text!("LEAF"), text!("a.txt")));
    /// let path = TString::from_growing_buffer(|out| ExpandEnvironmentStrings(text!(r"C:\%LEAF%"), out))?;
    /// assert_eq!(path, r"C:\a.txt");
    /// # Ok::<(), Win32Error>(())
    /// ```
    pub safe fn ExpandEnvironmentStrings(
        text: &(impl Text<TCHAR> + ?Sized),
        expanded: &mut [TCHAR],
        #[len(expanded)] _: u32,
    ) -> u32;
    /// [The process's command line](https://learn.microsoft.com/windows/win32/api/processenv/nf-processenv-getcommandlinew), with the program's name.
    pub safe fn GetCommandLine() -> &'static TStr;
}

#[tchar]
#[link(name = "advapi32")]
unsafe extern "system" {
    /// [The user's name](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-getusernamew). `size` becomes the units that it needs, with the terminator.
    pub safe fn GetUserName(name: &mut [TCHAR], #[len(name)] size: &mut u32) -> bool;
}
