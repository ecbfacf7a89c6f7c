//! Gives each back end tests of its own, so that `cargo test avx2` runs that one's.

use core::cell::Cell;
use std::collections::BTreeSet;
use std::io::{self, Write};
use std::sync::Mutex;

use crate::kernel::backend::{Backend, Base};
use crate::kernel::simd::Portable;
#[cfg(target_feature = "sse2")]
use crate::kernel::simd::{Avx2, Avx512};

std::thread_local! {
    /// The back end that this thread's kernels run on, whatever the CPU's best is.
    pub(in crate::kernel) static FORCED: Cell<Option<Backend>> = const { Cell::new(None) };
}

/// Makes a module for each function that is named, with a test of it for each back end.
macro_rules! on_each_backend {
    ($($name:ident = $test:expr),+ $(,)?) => {$(
        mod $name {
            $crate::kernel::testing::on_each_backend!(@tests $test, portable sse2 avx2 avx512 neon);
        }
    )+};
    ($($name:ident),+ $(,)?) => {
        $crate::kernel::testing::on_each_backend!($($name = super::$name),+);
    };
    (@tests $test:expr, $($backend:ident)+) => {$(
        #[test]
        fn $backend() {
            $crate::kernel::testing::run_on(stringify!($backend), $test);
        }
    )+};
}
pub(in crate::kernel) use on_each_backend;

/// Runs `test` on the back end called `name`, or says that this CPU lacks it.
pub(in crate::kernel) fn run_on(name: &'static str, test: fn()) {
    static REPORTED: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());

    let Some(backend) = named(name) else {
        if REPORTED.lock().unwrap().insert(name) {
            // The harness would hide an `eprintln!` of a test that passes.
            writeln!(io::stderr(), "\nSKIPPED the {name} kernels: this CPU lacks them").unwrap();
        }
        return;
    };
    FORCED.set(Some(backend));
    test();
    FORCED.set(None);
}

fn named(name: &str) -> Option<Backend> {
    match name {
        "portable" => Some(Backend::Portable(Portable)),
        "sse2" if cfg!(target_feature = "sse2") => Some(Backend::Base(Base {})),
        "neon" if cfg!(target_feature = "neon") => Some(Backend::Base(Base {})),
        #[cfg(target_feature = "sse2")]
        "avx2" => Avx2::detect().map(Backend::Avx2),
        #[cfg(target_feature = "sse2")]
        "avx512" => Avx512::detect().map(Backend::Avx512),
        _ => None,
    }
}
