//! What the narrow half of a `#[tchar(thunk)]` calls: it widens its inputs, lends the body an
//! [`Output`] for each buffer, and answers a [`Failure`] to convert.

mod output;

use alloc::{borrow::Cow, vec::Vec};
use core::marker::PhantomData;
use core::ops::Deref;

pub use self::output::Output;
use crate::encoding::{CodePage, Locale, OnLoss, TextError};
use crate::text::{TStrA, TStrW};

pub fn widen(text: Option<&TStrA>) -> Result<Option<Cow<'_, TStrW>>, TextError> {
    text.map(TStrA::to_wide).transpose()
}

pub fn widen_counted(text: Option<&[u8]>) -> Result<Option<Vec<u16>>, TextError> {
    text.map(widened).transpose()
}

fn widened(text: &[u8]) -> Result<Vec<u16>, TextError> {
    active_page().narrow_to_wide(text, OnLoss::Fail)
}

fn active_page() -> CodePage {
    Locale::current().code_page()
}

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
