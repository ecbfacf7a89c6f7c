//! The routines that write text: the C runtime's and strsafe's.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod copy;
mod in_place;
mod multibyte;
mod properties;
mod set;
mod strsafe;
mod strsafe_ex;
mod strsafe_gets;
mod tokens;

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use common::in_page;

/// The message of the panic that `body` must raise, in the test's own file and not in tchar's.
#[track_caller]
fn panic_of(body: impl FnOnce()) -> String {
    thread_local!(static FILE: Cell<Option<String>> = const { Cell::new(None) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            FILE.set(panic.location().map(|place| place.file().to_owned()));
            report(panic);
        }));
    });
    let payload = panic::catch_unwind(AssertUnwindSafe(body)).expect_err("it did not panic");
    assert_eq!(FILE.take().as_deref(), Some(panic::Location::caller().file()));
    *payload.downcast().unwrap()
}
