//! The words for an error, and ways to show them.

use super::prelude::*;

#[tchar]
#[link(name = "kernel32")]
unsafe extern "system" {
    /// [Sends text to the debugger](https://learn.microsoft.com/windows/win32/api/debugapi/nf-debugapi-outputdebugstringw).
    pub safe fn OutputDebugString(text: &(impl Text<TCHAR> + ?Sized));
}

#[tchar]
#[link(name = "user32")]
unsafe extern "system" {
    /// [Shows a message](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-messageboxw), and returns the button that was pressed, such as `IDOK`.
    pub safe fn MessageBox(
        owner: Option<HWND>,
        text: impl OptionalText<TCHAR>,
        caption: impl OptionalText<TCHAR>,
        style: u32,
    ) -> i32;
}

mod c {
    use super::*;

    #[tchar]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub fn FormatMessage(
            flags: u32,
            source: Option<Lent<'_, HMODULE>>,
            id: u32,
            language: u32,
            message: &mut [TCHAR],
            #[len(message)] _: u32,
            inserts: Option<&Reserved>,
        ) -> u32;
    }
}

/// Windows takes no buffer beyond 64 KiB.
const LONGEST_MESSAGE: usize = 0x7fff;

/// [The words for a code](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-formatmessagew). It returns their length, or 0 if they do not fit.
///
/// It always ignores inserts, so a `%1` stays. It refuses `FORMAT_MESSAGE_FROM_STRING`, and
/// `FORMAT_MESSAGE_ALLOCATE_BUFFER`, for which there is [`FormatMessageAlloc`].
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let mut words = [0; 256];
/// assert!(FormatMessage(FORMAT_MESSAGE_FROM_SYSTEM, None, ERROR_ACCESS_DENIED, 0, &mut words, None) > 0);
/// assert_eq!(*FormatMessageAlloc(FORMAT_MESSAGE_FROM_SYSTEM, None, 5, 0)?, *words.as_tstr());
/// # Ok::<(), Win32Error>(())
/// ```
pub fn FormatMessage(
    flags: u32,
    source: Option<&HMODULE>,
    id: impl MessageId,
    language: u32,
    message: &mut [TCHAR],
    inserts: Option<&Reserved>,
) -> u32 {
    if flags & (FORMAT_MESSAGE_ALLOCATE_BUFFER | FORMAT_MESSAGE_FROM_STRING) != 0 {
        return refused();
    }
    let Some(message) = nonempty(at_most(message, LONGEST_MESSAGE)) else {
        return refuse(ERROR_INSUFFICIENT_BUFFER);
    };
    let flags = flags | FORMAT_MESSAGE_IGNORE_INSERTS;
    // SAFETY: with these flags `source` is a module, `message` a buffer, and `inserts` is not read.
    unsafe {
        c::FormatMessage(flags, source.map(HMODULE::lend), id.number(), language, message, inserts)
    }
}

/// [`FormatMessage`] with `FORMAT_MESSAGE_ALLOCATE_BUFFER`, which `flags` may have or lack.
#[doc(alias = "FORMAT_MESSAGE_ALLOCATE_BUFFER")]
pub fn FormatMessageAlloc(
    flags: u32,
    source: Option<&HMODULE>,
    id: impl MessageId,
    language: u32,
) -> Result<LocalString<TCHAR>, Win32Error> {
    let mut message = Scratch::new(LONGEST_MESSAGE)?;
    match FormatMessage(
        flags & !FORMAT_MESSAGE_ALLOCATE_BUFFER,
        source,
        id,
        language,
        &mut message,
        None,
    ) {
        0 => Err(GetLastError()),
        _ => LocalString::new(&*message),
    }
}
