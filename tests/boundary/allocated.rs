//! Text that one side allocates and the other frees. Under valgrind these also show that it is freed once.

use std::ffi::c_void;
use std::mem::MaybeUninit;

use tchar::{CoTaskString, LocalString, tchar};

type Title = CoTaskString<u16>;

#[tchar(both, export)]
fn Duplicate(text: &TStr, copy: &mut LocalString<TCHAR>) -> Result<(), HResult> {
    if text.is_empty() {
        return Err(STRSAFE_E_END_OF_FILE);
    }
    *copy = LocalString::new(text)?;
    Ok(())
}

#[tchar(export, on_error = Title::default())]
fn GetTitles(second: Option<&mut Title>) -> Title {
    if let Some(second) = second {
        *second = Title::new(tchar::L!("second")).unwrap();
    }
    Title::new(tchar::L!("first")).unwrap()
}

#[allow(clashing_extern_declarations)]
mod c {
    use super::c_void;

    unsafe extern "system" {
        pub fn DuplicateA(text: *const u8, copy: *mut *mut u8) -> i32;
        pub fn GetTitles(second: *mut *mut u16) -> *mut u16;
        #[cfg_attr(not(windows), link_name = "free")]
        pub fn LocalFree(memory: *mut c_void);
        #[cfg_attr(not(windows), link_name = "free")]
        pub fn CoTaskMemFree(memory: *mut c_void);
    }
}

#[test]
fn c_need_not_initialise_the_pointer_and_frees_it_in_its_own_way() {
    let mut copy = std::ptr::without_provenance_mut(0xdead_0000);
    unsafe {
        assert_ne!(c::DuplicateA(c"".as_ptr().cast(), &mut copy), 0);
        assert!(copy.is_null());
        copy = std::ptr::without_provenance_mut(0xdead_0000);
        assert_eq!(c::DuplicateA(c"abc".as_ptr().cast(), &mut copy), 0);
        assert_eq!(std::ffi::CStr::from_ptr(copy.cast()), c"abc");
        c::LocalFree(copy.cast());
    }
}

#[test]
fn an_alias_is_treated_alike() {
    let mut second = Box::new(MaybeUninit::uninit());
    unsafe {
        let first = c::GetTitles(second.as_mut_ptr());
        assert_eq!(tchar::TStrW::from_ptr(first), "first");
        c::CoTaskMemFree(first.cast());
        assert_eq!(Title::from_raw(second.assume_init_read()).to_string(), "second");
    }
}

in_every_mode! {
    #[tchar]
    unsafe extern "system" {
        safe fn Duplicate(text: &TStr, copy: &mut LocalString<TCHAR>) -> Result<(), HResult>;
    }

    #[test]
    fn an_import_fills_one_again_and_again() {
        let mut copy = LocalString::default();
        for text in [text!("first"), text!("second")] {
            assert_eq!((Duplicate(text, &mut copy), _tcscmp(&copy, text)), (Ok(()), 0));
        }
        assert!(Duplicate(text!(""), &mut copy).is_err());
        assert!(copy.is_null() && copy.is_empty());
    }
}
