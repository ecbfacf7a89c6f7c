//! What has no width, and needs no help from a function that has one.

use std::time::{Duration, Instant};

use tchar::L;
use tchar_win32::*;
use windows_sys::Win32::Security::Cryptography::{CERT_CONTEXT, CertDuplicateCertificateContext};
use windows_sys::Win32::System::Threading;

use crate::common::*;

#[test]
fn words_are_packed_as_in_c() {
    assert_eq!(
        (MAKEWPARAM(0x1234, 0xfedc), LOWORD(0xfedc_1234_u32), HIWORD(0xfedc_1234_u32)),
        (0xfedc_1234, 0x1234, 0xfedc)
    );
    assert_eq!(MAKELPARAM(0x1234, 0xfedc), 0xfedc_1234_usize.cast_signed());
    assert_eq!(
        [GET_X_LPARAM, GET_Y_LPARAM].map(|get| get(0x8000_ffff_u32 as LPARAM)),
        [-1, -32768]
    );
    assert_eq!((RGB(1, 2, 3), MAKELANGID(LANG_JAPANESE, SUBLANG_DEFAULT)), (0x03_0201, 0x411));
}

#[test]
fn numbers_are_their_bytes() {
    let mut numbers = [0x0201_u16, 0];
    bytes_of_mut(&mut numbers)[3] = 4;
    assert_eq!((numbers, bytes_of(&numbers)), ([0x0201, 0x0400], &[1, 2, 0, 4][..]));
}

#[test]
fn the_last_error_is_the_systems() {
    SetLastError(ERROR_BUSY);
    assert_eq!(std::io::Error::last_os_error().raw_os_error(), Some(170));
    assert_eq!(GetLastError(), ERROR_BUSY);
}

#[test]
fn the_numbers_of_this_process_and_thread() {
    // SAFETY: it has no preconditions.
    let thread = unsafe { Threading::GetCurrentThreadId() };
    assert_eq!((GetCurrentProcessId(), GetCurrentThreadId()), (std::process::id(), thread));
}

#[test]
fn sleeping_takes_time() {
    let start = Instant::now();
    Sleep(40);
    // Windows may wake a thread one tick early.
    assert!(start.elapsed() >= Duration::from_millis(20));
}

#[test]
fn a_string_for_com() {
    let text = SysAllocString(&utf16(JAPANESE)).unwrap();
    assert_eq!(String::from_utf16(text.as_slice()).unwrap(), JAPANESE);
    // SAFETY: the string was given up just now.
    let text = unsafe { BSTR::from_raw(text.into_raw()) };
    drop_keeping_error(text);
    let empty = SysAllocString(L!("")).unwrap();
    assert_eq!(empty.as_slice(), []);
    SysFreeString(empty);
}

#[test]
fn a_command_line_is_split() {
    let argv = CommandLineToArgvW(L!(r#"app "表 ソ" a\"b """#)).unwrap();
    assert_eq!(Vec::from_iter(argv.iter()), [L!("app"), L!("表 ソ"), L!("a\"b"), L!("")]);
    assert_eq!((argv.len(), argv.is_empty(), &argv[1]), (4, false, L!("表 ソ")));
    drop_keeping_error(argv);
}

#[test]
#[should_panic = "out of bounds"]
fn there_is_no_argument_after_the_last() {
    _ = &CommandLineToArgvW(L!("app")).unwrap()[1];
}

#[test]
fn a_certificate_outlives_its_bytes_and_other_references() {
    let first = CertCreateCertificateContext(X509_ASN_ENCODING, &Vec::from(CERTIFICATE)).unwrap();
    // SAFETY: the context is alive, and the new reference is ours.
    let second = unsafe {
        PCCERT_CONTEXT::from_raw(CertDuplicateCertificateContext(first.as_raw().cast()).cast())
    };
    assert!(CertFreeCertificateContext(first));
    // SAFETY: the context is alive, and holds that many bytes.
    let encoded = unsafe {
        let context = &*second.as_raw().cast::<CERT_CONTEXT>();
        std::slice::from_raw_parts(context.pbCertEncoded, context.cbCertEncoded as usize)
    };
    assert_eq!(encoded, CERTIFICATE);
    drop_keeping_error(second);
}

#[test]
fn a_null_handle_is_none() {
    assert_eq!(HWND::from_raw(std::ptr::null_mut()), None);
    assert_eq!(HWND::from_raw(HWND_MESSAGE.as_raw()), Some(HWND_MESSAGE));
    // SAFETY: null is allowed.
    assert!(unsafe { SECURITY_DESCRIPTOR::from_ptr(std::ptr::null()) }.is_none());
}

#[test]
#[should_panic = "a null handle"]
fn null_has_no_owner() {
    // SAFETY: it panics before there is anything to close.
    _ = unsafe { HANDLE::from_raw(std::ptr::null_mut()) };
}

#[test]
fn com_is_started_again_but_not_in_another_way() {
    use windows_sys::Win32::System::Com::{COINIT_MULTITHREADED, CoInitializeEx};
    assert_eq!([CoInitialize(None), CoInitialize(None)], [Ok(()); 2]);
    let elsewhere = std::thread::spawn(|| {
        // SAFETY: the reserved pointer is null.
        unsafe { CoInitializeEx(std::ptr::null(), COINIT_MULTITHREADED as _) };
        CoInitialize(None).map_err(|error| error.code())
    });
    assert_eq!(elsewhere.join().unwrap(), Err(windows_sys::Win32::Foundation::RPC_E_CHANGED_MODE));
}
