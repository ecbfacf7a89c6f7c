//! What a thunk that Rust calls does with text that does not convert.

use core::marker::PhantomData;
use core::ops::Deref;

use crate::encoding::TextError;

/// How a function that returns `R` answers malformed text: with an `Err` if it can, else by a panic.
///
/// The macro cannot tell which, since `R` may be an alias, so method lookup decides. It finds
/// `answer` here only if `R` is a `Result` whose error can be made from a [`TextError`]. For any
/// other `R` it goes on through `Deref`, and finds that of [`Panic`].
pub struct Failure<R>(PhantomData<R>);

impl<R> Failure<R> {
    pub const NEW: Self = Self(PhantomData);
}

impl<T, E: From<TextError>> Failure<Result<T, E>> {
    pub fn answer(&self, error: TextError, _place: &str) -> Result<T, E> {
        Err(error.into())
    }
}

impl<R> Deref for Failure<R> {
    type Target = Panic;

    fn deref(&self) -> &Panic {
        &Panic
    }
}

pub struct Panic;

impl Panic {
    #[track_caller]
    pub fn answer<R>(&self, error: TextError, place: &str) -> R {
        panic!(
            "{place} cannot be converted: {error}; `#[tchar(thunk, on_error = ..)]` returns a value instead"
        )
    }
}
