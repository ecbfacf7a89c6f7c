//! A device context, and what text is drawn with.

use core::mem::ManuallyDrop;
use core::ops::Deref;

use tchar::Win32Error;

use crate::support::{keeping_last_error, made_or_error};
use crate::{HBRUSH, HDC, HGDIOBJ, HWND, Owned, PAINTSTRUCT, RECT};

mod c {
    use super::*;

    #[link(name = "user32")]
    unsafe extern "system" {
        pub safe fn GetDC(window: Option<HWND>) -> Option<HDC>;
        pub safe fn ReleaseDC(window: Option<HWND>, dc: HDC) -> i32;
        pub safe fn BeginPaint(window: HWND, paint: &mut PAINTSTRUCT) -> Option<HDC>;
        pub safe fn EndPaint(window: HWND, paint: &PAINTSTRUCT) -> i32;
        pub safe fn FillRect(dc: HDC, area: &RECT, brush: HBRUSH) -> i32;
    }

    #[cfg_attr(not(target_arch = "x86"), link(name = "gdi32", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "gdi32", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub safe fn SelectObject(dc: HDC, object: HGDIOBJ) -> Option<HGDIOBJ>;
        pub safe fn SetTextColor(dc: HDC, color: u32) -> u32;
        pub safe fn SetBkColor(dc: HDC, color: u32) -> u32;
        pub safe fn SetBkMode(dc: HDC, mode: i32) -> i32;
        pub safe fn GetDeviceCaps(dc: HDC, which: i32) -> i32;
        pub safe fn CreateSolidBrush(color: u32) -> Option<HBRUSH>;
    }
}

#[link(name = "user32")]
unsafe extern "system" {
    /// [The system's brush](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getsyscolorbrush) for a `COLOR_`.  A window class takes [`HBRUSH::from_color`] instead.
    pub safe fn GetSysColorBrush(color: i32) -> Option<HBRUSH>;
}

#[cfg_attr(not(target_arch = "x86"), link(name = "gdi32", kind = "raw-dylib"))]
#[cfg_attr(
    target_arch = "x86",
    link(name = "gdi32", kind = "raw-dylib", import_name_type = "undecorated")
)]
unsafe extern "system" {
    /// [One of the system's fonts or brushes](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-getstockobject).
    pub safe fn GetStockObject(which: i32) -> Option<HGDIOBJ>;
}

#[link(name = "kernel32")]
unsafe extern "system" {
    /// [`number * times / over`](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-muldiv), rounded, as for the height of a font; or -1.
    pub safe fn MulDiv(number: i32, times: i32, over: i32) -> i32;
}

/// A window's device context, from [`GetDC`] or [`BeginPaint`]. Dropping it is `ReleaseDC` or `EndPaint`.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let screen = GetDC(None)?;
/// let mut size = SIZE::default();
/// assert!(GetTextExtentPoint32(&screen, text!("abc"), &mut size) && size.cx > 0);
/// # Ok::<(), Win32Error>(())
/// ```

#[derive(Debug)]
pub struct WindowDC {
    dc: HDC,
    origin: Origin,
}

#[derive(Debug)]
enum Origin {
    Got(Option<HWND>),
    Painting(HWND, PAINTSTRUCT),
}

impl WindowDC {
    #[inline]
    fn release(&self) -> bool {
        match &self.origin {
            Origin::Got(window) => c::ReleaseDC(*window, self.dc) != 0,
            Origin::Painting(window, paint) => c::EndPaint(*window, paint) != 0,
        }
    }
}

impl Deref for WindowDC {
    type Target = HDC;

    #[inline]
    fn deref(&self) -> &HDC {
        &self.dc
    }
}

impl Drop for WindowDC {
    #[inline]
    fn drop(&mut self) {
        keeping_last_error(|| self.release());
    }
}

/// [The device context](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getdc) of a window, or of the screen.
#[inline]
pub fn GetDC(window: Option<HWND>) -> Result<WindowDC, Win32Error> {
    let dc = made_or_error(|| c::GetDC(window))?;
    Ok(WindowDC { dc, origin: Origin::Got(window) })
}

/// [Begins to answer](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-beginpaint) `WM_PAINT`. The painting ends when the result is dropped.
#[inline]
pub fn BeginPaint(window: HWND, paint: &mut PAINTSTRUCT) -> Result<WindowDC, Win32Error> {
    let dc = made_or_error(|| c::BeginPaint(window, paint))?;
    Ok(WindowDC { dc, origin: Origin::Painting(window, *paint) })
}

/// [Gives back](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-releasedc) what [`GetDC`] gave, as dropping it does. That knows its window.
#[inline]
pub fn ReleaseDC(_window: Option<HWND>, dc: WindowDC) -> bool {
    ManuallyDrop::new(dc).release()
}

/// [Ends the painting](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-endpaint), as dropping `dc` does. It takes that in place of C's `PAINTSTRUCT`.
#[inline]
pub fn EndPaint(_window: HWND, dc: WindowDC) {
    drop(dc);
}

/// [A fact of a device](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-getdevicecaps), such as `LOGPIXELSY`.
#[inline]
pub fn GetDeviceCaps(dc: &HDC, which: i32) -> i32 {
    c::GetDeviceCaps(*dc, which)
}

/// [Draws with a font or a brush](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-selectobject) from now on, and returns the one before.
pub fn SelectObject(dc: &HDC, object: impl Into<HGDIOBJ>) -> Option<HGDIOBJ> {
    c::SelectObject(*dc, object.into())
}

/// [Sets the colour of text](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-settextcolor), and returns the one before.
#[inline]
pub fn SetTextColor(dc: &HDC, color: u32) -> u32 {
    c::SetTextColor(*dc, color)
}

/// [Sets the colour behind text](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-setbkcolor), and returns the one before.
#[inline]
pub fn SetBkColor(dc: &HDC, color: u32) -> u32 {
    c::SetBkColor(*dc, color)
}

/// [Sets whether text has a background](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-setbkmode): `OPAQUE` or `TRANSPARENT`.
#[inline]
pub fn SetBkMode(dc: &HDC, mode: i32) -> i32 {
    c::SetBkMode(*dc, mode)
}

/// [Makes a brush](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-createsolidbrush) of one colour.
#[inline]
pub fn CreateSolidBrush(color: u32) -> Result<Owned<HBRUSH>, Win32Error> {
    made_or_error(|| c::CreateSolidBrush(color)).map(Owned)
}

/// [Fills a rectangle](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-fillrect).
#[inline]
pub fn FillRect(dc: &HDC, area: &RECT, brush: HBRUSH) -> bool {
    c::FillRect(*dc, area, brush) != 0
}
