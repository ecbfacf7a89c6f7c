//! A loaded program or DLL.

use core::ffi::c_void;
use core::mem::{ManuallyDrop, transmute_copy};
use core::ptr::{self, NonNull};

use tchar::CHAR;

use crate::ResourceName;
use crate::single::resource::with_name;
use crate::support::Lent;

mod c {
    use tchar::{NameOrId, tchar};

    use super::*;

    #[tchar(one_form)]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub fn FreeLibrary(module: *mut c_void) -> i32;
        pub safe fn GetProcAddress(module: Lent<'_, HMODULE>, name: NameOrId<CHAR>) -> *mut c_void;
        pub fn GetModuleHandleW(name: *const u16) -> *mut c_void;
    }

    unsafe extern "C" {
        /// The linker puts it at the start of each program and DLL.
        pub static __ImageBase: u8;
    }
}

owner! {
    /// A program or a DLL, which stays loaded until this is dropped.
    ///
    /// Unlike in C, one from `GetModuleHandle` counts as a reference too, so it cannot be left dangling.
    /// `None` in its place is the program, but for cursors, icons and images the system.
    ///
    /// Dropping it calls `FreeLibrary`, which `DllMain` must not do. There, use [`HMODULE::current`].
    #[derive(PartialEq, Eq)]
    pub struct HMODULE closed by c::FreeLibrary
}

// SAFETY: the loader locks what it changes.
unsafe impl Sync for HMODULE {}

/// The same as an [`HMODULE`].
pub type HINSTANCE = HMODULE;

impl HMODULE {
    /// The program or DLL that this code is linked into: the `hInstance` of `WinMain` or `DllMain`.
    ///
    /// ```
    /// use tchar_win32::*;
    ///
    /// assert_eq!(*HMODULE::current(), GetModuleHandle(None)?);
    /// # Ok::<(), tchar::Win32Error>(())
    /// ```
    #[inline]
    pub fn current() -> &'static Self {
        // Without `ManuallyDrop` the compiler would emit the static's destructor, which imports `FreeLibrary`.
        static CURRENT: ManuallyDrop<HMODULE> = ManuallyDrop::new(HMODULE(
            NonNull::new((&raw const c::__ImageBase).cast_mut().cast()).unwrap(),
        ));
        &CURRENT
    }

    /// Whether [`GetProcAddress`] would find `name`, as in a test for a newer Windows. An unused ordinal may be found too.
    ///
    /// ```
    /// use tchar::*;
    /// use tchar_win32::*;
    ///
    /// let kernel = GetModuleHandle(text!("kernel32"))?;
    /// assert!(kernel.exports(c"Sleep") && !kernel.exports(c"Wake"));
    /// # Ok::<(), Win32Error>(())
    /// ```
    pub fn exports(&self, name: impl ResourceName<CHAR>) -> bool {
        address_of(self, name).is_some()
    }

    /// `module`, or for `None` the program.
    #[inline]
    pub(crate) fn or_program(module: Option<&Self>) -> Lent<'_, Self> {
        // SAFETY: null names the program, which has an address and is never unloaded.
        let program =
            || unsafe { Lent::new(NonNull::new_unchecked(c::GetModuleHandleW(ptr::null()))) };
        module.map_or_else(program, Self::lend)
    }
}

fn address_of(module: &HMODULE, name: impl ResourceName<CHAR>) -> Option<NonNull<c_void>> {
    with_name(&name, |name| NonNull::new(c::GetProcAddress(module.lend(), name)))
}

/// [An export](https://learn.microsoft.com/windows/win32/api/libloaderapi/nf-libloaderapi-getprocaddress), by its narrow name or its ordinal, as the pointer `F`.
///
/// # Safety
///
/// Nothing can check that `F` is the export's type, or that the result is used only while the module is loaded.
/// To test for an export is safe, with [`HMODULE::exports`]; so is a `safe fn` in a `#[tchar]` extern block.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let kernel = LoadSystemLibrary(text!("kernel32"))?;
/// // SAFETY: that is its type, and the library stays loaded.
/// let get_id: Option<extern "system" fn() -> u32> = unsafe { GetProcAddress(&kernel, c"GetCurrentProcessId") };
/// assert_eq!(get_id.unwrap()(), std::process::id());
/// # Ok::<(), Win32Error>(())
/// ```
pub unsafe fn GetProcAddress<F: Copy>(
    module: &HMODULE,
    name: impl ResourceName<CHAR>,
) -> Option<F> {
    const {
        assert!(size_of::<F>() == size_of::<usize>(), "ask for a function pointer or a raw pointer")
    };
    // SAFETY: the caller vouches for the type.
    address_of(module, name).map(|address| unsafe { transmute_copy(&address) })
}

/// [Gives up a reference](https://learn.microsoft.com/windows/win32/api/libloaderapi/nf-libloaderapi-freelibrary) to a module now, as dropping it does.
#[inline]
pub fn FreeLibrary(module: HMODULE) -> bool {
    // SAFETY: the reference is given up to us.
    unsafe { c::FreeLibrary(module.into_raw()) != 0 }
}
