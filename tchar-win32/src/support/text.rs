//! Small steps between callers' text and Windows' buffers.

use tchar::runtime::{Unit, UnitStr};
use tchar::{ERROR_INSUFFICIENT_BUFFER, MultiStr, OptionalText, Text};

use super::refuse;

/// The text without its terminator.
pub fn units<U: Unit>(text: &(impl Text<U> + ?Sized)) -> &[U] {
    before_nul(text.__units_with_nul())
}

/// As [`units`].
pub fn optional_units<U: Unit>(text: &impl OptionalText<U>) -> Option<&[U]> {
    text.__optional_units().map(before_nul)
}

fn before_nul<U: Unit>(units: &[U]) -> &[U] {
    UnitStr::from_buffer(units).map_or(units, UnitStr::as_slice)
}

/// An empty buffer is C's null, with which many functions give the size that they need.
pub fn nonempty<T>(buffer: &mut [T]) -> Option<&mut [T]> {
    (!buffer.is_empty()).then_some(buffer)
}

/// Copies `text` and a terminator. If they do not fit it empties `buffer`, and fails as Windows would.
pub fn copy_whole<U: Unit>(text: &[U], buffer: &mut [U]) -> bool {
    let text = before_nul(text);
    let fits = text.len() < buffer.len();
    let len = if fits { text.len() } else { 0 };
    buffer[..len].copy_from_slice(&text[..len]);
    if let Some(end) = buffer.get_mut(len) {
        *end = U::default();
    }
    fits || refuse(ERROR_INSUFFICIENT_BUFFER)
}

/// The index in `buffer` that `pointer` leads to.
pub fn index_in<T>(buffer: &[T], pointer: *const T) -> Option<usize> {
    let index = pointer.addr().checked_sub(buffer.as_ptr().addr())? / size_of::<T>();
    (index < buffer.len()).then_some(index)
}

/// The start of `buffer`, for a function that mistakes a size beyond `limit`.
pub fn at_most<T>(buffer: &mut [T], limit: usize) -> &mut [T] {
    let len = buffer.len().min(limit);
    &mut buffer[..len]
}

/// Windows would take such a member for the end of the list.
pub fn has_empty_member<U: Unit>(list: &MultiStr<U>) -> bool {
    list.iter().any(|member| member.is_empty())
}

/// Whether `text` is one of the ASCII `names`, which spaces part, in any case.
pub fn is_one_of<U: Unit>(text: &[U], names: &str) -> bool {
    names.split(' ').any(|name| same_in_any_case(text, name.as_bytes()))
}

/// Whether two texts differ at most in the case of ASCII letters.
pub fn same_in_any_case(first: &[impl Unit], second: &[impl Unit]) -> bool {
    fn lower<U: Unit>(&unit: &U) -> u32 {
        let code = unit.into();
        u8::try_from(code).map_or(code, |letter| letter.to_ascii_lowercase().into())
    }
    first.iter().map(lower).eq(second.iter().map(lower))
}
