//! Waiting for an object, and ending another's wait.

use core::array;

use crate::support::Lent;
use crate::{ERROR_INVALID_PARAMETER, HANDLE, KernelObject, MAXIMUM_WAIT_OBJECTS, WAIT_FAILED};

mod c {
    use super::*;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn WaitForSingleObject(object: Lent<'_, HANDLE>, milliseconds: u32) -> u32;
        pub safe fn SetEvent(event: Lent<'_, HANDLE>) -> i32;
        pub safe fn ResetEvent(event: Lent<'_, HANDLE>) -> i32;
        pub safe fn ReleaseMutex(mutex: Lent<'_, HANDLE>) -> i32;
    }

    #[tchar::tchar(one_form)]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn WaitForMultipleObjects(
            #[len(objects)] _: u32,
            objects: &[Lent<'_, HANDLE>],
            waits_for_all: bool,
            milliseconds: u32,
        ) -> u32;
    }
}

#[link(name = "kernel32")]
unsafe extern "system" {
    /// [Pauses](https://learn.microsoft.com/windows/win32/api/synchapi/nf-synchapi-sleep) this thread.
    pub safe fn Sleep(milliseconds: u32);
}

/// [Waits](https://learn.microsoft.com/windows/win32/api/synchapi/nf-synchapi-waitforsingleobject) until an object is signalled.
pub fn WaitForSingleObject(object: &(impl KernelObject + ?Sized), milliseconds: u32) -> u32 {
    c::WaitForSingleObject(object.__handle(), milliseconds)
}

/// [Waits](https://learn.microsoft.com/windows/win32/api/synchapi/nf-synchapi-waitformultipleobjects) for one or all of 1 to 64 objects.
///
/// ```
/// use tchar_win32::*;
///
/// let (first, second) = (CreateEvent(None, true, false, None)?, CreateEvent(None, true, false, None)?);
/// assert_eq!(WaitForMultipleObjects(&[&first, &second], false, 0), WAIT_TIMEOUT);
/// assert!(SetEvent(&second));
/// assert_eq!(WaitForMultipleObjects(&[&first, &second], false, 0), WAIT_OBJECT_0 + 1);
/// # Ok::<(), tchar::Win32Error>(())
/// ```
#[inline]
pub fn WaitForMultipleObjects(
    objects: &[&dyn KernelObject],
    waits_for_all: bool,
    milliseconds: u32,
) -> u32 {
    const MOST: usize = MAXIMUM_WAIT_OBJECTS as usize;
    if !(1..=MOST).contains(&objects.len()) {
        ERROR_INVALID_PARAMETER.set_last();
        return WAIT_FAILED;
    }
    let handles: [_; MOST] = array::from_fn(|index| objects[index % objects.len()].__handle());
    c::WaitForMultipleObjects(&handles[..objects.len()], waits_for_all, milliseconds)
}

/// [Signals](https://learn.microsoft.com/windows/win32/api/synchapi/nf-synchapi-setevent) an event.
pub fn SetEvent(event: &(impl KernelObject + ?Sized)) -> bool {
    c::SetEvent(event.__handle()) != 0
}

/// [Clears](https://learn.microsoft.com/windows/win32/api/synchapi/nf-synchapi-resetevent) an event.
pub fn ResetEvent(event: &(impl KernelObject + ?Sized)) -> bool {
    c::ResetEvent(event.__handle()) != 0
}

/// [Gives up](https://learn.microsoft.com/windows/win32/api/synchapi/nf-synchapi-releasemutex) a mutex that this thread holds.
pub fn ReleaseMutex(mutex: &(impl KernelObject + ?Sized)) -> bool {
    c::ReleaseMutex(mutex.__handle()) != 0
}
