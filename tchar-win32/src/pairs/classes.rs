//! Window classes.

use super::prelude::*;
use crate::single::procedure::entry_for;
use crate::single::system_classes::is_system_class;

mod c {
    use super::*;

    #[tchar]
    #[link(name = "user32")]
    unsafe extern "system" {
        pub fn RegisterClassEx(class: &raw::WNDCLASSEX<TCHAR>) -> u16;
        pub safe fn UnregisterClass(
            class: NameOrId<TCHAR>,
            module: Option<Lent<'_, HMODULE>>,
        ) -> bool;
    }
}

/// [A window class](https://learn.microsoft.com/windows/win32/api/winuser/ns-winuser-wndclassexw): C's fields, with
/// references for its pointers, and a safe procedure.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub struct WNDCLASSEX<'a> {
    /// C's size of the struct. Windows is given that whatever this holds.
    pub cbSize: u32,
    pub style: u32,
    pub lpfnWndProc: Option<WNDPROC>,
    pub cbClsExtra: i32,
    pub cbWndExtra: i32,
    /// `None` is the program. A DLL gives [`HMODULE::current`].
    pub hInstance: Option<&'a HMODULE>,
    pub hIcon: Option<HICON>,
    pub hCursor: Option<HCURSOR>,
    /// From [`HBRUSH::from_color`], or one that is [leaked](Owned::leak), since the class destroys it.
    pub hbrBackground: Option<HBRUSH>,
    pub lpszMenuName: Option<NameOrId<'a, TCHAR>>,
    pub lpszClassName: &'a TStr,
    pub hIconSm: Option<HICON>,
}

/// For `RegisterClass`, C's struct lacks `cbSize` and `hIconSm`. Here `..Default::default()` fills those in.
pub type WNDCLASS<'a> = WNDCLASSEX<'a>;

impl Default for WNDCLASSEX<'_> {
    #[inline]
    fn default() -> Self {
        Self {
            cbSize: size_of::<raw::WNDCLASSEX<TCHAR>>() as u32,
            style: 0,
            lpfnWndProc: None,
            cbClsExtra: 0,
            cbWndExtra: 0,
            hInstance: None,
            hIcon: None,
            hCursor: None,
            hbrBackground: None,
            lpszMenuName: None,
            lpszClassName: Default::default(),
            hIconSm: None,
        }
    }
}

/// [Registers a class](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-registerclassexw), and returns its atom, or 0.
///
/// It refuses one with no procedure, for another module, or with a name of over 255 units.
/// The name of a system or global class is
/// `ERROR_CLASS_ALREADY_EXISTS`. A program or DLL may have 32 different procedures; one more is `ERROR_NOT_ENOUGH_QUOTA`.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// fn doubler(_: HWND, message: u32, wparam: WPARAM, _: LPARAM, received: Received) -> LRESULT {
///     match message {
///         WM_APP => 2 * wparam as LRESULT,
///         _ => received.def_window_proc(),
///     }
/// }
///
/// let class = WNDCLASSEX { lpfnWndProc: Some(doubler), lpszClassName: text!("Doubler"), ..Default::default() };
/// assert_ne!(RegisterClassEx(&class), 0);
/// let window = CreateWindow(text!("Doubler"), None, 0, 0, 0, 0, 0, Some(HWND_MESSAGE), None, None, None)?;
/// assert_eq!(send_plain_message(window, WM_APP, 21, 0), Ok(42));
/// # Ok::<(), Win32Error>(())
/// ```
#[inline]
pub fn RegisterClassEx(class: &WNDCLASSEX<'_>) -> u16 {
    let Some(procedure) = class.lpfnWndProc else { return refused() };
    let module = HMODULE::or_program(class.hInstance).0;
    let own = [None, Some(HMODULE::current())].map(|own| HMODULE::or_program(own).0);
    if !own.contains(&module) || class.lpszClassName.len() > 255 {
        return refused();
    }
    // Without a module, this finds the classes that all modules share.
    let is_shared = super::creation::c::GetClassInfoEx(
        None,
        class.lpszClassName.into(),
        &mut Default::default(),
    ) != 0;
    if is_shared || is_system_class(class.lpszClassName.as_slice()) {
        return refuse(ERROR_CLASS_ALREADY_EXISTS);
    }
    let Some(entry) = entry_for::<TCHAR>(procedure) else { return refuse(ERROR_NOT_ENOUGH_QUOTA) };
    let icon = |icon: Option<HICON>| icon.map_or(ptr::null_mut(), HICON::as_raw);
    let class = raw::WNDCLASSEX {
        style: class.style,
        lpfnWndProc: entry,
        cbClsExtra: class.cbClsExtra,
        cbWndExtra: class.cbWndExtra,
        hInstance: module.as_ptr(),
        hIcon: icon(class.hIcon),
        hCursor: icon(class.hCursor),
        hbrBackground: class.hbrBackground.map_or(ptr::null_mut(), HBRUSH::as_raw),
        lpszMenuName: class.lpszMenuName.map_or(ptr::null(), NameOrId::as_ptr),
        lpszClassName: class.lpszClassName.as_ptr(),
        hIconSm: icon(class.hIconSm),
        ..Default::default()
    };
    // SAFETY: the entry is for this width, and Windows copies the names.
    unsafe { c::RegisterClassEx(&class) }
}

/// [The same](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-registerclassw) as [`RegisterClassEx`].
#[inline]
pub fn RegisterClass(class: &WNDCLASS<'_>) -> u16 {
    RegisterClassEx(class)
}

/// [Removes a class](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-unregisterclassw) that has no windows, as a DLL must before it is unloaded.
pub fn UnregisterClass(class: impl ResourceName<TCHAR>, module: Option<&HMODULE>) -> bool {
    with_name(&class, |class| c::UnregisterClass(class, Some(HMODULE::or_program(module))))
}
