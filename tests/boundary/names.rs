//! Text that is a name or a number.

use std::ptr::null;

use tchar::runtime::{MAKEINTRESOURCEA, MAKEINTRESOURCEW};
use tchar::{L, NameOrId, tchar};

use crate::in_page;

/// A number as it is, a name as minus its first unit, and none as 0.
#[tchar(thunk, export, on_error = i32::MIN)]
fn Identify(kind: NameOrId<TCHAR>, name: Option<NameOrId<TCHAR>>) -> i32 {
    let code = |name| match name {
        NameOrId::Id(id) => i32::from(id),
        NameOrId::<TCHAR>::Name(name) => -i32::from(name[0]),
    };
    code(kind) + name.map_or(0, code)
}

#[tchar(both, export)]
fn NameInto(name: NameOrId<'_, TCHAR>, out: &mut [TCHAR], #[len(out)] _: u32) -> bool {
    matches!(name, NameOrId::Name(name) if _tcscpy_s(out, &name[1..]).is_ok())
}

#[allow(clashing_extern_declarations)]
mod c {
    unsafe extern "system" {
        pub fn IdentifyA(kind: *const u8, name: *const u8) -> i32;
        pub fn IdentifyW(kind: *const u16, name: *const u16) -> i32;
        pub fn NameIntoA(name: *const u8, out: *mut u8, size: u32) -> i32;
    }
}

#[test]
fn an_export_tells_a_number_from_a_name() {
    let wide = |kind, name| unsafe { c::IdentifyW(kind, name) };
    for id in [1, 101, 0xffff] {
        assert_eq!(wide(MAKEINTRESOURCEW(id), null()), id.into());
        assert_eq!(
            unsafe { c::IdentifyA(MAKEINTRESOURCEA(id), MAKEINTRESOURCEA(1)) },
            i32::from(id) + 1
        );
    }
    assert_eq!(wide(L!("a").as_ptr(), MAKEINTRESOURCEW(7)), -90);
    assert_eq!(wide(null(), null()), i32::MIN);
}

#[test]
fn a_thunk_converts_a_name() {
    let narrow = |name: &[u8]| in_page(932, || unsafe { c::IdentifyA(name.as_ptr(), null()) });
    assert_eq!([narrow(b"\x95\x5c\0"), narrow(b"\x95\0")], [-0x8868, i32::MIN]);
}

#[test]
fn a_name_may_be_in_the_output() {
    let mut text = *b"abc\0";
    let buffer = text.as_mut_ptr();
    assert_eq!((unsafe { c::NameIntoA(buffer, buffer, 4) }, text), (1, *b"bc\0\0"));
}

in_every_mode! {
    #[tchar]
    unsafe extern "system" {
        safe fn Identify(kind: NameOrId<TCHAR>, name: Option<NameOrId<TCHAR>>) -> i32;
    }

    #[test]
    fn an_import_passes_either() {
        assert_eq!(Identify(101.into(), None), 101);
        assert_eq!(Identify(text!("a").into(), Some((&TString::from(text!("b"))).into())), -195);
    }
}
