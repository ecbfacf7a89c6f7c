//! A module's path, strings, messages, version and icons.

use super::*;
use crate::common::resources::{Dll, ICON_COUNT, ID, LANGUAGE};

#[test]
fn the_path() {
    let dll = Dll::with(word());
    let expected = t(&dll.path);
    each_size(expected.len() + 1, |path| {
        let len = GetModuleFileName(Some(&dll.module), path) as usize;
        if path.len() > expected.len() {
            assert_eq!((len, &text_in(path)), (expected.len(), &expected));
        } else {
            assert_eq!((len, GetLastError()), (path.len(), ERROR_INSUFFICIENT_BUFFER));
            if !path.is_empty() {
                assert_cut(path, &dll.path);
            }
        }
    });
}

#[test]
fn a_string() {
    let dll = Dll::with(word());
    cuts(word(), IfEmpty::Refuses, &mut |text| {
        LoadString(Some(&dll.module), ID.into(), text) as usize
    });
}

#[test]
fn a_missing_string() {
    let dll = Dll::with(word());
    cuts("", IfEmpty::Refuses, &mut |text| LoadString(Some(&dll.module), 2, text) as usize);
}

#[test]
fn a_message() {
    let dll = Dll::with(word());
    let expected = t(&format!("{} %1", word()));
    each_size(expected.len() + 1, |text| {
        let (module, id) = (Some(&dll.module), u32::from(ID));
        let len =
            FormatMessage(FORMAT_MESSAGE_FROM_HMODULE, module, id, LANGUAGE.into(), text, None)
                as usize;
        if text.len() > expected.len() {
            assert_eq!((len, &text_in(text)), (expected.len(), &expected));
        } else {
            assert_eq!((len, GetLastError()), (0, ERROR_INSUFFICIENT_BUFFER));
        }
    });
}

#[test]
fn a_message_is_never_allocated() {
    each_size(8, |text| {
        let flags = FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_ALLOCATE_BUFFER;
        let len = FormatMessage(flags, None, ERROR_ACCESS_DENIED, 0, text, None);
        assert_eq!((len, GetLastError()), (0, ERROR_INVALID_PARAMETER));
    });
}

#[test]
fn the_version() {
    let dll = Dll::with(word());
    let path = t(&dll.path);
    let needed = GetFileVersionInfoSize(&path, None) as usize;
    let signature = 0xfeef_04bd_u32.to_le_bytes();
    each_size(needed, |block| {
        let is_read = GetFileVersionInfo(&path, 0, block);
        if block.len() < needed {
            assert_eq!((is_read, GetLastError()), (false, ERROR_INSUFFICIENT_BUFFER));
        } else {
            assert!(is_read && block[..needed].windows(4).any(|bytes| bytes == signature));
        }
    });
}

#[test]
fn a_value_of_the_version() {
    let dll = Dll::with(word());
    let path = t(&dll.path);
    these_sizes(
        [GetFileVersionInfoSize(&path, None).div_ceil(4) as usize],
        |block: &mut [u32]| {
            assert!(GetFileVersionInfo(&path, 0, bytes_of_mut(block)));
            let (mut value, mut len) = (std::ptr::null_mut(), 0);
            let name = text!(r"\StringFileInfo\041104b0\ProductName");
            // SAFETY: the block is aligned and filled, and the value that is found in it is terminated text.
            let text = unsafe {
                assert!(VerQueryValue(block.as_mut_ptr().cast(), name, &mut value, &mut len));
                TStr::from_ptr(value.cast())
            };
            assert_eq!((text, len as usize), (&*t(word()), text.len() + 1));
        },
    );
}

#[test]
fn the_icons() {
    let dll = Dll::with(word());
    let path = t(&dll.path);
    let count = |icons: &[Option<Owned<HICON>>]| icons.iter().flatten().count();
    assert_eq!(ExtractIconEx(&path, -1, &mut [], &mut []) as usize, ICON_COUNT);
    // In 64 bits Wine fills only the first place.
    let most = if is_wine() && cfg!(target_pointer_width = "64") { 1 } else { ICON_COUNT };
    for large_len in 0..=ICON_COUNT + 3 {
        for small_len in usize::from(large_len == 0)..=ICON_COUNT + 1 {
            let wanted =
                [large_len, small_len].into_iter().filter(|&len| len > 0).min().unwrap().min(most);
            as_values(large_len, |large| {
                as_values(small_len, |small| {
                    assert!(ExtractIconEx(&path, 0, large, small) as usize >= wanted);
                    assert_eq!(
                        [count(large), count(small)],
                        [wanted.min(large_len), wanted.min(small_len)]
                    );
                });
            });
        }
    }
}

#[test]
fn an_icon_that_is_missing() {
    let dll = Dll::with(word());
    as_values(1, |large| {
        ExtractIconEx(&t(&dll.path), 9, large, &mut []);
        assert_eq!(large, [None]);
    });
}
