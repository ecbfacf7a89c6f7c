//! Window classes, and what `CreateWindow` makes of them.

use std::ptr;

use windows_sys::Win32::UI::WindowsAndMessaging::{self as c, IsWindowUnicode};

use super::*;

fn adder(
    window: HWND,
    message: u32,
    wparam: WPARAM,
    lparam: LPARAM,
    received: Received,
) -> LRESULT {
    match message {
        WM_APP => wparam as LRESULT + lparam,
        WM_CREATE => {
            // SAFETY: this message has a `CREATESTRUCT`, whose layout is the same in both widths.
            let param = unsafe { (*(lparam as *const c::CREATESTRUCTW)).lpCreateParams };
            set_window_value(window, "param", param.addr());
            0
        }
        // Windows would read that many units.
        WM_GETTEXT | EM_GETLINE => 9999,
        _ => received.def_window_proc(),
    }
}

fn create(
    class: impl ResourceName<TCHAR>,
    extended: u32,
    style: u32,
    param: Option<CreateParam>,
) -> Result<HWND, Win32Error> {
    CreateWindowEx(
        extended,
        class,
        &t(word()),
        style,
        0,
        0,
        9,
        9,
        Some(HWND_MESSAGE),
        None,
        None,
        param,
    )
}

#[test]
fn a_class_has_its_own_width_whichever_form_makes_the_window() {
    let name = unique_name();
    let class =
        WNDCLASSEX { lpfnWndProc: Some(adder), lpszClassName: &t(&name), ..Default::default() };
    let atom = RegisterClassEx(&class);
    let parent = Some(HWND_MESSAGE);
    let windows = [
        CreateWindowA(name.as_bytes(), None, 0, 0, 0, 0, 0, parent, None, None, None),
        CreateWindowW(&utf16(&name), None, 0, 0, 0, 0, 0, parent, None, None, None),
        create(atom, 0, 0, None),
    ];
    for window in windows.map(Result::unwrap) {
        // SAFETY: Windows checks the handle.
        assert_eq!(unsafe { IsWindowUnicode(window.as_raw()) } != 0, IS_WIDE);
        assert_eq!(send_plain_message(window, WM_APP, 40, 2), Ok(42));
        assert!(SetWindowText(window, &t(word())));
        assert_eq!(
            TStringW::from_growing_buffer(|text| GetWindowTextW(window, text)).unwrap(),
            word()
        );
    }
}

#[test]
fn a_procedure_cannot_misreport_its_text() {
    let window = create(&t(&new_class(adder)), 0, 0, None).unwrap();
    let mut text = [0; 32];
    assert_eq!(
        (GetWindowText(window, &mut text) as usize, text_in(&text)),
        (t(word()).len(), t(word()))
    );
    assert_eq!(Edit_GetLine(window, 0, &mut text), 0);
}

#[test]
fn a_class_is_removed_once_it_has_no_windows() {
    let name = t(&new_class(adder));
    let class = WNDCLASS { lpfnWndProc: Some(adder), lpszClassName: &name, ..Default::default() };
    assert_eq!(with_error(|| RegisterClass(&class)), (0, ERROR_CLASS_ALREADY_EXISTS));
    let window = create(&name, 0, 0, None).unwrap();
    assert_eq!(with_error(|| UnregisterClass(&name, None)), (false, ERROR_CLASS_HAS_WINDOWS));
    assert!(DestroyWindow(window) && UnregisterClass(&name, Some(HMODULE::current())));
    assert_eq!(create(&name, 0, 0, None), Err(ERROR_CANNOT_FIND_WND_CLASS));
}

#[test]
fn each_field_of_a_class_reaches_windows() {
    let name = unique_name();
    let (icon, cursor, brush) =
        (LoadIcon(None, IDI_ERROR), LoadCursor(None, IDC_WAIT), GetSysColorBrush(COLOR_MENU));
    let small = LoadIcon(None, IDI_QUESTION);
    let class = WNDCLASSEX {
        cbSize: 0,
        style: CS_DBLCLKS,
        lpfnWndProc: Some(adder),
        cbClsExtra: 8,
        cbWndExtra: 16,
        hInstance: Some(HMODULE::current()),
        hIcon: icon,
        hCursor: cursor,
        hbrBackground: brush,
        lpszMenuName: Some(NameOrId::Id(5)),
        lpszClassName: &t(&name),
        hIconSm: small,
    };
    assert_ne!(RegisterClassEx(&class), 0);
    let mut found =
        c::WNDCLASSEXW { cbSize: size_of::<c::WNDCLASSEXW>() as u32, ..Default::default() };
    assert_ne!(
        // SAFETY: the name is terminated.
        unsafe {
            c::GetClassInfoExW(HMODULE::current().as_raw(), utf16(&name).as_ptr(), &mut found)
        },
        0
    );
    assert_eq!(
        (found.style, found.cbClsExtra, found.cbWndExtra, found.lpszMenuName.addr()),
        (CS_DBLCLKS, 8, 16, 5)
    );
    assert_eq!(
        [found.hIcon, found.hCursor, found.hIconSm].map(HICON::from_raw),
        [icon, cursor, small].map(|icon| Some(icon.unwrap()))
    );
    assert_eq!(found.hbrBackground, brush.unwrap().as_raw());
}

#[test]
fn a_class_needs_a_procedure() {
    assert_refused(|| {
        RegisterClass(&WNDCLASS { lpszClassName: &t(&unique_name()), ..Default::default() })
    });
}

#[test]
fn a_class_is_not_for_another_module_or_with_a_name_of_the_system() {
    let class = WNDCLASS {
        lpfnWndProc: Some(adder),
        lpszClassName: &t(&unique_name()),
        ..Default::default()
    };
    let user = GetModuleHandle(text!("user32")).unwrap();
    assert_refused(|| RegisterClass(&WNDCLASS { hInstance: Some(&user), ..class }));
    for name in ["edit", "ComboLBox", "#32770", "SysListView32"] {
        let class = WNDCLASS { lpszClassName: &t(name), ..class };
        assert_eq!(with_error(|| RegisterClass(&class)), (0, ERROR_CLASS_ALREADY_EXISTS), "{name}");
    }
}

#[test]
fn a_foreign_class_needs_a_parameter() {
    let name = unique_name();
    let wide_name = utf16(&name);
    let class = c::WNDCLASSW {
        lpfnWndProc: Some(c::DefWindowProcW),
        hInstance: HMODULE::current().as_raw(),
        lpszClassName: wide_name.as_ptr(),
        ..Default::default()
    };
    // SAFETY: the name is terminated, and the procedure is Windows' own.
    assert_ne!(unsafe { c::RegisterClassW(&class) }, 0);
    assert_eq!(create(&t(&name), 0, 0, None), Err(ERROR_INVALID_PARAMETER));
    // SAFETY: that procedure ignores the parameter.
    assert!(create(&t(&name), 0, 0, Some(unsafe { CreateParam::new(ptr::null_mut()) })).is_ok());
}

#[test]
fn what_would_follow_a_null_parameter_is_refused() {
    let refusals = [
        create(text!("MDIClient"), 0, 0, None),
        create(text!("ComboLBox"), 0, 0, None),
        create(text!("listbox"), 0, LBS_COMBOBOX, None),
        create(text!("Static"), WS_EX_MDICHILD, 0, None),
    ];
    assert_eq!(refusals, [Err(ERROR_INVALID_PARAMETER); 4]);
    assert!(create(text!("LISTBOX"), 0, 0, None).is_ok());
}

#[test]
fn the_parameter_reaches_the_procedure() {
    // SAFETY: the procedure takes it for a number.
    let param = unsafe { CreateParam::new(ptr::without_provenance_mut(77)) };
    assert_eq!(
        window_value(create(&t(&new_class(adder)), 0, 0, Some(param)).unwrap(), "param"),
        77
    );
}

#[test]
fn an_overlong_name_is_refused() {
    let name = t(&"n".repeat(300));
    let class = WNDCLASS { lpfnWndProc: Some(leave_to_windows), ..Default::default() };
    assert_refused(|| RegisterClass(&WNDCLASS { lpszClassName: &name, ..class }));
}
