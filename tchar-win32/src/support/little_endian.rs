//! The words in bytes that need not be aligned. An odd byte at the end is left out.

use alloc::vec::Vec;

#[inline]
pub fn words(bytes: &[u8]) -> Vec<u16> {
    each_word(bytes).collect()
}

#[inline]
pub fn each_word(bytes: &[u8]) -> impl Iterator<Item = u16> {
    bytes.as_chunks().0.iter().copied().map(u16::from_le_bytes)
}
