//! Reading text that is to be cut to the caller's buffer.
//!
//! Left to cut for themselves, some functions leave out the terminator, keep a stale byte for half a character, or
//! write past a small buffer. So they are given a larger one of ours, full of zeros.

use tchar::ERROR_INSUFFICIENT_BUFFER;
use tchar::runtime::Unit;

use super::{Scratch, refuse};

/// More than a pointer has bytes, which some functions write at any size.
const SLACK: usize = 16;

/// Fills `buffer` with what `read` writes and counts, and returns its length.
pub fn read_cut<U: Unit>(buffer: &mut [U], read: impl FnOnce(&mut [U]) -> usize) -> usize {
    read_in_room(buffer.len(), buffer, 1, read)
}

/// As [`read_cut`], with `room` units for `read`. Text that is cut gets this many `terminators`.
pub fn read_in_room<U: Unit>(
    room: usize,
    buffer: &mut [U],
    terminators: usize,
    read: impl FnOnce(&mut [U]) -> usize,
) -> usize {
    if buffer.is_empty() {
        return refuse(ERROR_INSUFFICIENT_BUFFER);
    }
    Scratch::new(room.saturating_add(SLACK)).map_or_else(refuse, |mut room| {
        let whole = read(&mut room).min(room.len());
        let len =
            if whole < buffer.len() { whole } else { buffer.len().saturating_sub(terminators) };
        buffer[..len].copy_from_slice(&room[..len]);
        buffer[len..].iter_mut().take(terminators).for_each(|unit| *unit = U::default());
        len
    })
}
