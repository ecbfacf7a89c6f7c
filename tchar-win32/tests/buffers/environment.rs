//! Variables, and the user's name.

use windows_sys::Win32::System::WindowsProgramming::GetUserNameW;

use super::*;

/// The name of a new variable that holds the word.
fn variable() -> String {
    let name = unique_name();
    assert!(SetEnvironmentVariable(&t(&name), &t(word())));
    name
}

#[test]
fn a_variable() {
    let name = t(&variable());
    if wine_miscounts() {
        let len = word().chars().count();
        return each_size(len + 1, |value| {
            assert!(GetEnvironmentVariable(&name, value) as usize >= len)
        });
    }
    gives_length_or_size(word(), &mut |value| GetEnvironmentVariable(&name, value));
}

#[test]
fn expanded_text() {
    let source = t(&format!("<%{}%>", variable()));
    let expected = t(&format!("<{}>", word()));
    let needed = expected.len() + 1;
    let most = needed + usize::from(!IS_WIDE);
    each_size(most, |text| {
        let size = ExpandEnvironmentStrings(&source, text) as usize;
        assert!((needed..=most).contains(&size) || wine_miscounts(), "{size} for {needed}");
        if size.max(needed) <= text.len() {
            assert_eq!(text_in(text), expected);
        }
    });
}

#[test]
fn the_user() {
    // SAFETY: the buffer has that size.
    let expected = t(&system_text(|name, mut size| unsafe { GetUserNameW(name, &mut size) }));
    each_size(expected.len() + 1, |name| {
        // The size that comes in must not be believed.
        let mut size = 9999;
        if GetUserName(name, &mut size) {
            assert_eq!(text_in(name), expected);
        } else {
            assert_eq!(
                (GetLastError(), name.len() <= expected.len()),
                (ERROR_INSUFFICIENT_BUFFER, true)
            );
        }
        assert_eq!(size as usize, expected.len() + 1);
    });
}
