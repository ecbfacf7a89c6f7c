//! Making windows and dialogs.

use super::prelude::*;
use crate::single::procedure::{Dialog, Entry, is_entry};
use crate::single::system_classes::is_plain_control;

pub(super) mod c {
    use super::*;

    #[tchar]
    #[link(name = "user32")]
    unsafe extern "system" {
        pub safe fn GetClassInfoEx(
            module: Option<Lent<'_, HMODULE>>,
            class: NameOrId<TCHAR>,
            info: &mut raw::WNDCLASSEX<TCHAR>,
        ) -> i32;
        pub fn CreateWindowEx(
            extended_style: u32,
            class: NameOrId<TCHAR>,
            title: impl OptionalText<TCHAR>,
            style: u32,
            x: i32,
            y: i32,
            width: i32,
            height: i32,
            parent: Option<HWND>,
            menu_or_id: usize,
            module: Option<Lent<'_, HMODULE>>,
            param: *mut c_void,
        ) -> Option<HWND>;
        pub fn DialogBoxParam(
            module: Option<Lent<'_, HMODULE>>,
            template: NameOrId<TCHAR>,
            owner: Option<HWND>,
            procedure: Entry,
            param: LPARAM,
        ) -> isize;
    }
}

/// [Makes a window](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-createwindowexw).
///
/// A class's procedure may follow `param`. So with `None` the class is one from [`RegisterClassEx`](super::RegisterClassEx), or a standard,
/// common or rich-edit control. For any other, and for `WS_EX_MDICHILD`, pass a [`CreateParam`], which may be null.
pub fn CreateWindowEx(
    extended_style: u32,
    class: impl ResourceName<TCHAR>,
    title: impl OptionalText<TCHAR>,
    style: u32,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    parent: Option<HWND>,
    menu_or_id: impl MenuOrId,
    module: Option<&HMODULE>,
    param: Option<CreateParam>,
) -> Result<HWND, Win32Error> {
    try_with_name(&class, |class| {
        if param.is_none() {
            require_no_param(class, style, extended_style, module)?;
        }
        // Some controls take a title that starts with 0xff for a number, and read on.
        let title = optional_units(&title).map(|title| Scratch::copy_of(title, 3)).transpose()?;
        let title = title.as_deref().map(tchar::AsTStr::as_tstr);
        let param = param.map_or(ptr::null_mut(), |param| param.0);
        let module = Some(HMODULE::or_program(module));
        let menu_or_id = menu_or_id.__number();
        // SAFETY: the class takes no parameter, or the caller has vouched for this one.
        made_or_error(|| unsafe {
            c::CreateWindowEx(
                extended_style,
                class,
                title,
                style,
                x,
                y,
                width,
                height,
                parent,
                menu_or_id,
                module,
                param,
            )
        })
    })
}

/// [The same](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-createwindoww) as [`CreateWindowEx`], with no extended style.
pub fn CreateWindow(
    class: impl ResourceName<TCHAR>,
    title: impl OptionalText<TCHAR>,
    style: u32,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    parent: Option<HWND>,
    menu_or_id: impl MenuOrId,
    module: Option<&HMODULE>,
    param: Option<CreateParam>,
) -> Result<HWND, Win32Error> {
    CreateWindowEx(0, class, title, style, x, y, width, height, parent, menu_or_id, module, param)
}

#[inline]
fn require_no_param(
    class: NameOrId<TCHAR>,
    style: u32,
    extended_style: u32,
    module: Option<&HMODULE>,
) -> Result<(), Win32Error> {
    if extended_style & WS_EX_MDICHILD != 0 {
        return Err(ERROR_INVALID_PARAMETER);
    }
    if matches!(class, NameOrId::Name(name) if is_plain_control(name.as_slice(), style)) {
        return Ok(());
    }
    let (atom, _) = find_class(class, module).ok_or(ERROR_CANNOT_FIND_WND_CLASS)?;
    // Only the form that the class has gives the real address.
    let forms = [
        crate::ansi::pairs::find_class(NameOrId::Id(atom), module),
        crate::wide::pairs::find_class(NameOrId::Id(atom), module),
    ];
    let is_ours = forms.into_iter().flatten().any(|(_, procedure)| is_entry(procedure));
    if is_ours { Ok(()) } else { Err(ERROR_INVALID_PARAMETER) }
}

/// A class's atom, and the address of its procedure.
#[inline]
pub(crate) fn find_class(class: NameOrId<TCHAR>, module: Option<&HMODULE>) -> Option<(u16, usize)> {
    let mut info = raw::WNDCLASSEX::default();
    // Its `BOOL` is the atom. If it were not, no class would count as ours.
    let atom = c::GetClassInfoEx(Some(HMODULE::or_program(module)), class, &mut info);
    (atom != 0).then_some((atom as u16, info.lpfnWndProc.addr()))
}

/// [Shows a modal dialog](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-dialogboxparamw) from a resource, and returns what `EndDialog` was given. A failure is -1, or 0 for a bad owner.
///
/// `procedure` is as a [`WNDPROC`], but may be a closure, so it needs no pointer in `param`. It gets the messages
/// from `WM_INITDIALOG` on.
pub fn DialogBoxParam(
    module: Option<&HMODULE>,
    template: impl ResourceName<TCHAR>,
    owner: Option<HWND>,
    procedure: impl Fn(HWND, u32, WPARAM, LPARAM, Received<'_>) -> isize,
    param: LPARAM,
) -> isize {
    let shown = try_with_name(&template, |template| {
        // SAFETY: the entry and its parameter belong together, and the dialog ends before the call does.
        let show = |entry, param| unsafe {
            c::DialogBoxParam(module.map(HMODULE::lend), template, owner, entry, param)
        };
        Ok(Dialog::run(procedure, param, show))
    });
    shown.unwrap_or_else(|error| {
        SetLastError(error);
        -1
    })
}

/// [The same](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-dialogboxw) as [`DialogBoxParam`], with 0 for `param`.
pub fn DialogBox(
    module: Option<&HMODULE>,
    template: impl ResourceName<TCHAR>,
    owner: Option<HWND>,
    procedure: impl Fn(HWND, u32, WPARAM, LPARAM, Received<'_>) -> isize,
) -> isize {
    DialogBoxParam(module, template, owner, procedure, 0)
}
