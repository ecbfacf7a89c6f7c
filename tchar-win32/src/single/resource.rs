//! A module's resources, and their names.

use core::ffi::c_void;
use core::ptr::NonNull;
use core::slice;

use tchar::runtime::{Unit, UnitStr};
use tchar::{AsTStr, ERROR_INVALID_PARAMETER, NameOrId, Text, Win32Error};

use self::sealed::Sealed;
use crate::HMODULE;
use crate::support::{Lent, Scratch, refuse, refused};

mod c {
    use super::*;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub fn LoadResource(module: Lent<'_, HMODULE>, resource: *mut c_void) -> *mut c_void;
        pub fn LockResource(loaded: *mut c_void) -> *mut c_void;
        pub fn SizeofResource(module: Lent<'_, HMODULE>, resource: *mut c_void) -> u32;
    }
}

/// The name of a resource, a window class, a property or an export: a reference to any text; a number, as a `u16` or
/// from `MAKEINTRESOURCE`; a `NameOrId`; or `None`, for C's null.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// assert!(LoadCursor(None, IDC_ARROW).is_some());
/// assert_eq!(LoadCursor(None, MAKEINTRESOURCE(32512)), LoadCursor(None, IDC_ARROW));
/// assert_eq!(LoadCursor(None, text!("no such cursor")), None);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither text made of `{U}` nor a resource's number",
    label = "pass `text!(\"...\")`, a reference to a `TString` or a buffer, or a `u16`"
)]
pub trait ResourceName<U: Unit>: Sealed<U> {}

#[diagnostic::do_not_recommend]
impl<U: Unit, T: Sealed<U>> ResourceName<U> for T {}

mod sealed {
    pub enum Name<'a, U> {
        /// With its terminator, if it has one.
        Text(&'a [U]),
        /// What C's pointer holds.
        Number(usize),
    }

    pub trait Sealed<U> {
        fn __name(&self) -> Name<'_, U>;
    }
}

/// Each row is `[generics] type, |name| what it is;`.
macro_rules! names {
    ($([$($generics:tt)*] $type:ty, |$name:ident| $value:expr;)+) => {$(
        impl<U: Unit, $($generics)*> Sealed<U> for $type {
            fn __name(&self) -> sealed::Name<'_, U> {
                use sealed::Name;
                let $name = self;
                $value
            }
        }
    )+};
}

names! {
    [T: Text<U> + ?Sized] &T, |text| Name::Text(text.__units_with_nul());
    [] Option<&UnitStr<U>>, |text| text.map_or(Name::Number(0), |text| Name::Text(text.as_slice_with_nul()));
    [] u16, |id| Name::Number((*id).into());
    // `MAKEINTRESOURCE` has the build's width, also in an item that has a mode of its own.
    [Other: Unit] *mut Other, |id| Name::Number(id.addr());
    [Other: Unit] *const Other, |id| Name::Number(id.addr());
    [] NameOrId<'_, U>, |name| match name {
        NameOrId::Name(text) => Name::Text(text.as_slice_with_nul()),
        NameOrId::Id(id) => Name::Number((*id).into()),
    };
}

/// What `call` makes of `name`, unless that is a real pointer, which nobody has vouched for.
pub(crate) fn try_with_name<U: Unit, T>(
    name: &impl ResourceName<U>,
    call: impl FnOnce(NameOrId<'_, U>) -> Result<T, Win32Error>,
) -> Result<T, Win32Error> {
    match name.__name() {
        sealed::Name::Number(id) => {
            call(NameOrId::Id(id.try_into().map_err(|_| ERROR_INVALID_PARAMETER)?))
        }
        sealed::Name::Text(units) => match UnitStr::from_buffer(units) {
            Ok(text) => call(NameOrId::Name(text)),
            Err(_) => call(NameOrId::Name(Scratch::copy_of(units, 1)?.as_tstr())),
        },
    }
}

/// As [`try_with_name`], for a call that fails as C's does.
pub(crate) fn with_name<U: Unit, T: Default>(
    name: &impl ResourceName<U>,
    call: impl FnOnce(NameOrId<'_, U>) -> T,
) -> T {
    try_with_name(name, |name| Ok(call(name))).unwrap_or_else(refuse)
}

/// A resource that `FindResource` has found in a module, which it borrows.
#[derive(Clone, Copy, Debug)]
pub struct HRSRC<'m> {
    pub(crate) raw: NonNull<c_void>,
    pub(crate) module: Option<&'m HMODULE>,
}

impl HRSRC<'_> {
    /// The handle as C takes it.
    #[inline]
    pub const fn as_raw(self) -> *mut c_void {
        self.raw.as_ptr()
    }

    #[inline]
    fn is_in(self, module: Option<&HMODULE>) -> bool {
        HMODULE::or_program(self.module).0 == HMODULE::or_program(module).0
    }
}

/// [A resource's size](https://learn.microsoft.com/windows/win32/api/libloaderapi/nf-libloaderapi-sizeofresource), in bytes. It refuses any module but the resource's own.
#[inline]
pub fn SizeofResource(module: Option<&HMODULE>, resource: HRSRC<'_>) -> u32 {
    if !resource.is_in(module) {
        return refused();
    }
    // SAFETY: the resource is in this module, which is loaded.
    unsafe { c::SizeofResource(HMODULE::or_program(module), resource.as_raw()) }
}

/// [A resource's bytes](https://learn.microsoft.com/windows/win32/api/libloaderapi/nf-libloaderapi-loadresource), which need no `LockResource`. It refuses any module but the
/// resource's own.
#[doc(alias = "LockResource")]
#[inline]
pub fn LoadResource<'m>(module: Option<&HMODULE>, resource: HRSRC<'m>) -> Option<&'m [u8]> {
    if !resource.is_in(module) {
        return refused();
    }
    // SAFETY: the resource is in this module, which stays loaded for `'m`.
    unsafe {
        let loaded = NonNull::new(c::LoadResource(HMODULE::or_program(module), resource.as_raw()))?;
        let start = NonNull::new(c::LockResource(loaded.as_ptr()))?;
        Some(slice::from_raw_parts(
            start.as_ptr().cast(),
            SizeofResource(module, resource) as usize,
        ))
    }
}
