//! From the caller's units to a stream's bytes.
//!
//! [`kinds`] finds out what stream a routine was given, and [`output`] sends the text there. A
//! [`Writer`] converts it with an [`encoder`], straight into a [`spool`], which hands the bytes on.

mod encoder;
mod exit;
mod kinds;
mod output;
mod shared;
mod spool;
mod standard;
mod writer;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub(super) use encoder::{Compact, as_utf16};
pub(crate) use exit::exit;
pub(super) use exit::flush_others_if_alone;
pub(super) use kinds::{as_file, as_standard};
pub(super) use output::{Destination, Ending};
pub(super) use shared::{Buffering, SharedFile};
pub(super) use standard::Standard;
pub(super) use writer::Writer;

/// Locks `mutex`, poisoned or not: a panic leaves a stream's state whole.
#[inline]
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
