//! Keys, and values as bytes.

use windows_sys::Win32::System::Registry::{REG_NOTIFY_CHANGE_NAME, RegNotifyChangeKeyValue};

use super::*;

#[test]
fn a_key_is_made_opened_and_deleted() {
    let (key, name) = (TestKey::create(), t(word()));
    assert_eq!(RegOpenKey(&key, &name).err(), Some(ERROR_FILE_NOT_FOUND));
    for expected in [REG_CREATED_NEW_KEY, REG_OPENED_EXISTING_KEY] {
        let mut disposition = 0;
        let made = RegCreateKeyEx(
            &key,
            &name,
            0,
            None,
            REG_OPTION_VOLATILE,
            KEY_READ,
            None,
            Some(&mut disposition),
        );
        assert_eq!((made.and_then(RegCloseKey), disposition), (Ok(()), expected));
    }
    assert_eq!(RegOpenKey(&key, &name).unwrap().set_dword(&name, 1), Ok(()));
    assert_eq!(
        RegOpenKeyEx(&key, &name, 0, KEY_READ).unwrap().set_dword(&name, 1),
        Err(ERROR_ACCESS_DENIED)
    );
    assert_eq!([(); 2].map(|()| RegDeleteKey(&key, &name)), [Ok(()), Err(ERROR_FILE_NOT_FOUND)]);
    assert_eq!(RegEnumKey(&key, 0, &mut [0; 64]), Err(ERROR_NO_MORE_ITEMS));
}

#[test]
fn a_value_is_stored_measured_and_deleted() {
    let (key, name) = (TestKey::create(), t(word()));
    assert_eq!(RegSetValueEx(&key, &name, 0, REG_QWORD, bytes_of(&u64::MAX)), Ok(()));
    let [mut kind, mut size] = [0; 2];
    assert_eq!(RegQueryValueEx(&key, &name, None, Some(&mut kind), None, &mut size), Ok(()));
    assert_eq!((kind, size), (REG_QWORD, 8));
    size = 0;
    assert_eq!(
        (RegEnumValue(&key, 0, &mut [0; 64], &mut 0, None, None, None, Some(&mut size)), size),
        (Ok(()), 8)
    );
    assert_eq!([(); 2].map(|()| RegDeleteValue(&key, &name)), [Ok(()), Err(ERROR_FILE_NOT_FOUND)]);
}

#[test]
fn a_subkey_has_a_time() {
    let key = TestKey::create();
    drop(create_key(&key, "a", None));
    let mut time = FILETIME::default();
    assert_eq!(
        RegEnumKeyEx(&key, 0, &mut [0; 2], &mut 0, None, None, None, Some(&mut time)),
        Ok(())
    );
    const YEAR_2020: u32 = 0x01d5_c036;
    assert!(time.dwHighDateTime > YEAR_2020);
}

/// Closing a key ends its notification, which signals the event.
#[test]
fn a_key_closes_and_keeps_the_last_error() {
    let parent = TestKey::create();
    let key = create_key(&parent, "a", None);
    let closed = CreateEvent(None, true, false, None).unwrap();
    assert_eq!(
        // SAFETY: both handles are open.
        unsafe {
            RegNotifyChangeKeyValue(key.as_raw(), 0, REG_NOTIFY_CHANGE_NAME, closed.as_raw(), 1)
        },
        0
    );
    assert_eq!(WaitForSingleObject(&closed, 0), WAIT_TIMEOUT);
    drop_keeping_error(key);
    assert_eq!(WaitForSingleObject(&closed, 10_000), WAIT_OBJECT_0);
}

#[test]
fn a_key_opened_again_closes_alone() {
    let key = TestKey::create();
    key.set_dword(text!("a"), 1).unwrap();
    drop((RegOpenKey(&key, None).unwrap(), RegOpenKey(&key, text!("")).unwrap()));
    assert_eq!(RegCloseKey(RegOpenKey(HKEY_CURRENT_USER, None).unwrap()), Ok(()));
    assert_eq!(key.dword(text!("a")), Ok(1));
    assert!(RegOpenKey(HKEY_CURRENT_USER, &t(&key.path)).is_ok());
}

#[test]
fn each_predefined_key_is_the_one_of_its_name() {
    let subkeys = [
        (HKEY_CLASSES_ROOT, "CLSID"),
        (HKEY_CURRENT_USER, "Control Panel"),
        (HKEY_LOCAL_MACHINE, "HARDWARE"),
        (HKEY_USERS, ".DEFAULT"),
        (HKEY_CURRENT_CONFIG, "Software"),
    ];
    assert_eq!(
        subkeys.map(|(key, subkey)| RegOpenKeyEx(key, &t(subkey), 0, KEY_READ).err()),
        [None; 5]
    );
}
