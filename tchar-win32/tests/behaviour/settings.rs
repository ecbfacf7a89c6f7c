//! INI files, variables, a locale's order and numbers, and the words for an error.

use std::fs;

use super::*;
use crate::common::resources::{Dll, ID};

#[test]
fn an_ini_file_is_written_and_read() {
    let folder = Folder::ending_in(word());
    let path = folder.file("a.ini", &[0xff, 0xfe]);
    let (file, name) = (t(&path), t(word()));
    assert!(WritePrivateProfileString(&name, &name, text!("-12 px"), &file));
    let lines = utf16_bytes(&format!("[{0}]\r\n{0}=-12 px\r\n", word()));
    // With no names it flushes the file, and returns false.
    assert_ne!(
        with_error(|| WritePrivateProfileString(None, None, None, &file)).1,
        ERROR_INVALID_PARAMETER
    );
    assert!(fs::read(&path).unwrap().ends_with(&lines));
    assert_eq!(GetPrivateProfileInt(&name, &name, 5, &file), -12_i32 as u32);
    assert!(WritePrivateProfileString(&name, &name, None, &file));
    assert_eq!(GetPrivateProfileInt(&name, &name, 5, &file), 5);
}

#[test]
fn a_section_is_replaced_and_removed() {
    let folder = Folder::ending_in(word());
    let (file, name) = (t(&folder.file("a.ini", &[0xff, 0xfe])), t(word()));
    let read =
        || MultiString::from_growing_buffer(|lines| GetPrivateProfileSection(&name, lines, &file));
    let lines = list_of(&[&format!("a={}", word().repeat(100)), "b=2"]);
    assert!(WritePrivateProfileSection(&name, Some(&lines), &file));
    assert_refused(|| {
        WritePrivateProfileSection(&name, Some(&list_of(&["a=1", "", "b=2"])), &file)
    });
    assert_refused(|| {
        WritePrivateProfileSection(&name, Some(&list_of(&[&"a".repeat(0x1_0000)])), &file)
    });
    assert_eq!(read(), Ok(lines));
    assert!(WritePrivateProfileSection(&name, None, &file));
    assert_eq!(read(), Ok(list_of(&[])));
}

#[test]
fn a_long_list_of_keys_is_read_whole() {
    let folder = Folder::ending_in(word());
    let keys = Vec::from_iter((0..300).map(|number| format!("{}{number}", word())));
    let file =
        t(&folder
            .file("a.ini", &utf16_bytes(&format!("\u{feff}[a]\r\n{}=1", keys.join("=1\r\n")))));
    let list = MultiString::from_growing_buffer(|list| {
        GetPrivateProfileString(text!("a"), None, None, list, &file)
    });
    assert!(list == Ok(keys.iter().map(|key| t(key)).collect()));
}

#[test]
fn a_key_or_a_value_needs_a_section() {
    let folder = Folder::ending_in(word());
    let file = t(&folder.join("a.ini"));
    assert_refused(|| WritePrivateProfileString(None, text!("key"), None, &file));
    assert_refused(|| WritePrivateProfileString(None, None, text!("value"), &file));
}

#[test]
fn a_variable_is_set_and_removed() {
    let name = unique_name();
    assert!(SetEnvironmentVariable(&t(&name), &t(word())));
    assert_eq!(std::env::var(&name).unwrap(), word());
    assert!(SetEnvironmentVariable(&t(&name), None));
    assert_eq!(
        with_error(|| GetEnvironmentVariable(&t(&name), &mut [0; 8])),
        (0, ERROR_ENVVAR_NOT_FOUND)
    );
}

#[test]
fn texts_are_compared_as_in_a_dictionary() {
    let compare = |flags, second| CompareString(LOCALE_INVARIANT, flags, text!("a"), second);
    assert_eq!(
        [compare(0, text!("B")), compare(NORM_IGNORECASE, text!("A"))],
        [CSTR_LESS_THAN, CSTR_EQUAL]
    );
}

#[test]
fn a_fact_may_be_a_number() {
    let kind = LOCALE_IDEFAULTANSICODEPAGE;
    assert_eq!(
        [kind, kind | LOCALE_RETURN_NUMBER].map(|kind| GetLocaleNumber(0x411, kind)),
        [Ok(932); 2]
    );
    assert_eq!(GetLocaleNumber(0x411, LOCALE_SDAYNAME1), Err(ERROR_INVALID_FLAGS));
}

#[test]
fn a_number_format_has_limits() {
    let write = |format, text: &mut [TCHAR]| {
        GetNumberFormat(LOCALE_INVARIANT, 0, text!("1234.5"), format, text)
    };
    assert_eq!(written(|text| write(None, text)), t("1,234.50"));
    let most = NUMBERFMT {
        NumDigits: 9,
        Grouping: 3,
        lpDecimalSep: text!("..."),
        lpThousandSep: text!(",,,"),
        ..Default::default()
    };
    assert_eq!(written(|text| write(Some(&most), text)), t("1,,,234...500000000"));
    let beyond = [
        NUMBERFMT { NumDigits: 10, ..most },
        NUMBERFMT { Grouping: 10, ..most },
        NUMBERFMT { lpDecimalSep: text!("...."), ..most },
        NUMBERFMT { lpThousandSep: text!(",,,,"), ..most },
    ];
    beyond.iter().for_each(|format| assert_refused(|| write(Some(format), &mut [0; 64])));
}

#[test]
fn the_words_for_an_error() {
    let words = |number: u32| FormatMessageAlloc(FORMAT_MESSAGE_FROM_SYSTEM, None, number, 0);
    let denied = words(5).unwrap();
    let error = std::io::Error::from_raw_os_error(5).to_string();
    assert!(denied.starts_with(t(error.trim_end_matches(" (os error 5)"))), "{error}");
    assert_eq!(
        written(|text| FormatMessage(
            FORMAT_MESSAGE_FROM_SYSTEM,
            None,
            ERROR_ACCESS_DENIED,
            0,
            text,
            None
        )),
        *denied
    );
    assert_eq!(words(0x2fff_ffff).err(), Some(ERROR_MR_MID_NOT_FOUND));
    assert_eq!(HResult::from(ERROR_ACCESS_DENIED).number(), 0x8007_0005);
    drop_keeping_error(denied);
}

#[test]
fn a_message_keeps_its_inserts_and_comes_from_no_string() {
    let dll = Dll::with(word());
    let words = |flags| FormatMessageAlloc(flags, Some(&dll.module), u32::from(ID), 0x411);
    let flags = FORMAT_MESSAGE_FROM_HMODULE
        | FORMAT_MESSAGE_ALLOCATE_BUFFER
        | FORMAT_MESSAGE_ARGUMENT_ARRAY;
    assert_eq!(t(&format!("{} %1", word())), *words(flags).unwrap());
    assert_eq!(words(FORMAT_MESSAGE_FROM_STRING).err(), Some(ERROR_INVALID_PARAMETER));
}

#[test]
fn text_goes_to_the_debugger() {
    use std::cell::RefCell;
    use windows_sys::Win32::Foundation::{DBG_PRINTEXCEPTION_C, DBG_PRINTEXCEPTION_WIDE_C};
    use windows_sys::Win32::System::Diagnostics::Debug::{
        AddVectoredExceptionHandler, EXCEPTION_CONTINUE_EXECUTION, EXCEPTION_CONTINUE_SEARCH,
        EXCEPTION_POINTERS, RemoveVectoredExceptionHandler,
    };

    thread_local!(static HEARD: RefCell<Vec<u16>> = const { RefCell::new(Vec::new()) });

    /// The text travels as an exception, with its length and its address.
    unsafe extern "system" fn listen(exception: *mut EXCEPTION_POINTERS) -> i32 {
        // SAFETY: Windows passes a valid record, and with these codes terminated text.
        unsafe {
            let record = &*(*exception).ExceptionRecord;
            let text = record.ExceptionInformation[1];
            HEARD.set(match record.ExceptionCode {
                DBG_PRINTEXCEPTION_C => {
                    TStrA::from_ptr(text as _).as_slice().iter().map(|&byte| byte.into()).collect()
                }
                DBG_PRINTEXCEPTION_WIDE_C => TStrW::from_ptr(text as _).as_slice().into(),
                _ => return EXCEPTION_CONTINUE_SEARCH,
            });
        }
        EXCEPTION_CONTINUE_EXECUTION
    }

    // SAFETY: the handler only reads the record.
    let handler = unsafe { AddVectoredExceptionHandler(1, Some(listen)) };
    OutputDebugString(text!("abc"));
    // SAFETY: the handler is ours.
    unsafe { RemoveVectoredExceptionHandler(handler) };
    assert_eq!(HEARD.take(), [97, 98, 99]);
}

#[test]
fn an_overlong_number_or_format_is_refused() {
    let [number, format] = ["9", "d"].map(|unit| t(&unit.repeat(400)));
    let mut text = [0; 2048];
    assert_refused(|| GetNumberFormat(LOCALE_INVARIANT, 0, &number, None, &mut text));
    assert_refused(|| GetDateFormat(LOCALE_INVARIANT, 0, None, &format, &mut text));
    assert_refused(|| GetTimeFormat(LOCALE_INVARIANT, 0, None, &format, &mut text));
}

#[test]
fn a_files_time_becomes_a_date() {
    const UNIX_EPOCH: FILETIME =
        FILETIME { dwLowDateTime: 0xd53e_8000, dwHighDateTime: 0x019d_b1de };
    let mut date = SYSTEMTIME::default();
    assert!(FileTimeToSystemTime(&UNIX_EPOCH, &mut date));
    assert_eq!(
        date,
        SYSTEMTIME { wYear: 1970, wMonth: 1, wDayOfWeek: 4, wDay: 1, ..Default::default() }
    );
    let mut local = FILETIME::default();
    assert!(
        FileTimeToLocalFileTime(&UNIX_EPOCH, &mut local) && FileTimeToSystemTime(&local, &mut date)
    );
    assert!(matches!((date.wYear, date.wDay), (1970, 1) | (1969, 31)));
    GetLocalTime(&mut date);
    assert!(date.wYear > 2000);
}
