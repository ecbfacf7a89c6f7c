//! The tree in a version resource.
//!
//! A node starts with three words: its bytes, its value's length, and whether that counts units of text. Then come
//! its name, its value and its children, of which the last two start at a multiple of four bytes.

use alloc::vec::Vec;
use core::iter;

use crate::support::{each_word, same_in_any_case, words};

const HEADER: usize = 6;

pub struct Node<'a> {
    name: Vec<u16>,
    pub value: &'a [u8],
    /// All that follows the name. Compilers disagree on the length of a text, but not on its terminator.
    pub text: &'a [u8],
    children: &'a [u8],
}

impl<'a> Node<'a> {
    /// The node that `bytes` start with, and what follows it. No length can lead outside them.
    #[inline]
    pub fn read(bytes: &'a [u8]) -> Option<(Self, &'a [u8])> {
        let [len, value_len, is_text] = words(bytes.get(..HEADER)?)[..] else { return None };
        let node = &bytes[..bytes.len().min(len.into())];
        let name = Vec::from_iter(each_word(node.get(HEADER..)?).take_while(|&unit| unit != 0));
        let rest = after(node, HEADER + 2 * (name.len() + 1));
        let value_len = usize::from(value_len) * if is_text == 0 { 1 } else { 2 };
        let value = &rest[..rest.len().min(value_len)];
        let text = if value.is_empty() { value } else { rest };
        let children = after(rest, value_len);
        Some((Self { name, value, text, children }, after(bytes, node.len())))
    }

    /// The first child of that name, in any case.
    #[inline]
    pub fn child(&self, name: &[u16]) -> Option<Self> {
        let children = iter::successors(Self::read(self.children), |(_, rest)| Self::read(rest));
        children.map(|(child, _)| child).find(|child| same_in_any_case(&child.name, name))
    }
}

/// What follows the first `len` bytes and their padding.
#[inline]
fn after(bytes: &[u8], len: usize) -> &[u8] {
    bytes.get(len.next_multiple_of(4)..).unwrap_or_default()
}
