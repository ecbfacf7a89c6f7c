//! What the kernels' tests share.

use core::cell::Cell;

use super::backend::Backend;

std::thread_local! {
    /// The back end that this thread's kernels run on, whatever the CPU's best is.
    pub(super) static FORCED: Cell<Option<Backend>> = const { Cell::new(None) };
}
