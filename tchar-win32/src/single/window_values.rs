//! Numbers that a program keeps with a window.
//!
//! They are properties with a prefix of our own, so they cannot replace one that other code takes for a pointer.

use tchar::{ERROR_INVALID_PARAMETER, Win32Error};

use crate::support::{Scratch, refuse};
use crate::{GetPropW, HWND, RemovePropW, SetPropW};

/// Keeps `value` with a window under `name`, where C uses `SetProp` or `GWLP_USERDATA`. For more than a number, keep
/// an index. A name has at most 240 UTF-16 units and no NUL, and its case does not matter. Remove the value before
/// the window is gone.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let window = CreateWindow(text!("Static"), None, 0, 0, 0, 0, 0, Some(HWND_MESSAGE), None, None, None)?;
/// assert!(set_window_value(window, "document", 7));
/// assert_eq!(window_value(window, "document"), 7);
/// assert_eq!([remove_window_value(window, "document"), window_value(window, "document")], [7, 0]);
/// # Ok::<(), Win32Error>(())
/// ```
#[doc(alias("SetProp", "GWLP_USERDATA"))]
#[inline]
pub fn set_window_value(window: HWND, name: &str, value: usize) -> bool {
    // SAFETY: only `window_value` reads a property with the prefix, and takes it for a number.
    property(name).map_or_else(refuse, |name| unsafe { SetPropW(window, &*name, value) })
}

/// What [`set_window_value`] has kept, or 0.
#[inline]
#[must_use]
pub fn window_value(window: HWND, name: &str) -> usize {
    property(name).map_or_else(refuse, |name| GetPropW(window, &*name))
}

/// Removes what [`set_window_value`] has kept, and returns it, or 0.
#[doc(alias = "RemoveProp")]
#[inline]
pub fn remove_window_value(window: HWND, name: &str) -> usize {
    // SAFETY: as for `set_window_value`.
    property(name).map_or_else(refuse, |name| unsafe { RemovePropW(window, &*name) })
}

#[inline]
fn property(name: &str) -> Result<Scratch<u16>, Win32Error> {
    const PREFIX: &str = "tchar.value.";
    if name.contains('\0') {
        return Err(ERROR_INVALID_PARAMETER);
    }
    let mut units = Scratch::new(PREFIX.len() + name.len() + 1)?;
    let wide = PREFIX.encode_utf16().chain(name.encode_utf16());
    units.iter_mut().zip(wide).for_each(|(slot, unit)| *slot = unit);
    Ok(units)
}
