//! Sizes of text that mean more than their number. To C each is the integer inside it.

/// The size of a `&TStr` that counts its terminator too, as `RegSetValueEx`'s does.
///
/// An export takes such a size for that of the caller's buffer: the text ends at its first NUL, or else
/// at the size. Slices and lists have no terminator to add, so for them it is a plain size.
///
/// ```
/// use tchar::*;
///
/// # mod c {
/// #     #[unsafe(no_mangle)]
/// #     extern "system" fn StoreText(_: *const u8, bytes: u32) -> u32 { bytes }
/// # }
/// #[tchar(one_form)]
/// unsafe extern "system" {
///     /// Returns the size that it was given.
///     safe fn StoreText(text: &TStrW, #[bytes(text)] _: WithNul<u32>) -> u32;
/// }
///
/// assert_eq!(StoreText(L!("abc")), 8);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct WithNul<I>(pub I);

/// The size of an input for which `VALUE`, and not -1, says that the text is terminated.
///
/// `VALUE` is cast to `I` as C would cast it, so -1 can also stand for the largest unsigned number. An
/// import always passes the real size.
///
/// ```
/// use tchar::*;
///
/// const SQL_NTS: i32 = -3;
///
/// #[tchar(both, export, on_error = -1)]
/// fn UnitsIn(text: &TStr, #[len(text)] _: OrTerminated<i32, SQL_NTS>) -> i32 {
///     text.len() as i32
/// }
///
/// mod c {
///     unsafe extern "system" {
///         pub fn UnitsInA(text: *const u8, len: i32) -> i32;
///     }
/// }
/// let units = [2, SQL_NTS, -1].map(|len| unsafe { c::UnitsInA(b"abc\0".as_ptr(), len) });
/// assert_eq!(units, [2, 3, -1]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct OrTerminated<I, const VALUE: i32>(pub I);
