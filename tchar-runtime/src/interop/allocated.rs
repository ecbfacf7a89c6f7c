//! Strings that one module allocates and another frees.

use core::ops::Deref;
use core::{fmt, mem, ptr};

use crate::encoding::Unit;
use crate::error::{ERROR_OUTOFMEMORY, Win32Error};
use crate::sys;
use crate::text::{Source, Text, UnitStr};

macro_rules! allocated_strings {
    ($($(#[$doc:meta])* pub struct $name:ident by $allocate:ident and $free:ident;)+) => {$(
        $(#[$doc])*
        #[repr(transparent)]
        pub struct $name<U>(*mut U);

        impl<U: Unit> $name<U> {
            /// A copy of `text` in that heap.
            ///
            /// # Errors
            ///
            /// `ERROR_OUTOFMEMORY`, which as an `HResult` is `E_OUTOFMEMORY`.
            pub fn new(text: &(impl Text<U> + ?Sized)) -> Result<Self, Win32Error> {
                let text = text.source().text();
                let copy = sys::$allocate(size_of_val(text) + size_of::<U>()).cast::<U>();
                if copy.is_null() {
                    return Err(ERROR_OUTOFMEMORY);
                }
                // SAFETY: the memory is new, and has room for the text and a terminator.
                unsafe {
                    copy.copy_from_nonoverlapping(text.as_ptr(), text.len());
                    copy.add(text.len()).write(U::NUL);
                }
                Ok(Self(copy))
            }

            /// Takes over a string.
            ///
            /// # Safety
            ///
            /// `pointer` is null, or a terminated string in that heap which nothing else changes or frees.
            pub const unsafe fn from_raw(pointer: *mut U) -> Self {
                Self(pointer)
            }

            /// Gives up the string, which whoever gets the pointer must free.
            #[must_use = "the string leaks unless the pointer is freed"]
            pub const fn into_raw(self) -> *mut U {
                let pointer = self.0;
                mem::forget(self);
                pointer
            }

            /// Whether it holds no string, as after a failure. It then reads as the empty one.
            pub const fn is_null(&self) -> bool {
                self.0.is_null()
            }
        }

        /// Null.
        impl<U> Default for $name<U> {
            fn default() -> Self {
                Self(ptr::null_mut())
            }
        }

        impl<U> Drop for $name<U> {
            fn drop(&mut self) {
                // SAFETY: it is null, or this value's own memory from that heap.
                unsafe { sys::$free(self.0.cast()) };
            }
        }

        /// Each deref measures the string.
        impl<U: Unit> Deref for $name<U> {
            type Target = UnitStr<U>;

            fn deref(&self) -> &UnitStr<U> {
                // SAFETY: it is null, or a string that this value owns.
                unsafe { UnitStr::from_nullable_ptr(self.0) }.unwrap_or_default()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<U: Unit> Text<U> for $name<U> {
            fn source(&self) -> Source<'_, U> {
                UnitStr::source(self)
            }
            fn __units_with_nul(&self) -> &[U] {
                self.as_slice_with_nul()
            }
        }

        impl<U: Unit> fmt::Debug for $name<U> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Debug::fmt(&**self, f)
            }
        }

        impl<U: Unit> fmt::Display for $name<U> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&**self, f)
            }
        }

        // SAFETY: it owns its units, and any thread may free them.
        unsafe impl<U: Send> Send for $name<U> {}
        // SAFETY: a shared one only reads its units.
        unsafe impl<U: Sync> Sync for $name<U> {}
    )+};
}

allocated_strings! {
    /// An `LPTSTR` that `LocalFree` frees when it is dropped, or null. It derefs to `TStr`.
    ///
    /// It is one pointer, so it can be a function's result, and `&mut LocalString<TCHAR>` is an `LPTSTR *`.
    /// That is an output: an import frees what it held before the call, and an export starts it as null.
    /// Off Windows the heap is `malloc`'s.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// // C sees `HRESULT WINAPI GetTitleA(LPSTR *title)`, and `GetTitleW`.
    /// #[tchar(both, export)]
    /// fn GetTitle(title: &mut LocalString<TCHAR>) -> Result<(), HResult> {
    ///     *title = LocalString::new(_T("Notes"))?;
    ///     Ok(())
    /// }
    ///
    /// let mut title = LocalString::default();
    /// GetTitle(&mut title)?;
    /// assert_eq!(&*title, "Notes");
    /// # Ok::<(), HResult>(())
    /// ```
    pub struct LocalString by local_alloc and local_free;

    /// As [`LocalString`], for the text of COM and the shell, which `CoTaskMemFree` frees.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let name = CoTaskString::new(L!("Documents"))?;
    /// assert_eq!((name.len(), name.is_null()), (9, false));
    /// # Ok::<(), Win32Error>(())
    /// ```
    pub struct CoTaskString by task_alloc and task_free;
}
