//! The registry.

use super::*;

/// A size that comes in must not be believed.
const STALE: u32 = 9999;

fn bytes(text: &str) -> Vec<u8> {
    bytes_of(&encoded(text)[..]).into()
}

/// Values as `(type, what is stored)`.
fn values() -> [(u32, Vec<u8>); 5] {
    let word = word();
    [
        (REG_SZ, bytes(&format!("{word}\0"))),
        (REG_EXPAND_SZ, bytes(&format!("%{word}%\0"))),
        (REG_MULTI_SZ, bytes(&format!("{word}\0b\0\0"))),
        (REG_BINARY, vec![1, 0, 255]),
        (REG_BINARY, vec![]),
    ]
}

type ReadData<'a> = &'a dyn Fn(&HKEY, &mut u32, &mut [u8], &mut u32) -> Result<(), Win32Error>;

fn check_data(read: ReadData) {
    let key = TestKey::create();
    for (kind, stored) in values() {
        as_input(&stored, |data| {
            assert_eq!(RegSetValueEx(&key, &t(word()), 0, kind, data), Ok(()))
        });
        each_size(stored.len(), |data| {
            let (mut found_kind, mut size) = (STALE, STALE);
            let result = read(&key, &mut found_kind, data, &mut size);
            assert_eq!(size as usize, stored.len());
            if data.len() < stored.len() {
                assert_eq!(result, Err(ERROR_MORE_DATA));
            } else {
                assert_eq!(
                    (result, found_kind, &data[..stored.len()]),
                    (Ok(()), kind, &stored[..])
                );
            }
        });
    }
}

#[test]
fn the_data_of_a_named_value() {
    check_data(&|key, kind, data, size| {
        RegQueryValueEx(key, &t(word()), None, Some(kind), Some(data), size)
    });
}

#[test]
fn the_data_of_a_numbered_value() {
    check_data(&|key, kind, data, size| {
        RegEnumValue(key, 0, &mut [0; 32], &mut 0, None, Some(kind), Some(data), Some(size))
    });
}

/// Windows looks for a terminator after the data, and adds one to the buffer if there is room.
#[test]
fn text_with_no_terminator() {
    let key = TestKey::create();
    let stored = bytes(word());
    as_input(&stored, |data| assert_eq!(RegSetValueEx(&key, None, 0, REG_SZ, data), Ok(())));
    let most = stored.len() + size_of::<TCHAR>();
    each_size(most, |data: &mut [u8]| {
        let mut size = STALE;
        let result = RegQueryValueEx(&key, None, None, None, Some(data), &mut size);
        assert!([stored.len(), most].contains(&(size as usize)), "{size}");
        assert_eq!(result, if data.len() < size as usize { Err(ERROR_MORE_DATA) } else { Ok(()) });
        assert!(result.is_err() || data.starts_with(&stored));
    });
}

#[test]
fn text_of_any_length_can_be_stored() {
    let key = TestKey::create();
    let whole = bytes(word());
    for kind in [REG_SZ, REG_MULTI_SZ] {
        for len in 0..whole.len() {
            as_input(&whole[..len], |data| {
                assert_eq!(RegSetValueEx(&key, None, 0, kind, data), Ok(()))
            });
        }
    }
}

#[test]
fn the_default_value() {
    let key = TestKey::create();
    let expected = t(word());
    create_key(&key, word(), None).set_text(text!(""), &expected).unwrap();
    each_size(expected.len() + 1, |text| {
        let mut size = STALE as i32;
        let result = RegQueryValue(&key, &expected, text, &mut size);
        assert_eq!(size as usize, size_of_val(expected.as_slice_with_nul()));
        match text.len() {
            0 => assert_eq!(result, Ok(())),
            len if len <= expected.len() => assert_eq!(result, Err(ERROR_MORE_DATA)),
            _ => assert_eq!((result, &text_in(text)), (Ok(()), &expected)),
        }
    });
}

#[test]
fn a_missing_default_value() {
    let key = TestKey::create();
    each_size(1, |text: &mut [TCHAR]| {
        let mut size = STALE as i32;
        assert_eq!(RegQueryValue(&key, None, text, &mut size), Ok(()));
        assert_eq!((size as usize, text.first().unwrap_or(&0)), (size_of::<TCHAR>(), &0));
    });
}

/// `read` gives the length of the word, or `ERROR_MORE_DATA`.
fn check_name(read: Fill<Result<u32, Win32Error>>) {
    let expected = t(word());
    each_size(expected.len() + 1, |name| {
        let result = read(name);
        if name.len() > expected.len() {
            assert_eq!((result, &text_in(name)), (Ok(expected.len() as u32), &expected));
        } else {
            assert_eq!(result, Err(ERROR_MORE_DATA));
        }
    });
}

#[test]
fn the_name_of_a_key() {
    let key = TestKey::create();
    drop(create_key(&key, word(), None));
    check_name(&mut |name| RegEnumKey(&key, 0, name).map(|()| text_in(name).len() as u32));
    check_name(&mut |name| {
        let mut len = STALE;
        RegEnumKeyEx(&key, 0, name, &mut len, None, None, None, None).map(|()| len)
    });
}

#[test]
fn the_class_of_a_key() {
    let key = TestKey::create();
    drop(create_key(&key, "a", Some(&t(word()))));
    check_name(&mut |class| {
        let mut len = STALE;
        RegEnumKeyEx(&key, 0, &mut [0; 2], &mut 0, None, Some(class), Some(&mut len), None)
            .map(|()| len)
    });
}

#[test]
fn the_name_of_a_value() {
    let key = TestKey::create();
    key.set_dword(&t(word()), 1).unwrap();
    check_name(&mut |name| {
        let mut len = STALE;
        RegEnumValue(&key, 0, name, &mut len, None, None, None, None).map(|()| len)
    });
}
