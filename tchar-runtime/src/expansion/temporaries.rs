//! Warns of a pointer that outlives its text, as in `let p = title().as_ptr();`.
//!
//! What a call gives passes through `of(&value).choose().pass(value)` before its pointer is taken.

use alloc::borrow::Cow;
use core::marker::PhantomData;

use super::choice::{Case, Choice, Unchanged, cases};
use crate::encoding::Unit;
use crate::methods::BufferGuard;
use crate::text::{MultiString, UnitStr, UnitString};

#[inline]
pub fn of<T>(_: &T) -> Choice<Owned, T> {
    Choice(PhantomData)
}

cases! {
    Owned: [U] UnitString<U> => Dropped;
    Converted: [U: Unit] Cow<'_, UnitStr<U>> => Dropped;
    List: [U] MultiString<U> => Dropped;
    Lent: [U: Unit] BufferGuard<'_, U> => Released;
    Other: [T] T => Unchanged<T>;
}

pub struct Dropped(PhantomData<()>);

impl Dropped {
    #[deprecated(
        note = "this text is freed at the semicolon, so the pointer dangles; keep the text in a \
        variable of its own, and take the pointer from that"
    )]
    #[inline]
    pub fn pass<T>(self, text: T) -> T {
        text
    }
}

pub struct Released(PhantomData<()>);

impl Released {
    #[deprecated(
        note = "the buffer is released at the semicolon, so what is written through the pointer is \
        lost; write `let mut buffer = s.get_buffer(n);`, take the pointer from that, and end with \
        `buffer.release_buffer()`"
    )]
    #[inline]
    pub fn pass<T>(self, buffer: T) -> T {
        buffer
    }
}
