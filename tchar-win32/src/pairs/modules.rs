//! Finding and loading programs and DLLs.

use super::prelude::*;

mod c {
    use super::*;

    #[tchar]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn GetModuleFileName(
            module: Option<Lent<'_, HMODULE>>,
            path: &mut [TCHAR],
            #[len(path)] _: u32,
        ) -> u32;
        pub fn GetModuleHandleEx(
            flags: u32,
            name: impl OptionalText<TCHAR>,
            module: &mut Returned<HMODULE>,
        ) -> bool;
        pub fn LoadLibrary(name: &(impl Text<TCHAR> + ?Sized)) -> Returned<HMODULE>;
        pub fn LoadLibraryEx(
            name: &(impl Text<TCHAR> + ?Sized),
            file: Option<&Reserved>,
            flags: u32,
        ) -> Returned<HMODULE>;
    }
}

/// [A module's path](https://learn.microsoft.com/windows/win32/api/libloaderapi/nf-libloaderapi-getmodulefilenamew). It returns its length, or `path.len()` if it was cut.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let kernel = GetModuleHandle(text!("kernel32"))?;
/// let path = TString::from_growing_buffer(|path| GetModuleFileName(Some(&kernel), path))?;
/// assert_eq!(_tcsicmp(&path[PathFindFileName(&path)..], text!("kernel32.dll")), 0);
/// # Ok::<(), Win32Error>(())
/// ```
#[inline]
pub fn GetModuleFileName(module: Option<&HMODULE>, path: &mut [TCHAR]) -> u32 {
    let mut whole = 0;
    read_cut(path, |room| {
        whole = c::GetModuleFileName(module.map(HMODULE::lend), room) as usize;
        whole
    });
    if whole >= path.len() {
        SetLastError(ERROR_INSUFFICIENT_BUFFER);
    }
    whole.min(path.len()) as u32
}

/// [A module that is loaded already](https://learn.microsoft.com/windows/win32/api/libloaderapi/nf-libloaderapi-getmodulehandlew), or for `None` the program. It stays loaded
/// until the result is dropped.
pub fn GetModuleHandle(name: impl OptionalText<TCHAR>) -> Result<HMODULE, Win32Error> {
    let mut module = Returned::NOTHING;
    // SAFETY: with no flags `name` is a name, and the module gets one more reference.
    let is_found = unsafe { c::GetModuleHandleEx(0, name, &mut module) };
    if is_found { module.or_last_error() } else { Err(GetLastError()) }
}

/// [Loads a DLL](https://learn.microsoft.com/windows/win32/api/libloaderapi/nf-libloaderapi-loadlibraryw).
///
/// # Safety
///
/// That runs the DLL's own code, and dropping the result may unload it. You promise that both are sound, that nothing
/// uses the DLL afterwards, and that its resources are well formed. [`LoadSystemLibrary`] is safe.
pub unsafe fn LoadLibrary(name: &(impl Text<TCHAR> + ?Sized)) -> Result<HMODULE, Win32Error> {
    // SAFETY: the caller's promise is the same.
    unsafe { c::LoadLibrary(name) }.or_last_error()
}

/// [Loads a DLL](https://learn.microsoft.com/windows/win32/api/libloaderapi/nf-libloaderapi-loadlibraryexw), as `flags` say.
///
/// # Safety
///
/// As [`LoadLibrary`], also for a file that is loaded as data: Windows trusts the sizes in its resources.
pub unsafe fn LoadLibraryEx(
    name: &(impl Text<TCHAR> + ?Sized),
    file: Option<&Reserved>,
    flags: u32,
) -> Result<HMODULE, Win32Error> {
    // SAFETY: the caller's promise is the same.
    unsafe { c::LoadLibraryEx(name, file, flags) }.or_last_error()
}

/// [`LoadLibrary`] for one of Windows' own DLLs, from the system folder. It takes these names, with or
/// without `.dll`, and refuses any other:
///
/// advapi32, comctl32, comdlg32, crypt32, dbghelp, dwmapi, gdi32, imm32, kernel32, msftedit, netmsg, ntdll, ole32,
/// oleaut32, psapi, riched20, riched32, shcore, shell32, shlwapi, user32, uxtheme, version, winhttp, wininet, ws2_32.
///
/// The DLL is never unloaded, since its windows and threads may outlive the result.
pub fn LoadSystemLibrary(name: &(impl Text<TCHAR> + ?Sized)) -> Result<HMODULE, Win32Error> {
    const NAMES: &str = "advapi32 comctl32 comdlg32 crypt32 dbghelp dwmapi gdi32 imm32 kernel32 msftedit netmsg ntdll \
        ole32 oleaut32 psapi riched20 riched32 shcore shell32 shlwapi user32 uxtheme version winhttp wininet ws2_32";
    let stem = match units(name).split_last_chunk::<4>() {
        Some((stem, extension)) if is_one_of(extension, ".dll") => stem,
        _ => units(name),
    };
    if !is_one_of(stem, NAMES) {
        return Err(ERROR_INVALID_PARAMETER);
    }
    // SAFETY: the DLL is Windows' own, and one reference to it is never given up.
    let load = || unsafe { LoadLibraryEx(name, None, LOAD_LIBRARY_SEARCH_SYSTEM32) };
    core::mem::forget(load()?);
    load()
}
